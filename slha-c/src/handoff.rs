//! One program's spectrum as the next one's input.

use std::ffi::c_int;

use slha::{Document, ErrorKind, Slha};

use crate::handle::Doc;
use crate::pointers::{Items, Target, Text, document};
use crate::status::{Fault, Status, attempt, guard};

fn fault(error: slha::Error) -> Fault {
    match error.kind() {
        ErrorKind::CannotConvert | ErrorKind::MissingValues => {
            Fault(Status::CannotConvert, error.to_string())
        }
        _ => error.into(),
    }
}

fn converted(doc: Option<&Doc>, convert: fn(&Document) -> slha::Result<Slha>) -> Option<Box<Doc>> {
    let make = || document(doc).and_then(|doc| Ok(doc.converted(convert(doc).map_err(fault)?)));
    attempt(make).ok()
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_to_slha1(doc: Option<&Doc>) -> Option<Box<Doc>> {
    converted(doc, Document::to_slha1)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_to_slha2(doc: Option<&Doc>) -> Option<Box<Doc>> {
    converted(doc, Document::to_slha2)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_fill(card: Target<Doc>, spectrum: Target<Doc>, allow: Text) -> c_int {
    guard(|| fill(card, &[spectrum], allow))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_fill_from(
    card: Target<Doc>,
    spectra: Items<Target<Doc>>,
    count: usize,
    allow: Text,
) -> c_int {
    guard(|| fill(card, spectra.get(count, "the list of spectra")?, allow))
}

fn fill(mut card: Target<Doc>, spectra: &[Target<Doc>], allow: Text) -> Result<(), Fault> {
    let allow: Vec<_> = allow.optional("`allow`")?.unwrap_or_default().split_whitespace().collect();
    let (card, spectra) = card.beside(spectra)?;
    let spectra: Vec<&Document> = spectra.into_iter().map(|spectrum| &***spectrum).collect();
    card.rewrite(|card| card.fill_from(&spectra, &allow).map(drop).map_err(fault))
}
