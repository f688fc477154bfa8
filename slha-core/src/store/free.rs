//! Which rows of an undeclared block are one entry, as far as that can be told without its layout.

use std::borrow::Borrow;

use crate::store::rows::Located;
use crate::syntax::entry::Entry;
use crate::text::{chars, format, number};

/// Whether the leading integers may not be the whole key: more follow the value, or there are none.
pub fn has_columns(entry: &Entry<'_>) -> bool {
    let mut later = entry.value.clone().skip(1);
    let has_no_key = entry.value.start == 0;
    entry.number.is_some() && later.any(|at| has_no_key || entry.fields.integer(at).is_some())
}

/// Whether it is a key and one number.
pub fn is_bare(entry: &Entry<'_>) -> bool {
    entry.number.is_some() && entry.value.start > 0 && entry.value.start + 1 == entry.fields.len()
}

/// Whether rows with one key, in the file's order, are each copy of their block's one such row.
pub fn is_one_in_each_copy<'a>(rows: impl IntoIterator<Item = impl Borrow<Located<'a>>>) -> bool {
    let mut previous = None;
    rows.into_iter().all(|row| {
        let Located { section, entry, .. } = row.borrow();
        !has_columns(entry) && previous.replace(*section) != Some(*section)
    })
}

/// Whether a new value for the key is meant for all of these rows.
pub fn is_one_entry(rows: &[Located<'_>]) -> bool {
    is_one_in_each_copy(rows) || rows.iter().all(|row| is_bare(&row.entry))
}

/// The fields from `first` on, with numbers in one spelling.
pub fn normalised(entry: &Entry<'_>, first: usize) -> String {
    let fields = (first..entry.fields.len()).map(|at| entry.fields.get(at));
    let spelt = |field| {
        number::real(field).map_or_else(|| chars::decode(field).into_owned(), format::shortest)
    };
    fields.map(spelt).collect::<Vec<_>>().join(" ")
}
