//! What a lenient read reports and reads past.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use crate::diagnostic::position::{Position, printable};

/// A document keeps this many, and counts the rest.
pub const MOST_WARNINGS: usize = 100_000;

/// The cause of a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// A key occurs twice in a declared block. The last wins.
    RepeatedKey,
    /// A block occurs twice at one scale. Later entries override, the others survive.
    RepeatedBlock,
    /// A particle has two decay tables. The last wins.
    RepeatedTable,
    /// A count such as NDA differs from the codes listed. The listed codes count.
    CountMismatch,
    /// A scale lacks its `Q=`. It is taken as the scale.
    BareScale,
    /// A line belongs to no section. It and the rows after it are kept as text only.
    UnknownLine,
    /// A header lacks a part. It and the rows after it are kept as text only.
    BadHeader,
    /// A row does not have its section's layout. It is kept as text only.
    BadRow,
    /// Text stands where a declared number belongs. The member is unset. From a query: text was
    /// set where the block has numbers.
    NotANumber,
    /// A key has no value. The member is unset.
    MissingValue,
    /// More numbers follow a single value. The first counts.
    ExtraValue,
    /// A spectrum starts again, as in files joined by `cat`. All is read as one, with later
    /// entries overriding; [`Points::split`](crate::Points::split) reads them apart.
    JoinedSpectra,
    /// An LHE header has a second `<slha>`. Only the first is read.
    RepeatedSlha,
    /// From an edit: a line that was not read as this entry seems to hold its old value, or a block
    /// seems to hold the imaginary parts of one that was removed.
    StaleValue,
    /// From an edit: a block was added beside the same block at another scale, or without one.
    OtherScale,
    /// From [`Writer::warnings`](crate::Writer::warnings): MadGraph would cut a number short.
    LongNumber,
    /// From a query: a name that is in neither the file nor the schema has become a block, or a
    /// table's tag.
    NewBlock,
    /// From a query: a new row's key is longer or shorter than all the others in its block.
    KeyLength,
    /// Words follow the name of a declared block, as in `BLOCK MASS spectrum`. They make it another
    /// block, which the accessors do not see.
    HeaderWords,
    /// From an edit: a row had more numbers than its new value has, and the others are gone.
    DroppedValues,
    /// From an edit: a table's branching ratios added up to 1, and no longer do. The warning goes
    /// once they do again.
    BrSum,
    /// From an edit or a query: a table lists decays, but its width is 0.
    ZeroWidth,
    /// From a query: the name is only a part of its row's comment, or is a particle's name too.
    DoubtfulName,
    /// From a query: the file's masses or decays may not be numbered as its mixing matrix is.
    DoubtfulFlavour,
    /// From a query: a channel is absent, but its table is yet to be computed or was not read whole.
    UnknownChannel,
    /// From an overlay: one quantity is given in two conventions, which disagree.
    TwoConventions,
    /// From a conversion or a fill: what it changed, dropped or approximated. This is a note, which a
    /// strict document allows.
    Converted,
    /// From a fill: these rows have kept the card's values. This too is a note.
    KeptValue,
    /// From a conversion or a fill: the next program may go wrong on the result.
    NextProgram,
}

/// Gives each kind its code, and lists them.
macro_rules! codes {
    ($($kind:ident => $code:literal,)*) => {
        /// That of each [`WarningKind`].
        #[cfg(feature = "__bindings")]
        pub const WARNING_CODES: &[&str] = &[$($code),*];

        /// In the same order.
        #[cfg(feature = "__bindings")]
        pub const WARNING_KINDS: &[WarningKind] = &[$(WarningKind::$kind),*];

        impl WarningKind {
            /// A stable name for this kind, such as `repeated-key`.
            pub const fn code(self) -> &'static str {
                match self {
                    $(WarningKind::$kind => $code,)*
                }
            }
        }
    };
}

codes! {
    RepeatedKey => "repeated-key",
    RepeatedBlock => "repeated-block",
    RepeatedTable => "repeated-table",
    CountMismatch => "count-mismatch",
    BareScale => "bare-scale",
    UnknownLine => "unknown-line",
    BadHeader => "bad-header",
    BadRow => "bad-row",
    NotANumber => "not-a-number",
    MissingValue => "missing-value",
    ExtraValue => "extra-value",
    JoinedSpectra => "joined-spectra",
    RepeatedSlha => "repeated-slha",
    StaleValue => "stale-value",
    OtherScale => "other-scale",
    LongNumber => "long-number",
    NewBlock => "new-block",
    KeyLength => "key-length",
    HeaderWords => "header-words",
    DroppedValues => "dropped-values",
    BrSum => "br-sum",
    ZeroWidth => "zero-width",
    DoubtfulName => "doubtful-name",
    DoubtfulFlavour => "doubtful-flavour",
    UnknownChannel => "unknown-channel",
    TwoConventions => "two-conventions",
    Converted => "converted",
    KeptValue => "kept-value",
    NextProgram => "next-program",
}

impl WarningKind {
    /// Whether it only reports what was asked for, so that there is nothing to mend.
    pub const fn is_note(self) -> bool {
        matches!(self, WarningKind::Converted | WarningKind::KeptValue)
    }

    /// Whether the next edit of the same decay table may mend it.
    pub(crate) fn is_about_ratios(self) -> bool {
        matches!(self, WarningKind::BrSum | WarningKind::ZeroWidth)
    }
}

/// A doubtful line of the input, and what the reader made of it.
///
/// It prints as `file:line:column: cause`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Warning {
    pub(crate) kind: WarningKind,
    pub(crate) path: Option<Arc<Path>>,
    pub(crate) line: usize,
    pub(crate) column: usize,
    pub(crate) text: String,
    pub(crate) message: String,
}

impl Warning {
    /// The cause, to match on.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// The file, unless the input came from memory or a stream with no name.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The line, from 1. In an LHE file it counts from the start of the file. It is 0 for a line
    /// that an edit added.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The line's text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The cause, its result and the mend in words, without the file and line.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = Some(self.line).filter(|&line| line > 0);
        let position = Position { path: self.path(), line, column: line.map(|_| self.column) };
        write!(f, "{position}{}", printable(&self.message))
    }
}
