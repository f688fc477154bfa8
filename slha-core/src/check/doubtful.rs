//! The doubtful lines that a new read of a document's text would find.

use std::collections::HashSet;

use crate::check::finding::{Finding, Severity};
use crate::check::undeclared::{open_placeholders, undeclared_warnings};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::read::reader::Reader;
use crate::store::document::Document;
use crate::text::order;
use crate::write::writer::Writer;
use crate::write::{long_numbers, preserving};

impl Document {
    /// The warnings that the document has as it now stands, by the lines of its source, and how
    /// many more there are.
    pub(crate) fn current_warnings(&self) -> (Vec<Warning>, usize) {
        let (store, text) = (&self.store, Writer::new().text(&self.store));
        let (mut warnings, mut omitted) = (Vec::new(), 0);
        let mut again = store.is_edited.then(self.blank);
        if let Some(again) = &mut again
            && Reader::without_limits().reparse_text(again, &text, &store.source).is_ok()
        {
            (warnings, omitted) =
                (std::mem::take(&mut again.store.warnings), again.store.omitted_warnings);
        }
        warnings.extend(long_numbers::warning(&text));
        if !warnings.is_empty() {
            let numbers = preserving::source_line_numbers(store);
            for warning in &mut warnings {
                warning.line = numbers.get(warning.line - 1).copied().unwrap_or(0);
            }
        }
        // A second `<slha>` is no part of the text, so no edit mends it.
        let unchanged =
            |warning: &&Warning| !store.is_edited || warning.kind() == WarningKind::RepeatedSlha;
        warnings.splice(..0, store.warnings.iter().filter(unchanged).cloned());
        (warnings, if store.is_edited { omitted } else { store.omitted_warnings })
    }
}

/// The reader's warnings that no edit has mended since.
pub fn unmended_warnings(document: &Document) -> Vec<Warning> {
    let mut warnings = document.warnings().to_vec();
    if !warnings.is_empty() {
        let standing = document.current_warnings().0;
        let standing: HashSet<_> =
            standing.iter().map(|warning| (warning.line, warning.kind)).collect();
        warnings.retain(|warning| standing.contains(&(warning.line, warning.kind)));
    }
    warnings
}

const MORE_WARNINGS: &str = "more-warnings";

pub fn codes() -> impl Iterator<Item = &'static str> {
    use WarningKind::*;
    #[rustfmt::skip]
    let of_reading = [
        RepeatedKey, RepeatedBlock, RepeatedTable, CountMismatch, BareScale, UnknownLine, BadHeader,
        BadRow, NotANumber, MissingValue, ExtraValue, JoinedSpectra, RepeatedSlha, LongNumber,
        HeaderWords,
    ];
    of_reading.into_iter().map(WarningKind::code).chain([MORE_WARNINGS])
}

pub fn findings(point: &Document) -> Vec<Finding> {
    let (mut warnings, omitted) = point.current_warnings();
    for block in point.blocks() {
        undeclared_warnings(point, block.id(), &mut warnings);
    }
    if omitted == 0 {
        open_placeholders(point, &mut warnings);
    }
    let mut findings = by_cause(&warnings);
    if omitted > 0 {
        let message = format!("{omitted} more lines have warnings, which are not listed");
        findings.push(Finding::new(MORE_WARNINGS, Severity::Warning, None, message));
    }
    findings
}

/// Up to a few lines that are wrong alike may be separate mistakes. More come from one program.
fn by_cause(warnings: &[Warning]) -> Vec<Finding> {
    const MOST_SEPARATE: usize = 4;
    let joint = warnings.iter().find(|warning| warning.kind == WarningKind::JoinedSpectra);
    let groups = order::grouped(warnings, |&warning| {
        let is_repeat = matches!(
            warning.kind,
            WarningKind::RepeatedBlock | WarningKind::RepeatedTable | WarningKind::JoinedSpectra
        );
        match joint {
            Some(joint) if is_repeat && warning.line >= joint.line => None,
            _ => Some((warning.kind, if is_repeat { "" } else { warning.message.as_str() })),
        }
    });
    let mut findings = Vec::new();
    for mut alike in groups {
        // The finding is about the joint, whatever comes before it on its line.
        if let Some(at) = alike
            .iter()
            .position(|&warning| joint.is_some_and(|joint| std::ptr::eq(joint, warning)))
        {
            alike[..=at].rotate_right(1);
        }
        let is_one = alike.len() > MOST_SEPARATE || alike[0].kind == WarningKind::JoinedSpectra;
        for shared in alike.chunks(if is_one { alike.len() } else { 1 }) {
            let line = |warning: &Warning| Some(warning.line).filter(|&line| line > 0);
            let first = shared[0];
            let severity = if first.kind == WarningKind::LongNumber {
                Severity::Note
            } else {
                Severity::Warning
            };
            let mut finding = Finding {
                column: line(first).map(|_| first.column),
                text: Some(first.text.clone()),
                ..Finding::new(first.kind.code(), severity, line(first), first.message.clone())
            };
            let others =
                shared[1..].iter().filter(|other| other.line == 0 || other.line != first.line);
            finding.include(&others.map(|other| line(other)).collect::<Vec<_>>());
            findings.push(finding);
        }
    }
    findings
}
