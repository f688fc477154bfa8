//! Collects findings, one for each cause.

use crate::check::finding::{Finding, Rule};
use crate::store::document::Document;

pub struct Checker<'a> {
    pub point: &'a Document,
    pub findings: Vec<Finding>,
}

impl Finding {
    /// Adds lines that have the same cause, and names the first few.
    #[inline]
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

impl Checker<'_> {
    #[inline]
    pub fn report(&mut self, rule: Rule, line: Option<usize>, message: String) {
        self.report_all(rule, &[line], message);
    }

    /// One finding for several lines, if there are any. The message is about the first.
    #[inline]
    pub fn report_all(
        &mut self,
        Rule(code, severity): Rule,
        lines: &[Option<usize>],
        message: String,
    ) {
        let [line, others @ ..] = lines else { return };
        let mut finding = Finding {
            code,
            severity,
            line: *line,
            column: None,
            text: None,
            message,
            other_lines: Vec::new(),
        };
        finding.include(others);
        self.findings.push(finding);
    }
}
