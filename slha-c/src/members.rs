//! Members by the paper's names, and whether a block has them.

use std::ffi::c_int;

use slha::__private::bindings::{self, At, View};
use slha::{Complex64, Slha};

use crate::names::{self, Address};
use crate::pointers::{Buffer, Out, Text, document};
use crate::status::{Fault, Status, guard};

const NO_COMPLEX: [f64; 2] = [f64::NAN; 2];

#[unsafe(no_mangle)]
pub extern "C" fn slha_get(doc: Option<&Slha>, member: Address, value: Out<f64>) -> c_int {
    let get = || {
        let (point, member) = (document(doc)?, member.resolve()?);
        member.get(point, member.slot()?)?.ok_or_else(|| member.lack(point, member.indices))
    };
    guard(|| value.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set(doc: Option<&mut Slha>, member: Address, value: f64) -> c_int {
    guard(|| {
        let (point, member) = (document(doc)?, member.resolve()?);
        let slot = member.slot()?;
        if bindings::is_list(member.member)
            && let Some(previous) =
                bindings::slots(member.member).take_while(|&earlier| earlier != slot).last()
            && member.get::<f64>(point, previous)?.is_none()
        {
            return Err(
                member.refusal(Status::BadEdit, "is a list, whose earlier items come first")
            );
        }
        member.set(point, &[slot], &[value])
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_unset(doc: Option<&mut Slha>, member: Address) -> c_int {
    guard(|| {
        let (point, member) = (document(doc)?, member.resolve()?);
        if let Some(key) = bindings::text_key(member.member) {
            return Ok(_ = member.view.edit(point, member.at)?.remove(&[key]));
        }
        let slots = if member.indices.is_empty() { member.slots()? } else { vec![member.slot()?] };
        let mut members = member.view.edit(point, member.at)?;
        // From the last, since a list closes its gaps.
        slots.into_iter().rev().for_each(|slot| members.set::<f64>(slot, None));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_get_complex(
    doc: Option<&Slha>,
    member: Address,
    value: Out<[f64; 2]>,
) -> c_int {
    let get = || {
        let (point, member) = (document(doc)?, member.resolve()?);
        let found = member.get::<Complex64>(point, member.complex_slot()?)?;
        found.map(|number| [number.re, number.im]).ok_or_else(|| member.lack(point, member.indices))
    };
    guard(|| value.fill(NO_COMPLEX, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_complex(
    doc: Option<&mut Slha>,
    member: Address,
    re: f64,
    im: f64,
) -> c_int {
    guard(|| {
        let member = member.resolve()?;
        let slot = member.complex_slot()?;
        member
            .edit(document(doc)?)
            .map(|mut members| members.set(slot, Some(Complex64::new(re, im))))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_get_text(
    doc: Option<&Slha>,
    member: Address,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let get = || {
        let (point, member) = (document(doc)?, member.resolve()?);
        member
            .view
            .read(point, member.at)?
            .member_text(member.text_key()?)
            .ok_or_else(|| Fault::absent(point, &member.name()))
    };
    guard(|| buffer.fill_text(size, &length, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_text(doc: Option<&mut Slha>, member: Address, text: Text) -> c_int {
    guard(|| {
        let member = member.resolve()?;
        Ok(member
            .view
            .edit(document(doc)?, member.at)?
            .set_text(member.text_key()?, text.get("the text")?)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_add_text(doc: Option<&mut Slha>, member: Address, text: Text) -> c_int {
    guard(|| {
        let member = member.resolve()?;
        let key = member.text_key()?;
        if !bindings::is_list(member.member) {
            return Err(member.refusal(Status::BadArgument, "is one text, and no list"));
        }
        Ok(member.view.edit(document(doc)?, member.at)?.add_text(key, text.get("the text")?)?)
    })
}

/// A declared block or group with members, and the particle that follows its name if it needs one.
fn declared(name: &str) -> Option<(&'static View, At)> {
    let mut words = name.split_whitespace();
    let view = names::view(words.next()?).filter(|view| view.def.columns.is_empty())?;
    let particle = if view.def.per_particle { Some(words.next()?.parse().ok()?) } else { None };
    words.next().is_none().then_some((view, At { scale: None, particle }))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_exists(doc: Option<&Slha>, block: Text, exists: Out<c_int>) -> c_int {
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
pub extern "C" fn slha_valid(doc: Option<&Slha>, block: Text, valid: Out<c_int>) -> c_int {
    let test = || {
        let (point, name) = (document(doc)?, block.get("the block's name")?);
        let unknown =
            || Fault(Status::UnknownName, format!("no block `{name}` with members is declared"));
        let (view, at) = declared(name).ok_or_else(unknown)?;
        Ok(view.read(point, at)?.is_valid().into())
    };
    guard(|| valid.fill(0, test))
}
