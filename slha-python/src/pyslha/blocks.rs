//! Makes the blocks of a document say what Python's objects do.

use std::collections::{HashMap, HashSet};

use slha::__private::bindings;
use slha::{Result, Slha};
use smallvec::SmallVec;

use crate::pyslha::cells::{Cell, Cells, rounded};
use crate::pyslha::entries::{Entry, entries};
use crate::pyslha::reading::{Named, names};

pub struct WantedBlock<'a> {
    /// The document and the label that it was read from.
    pub origin: Option<(&'a Slha, String)>,
    pub name: String,
    pub scale: Option<f64>,
    /// `None` if Python never looked at them.
    pub entries: Option<Vec<(Cells, Cells)>>,
}

/// A label with another name before its arguments.
fn relabelled(label: &str, name: &str) -> String {
    label.split_once(' ').map_or(name.to_owned(), |(_, arguments)| format!("{name} {arguments}"))
}

/// `out` starts as a copy of `source`, or empty.
pub fn rewrite(
    out: &mut Slha,
    source: Option<&Slha>,
    wanted: &[WantedBlock<'_>],
    digits: usize,
) -> Result<()> {
    let own = names(out);
    let positions: HashMap<_, _> =
        own.iter().enumerate().map(|(at, named)| (named.name.as_str(), at)).collect();
    // A block stays where it is unless it has moved in the dict, or takes the name of another.
    let (mut next, mut stays, mut taken) = (0, Vec::new(), HashSet::new());
    for block in wanted {
        let name = block.name.to_ascii_uppercase();
        let origin = block
            .origin
            .as_ref()
            .filter(|(origin, _)| source.is_some_and(|source| std::ptr::eq(*origin, source)));
        let position =
            origin.and_then(|(_, label)| positions.get(label.split(' ').next()?).copied());
        let is_free = |&at: &usize| {
            at >= next && (own[at].name == name || !positions.contains_key(name.as_str()))
        };
        stays.push(position.filter(is_free));
        next = stays[stays.len() - 1].map_or(next, |at| at + 1);
        // Another object under an old name takes the old one's place.
        taken.extend((position != positions.get(name.as_str()).copied()).then_some(name));
    }
    let staying: HashSet<_> = stays.iter().flatten().collect();
    for (_, named) in own.iter().enumerate().filter(|(at, _)| !staying.contains(at)) {
        let is_replaced = |label: &&String| taken.contains(*label);
        named
            .labels
            .iter()
            .filter(|label| !is_replaced(label))
            .for_each(|label| bindings::remove_alone(out, label));
    }
    for (block, position) in wanted.iter().zip(&stays) {
        if let Some(at) = *position {
            update(out, Some(&own[at]), block, digits)?;
        }
    }
    let mut origins = HashMap::new();
    for (block, _) in wanted.iter().zip(&stays).filter(|(_, position)| position.is_none()) {
        let (mut part, mut named) = (Slha::new(), None);
        if let Some((origin, label)) = &block.origin {
            named = origins
                .entry(std::ptr::from_ref(*origin))
                .or_insert_with(|| names(origin))
                .iter()
                .find(|named| named.shown == *label);
            named
                .iter()
                .flat_map(|named| &named.labels)
                .for_each(|label| bindings::copy_alone(&mut part, origin, label));
        }
        update(&mut part, named, block, digits)?;
        names(&part)
            .iter()
            .flat_map(|named| &named.labels)
            .for_each(|label| bindings::copy_alone(out, &part, label));
    }
    Ok(())
}

/// `named` is the block as it stands in `out`; none for a new one.
fn update(
    out: &mut Slha,
    named: Option<&Named>,
    block: &WantedBlock<'_>,
    digits: usize,
) -> Result<()> {
    let label = named.map_or(block.name.clone(), |named| relabelled(&named.shown, &block.name));
    // The entries come first, since another name may give the rows another layout.
    let old_label = named.map_or(&label, |named| &named.shown);
    out.add_block(old_label)?;
    if let Some(wanted) = &block.entries {
        set_entries(out, old_label, wanted, digits)?;
    }
    if out.block(old_label).and_then(|own| own.scale()).map(f64::to_bits)
        != block.scale.map(f64::to_bits)
    {
        bindings::rescale(out, old_label, block.scale.map(|scale| rounded(scale, digits)));
    }
    let renamed = named.filter(|named| !named.name.eq_ignore_ascii_case(&block.name));
    renamed
        .iter()
        .flat_map(|named| &named.labels)
        .try_for_each(|label| bindings::rename(out, label, &block.name))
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
fn set_entries(
    out: &mut Slha,
    label: &str,
    wanted: &[(Cells, Cells)],
    digits: usize,
) -> Result<()> {
    let old = out.block(label).map(entries).unwrap_or_default().listed;
    let mut by_key = HashMap::<_, Vec<&Entry>>::new();
    old.iter().for_each(|entry| by_key.entry(&entry.key).or_default().push(entry));
    let (mut raw, mut by_library) = (Vec::new(), Vec::new());
    for (key, value) in wanted {
        let rows = by_key.remove(key).unwrap_or_default();
        if rows.last().is_some_and(|last| last.value == *value) {
            continue;
        }
        let (text, comment) = spelt(value, digits);
        let own_key = match rows.last() {
            Some(last) => last.own_key.clone(),
            None => key.iter().map(Cell::integer).collect(),
        };
        let is_accepted = |key: &SmallVec<_>| {
            Slha::new().add_block(label).is_ok_and(|mut trial| trial.set(key, &text).is_ok())
        };
        match own_key.filter(is_accepted) {
            None if !rows.is_empty() => {
                raw.extend(rows.iter().map(|entry| (entry.row, entry.fields.clone(), text.clone())))
            }
            own_key => by_library.push((own_key, key, text, comment)),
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
        for key in gone.iter().filter_map(|entry| entry.own_key.as_deref()) {
            if has_rows(&block, key)
                && block.as_block().get(key).is_some_and(|value| value.as_text().is_some())
            {
                block.remove(key);
            }
        }
    }
    for (own_key, key, text, comment) in by_library {
        match own_key {
            Some(key) => {
                block.set(&key, text)?;
                comment.inspect(|comment| _ = block.set_row_comment(&key, Some(comment)));
            }
            None => {
                _ = block
                    .push_row(&format!("{} {text}", spelt(key, digits).0), comment.as_deref())?
            }
        }
    }
    Ok(())
}
