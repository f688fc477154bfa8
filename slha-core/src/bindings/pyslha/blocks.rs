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
use crate::text::fields::Fields;
use crate::text::{chars, number};
use crate::write::layout;

/// What a row's block declares.
#[derive(Clone, Copy, Debug)]
pub enum RowKind {
    Text,
    Columns(&'static [Column]),
    Members,
    Undeclared,
}

pub fn layout(row: &Row<'_>) -> RowKind {
    match row.shape {
        Shape::Info => RowKind::Text,
        Shape::Columns(columns) => RowKind::Columns(columns),
        Shape::Members(_) => RowKind::Members,
        _ => RowKind::Undeclared,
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

/// Gives a block another name at all its scales, and perhaps other arguments.
pub fn rename(
    document: &mut Document,
    label: &str,
    name: &str,
    arguments: Option<&str>,
) -> Result<()> {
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
    for head in document
        .store
        .catalog
        .heads(&document.store.sections, document.store.sections[last].block_id)
    {
        let head = document.change_headers(head, |line, header| {
            // Only some names let a bare number be their scale.
            let line = match header
                .scale
                .as_ref()
                .filter(|scale| scale.words.len() == 1 && scale.lacks_equals)
            {
                Some(scale) => {
                    let number =
                        Draft::from_text(&[b"Q= ", header.fields.get(scale.field)].concat());
                    line.spliced(scale.span.clone(), scale.field..scale.field + 1, &number)
                }
                None => line,
            };
            line.spliced(header.fields.span(1..2), 1..2, &name)
        });
        arguments.map(|arguments| document.set_arguments(head, arguments)).transpose()?;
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
    if let Some(head) = document.find_block(label) {
        document.remove_all_scales(head);
    }
}

/// Adds a block of `other`, which has the same schema, line for line. Its entries override those
/// that are there at the same scale. With `replaces` nothing is left of those but their place.
pub fn copy_alone(document: &mut Document, other: &Document, label: &str, replaces: bool) {
    let Some(found) = other.find_block(label) else { return };
    let store = &other.store;
    let heads = store.catalog.heads(&store.sections, store.sections[found].block_id);
    if let (true, Some(old), Some(&first)) = (replaces, document.find_block(label), heads.first()) {
        let old = document.store.sections[old].block_id;
        document.leave_shell(old, None, Some(&document.adopt(store.header(first))));
    }
    for id in heads.into_iter().flat_map(|head| store.occurrences(head)) {
        let Some(head) = document.ensure_block(&document.adopt(store.header(id))) else { continue };
        if document.store.lines(head).nth(1).is_some() {
            document.overlay_rows(head, store, &[id]);
            let lines = store.lines(id).map(|line| line.text);
            document.overlay_comments(head, lines.filter(|line| classify(line) == LineKind::Empty));
        } else {
            document.copy_lines(head, store.lines(id));
            document.refresh_all(head);
        }
    }
}

/// Keeps the integers of these rows, counted from 0, from being written as the reals they stand for.
pub fn keep_spelling(document: &mut Document, label: &str, rows: &[usize]) {
    let Some(head) = document.find_block(label) else { return };
    let (store, all) = (&document.store, document.store.merged_rows(head).collect::<Vec<_>>());
    let new = rows
        .iter()
        .filter_map(|&at| all.get(at))
        .filter(|row| row.line.source_line().is_none() && !row.line.keeps_layout);
    let drafts: Vec<_> = new
        .map(|row| {
            let mut text = Vec::new();
            layout::line(&mut text, store, row.section, row.line.index, row.line.text);
            let (spelt, fields) = (row.entry.value_text(), row.entry.value.clone());
            let span = Fields::split(&text).span(fields);
            let blanks = span.len().saturating_sub(spelt.len());
            text.splice(span, std::iter::repeat_n(b' ', blanks).chain(spelt.iter().copied()));
            (row.place(), Draft::from_text(&text))
        })
        .collect();
    drop(all);
    drafts
        .iter()
        .for_each(|((id, index), draft)| document.store.body_mut(*id).fix_layout(*index, draft));
}
