//! Makes the rows of one block say what its dict of entries does.

use std::collections::{HashMap, HashSet};

use slha::__private::bindings;
use slha::{Result, Slha};
use smallvec::SmallVec;

use crate::pyslha::cells::{Cell, Cells};
use crate::pyslha::entries::{Entries, Entry, entries};

fn current(out: &Slha, label: &str) -> Entries {
    out.block(label).map(entries).unwrap_or_default()
}

pub fn set_entries(
    out: &mut Slha,
    label: &str,
    wanted: &[(Cells, Cells)],
    digits: usize,
) -> Result<()> {
    let Entries { listed, aliases } = current(out, label);
    let keys =
        |entries: &[Entry]| entries.iter().map(|entry| entry.key.clone()).collect::<HashSet<_>>();
    let (listed_keys, alias_keys) = (keys(&listed), keys(&aliases));
    let (by_alias, direct): (Vec<_>, Vec<_>) =
        wanted.iter().partition(|(key, _)| alias_keys.contains(key) && !listed_keys.contains(key));
    set_rows(out, label, &listed, &direct, digits)?;
    // One at a time, since each may change the keys of the others.
    for wanted in by_alias {
        let Entries { listed, aliases } = current(out, label);
        let old = aliases.into_iter().chain(listed).rfind(|entry| entry.key == wanted.0);
        set_rows(out, label, old.as_slice(), &[wanted], digits)?;
    }
    let is_integer = |entry: &&Entry| matches!(entry.value[..], [Cell::Integer(_)]);
    let integers: Vec<_> =
        current(out, label).listed.iter().filter(is_integer).map(|entry| entry.row).collect();
    bindings::keep_spelling(out, label, &integers);
    Ok(())
}

/// The text of a value, and the comment that users put after a `#` in it.
fn spelt(cells: &[Cell], digits: usize) -> (String, Option<String>) {
    let text = cells.iter().map(|cell| cell.spelt(digits)).collect::<Vec<_>>().join(" ");
    match text.split_once('#') {
        Some((text, comment)) => (text.to_owned(), Some(comment.to_owned())),
        None => (text, None),
    }
}

/// What the library's `set` refuses, such as a placeholder for a declared number, is still written:
/// programs make their templates that way.
fn set_rows(
    out: &mut Slha,
    label: &str,
    old: &[Entry],
    wanted: &[&(Cells, Cells)],
    digits: usize,
) -> Result<()> {
    let mut by_key = HashMap::<_, Vec<&Entry>>::new();
    old.iter().for_each(|entry| by_key.entry(&entry.key).or_default().push(entry));
    let (mut raw, mut by_library) = (Vec::new(), Vec::new());
    for (key, value) in wanted {
        let rows = by_key.remove(key).unwrap_or_default();
        if rows.last().is_some_and(|last| last.value == *value) {
            continue;
        }
        let (text, comment) = spelt(value, digits);
        let library_key = match rows.last() {
            Some(last) => last.library_key.clone(),
            None => key.iter().map(Cell::integer).collect(),
        };
        let is_accepted = |key: &SmallVec<_>| {
            Slha::new().add_block(label).is_ok_and(|mut trial| trial.set(key, &text).is_ok())
        };
        match library_key.filter(is_accepted) {
            None if !rows.is_empty() => {
                raw.extend(rows.iter().map(|entry| (entry.row, entry.fields.clone(), text.clone())))
            }
            library_key => by_library.push((library_key, key, text, comment)),
        }
    }
    bindings::replace_fields(out, label, &raw)?;
    let mut block = out.add_block(label)?;
    let gone: Vec<_> = by_key.into_values().flatten().collect();
    if !gone.is_empty() {
        let (rows, mut positions): (HashSet<_>, _) =
            (gone.iter().map(|entry| entry.row).collect(), 0..);
        block.retain_rows(|_| positions.next().is_none_or(|at| !rows.contains(&at)));
        // The repeats of a text are one entry.
        let has_rows = |block: &slha::BlockMut<'_>, key: &[i32]| {
            block.as_block().row(key).is_some_and(|row| row.key() == Some(key))
        };
        for key in gone.iter().filter_map(|entry| entry.library_key.as_deref()) {
            if has_rows(&block, key)
                && block.as_block().get(key).is_some_and(|value| value.as_text().is_some())
            {
                block.remove(key);
            }
        }
    }
    for (library_key, key, text, comment) in by_library {
        match library_key {
            Some(key) => {
                block.set(&key, text)?;
                if let Some(comment) = comment {
                    block.set_row_comment(&key, Some(&comment));
                }
            }
            None => {
                _ = block
                    .push_row(&format!("{} {text}", spelt(key, digits).0), comment.as_deref())?
            }
        }
    }
    Ok(())
}
