//! One decay table and its channels.

use std::borrow::Cow;
use std::fmt;

use crate::decays::series::Series;
use crate::schema::key::sorted;
use crate::schema::slot;
use crate::store::arena::{ChannelRecord, Table};
use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::sections::{Id, Kind};
use crate::syntax::header::DecayHeader;
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::fields::Fields;
use crate::text::value::Value;

/// In GeV s. Exact in the SI of 2019, and given here to double precision.
const HBAR: f64 = 6.582_119_569_509_066e-25;
/// In m/s.
const SPEED_OF_LIGHT: f64 = 299_792_458.0;
/// Up to this many channels, comparing each is quicker than building an index.
const SMALL_TABLE: usize = 512;

/// In seconds: infinite for a width of 0, and `None` for a negative one.
fn lifetime_of_width(width: f64) -> Option<f64> {
    (width >= 0.0 || width.is_nan()).then(|| HBAR / width.abs())
}

/// cτ in metres.
pub fn length_of_width(width: f64) -> Option<f64> {
    Some(SPEED_OF_LIGHT * lifetime_of_width(width)?)
}

pub fn width_of_length(metres: f64) -> f64 {
    HBAR * SPEED_OF_LIGHT / metres
}

/// The total width and the channels of one particle.
#[derive(Clone, Copy)]
pub struct DecayTable<'a> {
    document: &'a Document,
    id: Id,
    table: &'a Table,
}

impl<'a> DecayTable<'a> {
    pub(crate) fn new(document: &'a Document, id: Id) -> Option<DecayTable<'a>> {
        match &document.store.sections[id].kind {
            Kind::Decay(table) => Some(DecayTable { document, id, table }),
            _ => None,
        }
    }

    pub(crate) fn id(&self) -> Id {
        self.id
    }

    /// At least the number of its channels.
    pub(crate) fn len(&self) -> usize {
        self.document.store.arena.len(self.table)
    }

    /// Why a channel that it does not list may still have a ratio, so that no default may stand for it.
    pub(crate) fn why_incomplete(&self) -> Option<String> {
        match self.placeholder() {
            Some(text) => {
                Some(format!("the width is `{text}`, so the table is yet to be computed"))
            }
            None => self
                .has_unread_rows()
                .then(|| "a row of the table was not read as a channel".to_owned()),
        }
    }

    fn header(&self) -> Option<DecayHeader<'a>> {
        DecayHeader::parse(self.document.store.header(self.id).text)
    }

    pub(crate) fn is_in(&self, series: Series<'_>) -> bool {
        self.table.keyword == series.keyword
            && self.tag().unwrap_or_default().eq_ignore_ascii_case(series.tag)
    }

    /// The PDG code of the decaying particle.
    pub fn parent(&self) -> i32 {
        self.table.parent
    }

    /// `"DECAY"` or `"DECAY1L"`.
    pub fn keyword(&self) -> &'static str {
        self.table.keyword.word()
    }

    /// The word before the code, as in `DECAY QCD 25`.
    pub fn tag(&self) -> Option<&'a str> {
        std::str::from_utf8(self.table.is_tagged.then(|| self.header())??.tag).ok()
    }

    /// The [`Query`](crate::Query) for its width, such as `DECAY:25` or `DECAY:QCD:25`.
    pub fn address(&self) -> String {
        let tag = self.tag().map(|tag| format!("{tag}:")).unwrap_or_default();
        format!("{}:{tag}{}", self.keyword(), self.parent())
    }

    /// Whether a later table of the same particle replaces this one.
    pub fn is_replaced(&self) -> bool {
        self.document.store.sections[self.id].superseded
    }

    /// The total width in GeV, with its sign; `None` for a placeholder such as `Auto`.
    pub fn width(&self) -> Option<f64> {
        slot::get(self.table.width)
    }

    /// The text that stands in place of the width, such as MadGraph's `Auto`.
    pub fn placeholder(&self) -> Option<String> {
        match self.header()?.width.to_value(Shape::Channel)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// ħ over the width: infinite for a width of 0, and `None` for a negative one.
    pub fn lifetime_seconds(&self) -> Option<f64> {
        lifetime_of_width(self.width()?)
    }

    /// The proper decay length cτ.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 13 2.996e-19\n")?;
    /// let metres = point.decays().table(13).unwrap().ctau_metres().unwrap();
    /// assert_eq!(metres.round(), 659.0);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn ctau_metres(&self) -> Option<f64> {
        length_of_width(self.width()?)
    }

    /// The channels in the file's order. A final state that is listed twice comes twice.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// let first = point.decays().table(25).unwrap().channels().next().unwrap();
    /// assert_eq!((first.br(), first.daughters()), (Some(0.75), &[5, -5][..]));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn channels(&self) -> impl Iterator<Item = Channel<'a>> + Clone + use<'a> {
        let table = *self;
        self.document.store.arena.channels(self.table).map(move |record| Channel { table, record })
    }

    /// The branching ratio to these daughters, in any order. If several lines have them, their sum.
    pub fn br(&self, daughters: impl AsRef<[i32]>) -> Option<f64> {
        let (store, wanted) = (&self.document.store, sorted(daughters.as_ref()));
        let sum = |a: Option<f64>, b: Option<f64>| Some(a? + b?);
        if store.arena.len(self.table) > SMALL_TABLE {
            return store
                .find_in(self.id, &wanted)
                .iter()
                .map(|row| row.entry.number)
                .reduce(sum)?;
        }
        let matches = |listed: &[i32]| {
            listed.len() == wanted.len()
                && listed.iter().all(|code| wanted.contains(code))
                && sorted(listed) == wanted
        };
        self.channels()
            .filter(|channel| matches(channel.daughters()))
            .map(|channel| channel.br())
            .reduce(sum)?
    }

    /// The width times the branching ratio, in GeV.
    pub fn partial_width(&self, daughters: impl AsRef<[i32]>) -> Option<f64> {
        Some(self.width()? * self.br(daughters)?)
    }

    /// The sum of the branching ratios, with their signs; `None` if one is a placeholder, or a row
    /// was not read as a channel.
    pub fn br_sum(&self) -> Option<f64> {
        let sum = self.channels().try_fold(0.0, |sum, channel| Some(sum + channel.br()?));
        sum.filter(|_| !self.has_unread_rows())
    }

    pub(crate) fn has_unread_rows(&self) -> bool {
        let store = &self.document.store;
        let rows = store.lines(self.id).filter(|line| classify(line.text) == LineKind::Row);
        // A table that was made anew owes nothing to the lines after the old one.
        rows.count() > self.channels().count()
            || self.line().is_some() && store.has_stray_rows(self.id)
    }

    /// The data lines, including any that are no channel.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        self.document.store.rows(self.id).map(|located| Row { located, shape: Shape::Channel })
    }

    /// The header's comment, without its `#`.
    pub fn comment(&self) -> Option<Cow<'a, str>> {
        self.header()?.width.fields.comment().map(chars::decode)
    }

    /// The whole-line comments between the header and the next, without their `#`.
    pub fn comment_lines(&self) -> impl Iterator<Item = String> + use<'a> {
        self.document.store.comment_lines(self.id)
    }

    /// The header's line in the file that was read; `None` for a new table.
    pub fn line(&self) -> Option<usize> {
        self.document.store.header(self.id).source_line()
    }
}

impl fmt::Debug for DecayTable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.keyword())
            .field("parent", &self.parent())
            .field("width", &self.width())
            .field("channels", &self.channels().collect::<Vec<_>>())
            .finish()
    }
}

/// One line of a decay table.
#[derive(Clone, Copy)]
pub struct Channel<'a> {
    table: DecayTable<'a>,
    record: &'a ChannelRecord,
}

impl<'a> Channel<'a> {
    pub(crate) fn index(&self) -> usize {
        self.record.line as usize
    }

    /// The branching ratio, with its sign; `None` for a placeholder.
    pub fn br(&self) -> Option<f64> {
        slot::get(self.record.br)
    }

    /// The PDG codes of the final state, in the file's order and without padding zeros.
    pub fn daughters(&self) -> &'a [i32] {
        self.table.document.store.arena.daughters(self.record)
    }

    /// The total width times the branching ratio, in GeV.
    pub fn partial_width(&self) -> Option<f64> {
        Some(self.table.width()? * self.br()?)
    }

    /// The comment, without its `#`.
    pub fn comment(&self) -> Option<Cow<'a, str>> {
        let line = self.table.document.store.body(self.table.id).line(self.index())?;
        Fields::split(line.text).comment().map(chars::decode)
    }

    /// The line in the file that was read; `None` for a new channel.
    pub fn line(&self) -> Option<usize> {
        self.table.document.store.body(self.table.id).line(self.index())?.source_line()
    }
}

impl fmt::Debug for Channel<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {:?}", self.daughters(), self.br())
    }
}
