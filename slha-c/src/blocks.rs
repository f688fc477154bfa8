//! Any block, by its name and a key.

use std::ffi::c_int;

use slha::__private::bindings;
use slha::{Block, Slha, Value};

use crate::edit::{Edit, Given};
use crate::handle::{Doc, Keys};
use crate::pointers::{Buffer, Items, Out, Text, document};
use crate::status::{self, Fault, Outcome, Status, guard, nth};

const NAME: &str = "the block's name";

fn find<'a>(point: &'a Slha, name: &str) -> Outcome<Block<'a>> {
    if name.contains([':', '@']) && point.block(name).is_none() {
        return Err(Fault(
            Status::BadQuery,
            format!("`{name}` is a query, not a block's name such as `GAUGE Q= 91`"),
        ));
    }
    bindings::find_block(point, name)?
        .ok_or_else(|| Fault::absent(point, || format!("the block {name}")))
}

fn entry<'a>(point: &'a Slha, name: &str, key: &[c_int]) -> Outcome<(Block<'a>, Value)> {
    let found = find(point, name).and_then(|block| {
        let value = bindings::unambiguous_value(point, block, key)?;
        Ok((block, value.ok_or_else(|| Fault::absent(point, || block.address(key)))?))
    });
    // Neither a key that the block cannot have nor an unread one must pass for absent, and get a default.
    if let Err(Fault(Status::Absent, _)) = found {
        bindings::check_key(point, name, key)
            .map_err(|error| Fault(Status::BadQuery, error.to_string()))?;
        if let Some(cause) = bindings::why_entry_is_unknown(point, name, key) {
            return Err(Fault::about(
                point,
                Status::NotANumber,
                format!("{name} {key:?} is absent; {cause}"),
            ));
        }
    }
    found
}

fn number(point: &Slha, name: &str, key: &[c_int]) -> Outcome<f64> {
    let (block, found) = entry(point, name, key)?;
    status::number(point, &|| block.address(key), found)
}

fn set(
    doc: Option<&mut Doc>,
    block: Text,
    key: &[c_int],
    value: Given<'_>,
    comment: Text,
) -> Outcome {
    let (block, comment) = (block.get(NAME)?, comment.optional("the comment")?);
    document(doc)?.edit(&Edit::SetEntry { block, key: key.into(), value, comment })
}

fn keys(doc: Option<&Doc>, block: Text) -> Outcome<Keys> {
    let (doc, name) = (document(doc)?, block.get(NAME)?);
    Ok(doc.keys(name, find(doc, name)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_get(
    doc: Option<&Doc>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    value: Out<f64>,
) -> c_int {
    let get = || number(document(doc)?, block.get(NAME)?, key.get(count, "the key")?);
    guard(|| value.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_get_text(
    doc: Option<&Doc>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| {
        buffer.fill_text(size, &length, || {
            let key = key.get(count, "the key")?;
            let (block, value) = entry(document(doc)?, block.get(NAME)?, key)?;
            Ok(bindings::spelt_value(block, key, &value))
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_set(
    doc: Option<&mut Doc>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    value: f64,
    comment: Text,
) -> c_int {
    guard(|| set(doc, block, key.get(count, "the key")?, Given::Real(value), comment))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_set_text(
    doc: Option<&mut Doc>,
    block: Text,
    key: Items<c_int>,
    count: usize,
    text: Text,
    comment: Text,
) -> c_int {
    guard(|| {
        set(doc, block, key.get(count, "the key")?, Given::Text(text.get("the text")?), comment)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_scales(
    doc: Option<&Doc>,
    block: Text,
    scales: Buffer<f64>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    guard(|| scales.fill(capacity, &count, || Ok(find(document(doc)?, block.get(NAME)?)?.scales())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_count(doc: Option<&Doc>, count: Out<usize>) -> c_int {
    guard(|| count.fill(0, || Ok(document(doc)?.block_names().len())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_block_name(
    doc: Option<&Doc>,
    index: usize,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let name = || nth(document(doc)?.block_names().iter(), index, "blocks").cloned();
    guard(|| buffer.fill_text(size, &length, name))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_key_count(doc: Option<&Doc>, block: Text, count: Out<usize>) -> c_int {
    guard(|| count.fill(0, || Ok(keys(doc, block)?.len())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_key(
    doc: Option<&Doc>,
    block: Text,
    index: usize,
    key: Buffer<c_int>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    guard(|| key.fill(capacity, &count, || nth(keys(doc, block)?.iter(), index, "keys").cloned()))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_entry(
    doc: Option<&Doc>,
    block: Text,
    index: usize,
    value: Out<f64>,
    key: Buffer<c_int>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    let get = || {
        count.put_if_wanted(0);
        let keys = keys(doc, block)?;
        let found = nth(keys.iter(), index, "keys")?;
        key.fill(capacity, &count, || Ok(found.clone()))?;
        number(document(doc)?, block.get(NAME)?, found)
    };
    guard(|| value.fill(f64::NAN, get))
}
