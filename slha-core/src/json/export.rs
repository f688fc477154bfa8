//! From a document to the stored structure.

use std::ops::Range;

use crate::json::model::{FORMAT, Field, File, Row, Section};
use crate::schema::defs::ColumnRole;
use crate::store::Store;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Entry;
use crate::syntax::header::{DecayHeader, ProcessHeader};
use crate::syntax::line::{Keyword, LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::{chars, format};

pub fn export(document: &Document) -> File {
    let store = &document.store;
    File {
        slha_format: FORMAT,
        sections: store.sections.iter().filter_map(|(id, _)| section(store, id)).collect(),
    }
}

/// A block that the Accord declared later is stored as it was before.
pub fn stored_shape(store: &Store, block: usize) -> Shape {
    if store.defs.blocks[block].declared_by.keeps_undeclared_meaning() {
        Shape::Free
    } else {
        store.block_shape(block)
    }
}

fn text(bytes: &[u8]) -> String {
    chars::decode(bytes).into_owned()
}

fn real(value: f64) -> Field {
    if value.is_finite() { Field::Real(value) } else { Field::Text(text(&format::exact(value))) }
}

/// The comment, after any words that the layout gives no meaning.
fn comment(fields: &Fields<'_>, words: usize) -> Option<String> {
    let parts = [
        Some(fields.text(words..fields.len())).filter(|words| !words.is_empty()),
        fields.comment(),
    ];
    let parts: Vec<_> = parts.into_iter().flatten().map(text).collect();
    (!parts.is_empty()).then(|| parts.join(" # "))
}

fn section(store: &Store, id: Id) -> Option<Section> {
    let lines = || store.lines(id).map(|line| line.text).chain(store.trailer(id));
    let shape =
        store.sections[id].declared().map_or(store.shape(id), |block| stored_shape(store, block));
    let rows = || lines().skip(1).filter_map(|line| row(shape, line)).collect();
    let line = store.header(id).text;
    Some(match store.sections[id].kind {
        Kind::Loose => Section::Text {
            lines: Some(lines().map(text).collect::<Vec<_>>()).filter(|l| !l.is_empty())?,
        },
        Kind::Block(_) => {
            let header = store.block_header(id)?;
            let fields = &header.fields;
            let scale = header.scale.as_ref().filter(|scale| !scale.span.is_empty());
            Section::Block {
                name: text(fields.get(1)),
                arguments: header.arguments().map(|index| text(fields.get(index))).collect(),
                scale: scale.map(|scale| {
                    scale.value.map_or_else(|| Field::Text(text(&line[scale.span.clone()])), real)
                }),
                comment: comment(fields, fields.len()),
                rows: rows(),
            }
        }
        Kind::Decay(_) => {
            let DecayHeader { keyword, tag, parent, width } = DecayHeader::parse(line)?;
            Section::Decay {
                one_loop: keyword == Keyword::Decay1L,
                tag: (!tag.is_empty()).then(|| text(tag)),
                parent,
                width: value(&width),
                comment: comment(&width.fields, width.words),
                rows: rows(),
            }
        }
        Kind::CrossSection => {
            let ProcessHeader { fields, energy, beams, final_state, .. } =
                ProcessHeader::parse(line)?;
            let comment = comment(&fields, ProcessHeader::COUNT_FIELD + 1 + final_state.len());
            Section::Process {
                energy: real(energy),
                beams,
                final_state: final_state.to_vec(),
                comment,
                rows: rows(),
            }
        }
    })
}

fn value(entry: &Entry<'_>) -> Option<Field> {
    let fields = &entry.fields;
    let number = |index| match (fields.integer(index), fields.real(index)) {
        (Some(integer), Some(value)) if f64::from(integer).to_bits() == value.to_bits() => {
            Some(Field::Integer(integer))
        }
        (_, value) => value.map(real),
    };
    let Range { start, end } = entry.value;
    match entry.number {
        _ if start == end => None,
        None => Some(Field::Text(text(entry.value_text()))),
        Some(_) if end == start + 1 => number(start),
        Some(_) => Some(Field::Several((start..end).filter_map(number).collect())),
    }
}

fn row(shape: Shape, line: &[u8]) -> Option<Row> {
    if classify(line) == LineKind::Empty {
        return Some(Row {
            comment: Some(text(Fields::split_first(line).comment()?)),
            ..Row::default()
        });
    }
    let entry = shape.parse(line);
    let fields = &entry.fields;
    let has_leading_zero = |index| matches!(fields.get(index), [b'0', b'0'..=b'9', ..]);
    let needs_text = entry.key.is_none()
        || entry.words < fields.len()
        || (0..entry.value.start).any(has_leading_zero)
        || shape.columns().iter().any(|column| column.role == ColumnRole::Qualifier);
    Some(Row {
        key: entry.key.as_ref().map(|key| key.to_vec()),
        value: value(&entry),
        text: needs_text.then(|| text(fields.text(0..fields.len()))),
        comment: fields.comment().map(text),
    })
}
