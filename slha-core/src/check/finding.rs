//! What a check finds.

use std::fmt;

use crate::diagnostic::position::printable;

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
    pub(super) fn new(
        code: &'static str,
        severity: Severity,
        line: Option<usize>,
        message: String,
    ) -> Finding {
        Finding { code, severity, line, column: None, text: None, message, other_lines: Vec::new() }
    }

    /// Adds lines that have the same cause, and names the first few.
    pub(super) fn include(&mut self, others: &[Option<usize>]) {
        const MOST_LISTED: usize = 8;
        if others.is_empty() {
            return;
        }
        self.other_lines = others.iter().flatten().copied().collect();
        let listed: Vec<_> =
            self.other_lines.iter().take(MOST_LISTED).map(usize::to_string).collect();
        self.message += &match (&listed[..], others.len() - listed.len()) {
            ([], more) => format!("; likewise {more} more"),
            ([only], 0) => format!("; likewise line {only}"),
            (_, 0) => format!("; likewise lines {}", listed.join(", ")),
            (_, more) => format!("; likewise lines {} and {more} more", listed.join(", ")),
        };
    }
}
