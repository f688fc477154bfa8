//! Any block, by its name and a key.

use std::collections::HashSet;
use std::ffi::c_int;

use slha::__private::bindings;
use slha::{Block, NewValue, Slha, Value};

use crate::pointers::{Buffer, Items, Out, Text, document};
use crate::status::{self, Fault, Outcome, Status, guard, nth};

fn find<'a>(point: &'a Slha, name: &Text) -> Outcome<Block<'a>> {
    let name = name.get("the block's name")?;
    if name.contains([':', '@']) && point.block(name).is_none() {
        return Err(Fault(
            Status::BadQuery,
            format!("`{name}` is a query, not a block's name such as `GAUGE Q= 91`"),
        ));
    }
    bindings::find_block(point, name)?
        .ok_or_else(|| Fault::absent(point, &format!("the block {name}")))
}

fn entry<'a>(doc: Option<&'a Slha>, name: &Text, key: &[c_int]) -> Outcome<(Block<'a>, Value)> {
    let point = document(doc)?;
    let found = find(point, name).and_then(|block| {
        let value = bindings::unambiguous_value(point, block, key)?;
        Ok((block, value.ok_or_else(|| Fault::absent(point, &block.address(key)))?))
    });
    // A key that the block cannot have must not pass for an absent one, and so get a default.
    if let Err(Fault(Status::Absent, _)) = found
        && let Ok(mut trial) = Slha::new().add_block(name.get("the block's name")?)
        && trial.as_block().is_declared()
        && let Err(error) = trial.set(key, 0)
    {
        return Err(Fault(Status::BadQuery, error.to_string()));
    }
    found
}

/// A refused value must not leave a new, empty block behind.
fn set(point: &mut Slha, name: &Text, key: &[c_int], value: NewValue, comment: &Text) -> Outcome {
    let (name, comment) = (name.get("the block's name")?, comment.optional("the comment")?);
    if point.block(name).is_none() {
        Slha::new().add_block(name)?.set(key, value.clone())?;
    }
    let mut block = point.add_block(name)?;
    block.set(key, value)?;
    if comment.is_some() {
        block.set_row_comment(key, comment);
    }
    Ok(())
}

/// The keys of a block's entries, each once.
fn keys(block: Block<'_>) -> impl Iterator<Item = Vec<c_int>> {
    let mut seen = HashSet::new();
    block
        .rows()
        .filter_map(|row| Some(row.value().and(row.key())?.to_vec()))
        .filter(move |key| seen.insert(key.clone()))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_get(
    doc: Option<&Slha>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    value: Out<f64>,
) -> c_int {
    let get = || {
        let key = key.get(count, "the key")?;
        let (block, found) = entry(doc, &block, key)?;
        status::number(document(doc)?, &|| block.address(key), Some(found))
    };
    guard(|| value.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_get_text(
    doc: Option<&Slha>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| {
        buffer.fill_text(size, &length, || {
            Ok(entry(doc, &block, key.get(count, "the key")?)?.1.to_string())
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_set(
    doc: Option<&mut Slha>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    value: f64,
    comment: Text,
) -> c_int {
    guard(|| set(document(doc)?, &block, key.get(count, "the key")?, value.into(), &comment))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_set_text(
    doc: Option<&mut Slha>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    text: Text,
    comment: Text,
) -> c_int {
    guard(|| {
        set(
            document(doc)?,
            &block,
            key.get(count, "the key")?,
            text.get("the text")?.into(),
            &comment,
        )
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_scales(
    doc: Option<&Slha>,
    block: Text,
    scales: Buffer<f64>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    guard(|| scales.fill(capacity, &count, || Ok(find(document(doc)?, &block)?.scales())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_count(doc: Option<&Slha>, count: Out<usize>) -> c_int {
    guard(|| count.fill(0, || Ok(document(doc)?.blocks().count())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_name(
    doc: Option<&Slha>,
    index: usize,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let name = || {
        let block = nth(document(doc)?.blocks(), index, "blocks")?;
        let scale = block.scale().map(|scale| format!(" Q= {}", Value::Number(scale)));
        Ok(bindings::label(&block) + &scale.unwrap_or_default())
    };
    guard(|| buffer.fill_text(size, &length, name))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_key_count(doc: Option<&Slha>, block: Text, count: Out<usize>) -> c_int {
    guard(|| count.fill(0, || Ok(keys(find(document(doc)?, &block)?).count())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_key(
    doc: Option<&Slha>,
    block: Text,
    index: usize,
    key: Buffer<c_int>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    guard(|| key.fill(capacity, &count, || nth(keys(find(document(doc)?, &block)?), index, "keys")))
}
