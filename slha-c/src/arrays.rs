//! All the elements of a member at once, with the first index fastest.

use std::ffi::c_int;

use slha::__private::bindings;
use slha::Complex64;
use slha::views::Element;

use crate::handle::Doc;
use crate::names::{Address, Resolved};
use crate::pointers::{Buffer, Items, Out, document};
use crate::status::{Outcome, Status, guard};

/// What has no value is NaN, and so is the whole array after a fault of the call itself.
fn get<T: Element, C: Copy>(
    doc: Option<&Doc>,
    member: Outcome<Resolved<'_>>,
    (values, capacity, count): (Buffer<C>, usize, Out<usize>),
    convert: impl Fn(Option<T>) -> C,
) -> Outcome {
    values.flood(capacity, convert(None));
    count.put_if_wanted(0);
    let (point, member) = (document(doc)?, member?);
    let get = |(position, slot)| {
        member.get::<T>(point, slot, || bindings::indices(member.member, position))
    };
    let found: Vec<_> = member.slots()?.into_iter().enumerate().map(get).collect();
    let numbers = found.iter().map(|outcome| convert(outcome.as_ref().ok().copied()));
    values.fill(capacity, &count, || Ok(numbers.collect()))?;
    let faults = found.into_iter().filter_map(Result::err);
    // A caller may put up with absent elements, and so must hear of any other fault first.
    faults.min_by_key(|fault| fault.0 == Status::Absent).map_or(Ok(()), Err)
}

fn complex(member: &Address) -> Outcome<Resolved<'_>> {
    let member = member.resolve()?;
    member.check_complex().map(|()| member)
}

fn slots(member: &Resolved<'_>, count: usize) -> Outcome<Vec<usize>> {
    match member.slots()? {
        slots if slots.len() == count => Ok(slots),
        slots => Err(member
            .refusal(Status::BadArgument, &format!("has {} elements, not {count}", slots.len()))),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_get_array(
    doc: Option<&Doc>,
    member: Address,
    values: Buffer<f64>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    guard(|| {
        get(doc, member.resolve(), (values, capacity, count), |number| number.unwrap_or(f64::NAN))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_get_complex_array(
    doc: Option<&Doc>,
    member: Address,
    values: Buffer<[f64; 2]>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    let parts = |z: Option<Complex64>| z.map_or([f64::NAN; 2], |z| [z.re, z.im]);
    guard(|| get(doc, complex(&member), (values, capacity, count), parts))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_array(
    doc: Option<&mut Doc>,
    member: Address,
    values: Items<f64>,
    count: usize,
) -> c_int {
    guard(|| {
        let member = member.resolve()?;
        let (doc, slots) = (document(doc)?, slots(&member, count)?);
        doc.rewrite(|point| member.set(point, &slots, values.get(count, "the array")?))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_complex_array(
    doc: Option<&mut Doc>,
    member: Address,
    values: Items<[f64; 2]>,
    count: usize,
) -> c_int {
    guard(|| {
        let member = complex(&member)?;
        let (slots, values) = (slots(&member, count)?, values.get(count, "the array")?);
        let values: Vec<_> = values.iter().map(|&[re, im]| Complex64::new(re, im)).collect();
        document(doc)?.rewrite(|point| member.set_complex(point, &slots, &values))
    })
}
