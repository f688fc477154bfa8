//! Documents and edits as bytes. They never leave the process, so their form is free to change.

use std::borrow::Cow;
use std::ffi::OsString;

use serde::{Deserialize, Serialize};
use slha::__private::bindings::{History, Packed, PackedHome};
use slha::Slha;

use crate::status::{Fault, Outcome, Status};

#[derive(Serialize, Deserialize)]
#[serde(remote = "Packed")]
struct Fields<'a> {
    #[serde(borrow, with = "serde_bytes")]
    text: Cow<'a, [u8]>,
    encoding: Vec<u8>,
    name: Option<OsString>,
    lines_before: usize,
    is_strict: bool,
    events: Option<(Option<PackedHome>, u64, usize, Option<usize>)>,
    history: Option<History>,
}

#[derive(Serialize, Deserialize)]
struct Whole<'a>(#[serde(borrow, with = "Fields")] Packed<'a>);

pub fn damaged(cause: postcard::Error) -> Fault {
    Fault(Status::Internal, format!("the memory of a document has been overwritten: {cause}"))
}

pub fn append(bytes: &mut Vec<u8>, item: &impl Serialize) -> Outcome {
    postcard::to_io(item, bytes).map(drop).map_err(damaged)
}

pub fn pack(packed: Packed<'_>) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::with_capacity(packed.text.len() + 256);
    append(&mut bytes, &Whole(packed)).map(|()| bytes)
}

pub fn unpack(bytes: &[u8]) -> Outcome<Slha> {
    let (Whole(packed), mut point) = (postcard::from_bytes(bytes).map_err(damaged)?, Slha::new());
    packed.unpack(&mut point)?;
    Ok(point)
}
