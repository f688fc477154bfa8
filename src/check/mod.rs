//! Faults in what a document says, as opposed to how it is written.

mod blocks;
mod decays;

use std::fmt;

use crate::{Slha, WarningKind};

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

/// One result of [`Slha::check`].
#[derive(Clone, Debug, PartialEq, Eq)]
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
}

#[derive(Clone, Copy)]
struct Rule(&'static str, Severity);

const MORE_WARNINGS: Rule = Rule("more-warnings", Severity::Warning);
const PROGRAM_WARNING: Rule = Rule("program-warning", Severity::Warning);
const PROGRAM_ERROR: Rule = Rule("program-error", Severity::Error);
const NAN: Rule = Rule("nan", Severity::Error);
const NEGATIVE_WIDTH: Rule = Rule("negative-width", Severity::Error);
const NEGATIVE_BR: Rule = Rule("negative-br", Severity::Warning);
const BR_SUM: Rule = Rule("br-sum", Severity::Warning);
const REPEATED_CHANNEL: Rule = Rule("repeated-channel", Severity::Note);
const CHARGE_VIOLATION: Rule = Rule("charge-violation", Severity::Error);
const CLOSED_CHANNEL: Rule = Rule("closed-channel", Severity::Warning);
const NOT_UNITARY: Rule = Rule("not-unitary", Severity::Warning);

impl Finding {
    /// Every code that a finding can have.
    pub fn codes() -> impl Iterator<Item = &'static str> {
        use WarningKind::*;
        #[rustfmt::skip]
        let (reader, physics) = (
            [RepeatedKey, RepeatedBlock, RepeatedTable, CountMismatch, BareScale, UnknownLine,
             BadHeader, BadRow, NotANumber, MissingValue, ExtraValue, JoinedSpectra, RepeatedSlha,
             LongNumber],
            [PROGRAM_WARNING, PROGRAM_ERROR, NAN, NEGATIVE_WIDTH, NEGATIVE_BR, BR_SUM,
             REPEATED_CHANNEL, CHARGE_VIOLATION, CLOSED_CHANNEL, NOT_UNITARY, MORE_WARNINGS],
        );
        reader.into_iter().map(WarningKind::code).chain(physics.map(|rule| rule.0))
    }
}

struct Checker<'a> {
    point: &'a Slha,
    findings: Vec<Finding>,
}

impl Checker<'_> {
    fn report(&mut self, Rule(code, severity): Rule, line: Option<usize>, message: String) {
        self.findings.push(Finding { code, severity, line, column: None, text: None, message });
    }
}

impl Slha {
    /// The doubtful lines, the generator's own messages, and faults of physics, by line. Edits count:
    /// a line that has been mended gives no finding.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 6 1.4\n 1.0 2 -24 5\n")?;
    /// let findings = point.check();
    /// assert_eq!((findings[0].code, findings[0].line), ("charge-violation", Some(2)));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn check(&self) -> Vec<Finding> {
        let (warnings, omitted) = self.standing_warnings();
        let warnings = warnings.iter().map(|warning| {
            let line = Some(warning.line()).filter(|&line| line > 0);
            let is_note = warning.kind() == WarningKind::LongNumber;
            Finding {
                code: warning.kind().code(),
                severity: if is_note { Severity::Note } else { Severity::Warning },
                line,
                column: line.map(|_| warning.column()),
                text: Some(warning.text().to_owned()),
                message: warning.message().to_owned(),
            }
        });
        let mut checker = Checker { point: self, findings: warnings.collect() };
        if omitted > 0 {
            checker.report(
                MORE_WARNINGS,
                None,
                format!("{omitted} more doubtful lines are not listed"),
            );
        }
        checker.blocks();
        checker.decays();

        let mut findings = checker.findings;
        findings.sort_by_key(|finding| finding.line.unwrap_or(usize::MAX));
        let mut lines = self.source_lines().peekable();
        for finding in findings.iter_mut().filter(|finding| finding.text.is_none()) {
            let Some(line) = finding.line else { break };
            while lines.next_if(|(number, _)| *number < line).is_some() {}
            finding.text = lines.peek().map(|(_, text)| text.to_string());
        }
        findings
    }
}
