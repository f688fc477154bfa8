//! The `DECAY` tables.

use std::ffi::c_int;

use slha::__private::bindings;
use slha::{DecayTable, Slha};

use crate::answers;
use crate::edit::Edit;
use crate::handle::Doc;
use crate::pointers::{Buffer, Items, Out, document};
use crate::status::{Fault, Outcome, Status, guard, nth};

fn table(point: &Slha, parent: c_int) -> Outcome<DecayTable<'_>> {
    point.decays().table(parent).ok_or_else(|| {
        match answers::find(point, &format!("DECAY:{parent}")) {
            Err(unknown) if unknown.0 != Status::Absent => unknown,
            _ => Fault::absent(point, || format!("the decay table of {parent}")),
        }
    })
}

/// For a width or ratio that was not found. A query tells what it is instead, and words the fault.
fn lack(point: &Slha, parent: c_int, query: impl Fn() -> String) -> Outcome<f64> {
    if bindings::is_decay_absent(point, parent) {
        return Err(Fault::absent(point, query));
    }
    answers::number(point, &query())
}

fn ratio(point: &Slha, parent: c_int, daughters: &[c_int]) -> Outcome<f64> {
    if daughters.is_empty() {
        return Err(Fault(Status::BadArgument, "a channel needs daughters".to_owned()));
    }
    let codes = || daughters.iter().map(c_int::to_string).collect::<Vec<_>>().join(",");
    point
        .decays()
        .br(parent, daughters)
        .map_or_else(|| lack(point, parent, || format!("DECAY:{parent}:{}", codes())), Ok)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_width(doc: Option<&Doc>, parent: c_int, width: Out<f64>) -> c_int {
    let get = || {
        let point = document(doc)?;
        point
            .decays()
            .width(parent)
            .map_or_else(|| lack(point, parent, || format!("DECAY:{parent}")), Ok)
    };
    guard(|| width.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_br(
    doc: Option<&Doc>,
    parent: c_int,
    daughters: Items<c_int>,
    count: usize,
    br: Out<f64>,
) -> c_int {
    guard(|| {
        br.fill(f64::NAN, || {
            ratio(document(doc)?, parent, daughters.get(count, "the list of daughters")?)
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_decay_parents(
    doc: Option<&Doc>,
    parents: Buffer<c_int>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    guard(|| {
        parents.fill(capacity, &count, || {
            Ok(document(doc)?.decays().iter().map(|table| table.parent()).collect())
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_channel_count(doc: Option<&Doc>, parent: c_int, count: Out<usize>) -> c_int {
    guard(|| count.fill(0, || Ok(table(document(doc)?, parent)?.channels().count())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_channel(
    doc: Option<&Doc>,
    parent: c_int,
    index: usize,
    br: Out<f64>,
    daughters: Buffer<c_int>,
    capacity: usize,
    count: Out<usize>,
) -> c_int {
    let get = || {
        count.put_if_wanted(0);
        let point = document(doc)?;
        let channel = nth(table(point, parent)?.channels(), index, "channels")?;
        daughters.fill(capacity, &count, || Ok(channel.daughters().to_vec()))?;
        channel.br().ok_or_else(|| {
            Fault::about(point, Status::NotANumber, format!("a ratio of {parent} is no number"))
        })
    };
    guard(|| br.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_new_decay(doc: Option<&mut Doc>, parent: c_int, width: f64) -> c_int {
    guard(|| document(doc)?.edit(&Edit::NewDecay { parent, width }))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_add_decay(
    doc: Option<&mut Doc>,
    parent: c_int,
    br: f64,
    daughters: Items<c_int>,
    count: usize,
) -> c_int {
    guard(|| {
        let (doc, daughters) = (document(doc)?, daughters.get(count, "the list of daughters")?);
        doc.edit(&Edit::AddDecay { parent, br, daughters: daughters.into() })
    })
}
