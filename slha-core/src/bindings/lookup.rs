//! Look-ups by a block's name that are as strict as a query.

use std::borrow::Cow;

use crate::blocks::block::Block;
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::Warning;
use crate::query::entry::check_unambiguous;
use crate::query::spelling::spelt;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::twins::OtherHalf;
use crate::syntax::comment;
use crate::syntax::header::BlockHeader;
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::value::Value;

/// A block's name in upper case, and its arguments.
pub fn label(block: &Block<'_>) -> String {
    block
        .arguments()
        .iter()
        .fold(block.name().to_ascii_uppercase(), |label, argument| label + " " + argument)
}

/// Like [`Document::block`], but a block that is there at other scales only is an error.
pub fn find_block<'a>(document: &'a Document, name: &str) -> Result<Option<Block<'a>>> {
    let line = Draft::block_header(&document.store.source.encode(name));
    let header = BlockHeader::parse(&line.text, document.defs());
    let block_id = header.as_ref().and_then(|header| document.store.find_block_id(header));
    match (header.as_ref().and_then(BlockHeader::scale_value), block_id, &header) {
        (Some(scale), Some(block_id), Some(header))
            if document.store.catalog.last(block_id).is_some() =>
        {
            Ok(Some(Block::new(
                document,
                document.near_scale(block_id, &chars::decode(&header.label), scale)?,
            )))
        }
        _ => Ok(document.block(name)),
    }
}

/// Like [`Block::get`], but rows in different schemes that share the key are an error.
pub fn unambiguous_value(
    document: &Document,
    block: Block<'_>,
    key: &[i32],
) -> Result<Option<Value>> {
    check_unambiguous(document, block.id(), key, &|| block.address(key)).map(|()| block.get(key))
}

/// A value as the file spells it, so that the version `4.10` is not `4.1`.
pub fn spelt_value(block: Block<'_>, key: &[i32], value: &Value) -> String {
    spelt(block.row(key).map(|row| (row.located.entry, row.shape)), value)
}

/// That a key of an undeclared block has several values.
pub fn repeated_key_warning(document: &Document, block: Block<'_>, key: &[i32]) -> Option<Warning> {
    document.store.repeated_key_warning(block.id(), key)
}

/// A particle's code, and why its name may not give the one that was meant.
pub fn particle_code(
    document: &Document,
    name: &str,
    in_decays: bool,
) -> Result<(i32, Option<Warning>)> {
    let particle = document.named_particle(name)?;
    if in_decays {
        document.check_name_in_decays(name, particle)?;
    }
    Ok((particle.code, document.name_warning(name, particle)))
}

/// The largest value of each index in a declared matrix.
pub fn declared_shape(document: &Document, block: Block<'_>) -> Option<[i32; 2]> {
    let Shape::Members(index) = document.store.shape(block.id()) else { return None };
    let keys = index.slots.iter().filter_map(|slot| <[i32; 2]>::try_from(&slot.key[..]).ok());
    keys.reduce(|[a, b], [c, d]| [a.max(c), b.max(d)])
}

/// Where a block's imaginary parts are.
pub enum ImaginaryParts<'a> {
    Absent,
    In(Block<'a>),
    /// They are not known at the block's scale, and so they are not 0 either.
    AtOtherScales,
}

/// The block whose name is `IM` and this one's, paired with it as the typed accessors do.
pub fn imaginary_parts<'a>(document: &'a Document, block: Block<'_>) -> ImaginaryParts<'a> {
    let store = &document.store;
    let last = document.block(&format!("IM{}", label(&block)));
    match last.map(|last| store.half_among(block.id(), store.sections[last.id()].block_id)) {
        None | Some(OtherHalf::Absent) => ImaginaryParts::Absent,
        Some(OtherHalf::At(head)) => ImaginaryParts::In(Block::new(document, head)),
        Some(OtherHalf::Elsewhere) => ImaginaryParts::AtOtherScales,
    }
}

/// The parameters whose comment is a name, each under the shortest query with that name which finds it.
pub fn parameters(document: &Document) -> Vec<(String, Value)> {
    let mut found = Vec::new();
    let mut add = |comment: Option<Cow<'_, str>>, block: Option<&str>, value: Option<Value>| {
        let (Some(name), Some(value)) = (comment.as_deref().and_then(comment::sole_name), value)
        else {
            return;
        };
        // In Python, a block's name gives the block.
        let bare = Some(name.to_owned()).filter(|_| document.block(name).is_none());
        let mut queries = bare.into_iter().chain(block.map(|block| format!("{block}:{name}")));
        let query = queries
            .find(|query| document.get(query).is_ok_and(|answer| answer.as_ref() == Some(&value)));
        found.extend(query.map(|query| (query, value)));
    };
    for block in document.blocks() {
        let label = label(&block).replace(' ', ":");
        block.rows().for_each(|row| add(row.comment(), Some(&label), row.value()));
    }
    for table in document.decays().iter() {
        add(
            table.comment(),
            None,
            table.width().map(Value::Number).or(table.placeholder().map(Value::Text)),
        );
    }
    found
}
