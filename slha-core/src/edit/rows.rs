//! The text of a row with a new value, checked to read back as what was asked for.

use crate::diagnostic::error::{Error, Result};
use crate::schema::defs::{ColumnRole, Type};
use crate::schema::key::Key;
use crate::store::body::Draft;
use crate::store::rows::Located;
use crate::syntax::entry::Fault;
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::syntax::wording::describe;
use crate::text::chars;
use crate::text::fields::Fields;

/// Fails unless the line reads back as this key and a sound value.
fn verify(shape: Shape, line: &[u8], key: &[i32], value: &[u8]) -> Result<()> {
    let entry = shape.parse(line);
    let has_key = entry
        .key
        .as_ref()
        .is_some_and(|read_back| shape.comparable(read_back) == shape.comparable(key));
    // A wrong count that the row already had does not affect its value.
    let cause = match entry.fault.filter(|fault| !matches!(fault, Fault::Count { .. })) {
        _ if classify(line) != LineKind::Row => "the line would be taken for a header".to_owned(),
        Some(fault) => describe(&entry.fields, fault, shape).2,
        None if has_key && entry.value_text() == value => return Ok(()),
        None => "it would be read back as another key or value".to_owned(),
    };
    Err(Error::bad_edit(format!(
        "cannot write the row {}: {cause}",
        chars::quoted(line.trim_ascii())
    )))
}

/// The value with each whole real as an integer where the schema, or else the old row, has one.
/// SPheno cannot read a real for a switch.
fn with_integers(
    shape: Shape,
    old: Option<&Located<'_>>,
    key: &[i32],
    value: &Draft,
) -> Option<Draft> {
    let was_integer = |position: usize| {
        let field = old.and_then(|old| Some((old, old.entry.value.clone().nth(position)?)));
        // Text that was typed stays as it is.
        value.is_formatted()
            && field.is_some_and(|(old, at)| old.entry.fields.integer(at).is_some())
    };
    let is_integer = |position: usize| match shape {
        Shape::Members(block) => match block.slot_of(&Key::from_slice(key)) {
            Some(slot) => block.slots[slot].member.ty == Type::Integer,
            None => !block.def.keyed_by_particle && was_integer(position),
        },
        Shape::Columns(layout) => {
            let mut values = layout.iter().filter(|column| column.role == ColumnRole::Value);
            values.nth(position).is_some_and(|column| column.ty == Type::Integer)
        }
        Shape::Free => was_integer(position),
        Shape::Info | Shape::Channel | Shape::CrossSection => false,
    };
    let (fields, mut changed) = (Fields::split(&value.text), None::<Draft>);
    for position in (0..fields.len()).rev().filter(|&position| is_integer(position)) {
        let Some(whole) = fields.whole(position) else { continue };
        let (draft, field) = (changed.unwrap_or_else(|| value.clone()), position..position + 1);
        changed = Some(draft.spliced(fields.span(field.clone()), field, &Draft::integer(whole)));
    }
    changed
}

/// The line that gives `key` this value: the old row with one field changed, or a new row.
pub fn draft_row(
    shape: Shape,
    old: Option<&Located<'_>>,
    key: &[i32],
    value: &Draft,
) -> Result<Draft> {
    if let (Shape::Members(block), None) = (shape, old)
        && !block.has_keys_of(key.len())
    {
        let (name, wanted) = (block.def.header, block.shortest_key());
        return Err(Error::bad_edit(format!(
            "a key of {name} has {wanted} integer(s), not {}",
            key.len()
        )));
    }
    let value = match shape {
        Shape::Info => value.clone(),
        _ => value.clone().with_safe_numbers(),
    };
    match with_integers(shape, old, key, &value) {
        Some(integers) => draft_as_spelt(shape, old, key, &integers)
            .or_else(|_| draft_as_spelt(shape, old, key, &value)),
        None => draft_as_spelt(shape, old, key, &value),
    }
}

/// A row that the block lacks. With `as_undeclared`, look-ups by key take its leading integers as the
/// key, so it gets the declared columns only if such a look-up then gives this value.
pub fn draft_new_row(
    shape: Shape,
    key: &[i32],
    value: &Draft,
    as_undeclared: bool,
) -> Result<Draft> {
    if !as_undeclared {
        return draft_row(shape, None, key, value);
    }
    let reads_back = |draft: &Draft| {
        let (free, declared) = (Shape::Free.parse(&draft.text), shape.parse(&draft.text));
        free.key.as_deref() != Some(key) || free.value == declared.value
    };
    match draft_row(shape, None, key, value) {
        Ok(draft) if reads_back(&draft) => Ok(draft),
        declared => draft_row(Shape::Free, None, key, value).or(declared),
    }
}

fn draft_as_spelt(
    shape: Shape,
    old: Option<&Located<'_>>,
    key: &[i32],
    value: &Draft,
) -> Result<Draft> {
    let checked = |draft: Draft| verify(shape, &draft.text, key, &value.text).map(|()| draft);
    let Some(old) = old else { return checked(Draft::row(shape, key, value.clone(), &[])) };
    let changed = old.line.to_draft().with_value(&old.entry, value);
    checked(changed.clone()).or_else(|error| {
        let draft = old.line.to_draft().with_words_as_comment(&old.entry);
        checked(draft.with_value(&old.entry, value).indented()).map_err(|_| error)
    })
}
