//! NaN and infinity, wherever a number stands.

use crate::check::checker::Checker;
use crate::check::decays::{wrong_ratios, wrong_widths};
use crate::store::row::Row;
use crate::text::value::Value;

pub fn numbers(checker: &mut Checker<'_>) {
    let point = checker.point;
    for block in point.blocks() {
        if let Some(scale) = block.scale().filter(|scale| !scale.is_finite()) {
            checker.report(block.line(), format!("the scale of {} is {scale}", block.name()));
        }
        // Among results and labels, NaN is how a program says that something does not apply.
        let is_remark = || {
            !block.is_declared()
                && point.store.numeric_layout(block.id()).is_none_or(|layout| layout.has_labels)
        };
        in_rows(checker, block.rows(), &block.name(), is_remark);
    }
    let results = point.cross_sections().iter().flat_map(|process| process.rows());
    in_rows(checker, results, "XSECTION", || false);
    wrong_widths(checker, |width| !width.is_finite(), |width| width.to_string());
    wrong_ratios(checker, |br| !br.is_finite());
}

fn in_rows<'a>(
    checker: &mut Checker<'_>,
    rows: impl Iterator<Item = Row<'a>>,
    section: &str,
    is_remark: impl FnOnce() -> bool,
) {
    let (numbers, lines): (Vec<_>, Vec<_>) =
        rows.filter_map(|row| Some((non_finite(&row)?, row.line()))).unzip();
    if let Some(number) = numbers.first() {
        checker.report_all(lines, format!("a value in {section} is {number}"), is_remark());
    }
}

fn non_finite(row: &Row<'_>) -> Option<f64> {
    let numbers = match row.value()? {
        Value::Number(number) => vec![number],
        Value::Numbers(numbers) => numbers,
        _ => return None,
    };
    numbers.into_iter().find(|number| !number.is_finite())
}
