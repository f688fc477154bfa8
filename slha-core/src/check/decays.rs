//! Checks on the numbers of decay tables.

use std::collections::HashMap;

use crate::check::checker::{Checker, Decay};
use crate::decays::soundness::VOID_CHANNELS;
use crate::text::order;

pub fn negative_widths(checker: &mut Checker<'_>) {
    wrong_widths(checker, is_negative, |width| format!("negative: {width:e} GeV"));
}

pub fn negative_ratios(checker: &mut Checker<'_>) {
    wrong_ratios(checker, is_negative);
}

/// Minus infinity is reported with NaN.
fn is_negative(number: f64) -> bool {
    number.is_finite() && number < 0.0
}

/// A program that writes -1 for every width that it lacks is one cause.
pub fn wrong_widths(
    checker: &mut Checker<'_>,
    is_wrong: fn(f64) -> bool,
    describe: fn(f64) -> String,
) {
    let widths = checker.tables().filter_map(|table| Some((table, table.width()?)));
    for alike in
        order::grouped(widths.filter(|&(_, width)| is_wrong(width)), |(_, width)| width.to_bits())
    {
        let (first, width) = alike[0];
        let name = checker.point.particle_name(first.parent());
        let lines = alike.iter().map(|(table, _)| table.line()).collect();
        checker.report_all(lines, format!("the width of {name} is {}", describe(width)), false);
    }
}

pub fn wrong_ratios(checker: &mut Checker<'_>, is_wrong: fn(f64) -> bool) {
    let point = checker.point;
    for table in checker.tables() {
        let wrong = table.channels().filter(|channel| channel.br().is_some_and(is_wrong));
        let wrong: Vec<_> = wrong.map(|channel| Decay { table, channel }).collect();
        checker.report_channels(&wrong, |decay| {
            let br = decay.channel.br().unwrap_or_default();
            format!(
                "the branching ratio of {} is {br:e}, but it cannot be negative",
                decay.describe(point)
            )
        });
    }
}

pub fn zero_widths(checker: &mut Checker<'_>) {
    for table in checker.tables().filter(|table| table.has_void_channels()) {
        let name = checker.point.particle_name(table.parent());
        checker.report(table.line(), format!("the width of {name} {VOID_CHANNELS}"));
    }
}

pub fn sums(checker: &mut Checker<'_>) {
    for table in checker.tables() {
        if let Some(sum) = table.wrong_sum().filter(|_| !table.has_unread_rows()) {
            let name = checker.point.particle_name(table.parent());
            let message = format!("the branching ratios of {name} sum to {sum:.4}, not 1");
            checker.report(table.line(), message);
        }
    }
}

pub fn repeated_channels(checker: &mut Checker<'_>) {
    for table in checker.tables() {
        let mut first_lines = HashMap::new();
        for channel in table.channels() {
            let mut final_state = channel.daughters().to_vec();
            final_state.sort_unstable();
            if let Some(first) = first_lines.insert(final_state, channel.line()) {
                let place = first.map_or("before".to_owned(), |line| format!("on line {line}"));
                let decay = Decay { table, channel }.describe(checker.point);
                let message = format!(
                    "{decay} is also listed {place}; asking for its branching ratio gives the \
                     sum"
                );
                checker.report(channel.line(), message);
            }
        }
    }
}
