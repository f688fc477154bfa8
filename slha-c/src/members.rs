//! Members by the paper's names, and whether a block has them.

use std::ffi::c_int;

use slha::__private::bindings::{At, View};
use slha::Complex64;

use crate::answers;
use crate::edit::Edit;
use crate::handle::Doc;
use crate::names::{self, Address};
use crate::pointers::{Buffer, Out, Text, document};
use crate::status::{Fault, Status, guard};

const NO_COMPLEX: [f64; 2] = [f64::NAN; 2];

#[unsafe(no_mangle)]
pub extern "C" fn slha_get(doc: Option<&Doc>, member: Address, value: Out<f64>) -> c_int {
    let get = || {
        let (point, member) = (document(doc)?, member.resolve()?);
        member.get(point, member.slot()?, || member.indices.to_vec())
    };
    guard(|| value.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set(doc: Option<&mut Doc>, member: Address, value: f64) -> c_int {
    guard(|| document(doc)?.edit(&Edit::Set(member.resolve()?.place(), value)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_unset(doc: Option<&mut Doc>, member: Address) -> c_int {
    guard(|| document(doc)?.edit(&Edit::Unset(member.resolve()?.place())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_get_complex(
    doc: Option<&Doc>,
    member: Address,
    value: Out<[f64; 2]>,
) -> c_int {
    let get = || {
        let (point, member) = (document(doc)?, member.resolve()?);
        let found: Complex64 =
            member.get(point, member.complex_slot()?, || member.indices.to_vec())?;
        Ok([found.re, found.im])
    };
    guard(|| value.fill(NO_COMPLEX, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_complex(
    doc: Option<&mut Doc>,
    member: Address,
    re: f64,
    im: f64,
) -> c_int {
    guard(|| document(doc)?.edit(&Edit::SetComplex(member.resolve()?.place(), [re, im])))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_get_text(
    doc: Option<&Doc>,
    member: Address,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let get = || {
        let (point, member) = (document(doc)?, member.resolve()?);
        member.view.read(point, member.at)?.member_text(member.text_key()?).map_or_else(
            || answers::find(point, &member.query(&[])).map(|(_, text)| text.to_string()),
            Ok,
        )
    };
    guard(|| buffer.fill_text(size, &length, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_text(doc: Option<&mut Doc>, member: Address, text: Text) -> c_int {
    guard(|| document(doc)?.edit(&Edit::SetText(member.resolve()?.place(), text.get("the text")?)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_add_text(doc: Option<&mut Doc>, member: Address, text: Text) -> c_int {
    guard(|| document(doc)?.edit(&Edit::AddText(member.resolve()?.place(), text.get("the text")?)))
}

/// A declared block or group with members, and the particle that follows its name if it needs one.
fn declared(name: &str) -> Option<(&'static View, At)> {
    let mut words = name.split_whitespace();
    let view = names::view(words.next()?).filter(|view| view.def.columns.is_empty())?;
    let particle = if view.def.per_particle { Some(words.next()?.parse().ok()?) } else { None };
    words.next().is_none().then_some((view, At { scale: None, particle }))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_exists(doc: Option<&Doc>, block: Text, exists: Out<c_int>) -> c_int {
    let test = || {
        let (point, name) = (document(doc)?, block.get("the block's name")?);
        let has_members = declared(name)
            .map(|(view, at)| view.read(point, at))
            .transpose()?
            .map(|members| members.exists());
        Ok(has_members
            .unwrap_or_else(|| point.block(name).is_some_and(|block| block.rows().next().is_some()))
            .into())
    };
    guard(|| exists.fill(0, test))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_valid(doc: Option<&Doc>, block: Text, valid: Out<c_int>) -> c_int {
    let test = || {
        let (point, name) = (document(doc)?, block.get("the block's name")?);
        let unknown =
            || Fault(Status::UnknownName, format!("no block `{name}` with members is declared"));
        let (view, at) = declared(name).ok_or_else(unknown)?;
        Ok(view.read(point, at)?.is_valid().into())
    };
    guard(|| valid.fill(0, test))
}
