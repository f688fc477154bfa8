//! Faults in what a document says, as opposed to how it is written.
//!
//! [`Document::check`] first reports the doubtful lines: those that the reader warns of (`doubtful`),
//! and those in blocks that it passes without a look (`undeclared`). Then it runs each of [`CHECKS`].
//!
//! To add a check, write a function that reports to a [`Checker`], and give it a line in that list.
//! The line has its code, so `--allow` and [`Finding::codes`] know it at once.

mod charges;
mod checker;
mod conventions;
mod decays;
pub mod doubtful;
pub mod finding;
mod masses;
mod messages;
mod non_finite;
mod thresholds;
mod undeclared;

use checker::Checker;
use finding::Severity::{Error, Note, Warning};
use finding::{Finding, Severity};

use crate::diagnostic::warning::WarningKind;
use crate::store::document::Document;

/// A code, the severity unless the case is harmless, and what finds it.
type Check = (&'static str, Severity, fn(&mut Checker<'_>));

/// Findings on one line come in this order.
const CHECKS: &[Check] = &[
    ("program-warning", Warning, messages::warnings),
    ("program-error", Error, messages::errors),
    ("repeated-channel", Note, decays::repeated_channels),
    ("nan", Error, non_finite::numbers),
    ("not-unitary", Warning, conventions::not_unitary),
    (WarningKind::DoubtfulFlavour.code(), Warning, masses::numbering),
    (WarningKind::TwoConventions.code(), Warning, conventions::disagreements),
    ("high-scale-first", Note, conventions::high_scale_first),
    ("missing-block", Note, conventions::switches),
    ("antiparticle-mass", Warning, masses::antiparticles),
    ("negative-width", Error, decays::negative_widths),
    (WarningKind::ZeroWidth.code(), Warning, decays::zero_widths),
    (WarningKind::BrSum.code(), Warning, decays::sums),
    ("negative-br", Warning, decays::negative_ratios),
    ("charge-violation", Error, charges::violations),
    ("closed-channel", Warning, thresholds::closed_channels),
];

impl Finding {
    /// Every code that a finding can have.
    pub fn codes() -> impl Iterator<Item = &'static str> {
        doubtful::codes().chain(CHECKS.iter().map(|&(code, ..)| code))
    }
}

impl Document {
    /// The doubtful lines, the generator's own messages, and faults of physics, by line. Edits count:
    /// a line that has been mended gives no finding. Lines with one cause share a finding.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 6 1.4\n 1.0 2 -24 5\n")?;
    /// let findings = point.check();
    /// assert_eq!((findings[0].code, findings[0].line), ("charge-violation", Some(2)));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn check(&self) -> Vec<Finding> {
        let (mut findings, mut checker) = (doubtful::findings(self), Checker::new(self));
        for &(code, severity, run) in CHECKS {
            run(&mut checker);
            findings.extend(checker.take_findings(code, severity));
        }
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
