//! What a check finds, and the rules that find it.

use std::fmt;

use crate::diagnostic::position::printable;
use crate::diagnostic::warning::WarningKind;

/// How much a [`Finding`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Unusual, and harmless.
    Note,
    /// Likely a mistake.
    Warning,
    /// The point cannot be used as it is.
    Error,
}

impl fmt::Display for Severity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        })
    }
}

/// One result of [`Document::check`](crate::Document::check).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Finding {
    /// One of [`Finding::codes`], which are stable.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The line in the file that was read; `None` for something that was added since.
    pub line: Option<usize>,
    /// The column in characters from 1, where one field is at fault.
    pub column: Option<usize>,
    /// That line as it was read.
    pub text: Option<String>,
    /// What is wrong.
    pub message: String,
    /// The further lines that have the same cause.
    pub other_lines: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Rule(pub &'static str, pub Severity);

impl Rule {
    /// The same finding where the file's author would not mend it.
    #[inline]
    pub fn harmless_if(self, is_harmless: bool) -> Rule {
        if is_harmless { Rule(self.0, Severity::Note) } else { self }
    }
}

/// A finding of this kind of the reader's.
#[inline]
pub fn doubtful(kind: WarningKind) -> Rule {
    Rule(kind.code(), Severity::Warning).harmless_if(kind == WarningKind::LongNumber)
}

pub const MORE_WARNINGS: Rule = Rule("more-warnings", Severity::Warning);
pub const PROGRAM_WARNING: Rule = Rule("program-warning", Severity::Warning);
pub const PROGRAM_ERROR: Rule = Rule("program-error", Severity::Error);
pub const NAN: Rule = Rule("nan", Severity::Error);
pub const NEGATIVE_WIDTH: Rule = Rule("negative-width", Severity::Error);
pub const NEGATIVE_BR: Rule = Rule("negative-br", Severity::Warning);
pub const BR_SUM: Rule = Rule("br-sum", Severity::Warning);
pub const REPEATED_CHANNEL: Rule = Rule("repeated-channel", Severity::Note);
pub const CHARGE_VIOLATION: Rule = Rule("charge-violation", Severity::Error);
pub const CLOSED_CHANNEL: Rule = Rule("closed-channel", Severity::Warning);
pub const NOT_UNITARY: Rule = Rule("not-unitary", Severity::Warning);
pub const ZERO_WIDTH: Rule = Rule(WarningKind::ZeroWidth.code(), Severity::Warning);
pub const ANTIPARTICLE_MASS: Rule = Rule("antiparticle-mass", Severity::Warning);
pub const DOUBTFUL_FLAVOUR: Rule = Rule(WarningKind::DoubtfulFlavour.code(), Severity::Warning);

/// As `line 12: warning[br-sum]: cause`.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        write!(f, "{}[{}]: {}", self.severity, self.code, printable(&self.message))
    }
}

impl Finding {
    /// Every code that a finding can have.
    #[inline]
    pub fn codes() -> impl Iterator<Item = &'static str> {
        use WarningKind::*;
        #[rustfmt::skip]
        let (reader, physics) = (
            [RepeatedKey, RepeatedBlock, RepeatedTable, CountMismatch, BareScale, UnknownLine,
             BadHeader, BadRow, NotANumber, MissingValue, ExtraValue, JoinedSpectra, RepeatedSlha,
             LongNumber, HeaderWords],
            [PROGRAM_WARNING, PROGRAM_ERROR, NAN, NEGATIVE_WIDTH, NEGATIVE_BR, BR_SUM,
             REPEATED_CHANNEL, CHARGE_VIOLATION, CLOSED_CHANNEL, NOT_UNITARY, MORE_WARNINGS,
             ZERO_WIDTH, ANTIPARTICLE_MASS, DOUBTFUL_FLAVOUR],
        );
        reader.into_iter().map(WarningKind::code).chain(physics.map(|rule| rule.0))
    }
}
