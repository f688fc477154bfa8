//! The rows of a block as the entries of pyslha's dict.

use std::ops::Range;

use foldhash::{HashMap, HashSet};
use slha::__private::ColumnRole;
use slha::__private::bindings::{self, RowKind};
use slha::{Block, Row};
use smallvec::{SmallVec, smallvec};

use crate::pyslha::cells::{Cell, Cells};

#[derive(Clone)]
pub struct Entry {
    pub key: Cells,
    pub value: Cells,
    /// Its row's position in the block, and the fields of the value.
    pub row: usize,
    pub fields: Range<usize>,
    /// The library's key, if that gives this value.
    pub library_key: Option<SmallVec<[i32; 4]>>,
}

#[derive(Default)]
pub struct Entries {
    /// One for each row, so that a later one overrides an earlier one with its key.
    pub listed: Vec<Entry>,
    /// Further keys that answer a look-up, where pyslha and the schema differ.
    pub aliases: Vec<Entry>,
}

fn integers(key: &[i32]) -> Cells {
    key.iter().map(|&part| Cell::Integer(part.into())).collect()
}

fn words(text: &str) -> Cells {
    smallvec![Cell::Text(text.split_whitespace().collect::<Vec<_>>().join(" "))]
}

/// Some fields of a row, with each run of words as one text.
fn cells(row: &Row<'_>, fields: Range<usize>) -> Cells {
    let mut all = Cells::new();
    for index in fields {
        match (all.last_mut(), Cell::of_field(&bindings::field(row, index))) {
            (Some(Cell::Text(text)), Cell::Text(word)) => *text += &format!(" {word}"),
            (_, cell) => all.push(cell),
        }
    }
    all
}

/// A row as pyslha splits it: the leading integers, and all the rest.
fn plain(row: &Row<'_>, position: usize) -> Entry {
    let count = bindings::field_count(row);
    let key: Cells = (0..count.saturating_sub(1))
        .map_while(|index| bindings::field(row, index).parse().ok().map(Cell::Integer))
        .collect();
    let fields = key.len()..count;
    Entry { key, value: cells(row, fields.clone()), row: position, fields, library_key: None }
}

/// A row as the library reads it.
fn declared(row: &Row<'_>, key: &[i32], position: usize) -> Option<Entry> {
    let fields = bindings::value_fields(row);
    let value = match bindings::first_number(row) {
        Some(_) => cells(row, fields.clone()),
        None => words(&row.value()?.to_string()),
    };
    Some(Entry { key: integers(key), value, row: position, fields, library_key: Some(key.into()) })
}

pub fn entries(block: Block<'_>) -> Entries {
    let (mut all, mut with_columns, mut texts) =
        (Entries::default(), Vec::new(), HashSet::default());
    for (position, row) in block.rows().enumerate() {
        let Some(key) = row.key() else {
            all.listed.push(plain(&row, position));
            continue;
        };
        let Some(mut entry) = declared(&row, key, position) else { continue };
        match bindings::layout(&row) {
            RowKind::Text => {
                // The first of a key's rows has the text of them all.
                if !texts.insert(key.to_vec()) {
                    continue;
                }
                entry.value =
                    block.get(key).map(|text| words(&text.to_string())).unwrap_or_default();
            }
            RowKind::Columns(columns) => {
                let qualifiers = columns
                    .iter()
                    .enumerate()
                    .filter(|(_, column)| column.role == ColumnRole::Qualifier);
                let qualifiers =
                    qualifiers.filter_map(|(field, _)| row.real(field).map(Cell::Real));
                with_columns.push((entry, plain(&row, position), qualifiers.collect()));
                continue;
            }
            // As in `1 1 sugra`.
            RowKind::Members if entry.fields.end < bindings::field_count(&row) => {
                all.aliases.push(plain(&row, position));
            }
            // Words may be values here, as in `0 0 1.0 stable`. But `2.0 E+03` is not two.
            RowKind::Undeclared
                if bindings::first_number(&row).is_some()
                    == row.real(entry.fields.start).is_some() =>
            {
                if entry.fields.end < bindings::field_count(&row)
                    || bindings::first_number(&row).is_none()
                {
                    entry = plain(&row, position);
                }
            }
            RowKind::Members | RowKind::Undeclared => {}
        }
        all.listed.push(entry);
    }
    if !with_columns.is_empty() {
        add_columns(&mut all, with_columns);
    }
    all
}

/// A row keeps pyslha's key and its tuple of fields if no other row has that key. Otherwise it has
/// the schema's key and value, and where that too is shared, its qualifiers end the key.
fn add_columns(all: &mut Entries, rows: Vec<(Entry, Entry, Cells)>) {
    let (mut key_counts, mut plain_counts) =
        (HashMap::<_, usize>::default(), HashMap::<_, usize>::default());
    for (entry, plain, _) in &rows {
        *key_counts.entry(entry.key.clone()).or_default() += 1;
        *plain_counts.entry(plain.key.clone()).or_default() += 1;
    }
    for (mut entry, plain, qualifiers) in rows {
        if !plain.key.is_empty()
            && plain_counts[&plain.key] == 1
            && plain.fields.start == entry.fields.start
        {
            all.aliases.push(entry);
            all.listed.push(plain);
            continue;
        }
        if key_counts[&entry.key] > 1 && !qualifiers.is_empty() {
            all.aliases.push(entry.clone());
            entry.key.extend(qualifiers);
            entry.library_key = None;
        }
        all.aliases.extend((!plain.key.is_empty()).then_some(plain));
        all.listed.push(entry);
    }
    all.listed.sort_by_key(|entry| entry.row);
}
