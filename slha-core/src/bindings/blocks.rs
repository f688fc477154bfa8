//! Edits of single rows and of a block's name, for a binding that mirrors a block in objects of its
//! own. None of them touches the block of imaginary parts.

use std::borrow::Cow;
use std::ops::Range;

use crate::diagnostic::error::{Error, Result};
use crate::schema::defs::Column;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::row::Row;
use crate::syntax::header::BlockHeader;
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::{chars, number};

/// What a row's block declares.
#[derive(Clone, Copy, Debug)]
pub enum Layout {
    Text,
    Columns(&'static [Column]),
    Members,
    Undeclared,
}

pub fn layout(row: &Row<'_>) -> Layout {
    match row.shape {
        Shape::Info => Layout::Text,
        Shape::Columns(columns) => Layout::Columns(columns),
        Shape::Members(_) => Layout::Members,
        _ => Layout::Undeclared,
    }
}

/// The fields of a row's value.
pub fn value_fields(row: &Row<'_>) -> Range<usize> {
    row.located.entry.value.clone()
}

pub fn field_count(row: &Row<'_>) -> usize {
    row.located.entry.fields.len()
}

pub fn field<'a>(row: &Row<'a>, index: usize) -> Cow<'a, str> {
    chars::decode(row.located.entry.fields.get(index))
}

/// The first number of a row's value.
pub fn first_number(row: &Row<'_>) -> Option<f64> {
    row.located.entry.number
}

/// A number in any spelling that the reader knows.
pub fn real(text: &str) -> Option<f64> {
    number::real(text.as_bytes())
}

/// Puts text in the place of some fields of some rows, which are counted from 0.
pub fn replace_fields(
    document: &mut Document,
    label: &str,
    changes: &[(usize, Range<usize>, String)],
) -> Result<()> {
    let Some(head) = document.find_block(label) else { return Ok(()) };
    let (rows, mut drafts): (Vec<_>, _) = (document.store.merged_rows(head).collect(), Vec::new());
    for (row, fields, text) in
        changes.iter().filter_map(|(at, fields, text)| Some((rows.get(*at)?, fields, text)))
    {
        let value = Draft::user_text(text, &document.store.source)?.with_safe_numbers();
        let draft = row.line.to_draft().spliced(
            row.entry.fields.span(fields.clone()),
            fields.clone(),
            &value,
        );
        if classify(&draft.text) != LineKind::Row {
            return Err(Error::bad_edit(format!(
                "{} would not be read as a row",
                chars::quoted(&draft.text)
            )));
        }
        drafts.push((row.place(), draft));
    }
    drop(rows);
    drafts.iter().for_each(|((id, index), draft)| document.store.replace_line(*id, *index, draft));
    document.refresh_all(head);
    Ok(())
}

/// Gives a block another name at all its scales.
pub fn rename(document: &mut Document, label: &str, name: &str) -> Result<()> {
    let name = Draft::user_text(name, &document.store.source)?;
    let line = Draft::block_header(&name.text);
    if BlockHeader::parse(&line.text, document.defs()).is_none_or(|header| header.fields.len() != 2)
    {
        return Err(Error::bad_edit(format!(
            "{} is not a block's name",
            chars::quoted(&name.text)
        )));
    }
    let Some(last) = document.find_block(label) else { return Ok(()) };
    for head in
        document.store.catalog.heads(&document.store.sections, document.store.sections[last].family)
    {
        document.change_headers(head, |line, header| {
            line.spliced(header.fields.span(1..2), 1..2, &name)
        });
    }
    Ok(())
}

/// Sets the scale of a block's last occurrence.
pub fn rescale(document: &mut Document, label: &str, scale: Option<f64>) {
    if let Some(head) = document.find_block(label) {
        let scale = scale.map(Draft::real);
        document.change_headers(head, |line, header| line.with_scale(header, scale.as_ref()));
    }
}

pub fn remove_alone(document: &mut Document, label: &str) {
    let Some(head) = document.find_block(label) else { return };
    let (family, declared) =
        (document.store.sections[head].family, document.store.sections[head].declared());
    document.store.remove_family(family);
    declared.inspect(|&block| document.reload(block));
}

/// Both documents have one schema.
pub fn copy_alone(document: &mut Document, other: &Document, label: &str) {
    let Some(found) = other.find_block(label) else { return };
    let line = document.adopt(other.store.header(found));
    if let Some(header) = BlockHeader::parse(&line.text, document.defs()) {
        let family = document.store.family(&header);
        document.copy_family(family, &other.store, other.store.sections[found].family, None);
    }
}
