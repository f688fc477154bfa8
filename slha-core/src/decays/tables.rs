//! The decay tables of a document, by particle.

use std::fmt;

use crate::decays::edit::DecaysMut;
use crate::decays::series::Series;
use crate::decays::table::DecayTable;
use crate::store::document::Document;

/// The decay tables of a document, by the PDG code of the decaying particle.
///
/// A particle with no table is not thereby stable: its width is `None`, not 0. Codes are taken
/// literally; [`channels_of`](Self::channels_of) conjugates.
///
/// ```
/// let point = slha::Slha::parse("DECAY 6 1.5\n 0.5 2 24 5\n")?;
/// assert_eq!(point.decays().partial_width(6, [5, 24]), Some(0.75));
/// assert_eq!(point.decays().width(25), None);
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Decays<'a> {
    pub(crate) document: &'a Document,
    pub(crate) series: Series<'a>,
}

impl Document {
    /// The `DECAY` tables.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// for table in point.decays().iter() {
    ///     assert_eq!((table.parent(), table.channels().count()), (25, 2));
    /// }
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn decays(&self) -> Decays<'_> {
        Decays { document: self, series: Series::PLAIN }
    }

    /// The `DECAY` tables, for editing.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// point.decays_mut().table(25).unwrap().set_width(0.005);
    /// assert_eq!(point.decays().width(25), Some(0.005));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn decays_mut(&mut self) -> DecaysMut<'_> {
        DecaysMut::new(self, Series::PLAIN)
    }

    /// The loop-corrected `DECAY1L` tables.
    pub fn decays_1l(&self) -> Decays<'_> {
        Decays { document: self, series: Series::ONE_LOOP }
    }

    /// The `DECAY1L` tables, for editing.
    pub fn decays_1l_mut(&mut self) -> DecaysMut<'_> {
        DecaysMut::new(self, Series::ONE_LOOP)
    }

    /// The tables with a word before the code, such as HDECAY's `DECAY QCD 25`. Queries edit them.
    pub fn decays_tagged<'a>(&'a self, tag: &'a str) -> Decays<'a> {
        Decays { document: self, series: Series { tag, ..Series::PLAIN } }
    }

    /// The table that best describes a particle: its `DECAY` table, or its antiparticle's, or else
    /// the first of either that has another keyword or a tag.
    pub fn decay_table_for(&self, code: i32) -> Option<DecayTable<'_>> {
        let is_of_particle = |table: &DecayTable<'_>| {
            table.parent().unsigned_abs() == code.unsigned_abs() && !table.is_replaced()
        };
        let plain = self.decays().table(code).or_else(|| self.decays().table(code.checked_neg()?));
        plain.or_else(|| self.decay_tables().find(is_of_particle))
    }

    /// Every table in the file's order: of any keyword and tag, and replaced ones too.
    pub fn decay_tables(&self) -> impl Iterator<Item = DecayTable<'_>> {
        self.store.sections.iter().filter_map(|(id, _)| DecayTable::new(self, id))
    }
}

impl<'a> Decays<'a> {
    /// A particle's table. Of two, the last counts.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// assert_eq!(point.decays().table(25).unwrap().br_sum(), Some(1.0));
    /// assert!(point.decays().table(6).is_none());
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn table(&self, parent: i32) -> Option<DecayTable<'a>> {
        DecayTable::new(self.document, self.series.find(self.document, parent)?)
    }

    /// A particle's total width in GeV (`SLHAGetDecay` with no daughters).
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 25 0.004\nDECAY 6 Auto\n")?;
    /// assert_eq!((point.decays().width(25), point.decays().width(6)), (Some(0.004), None));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn width(&self, parent: i32) -> Option<f64> {
        self.table(parent)?.width()
    }

    /// The branching ratio to these daughters, in any order (`SLHAGetDecay`).
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// assert_eq!(point.decays().br(25, [-5, 5]), Some(0.75));
    /// assert_eq!(point.decays().br(25, [22, 22]), None);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn br(&self, parent: i32, daughters: impl AsRef<[i32]>) -> Option<f64> {
        self.table(parent)?.br(daughters)
    }

    /// The width times the branching ratio, in GeV.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// assert_eq!(point.decays().partial_width(25, [24, -24]), Some(0.001));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn partial_width(&self, parent: i32, daughters: impl AsRef<[i32]>) -> Option<f64> {
        self.table(parent)?.partial_width(daughters)
    }

    /// Each particle's table, in the file's order.
    pub fn iter(&self) -> impl Iterator<Item = DecayTable<'a>> + use<'a> {
        let series = self.series;
        self.document
            .decay_tables()
            .filter(move |table| table.is_in(series) && !table.is_replaced())
    }
}

impl fmt::Debug for Decays<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
