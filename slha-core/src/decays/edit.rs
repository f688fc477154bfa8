//! Editing decay tables.

use std::fmt;

use hashbrown::{HashMap, HashSet};

use crate::decays::series::Series;
use crate::decays::table::{Channel, DecayTable};
use crate::diagnostic::error::{Error, Result};
use crate::schema::key::{Key, sorted};
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::header::{DecayHeader, decay_label};
use crate::syntax::line::Keyword;
use crate::syntax::shape::Shape;
use crate::text::chars;

/// The decay tables of a document, for editing.
#[derive(Debug)]
pub struct DecaysMut<'a> {
    document: &'a mut Document,
    series: Series<'a>,
}

impl<'a> DecaysMut<'a> {
    pub(crate) fn new(document: &'a mut Document, series: Series<'a>) -> DecaysMut<'a> {
        DecaysMut { document, series }
    }

    /// Starts a table with this total width in GeV (`SLHANewDecay`). It replaces the particle's
    /// old table in place, or else follows the last table.
    ///
    /// ```
    /// let mut point = slha::Slha::new();
    /// point.decays_mut().new_table(6, 1.4).add_channel(1.0, [24, 5])?;
    /// assert_eq!(point.decays().br(6, [5, 24]), Some(1.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn new_table(self, parent: i32, width: f64) -> DecayTableMut<'a> {
        let Series { keyword, tag } = self.series;
        if keyword == Keyword::Decay && tag.is_empty() && width.is_finite() {
            let id = self.document.store.new_plain_table(parent, width);
            return DecayTableMut { document: self.document, id };
        }
        let words = [keyword.word(), tag].into_iter().filter(|word| !word.is_empty());
        let words = words.map(|word| Draft::from_text(word.as_bytes()));
        let header = Draft::joined(words.chain([Draft::integer(parent), Draft::real(width)]));
        let id = self.document.store.new_table(&header).expect("the header was built well-formed");
        DecayTableMut { document: self.document, id }
    }

    /// A particle's table.
    pub fn table(self, parent: i32) -> Option<DecayTableMut<'a>> {
        let id = self.series.find(self.document, parent)?;
        Some(DecayTableMut { document: self.document, id })
    }

    /// Removes a particle's table, and any earlier one. Returns whether there was one.
    pub fn remove_table(self, parent: i32) -> bool {
        let store = &mut self.document.store;
        let label = decay_label(self.series.keyword, self.series.tag.as_bytes(), parent);
        store.catalog.find(&label).is_some_and(|block_id| store.remove_all_of(block_id))
    }
}

/// One decay table, for editing. No method changes a number that it is not asked to.
///
/// If an edit leaves the ratios of a table that was read with another sum than 1, or its channels
/// under a width of 0, that is among the [`edit_warnings`](Document::edit_warnings) until it is mended.
///
/// If the file has an earlier table of the same particle, which some programs take, each change of
/// a width or a channel is made there too.
///
/// ```
/// let mut point = slha::Slha::new();
/// let mut top = point.decays_mut().new_table(6, 1.5);
/// top.add_channel(1.0, [24, 3])?.add_channel(3.0, [24, 5])?.normalise()?.sort();
/// assert_eq!(point.decays().br(6, [5, 24]), Some(0.75));
/// # Ok::<(), slha::Error>(())
/// ```
pub struct DecayTableMut<'a> {
    document: &'a mut Document,
    id: Id,
}

fn check_daughters(daughters: &[i32]) -> Result<()> {
    if daughters.is_empty() || daughters.contains(&0) {
        Err(Error::bad_edit(format!("a channel needs daughters other than 0, not {daughters:?}")))
    } else {
        Ok(())
    }
}

/// The sum to divide by, or why there is none.
fn normal_sum(table: DecayTable<'_>) -> Result<f64, &'static str> {
    match table.br_sum() {
        _ if table.has_unread_rows() => Err("a row was not read as a channel"),
        _ if table.channels().any(|c| c.br().is_some_and(|br| br < 0.0)) => {
            Err("a ratio is negative")
        }
        Some(sum) if sum.is_finite() && sum > 0.0 => Ok(sum),
        _ => Err("the ratios have no positive, finite sum"),
    }
}

/// Fails unless the text would be read as a width.
pub(crate) fn check_width(width: &Draft) -> Result<()> {
    let line = [b"DECAY 1 ", &width.text[..]].concat();
    let fits = |header: DecayHeader<'_>| {
        header.width.fault.is_none() && header.width.value_text() == width.text
    };
    if DecayHeader::parse(&line).is_some_and(fits) {
        Ok(())
    } else {
        Err(Error::bad_edit(format!(
            "{} is neither a width nor a placeholder such as `Auto`",
            chars::quoted(&width.text)
        )))
    }
}

impl DecayTableMut<'_> {
    /// The table as it now is.
    pub fn as_table(&self) -> DecayTable<'_> {
        DecayTable::new(self.document, self.id)
            .expect("no edit changes a section's kind to or from a table")
    }

    /// Sets the total width in GeV.
    pub fn set_width(&mut self, width: f64) -> &mut Self {
        self.replace_width(&Draft::real(width));
        self
    }

    /// Runs an edit that may spoil or mend the sum of the ratios.
    fn watched<T>(&mut self, edit: impl FnOnce(&mut DecayTableMut<'_>) -> T) -> T {
        let id = self.id;
        self.document.watching_table(id, |document| edit(&mut DecayTableMut { document, id }))
    }

    /// This table and those that it replaces.
    fn copies(&self) -> impl Iterator<Item = Id> + use<> {
        self.document.store.occurrences(self.id).into_iter()
    }

    pub(crate) fn replace_width(&mut self, width: &Draft) {
        self.watched(|table| table.write_width(width));
    }

    fn write_width(&mut self, width: &Draft) {
        for id in self.copies() {
            let line = self.document.store.header(id);
            let Some(header) = DecayHeader::parse(line.text) else { continue };
            let draft = if width.text.first().is_some_and(u8::is_ascii_alphabetic) {
                line.to_draft().with_words_as_comment(&header.width)
            } else {
                line.to_draft()
            };
            let draft = draft.with_value(&header.width, &width.clone().with_safe_numbers());
            drop(header);
            self.document.store.replace_line(id, 0, &draft);
        }
        self.document.store.warn_of_stray(self.id, &[]);
    }

    /// Adds a channel after the others (`SLHAAddDecay`). If the table has this final state
    /// already, look-ups give the sum; [`set_br`](Self::set_br) replaces it instead.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if there is no daughter, or one is 0.
    pub fn add_channel(&mut self, br: f64, daughters: impl AsRef<[i32]>) -> Result<&mut Self> {
        self.watched(|table| table.push_channel(br, daughters.as_ref())).map(|()| self)
    }

    fn push_channel(&mut self, br: f64, daughters: &[i32]) -> Result<()> {
        check_daughters(daughters)?;
        if !self.document.store.push_plain_channel(self.id, br, daughters) {
            let draft = Draft::row(Shape::Channel, daughters, Draft::real(br), &[]);
            self.copies().for_each(|id| _ = self.document.store.push_line(id, &draft));
        }
        Ok(())
    }

    /// Sets the branching ratio to these daughters, in any order, adding the channel if need be.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// point.decays_mut().table(25).unwrap().set_br(0.5, [5, -5])?.set_br(0.25, [21, 21])?;
    /// assert_eq!(point.decays().br(25, [21, 21]), Some(0.25));
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`add_channel`](Self::add_channel).
    pub fn set_br(&mut self, br: f64, daughters: impl AsRef<[i32]>) -> Result<&mut Self> {
        self.replace_br(&Draft::real(br), daughters.as_ref())?;
        Ok(self)
    }

    pub(crate) fn replace_br(&mut self, br: &Draft, daughters: &[i32]) -> Result<()> {
        let id = self.id;
        self.document.guarded(|document| {
            DecayTableMut { document, id }.watched(|table| table.write_br(br, daughters))
        })
    }

    fn write_br(&mut self, br: &Draft, daughters: &[i32]) -> Result<()> {
        check_daughters(daughters)?;
        self.document.set_entry(self.id, daughters, br, Access::Typed)?;
        // The value has been accepted, so only a broken row could refuse it here.
        for id in self.copies().filter(|&id| id != self.id) {
            if self.document.set_entry(id, daughters, br, Access::Typed).is_err() {
                self.document.remove_entry(id, daughters, Access::Typed);
                self.document.set_entry(id, daughters, br, Access::Typed)?;
            }
        }
        Ok(())
    }

    /// Removes the channel to these daughters, in any order. Returns whether there was one.
    pub fn remove_channel(&mut self, daughters: impl AsRef<[i32]>) -> bool {
        self.watched(|table| {
            let removals = table
                .copies()
                .map(|id| table.document.remove_entry(id, daughters.as_ref(), Access::Typed));
            removals.fold(false, |_, last| last)
        })
    }

    /// Removes the channels for which `keep` is false.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// point.decays_mut().table(25).unwrap().retain(|channel| channel.daughters().contains(&5));
    /// assert_eq!(point.decays().br(25, [24, -24]), None);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn retain(&mut self, mut keep: impl FnMut(Channel<'_>) -> bool) -> &mut Self {
        let (kept, unwanted): (Vec<_>, Vec<_>) =
            self.as_table().channels().partition(|&channel| keep(channel));
        let final_states = |channels: &[Channel<'_>]| -> HashSet<Key> {
            channels.iter().map(|channel| sorted(channel.daughters())).collect()
        };
        let gone = &final_states(&unwanted) - &final_states(&kept);
        let mut places: Vec<_> =
            unwanted.iter().map(|channel| (self.id, channel.index())).collect();
        for id in self.copies().filter(|&id| id != self.id) {
            let channels =
                DecayTable::new(self.document, id).into_iter().flat_map(|table| table.channels());
            let unwanted = channels.filter(|channel| gone.contains(&sorted(channel.daughters())));
            places.extend(unwanted.map(|channel| (id, channel.index())));
        }
        self.watched(|table| table.document.store.remove_lines(&places));
        self
    }

    /// Removes the final states whose ratio, summed over their lines, is smaller in size than
    /// `threshold`. The others keep theirs.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// point.decays_mut().table(25).unwrap().prune(0.3);
    /// assert_eq!(point.decays().table(25).unwrap().br_sum(), Some(0.75));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn prune(&mut self, threshold: f64) -> &mut Self {
        let mut sums = HashMap::<Key, Option<f64>>::new();
        for channel in self.as_table().channels() {
            let sum = sums.entry(sorted(channel.daughters())).or_insert(Some(0.0));
            *sum = sum.zip(channel.br()).map(|(sum, br)| sum + br);
        }
        self.retain(|channel| {
            !sums[&sorted(channel.daughters())].is_some_and(|br| br.abs() < threshold)
        })
    }

    /// Scales the branching ratios to a sum of 1. The total width stays.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("DECAY 25 0.004\n 3 2 5 -5\n 1 2 24 -24\n")?;
    /// point.decays_mut().table(25).unwrap().normalise()?;
    /// assert_eq!(point.decays().br(25, [5, -5]), Some(0.75));
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the sum is 0 or no finite number, a row was not
    /// read, or a ratio is negative, which Pythia takes for a channel that is switched off.
    pub fn normalise(&mut self) -> Result<&mut Self> {
        let table = self.as_table();
        normal_sum(table).map_err(|cause| {
            Error::bad_edit(format!("cannot normalise the decays of {}: {cause}", table.parent()))
        })?;
        for id in self.copies() {
            let Some(Ok(sum)) = DecayTable::new(self.document, id).map(normal_sum) else {
                continue;
            };
            let scaled = self.document.store.rows(id).filter_map(|row| {
                let br = row.entry.number.filter(|&br| br / sum != br)?;
                Some((
                    row.line.index,
                    row.line.to_draft().with_value(&row.entry, &Draft::real(br / sum)),
                ))
            });
            let scaled: Vec<_> = scaled.collect();
            self.watched(|table| {
                for (index, draft) in scaled {
                    table.document.store.replace_line(id, index, &draft);
                }
            });
        }
        Ok(self)
    }

    /// Orders the channels by falling branching ratio. Each line moves whole, with its comment.
    pub fn sort(&mut self) -> &mut Self {
        let size = |channel: &Channel<'_>| {
            channel.br().filter(|br| !br.is_nan()).unwrap_or(f64::NEG_INFINITY)
        };
        let before: Vec<_> = self.as_table().channels().collect();
        let mut after = before.clone();
        after.sort_by(|a, b| size(b).total_cmp(&size(a)));
        let moves: Vec<_> =
            after.iter().zip(&before).map(|(from, to)| (from.index(), to.index())).collect();
        self.document.store.body_mut(self.id).permute(&moves);
        self.document.store.reload_channels(self.id);
        self
    }

    /// Sets or removes the header's comment. A line break in it becomes a blank.
    pub fn set_comment(&mut self, comment: Option<&str>) -> &mut Self {
        self.document.store.set_line_comment(self.id, 0, comment);
        self
    }

    /// Sets or removes a channel's comment. Returns whether there is such a channel.
    pub fn set_channel_comment(
        &mut self,
        daughters: impl AsRef<[i32]>,
        comment: Option<&str>,
    ) -> bool {
        let store = &mut self.document.store;
        let index = store.find_in(self.id, daughters.as_ref()).last().map(|row| row.line.index);
        let Some(index) = index else { return false };
        store.set_line_comment(self.id, index, comment);
        true
    }

    /// Adds a comment after the last channel: a line for each line of the text.
    pub fn add_comment_line(&mut self, text: &str) -> &mut Self {
        self.document.store.push_comment_lines(self.id, text);
        self
    }
}

impl fmt::Debug for DecayTableMut<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_table().fmt(f)
    }
}
