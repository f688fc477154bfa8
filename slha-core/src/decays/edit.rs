//! Editing decay tables.

use std::fmt;

use crate::decays::{Channel, DecayTable, Series};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::store::body::Draft;
use crate::store::sections::Id;
use crate::syntax::entry::Shape;
use crate::syntax::header::{DecayHeader, decay_label};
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
    pub fn new_table(self, parent: i32, width: f64) -> DecayTableMut<'a> {
        let Series { keyword, tag } = self.series;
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
        store.catalog.find(&label).is_some_and(|family| store.remove_family(family))
    }
}

/// One decay table, for editing. No method changes a number that it is not asked to.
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
    match daughters.is_empty() || daughters.contains(&0) {
        true => Err(Error::bad_edit(format!(
            "a channel needs daughters other than 0, not {daughters:?}"
        ))),
        false => Ok(()),
    }
}

/// Fails unless the text would be read as a width.
pub(crate) fn check_width(width: &Draft) -> Result<()> {
    let line = [b"DECAY 1 ", &width.text[..]].concat();
    let fits = |header: DecayHeader<'_>| {
        header.width.fault.is_none() && header.width.value_text() == width.text
    };
    match DecayHeader::parse(&line).is_some_and(fits) {
        true => Ok(()),
        false => Err(Error::bad_edit(format!(
            "{} is neither a width nor a placeholder such as `Auto`",
            chars::quoted(&width.text)
        ))),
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

    pub(crate) fn replace_width(&mut self, width: &Draft) {
        let line = self.document.store.header(self.id);
        let Some(header) = DecayHeader::parse(line.text) else { return };
        let draft = match width.text.first().is_some_and(u8::is_ascii_alphabetic) {
            true => line.to_draft().with_words_as_comment(&header.width),
            false => line.to_draft(),
        };
        let draft = draft.with_value(&header.width, width);
        drop(header);
        self.document.store.replace_line(self.id, 0, &draft);
    }

    /// Adds a channel after the others (`SLHAAddDecay`). If the table has this final state
    /// already, look-ups give the sum; [`set_br`](Self::set_br) replaces it instead.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if there is no daughter, or one is 0.
    pub fn add_channel(&mut self, br: f64, daughters: impl AsRef<[i32]>) -> Result<&mut Self> {
        check_daughters(daughters.as_ref())?;
        let draft = Draft::row(Shape::Channel, daughters.as_ref(), Draft::real(br), &[]);
        self.document.store.push_line(self.id, &draft);
        Ok(self)
    }

    /// Sets the branching ratio to these daughters, in any order, adding the channel if need be.
    ///
    /// # Errors
    /// As for [`add_channel`](Self::add_channel).
    pub fn set_br(&mut self, br: f64, daughters: impl AsRef<[i32]>) -> Result<&mut Self> {
        self.replace_br(&Draft::real(br), daughters.as_ref())?;
        Ok(self)
    }

    pub(crate) fn replace_br(&mut self, br: &Draft, daughters: &[i32]) -> Result<()> {
        check_daughters(daughters)?;
        self.document.set_entry(self.id, daughters, br)
    }

    /// Removes the channel to these daughters, in any order. Returns whether there was one.
    pub fn remove_channel(&mut self, daughters: impl AsRef<[i32]>) -> bool {
        self.document.remove_entry(self.id, daughters.as_ref())
    }

    /// Removes the channels for which `keep` is false.
    pub fn retain(&mut self, mut keep: impl FnMut(Channel<'_>) -> bool) -> &mut Self {
        let unwanted = self.as_table().channels().filter(|&channel| !keep(channel));
        let unwanted: Vec<_> = unwanted.map(|channel| (self.id, channel.index())).collect();
        self.document.store.remove_lines(&unwanted);
        self
    }

    /// Removes the lines whose ratio is smaller in size than `threshold`. The others keep theirs.
    pub fn prune(&mut self, threshold: f64) -> &mut Self {
        self.retain(|channel| !channel.br().is_some_and(|br| br.abs() < threshold))
    }

    /// Scales the branching ratios to a sum of 1. The total width stays.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the sum is 0 or no finite number, or a ratio is
    /// negative, which Pythia takes for a channel that is switched off.
    pub fn normalise(&mut self) -> Result<&mut Self> {
        let table = self.as_table();
        let refuse = |cause| {
            Err(Error::bad_edit(format!(
                "cannot normalise the decays of {}: {cause}",
                table.parent()
            )))
        };
        let sum = match table.br_sum() {
            _ if table.channels().any(|c| c.br().is_some_and(|br| br < 0.0)) => {
                return refuse("a ratio is negative");
            }
            Some(sum) if sum.is_finite() && sum > 0.0 => sum,
            _ => return refuse("the ratios have no positive, finite sum"),
        };
        let scaled = self.document.store.rows(self.id).filter_map(|row| {
            let br = row.entry.number.filter(|&br| br / sum != br)?;
            Some((
                row.line.index,
                row.line.to_draft().with_value(&row.entry, &Draft::real(br / sum)),
            ))
        });
        for (index, draft) in scaled.collect::<Vec<_>>() {
            self.document.store.replace_line(self.id, index, &draft);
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
        index.inspect(|&index| store.set_line_comment(self.id, index, comment)).is_some()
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
