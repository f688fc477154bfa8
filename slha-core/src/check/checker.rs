//! Collects findings.

use crate::check::finding::{Finding, Rule};
use crate::store::document::Document;

pub struct Checker<'a> {
    pub point: &'a Document,
    pub findings: Vec<Finding>,
}

impl Checker<'_> {
    #[inline]
    pub fn report(&mut self, Rule(code, severity): Rule, line: Option<usize>, message: String) {
        self.findings.push(Finding { code, severity, line, column: None, text: None, message });
    }
}
