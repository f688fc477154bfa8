//! The `DECAY` tables.

use std::ffi::c_int;

use slha::{DecayTable, DecayTableMut, Slha};

use crate::pointers::{Buffer, Items, Out, document};
use crate::queries;
use crate::status::{Fault, Outcome, Status, guard, nth};

fn table(point: &Slha, parent: c_int) -> Outcome<DecayTable<'_>> {
    point
        .decays()
        .table(parent)
        .ok_or_else(|| Fault::absent(point, &format!("the decay table of {parent}")))
}

fn table_mut(point: &mut Slha, parent: c_int) -> Outcome<DecayTableMut<'_>> {
    let no_table =
        || Fault(Status::BadEdit, format!("particle {parent} has no decay table; start one first"));
    point.decays_mut().table(parent).ok_or_else(no_table)
}

/// A query tells an absent ratio from a placeholder, and words the fault.
fn ratio(point: &Slha, parent: c_int, daughters: &[c_int]) -> Outcome<f64> {
    if daughters.is_empty() {
        return Err(Fault(Status::BadArgument, "a channel needs daughters".to_owned()));
    }
    let codes = || daughters.iter().map(c_int::to_string).collect::<Vec<_>>().join(",");
    point
        .decays()
        .br(parent, daughters)
        .map_or_else(|| queries::number(point, &format!("DECAY:{parent}:{}", codes())), Ok)
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_width(doc: Option<&Slha>, parent: c_int, width: Out<f64>) -> c_int {
    let get = || {
        let point = document(doc)?;
        point
            .decays()
            .width(parent)
            .map_or_else(|| queries::number(point, &format!("DECAY:{parent}")), Ok)
    };
    guard(|| width.fill(f64::NAN, get))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_br(
    doc: Option<&Slha>,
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
    doc: Option<&Slha>,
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
pub extern "C" fn slha_channel_count(
    doc: Option<&Slha>,
    parent: c_int,
    count: Out<usize>,
) -> c_int {
    guard(|| count.fill(0, || Ok(table(document(doc)?, parent)?.channels().count())))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_channel(
    doc: Option<&Slha>,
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
pub extern "C" fn slha_new_decay(doc: Option<&mut Slha>, parent: c_int, width: f64) -> c_int {
    guard(|| Ok(_ = document(doc)?.decays_mut().new_table(parent, width)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_add_decay(
    doc: Option<&mut Slha>,
    parent: c_int,
    br: f64,
    daughters: Items<c_int>,
    count: usize,
) -> c_int {
    guard(|| {
        Ok(_ = table_mut(document(doc)?, parent)?
            .add_channel(br, daughters.get(count, "the list of daughters")?)?)
    })
}
