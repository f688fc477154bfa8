//! Members by the paper's names, and whether a block has them.

use std::ffi::c_int;

use slha::__private::Type;
use slha::__private::bindings::{self, At, View, element};
use slha::__private::generated::MembersMut;
use slha::{Complex64, Slha};

use crate::names::{self, Address, Resolved};
use crate::pointers::{Buffer, Items, Out, Text, document};
use crate::status::{self, Fault, Outcome, Status, guard};

const NO_COMPLEX: [f64; 2] = [f64::NAN; 2];

impl Resolved<'_> {
    fn refusal(&self, status: Status, cause: &str) -> Fault {
        Fault(status, format!("{} {cause}", self.name()))
    }

    fn check_numeric(&self) -> Outcome {
        (self.member.ty != Type::Text)
            .then_some(())
            .ok_or_else(|| self.refusal(Status::NotANumber, "is text"))
    }

    fn slot(&self) -> Outcome<usize> {
        self.check_numeric()?;
        Ok(self.view.slot(self.member, self.indices)?)
    }

    fn complex_slot(&self) -> Outcome<usize> {
        match self.view.is_complex(self.member) {
            true => self.slot(),
            false => Err(self.refusal(Status::BadArgument, "has no imaginary part")),
        }
    }

    fn slots(&self) -> Outcome<Vec<usize>> {
        self.check_numeric()?;
        let is_whole = self.indices.is_empty();
        is_whole.then(|| bindings::slots(self.member).collect()).ok_or_else(|| {
            self.refusal(Status::BadArgument, "is wanted whole here, without indices")
        })
    }

    fn text_key(&self) -> Outcome<i32> {
        bindings::text_key(self.member)
            .ok_or_else(|| self.refusal(Status::BadArgument, "is no text"))
    }

    /// A block that is absent altogether is that, and not at the wrong scale.
    fn get<T: slha::views::Element>(&self, point: &Slha, slot: usize) -> Outcome<Option<T>> {
        let is_absent =
            self.at.scale.is_some() && self.view.untyped(point, At::default())?.is_none();
        let members = self.view.read(point, if is_absent { At::default() } else { self.at })?;
        Ok(element(&members, slot, self.is_completed))
    }

    /// Why an element has no value.
    fn lack(&self, point: &Slha, indices: &[i64]) -> Fault {
        let query = self.query(indices);
        match point.get(&query).map(|value| status::number(point, &|| query.clone(), value)) {
            Ok(Err(fault)) => fault,
            Ok(Ok(_)) => Fault::about(
                point,
                Status::NotANumber,
                format!(
                    "the other part of the complex {query} is no number, or is at another scale"
                ),
            ),
            Err(error) => error.into(),
        }
    }

    /// The block at the address's scale, which is added if it is absent.
    fn edit<'a>(&self, point: &'a mut Slha) -> Outcome<MembersMut<'a>> {
        Ok(match self.at.scale {
            Some(scale) if self.view.read(point, self.at).is_err() => {
                self.view.edit(point, At::default())?.add_scale(scale)
            }
            _ => self.view.edit(point, self.at)?,
        })
    }

    /// Sets all or none.
    fn set(&self, point: &mut Slha, slots: &[usize], values: &[f64]) -> Outcome {
        let is_integer = self.member.ty == Type::Integer;
        if let Some(value) =
            values.iter().find(|&&value| is_integer && f64::from(value as i32) != value)
        {
            return Err(
                self.refusal(Status::BadEdit, &format!("is an integer, which {value} is not"))
            );
        }
        let mut members = self.edit(point)?;
        for (&slot, &value) in slots.iter().zip(values) {
            if is_integer {
                members.set(slot, Some(value as i32))
            } else {
                members.set(slot, Some(value))
            }
        }
        Ok(())
    }
}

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
        let member = member.resolve()?;
        member.set(document(doc)?, &[member.slot()?], &[value])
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
pub extern "C" fn slha_get_array(
    doc: Option<&Slha>,
    member: Address,
    values: Buffer<f64>,
    capacity: usize,
) -> c_int {
    guard(|| {
        let (point, member) = (document(doc)?, member.resolve()?);
        let found: Vec<_> =
            member.slots()?.into_iter().map(|slot| member.get::<f64>(point, slot)).collect();
        let numbers =
            found.iter().map(|own| own.as_ref().ok().copied().flatten().unwrap_or(f64::NAN));
        values.put(capacity, &numbers.collect::<Vec<_>>())?;
        let faults = found.into_iter().enumerate().filter_map(|(position, own)| match own {
            Ok(None) => Some(member.lack(point, &bindings::indices(member.member, position))),
            other => other.err(),
        });
        // A caller may put up with absent elements, and so must hear of any other fault first.
        faults.min_by_key(|fault| fault.0 == Status::Absent).map_or(Ok(()), Err)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_array(
    doc: Option<&mut Slha>,
    member: Address,
    values: Items<f64>,
    count: usize,
) -> c_int {
    guard(|| {
        let member = member.resolve()?;
        let slots = member.slots()?;
        if count != slots.len() {
            return Err(member.refusal(
                Status::BadArgument,
                &format!("has {} elements, not {count}", slots.len()),
            ));
        }
        member.set(document(doc)?, &slots, values.get(count, "the array")?)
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
