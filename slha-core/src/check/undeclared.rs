//! Doubtful rows that no declaration covers, which the reader passes without a look.

use std::collections::{HashMap, HashSet};

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::free;
use crate::store::numeric_layout::NumericLayout;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::entry::{Entry, Fault};
use crate::syntax::shape::Shape;
use crate::syntax::wording::describe;
use crate::text::placeholder::{ValueGuess, why_no_number};

/// A block in which so many rows repeat a key has lost a header, or is a list.
const MANY_REPEATS: usize = 5;

fn at_field(kind: WarningKind, row: &Located<'_>, field: usize, message: String) -> Warning {
    let offset = row.entry.fields.span(field..field + 1).start;
    Warning::new(kind, row.line.number, row.line.text, offset, message)
}

/// Adds the warnings about a block's values and keys.
pub fn undeclared_warnings(point: &Document, head: Id, warnings: &mut Vec<Warning>) {
    let (store, shape) = (&point.store, point.store.shape(head));
    if !matches!(shape, Shape::Free | Shape::Members(_)) || store.is_info(head) {
        return;
    }
    let layout = store.numeric_layout(head);
    // The reader has reported the rows that have a fault.
    for row in store.merged_rows(head).filter(|row| row.entry.fault.is_none()) {
        let (entry, first) = (&row.entry, row.entry.value.start);
        let fault = match entry.guess() {
            None => fault_among_numbers(entry, layout),
            Some(ValueGuess::Request | ValueGuess::Label) => None,
            Some(ValueGuess::Words) if layout.is_none() => None,
            Some(_) if entry.fields.real(first).is_some() => Some(Fault::NotANumber(first)),
            Some(guess) => {
                let way_out = if guess == ValueGuess::Words {
                    ", or quotes around it if it is text"
                } else {
                    ""
                };
                let message = why_no_number(entry.value_text()) + way_out;
                warnings.push(at_field(WarningKind::NotANumber, &row, first, message));
                None
            }
        };
        if let Some(fault) = fault {
            let (kind, field, message) = describe(&entry.fields, fault, shape);
            warnings.push(at_field(kind, &row, field, message));
        }
    }
    // Among text, a key often comes again as the next item of a list. A query for it still warns.
    if matches!(shape, Shape::Free) && layout.is_some() {
        warnings.extend(repeated_keys(point, head));
    }
}

/// A key without its value, or a later column that has overflowed.
fn fault_among_numbers(entry: &Entry<'_>, layout: Option<NumericLayout>) -> Option<Fault> {
    let has_keys = layout.and_then(|layout| layout.key_length).is_some_and(|length| length > 0);
    if has_keys && entry.fields.len() == 1 && entry.fields.integer(0).is_some() {
        return Some(Fault::MissingValue(1));
    }
    let is_stars = |&at: &usize| {
        entry.fields.get(at).len() > 2 && entry.fields.get(at).iter().all(|&byte| byte == b'*')
    };
    (entry.words..entry.fields.len()).find(is_stars).map(Fault::NotANumber)
}

/// Rows of a key and one number that give the same key another number.
fn repeated_keys(point: &Document, head: Id) -> Vec<Warning> {
    let (mut earlier, mut repeats, mut count) =
        (HashMap::<(Id, Key), (usize, f64)>::new(), Vec::new(), 0);
    for row in point.store.merged_rows(head).filter(|row| free::is_bare(&row.entry)) {
        let (Some(key), Some(value)) = (&row.entry.key, row.entry.number) else { continue };
        count += 1;
        if let Some((line, other)) =
            earlier.insert((row.section, key.clone()), (row.line.number, value))
            && other.to_bits() != value.to_bits()
        {
            let key = key.iter().map(i32::to_string).collect::<Vec<_>>().join(" ");
            let place = if line > 0 { format!("on line {line}") } else { "before".to_owned() };
            repeats.push((
                format!(
                    "key {key} has another value {place}; the last value is the one that is used"
                ),
                row,
            ));
        }
    }
    let is_many = repeats.len() >= MANY_REPEATS;
    // A list has few keys, each with many values.
    if is_many && 3 * earlier.len() <= count {
        return Vec::new();
    }
    // With one message, many repeats make one finding.
    let message = |cause: &str| {
        if is_many {
            format!("{}, and a header may be missing", repeats[0].0)
        } else {
            format!("{cause}, so remove one")
        }
    };
    repeats
        .iter()
        .map(|(cause, row)| at_field(WarningKind::RepeatedKey, row, 0, message(cause)))
        .collect()
}

/// Adds a warning for each line with a placeholder that has none yet, such as one amid text.
pub fn open_placeholders(point: &Document, warnings: &mut Vec<Warning>) {
    let reported: HashSet<usize> = warnings.iter().map(Warning::line).collect();
    point.each_open_line(None, &mut |_, line, open| {
        if !reported.contains(&line.number) {
            let span = open[0].span.clone();
            let message = why_no_number(&line.text[span.clone()]);
            warnings.push(Warning::new(
                WarningKind::NotANumber,
                line.number,
                line.text,
                span.start,
                message,
            ));
        }
    });
}
