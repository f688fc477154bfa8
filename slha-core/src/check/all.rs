//! Runs every check.

use crate::check::checker::Checker;
use crate::check::finding::{Finding, MORE_WARNINGS};
use crate::check::undeclared;
use crate::store::document::Document;
use crate::text::order;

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
    #[inline]
    pub fn check(&self) -> Vec<Finding> {
        let (mut warnings, omitted) = self.standing_warnings();
        self.blocks().for_each(|block| undeclared::doubts(self, block.id(), &mut warnings));
        if omitted == 0 {
            undeclared::open_placeholders(self, &mut warnings);
        }
        let mut checker = Checker { point: self, findings: Vec::new() };
        checker.doubtful_lines(warnings);
        if omitted > 0 {
            checker.report(
                MORE_WARNINGS,
                None,
                format!("{omitted} more doubtful lines are not listed"),
            );
        }
        checker.blocks();
        checker.masses();
        let open = checker.decays();
        checker.charges(&open);
        checker.thresholds(&open);

        let mut findings = checker.findings;
        order::sort_by(&mut findings, |a, b| {
            a.line.unwrap_or(usize::MAX).cmp(&b.line.unwrap_or(usize::MAX))
        });
        let mut lines = self.source_lines().peekable();
        for finding in findings.iter_mut().filter(|finding| finding.text.is_none()) {
            let Some(line) = finding.line else { break };
            while lines.next_if(|(number, _)| *number < line).is_some() {}
            finding.text = lines.peek().map(|(_, text)| text.to_string());
        }
        findings
    }
}
