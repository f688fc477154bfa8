//! Making, reading and writing documents.

use std::ffi::{c_char, c_int, c_uint};

use slha::{Reader, Slha, Writer};

use crate::edit::Edit;
use crate::handle::{Doc, Past};
use crate::pointers::{Buffer, Items, Out, Text, document};
use crate::status::{Fault, Outcome, Status, attempt, guard, nth};
use crate::streams;

const STRICT: c_uint = 1;
const CANONICAL: c_uint = 2;
const FULL_PRECISION: c_uint = 4;

/// A flag of a later release must not be ignored.
fn check_flags(flags: c_uint, known: c_uint) -> Outcome {
    match flags & !known {
        0 => Ok(()),
        other => Err(Fault(Status::BadArgument, format!("the flag {other} does not apply here"))),
    }
}

fn reader(flags: c_uint) -> Outcome<Reader> {
    check_flags(flags, STRICT).map(|()| Reader::new().strict(flags & STRICT != 0))
}

fn writer(flags: c_uint) -> Outcome<Writer> {
    check_flags(flags, CANONICAL | FULL_PRECISION)?;
    Ok(Writer::new().canonical(flags & CANONICAL != 0).full_precision(flags & FULL_PRECISION != 0))
}

fn made(make: impl FnOnce() -> Outcome<Slha>) -> Option<Box<Doc>> {
    attempt(|| Ok(Doc::new(make()?, Past::AsRead))).ok()
}

fn read(path: Text, flags: c_uint) -> Outcome<Slha> {
    Ok(streams::read(reader(flags)?, path.get("the path")?)?)
}

fn parse(text: Items<u8>, size: usize, flags: c_uint) -> Outcome<Slha> {
    Ok(reader(flags)?.parse(text.get(size, "the text")?)?)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_new() -> Option<Box<Doc>> {
    made(|| Ok(Slha::new()))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_read(path: Text) -> Option<Box<Doc>> {
    slha_read_with(path, 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_read_with(path: Text, flags: c_uint) -> Option<Box<Doc>> {
    made(|| read(path, flags))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_parse(text: Items<u8>, size: usize, flags: c_uint) -> Option<Box<Doc>> {
    made(|| parse(text, size, flags))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_copy(doc: Option<&Doc>) -> Option<Box<Doc>> {
    attempt(|| Ok(Doc::new(Slha::clone(document(doc)?), Past::Unknown))).ok()
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_free(doc: Option<Box<Doc>>) {
    _ = attempt(|| Ok(_ = doc.map(drop)));
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_clear(doc: Option<&mut Doc>) -> c_int {
    guard(|| {
        document(doc)?.rewrite(|point| {
            point.clear();
            Ok(())
        })
    })
}

/// Takes a path and not a second document, which might be the same one.
#[unsafe(no_mangle)]
pub extern "C" fn slha_overlay(doc: Option<&mut Doc>, path: Text, flags: c_uint) -> c_int {
    guard(|| document(doc)?.overlay(&read(path, flags)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_overlay_text(
    doc: Option<&mut Doc>,
    text: Items<u8>,
    size: usize,
    flags: c_uint,
) -> c_int {
    guard(|| document(doc)?.overlay(&parse(text, size, flags)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_write(doc: Option<&Doc>, path: Text) -> c_int {
    slha_write_with(doc, path, 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_write_with(doc: Option<&Doc>, path: Text, flags: c_uint) -> c_int {
    guard(|| Ok(streams::write(&writer(flags)?, document(doc)?, path.get("the path")?)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_to_text(
    doc: Option<&Doc>,
    flags: c_uint,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| buffer.fill_text(size, &length, || Ok(writer(flags)?.to_string(document(doc)?))))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_spectrum_program(
    doc: Option<&mut Doc>,
    name: Text,
    version: Text,
) -> c_int {
    guard(|| {
        let (doc, name, version) =
            (document(doc)?, name.get("the name")?, version.get("the version")?);
        doc.edit(&Edit::SpectrumProgram { name, version })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_decay_program(
    doc: Option<&mut Doc>,
    name: Text,
    version: Text,
) -> c_int {
    guard(|| {
        let (doc, name, version) =
            (document(doc)?, name.get("the name")?, version.get("the version")?);
        doc.edit(&Edit::DecayProgram { name, version })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_warning_count(doc: Option<&Doc>, count: Out<usize>) -> c_int {
    guard(|| {
        count.fill(0, || {
            document(doc).map(|point| point.warnings().len() + point.edit_warnings().len())
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_warning(
    doc: Option<&Doc>,
    index: usize,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let warning = || {
        let point = document(doc)?;
        let all = point.warnings().iter().chain(point.edit_warnings());
        nth(all, index, "warnings").map(ToString::to_string)
    };
    guard(|| buffer.fill_text(size, &length, warning))
}
