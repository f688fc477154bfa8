//! Doubtful rows that no declaration covers, which the reader passes without a look.

use std::collections::HashMap;

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::numbers::{self, Look};
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::entry::Fault;
use crate::syntax::shape::Shape;
use crate::syntax::wording::{describe, why_no_number};

/// A block in which so many rows repeat a key has lost a header, or is a list.
const MANY_REPEATS: usize = 5;

#[inline]
fn at_field(kind: WarningKind, row: &Located<'_>, field: usize, message: String) -> Warning {
    let offset = row.entry.fields.span(field..field + 1).start;
    Warning::new(kind, row.line.number, row.line.text, offset, message)
}

/// Adds the doubts about a block of numbers.
#[inline]
pub fn doubts(point: &Document, head: Id, warnings: &mut Vec<Warning>) {
    let (store, shape) = (&point.store, point.store.shape(head));
    let Some(layout) = store.numbers(head) else { return };
    let (mut earlier, mut repeats, mut count) =
        (HashMap::<(Id, Key), (usize, f64)>::new(), Vec::new(), 0);
    // The reader has reported the rows that have a fault.
    for row in store.merged_rows(head).filter(|row| row.entry.fault.is_none()) {
        let (entry, first) = (&row.entry, row.entry.value.start);
        let is_stars = |&at: &usize| {
            entry.fields.get(at).iter().all(|&byte| byte == b'*') && entry.fields.get(at).len() > 2
        };
        let (look, has_key) =
            (numbers::look(entry), layout.key_length.is_some_and(|length| length > 0));
        count += 1;
        let fault = match look {
            Look::Broken | Look::Words if entry.fields.real(first).is_some() => {
                Some(Fault::NotANumber(first))
            }
            Look::Broken | Look::Words => {
                warnings.push(at_field(
                    WarningKind::NotANumber,
                    &row,
                    first,
                    why_no_number(entry.value_text()),
                ));
                None
            }
            Look::Number
                if has_key && entry.fields.len() == 1 && entry.fields.integer(0).is_some() =>
            {
                Some(Fault::MissingValue(1))
            }
            Look::Number => (entry.words..entry.fields.len()).find(is_stars).map(Fault::NotANumber),
            Look::Keyword | Look::Label => None,
        };
        if let Some(fault) = fault {
            let (kind, field, message) = describe(&entry.fields, fault, shape);
            warnings.push(at_field(kind, &row, field, message));
        } else if let (true, Shape::Free, Some(key), Some(value)) =
            (has_key, shape, &entry.key, entry.number)
            && let Some((line, other)) =
                earlier.insert((row.section, key.clone()), (row.line.number, value))
            && other.to_bits() != value.to_bits()
        {
            let key = key.iter().map(i32::to_string).collect::<Vec<_>>().join(" ");
            let place = if line > 0 { format!("on line {line}") } else { "before".to_owned() };
            let message =
                format!("key {key} has another value {place}; the last counts, so remove one");
            repeats.push(at_field(WarningKind::RepeatedKey, &row, 0, message));
        }
    }
    if repeats.len() >= MANY_REPEATS {
        // A list has few keys, each with many values.
        if 3 * earlier.len() <= count {
            return;
        }
        let message = repeats[0].message.replace("so remove one", "and a header may be missing");
        repeats.iter_mut().for_each(|repeat| repeat.message.clone_from(&message));
    }
    warnings.append(&mut repeats);
}
