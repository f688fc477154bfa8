//! Making, reading and writing documents.

use std::ffi::{c_char, c_int, c_uint};

use slha::{Reader, Slha, Writer};

use crate::pointers::{Buffer, Items, Out, Text, document};
use crate::status::{Fault, Outcome, Status, attempt, guard, nth};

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

fn made(make: impl FnOnce(&mut Slha) -> Outcome) -> Option<Box<Slha>> {
    let boxed = || {
        let mut point = Box::default();
        make(&mut point).map(|()| point)
    };
    attempt(boxed).ok()
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_new() -> Option<Box<Slha>> {
    made(|_| Ok(()))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_read(path: Text) -> Option<Box<Slha>> {
    slha_read_with(path, 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_read_with(path: Text, flags: c_uint) -> Option<Box<Slha>> {
    made(|point| Ok(reader(flags)?.reread(point, path.get("the path")?)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_parse(text: Items<u8>, size: usize, flags: c_uint) -> Option<Box<Slha>> {
    made(|point| Ok(reader(flags)?.reparse(point, text.get(size, "the text")?)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_copy(doc: Option<&Slha>) -> Option<Box<Slha>> {
    made(|point| document(doc).map(|original| point.clone_from(original)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_free(doc: Option<Box<Slha>>) {
    _ = attempt(|| Ok(_ = doc.map(drop)));
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_clear(doc: Option<&mut Slha>) -> c_int {
    guard(|| document(doc).map(|point| point.clear()))
}

/// Takes a path and not a second document, which might be the same one.
#[unsafe(no_mangle)]
pub extern "C" fn slha_overlay(doc: Option<&mut Slha>, path: Text, flags: c_uint) -> c_int {
    guard(|| {
        let (point, later): (_, Slha) =
            (document(doc)?, reader(flags)?.read(path.get("the path")?)?);
        point.overlay(&later);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_write(doc: Option<&Slha>, path: Text) -> c_int {
    slha_write_with(doc, path, 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_write_with(doc: Option<&Slha>, path: Text, flags: c_uint) -> c_int {
    guard(|| Ok(writer(flags)?.write(document(doc)?, path.get("the path")?)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_to_text(
    doc: Option<&Slha>,
    flags: c_uint,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| buffer.fill_text(size, &length, || Ok(writer(flags)?.to_string(document(doc)?))))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_spectrum_program(
    doc: Option<&mut Slha>,
    name: Text,
    version: Text,
) -> c_int {
    guard(|| {
        Ok(document(doc)?
            .set_spectrum_program(name.get("the name")?, version.get("the version")?)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_decay_program(
    doc: Option<&mut Slha>,
    name: Text,
    version: Text,
) -> c_int {
    guard(|| {
        Ok(document(doc)?.set_decay_program(name.get("the name")?, version.get("the version")?)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_warning_count(doc: Option<&Slha>, count: Out<usize>) -> c_int {
    guard(|| {
        count.fill(0, || {
            document(doc).map(|point| point.warnings().len() + point.edit_warnings().len())
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_warning(
    doc: Option<&Slha>,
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
