//! Switches and blocks that a convention has no use for, and those that the next program needs.

use crate::conventions::numbers::{
    Numbers, has_block, missing_for, other_value, spelt_address, value,
};
use crate::conventions::unitarity::{self, NotUnitary};
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::handoff::work::{Digits, Work};
use crate::schema::conventions::Address;
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::text::listing;

/// A switch that is 0 is off already, and stays.
pub fn drop_entry(work: &mut Work<'_>, address: Address) {
    if address.key.is_empty() {
        work.drop_block(address.block);
    } else if let Some(head) = work.point.last_of(address.block)
        && value(work.point, address).is_some_and(|value| value != 0.0)
    {
        work.point.remove_entry(head, address.key, Access::Typed);
        work.record_dropped(&spelt_address(work.point, address));
    }
}

pub fn drop_slha2_only(work: &mut Work<'_>) {
    for &address in work.point.defs().conventions.slha2_only {
        drop_entry(work, address);
    }
}

/// Drops a switch that promises blocks which the file lacks. To make those up would be to invent
/// a CKM matrix, and Pythia reads the mixing without the switch.
pub fn drop_idle_switches(work: &mut Work<'_>) {
    for switch in work.point.defs().conventions.switches {
        if !missing_for(work.point, switch).is_empty() {
            drop_entry(work, switch.entry);
        }
    }
}

fn is_whole_spectrum(point: &Document) -> bool {
    point.defs().conventions.mssm_block.is_some_and(|block| has_block(point, block))
}

/// Adds the entries that the file has only under another name, and a model if it names none.
pub fn complete(work: &mut Work<'_>) -> Result<()> {
    let conventions = &work.point.defs().conventions;
    for name in conventions.other_names {
        if let (None, Some((other, given))) =
            (value(work.point, name.entry), other_value(work.point, name))
        {
            let head = work.block_beside(name.entry.block, other);
            work.set_real(head, name.entry.key, given, Digits::Copied)?;
        }
    }
    if let Some(model) = conventions
        .model
        .filter(|model| is_whole_spectrum(work.point) && !has_block(work.point, model.block))
    {
        let head = work.point.ensure_declared(model.block);
        work.point.set_entry(head, model.key, &Draft::integer(0), Access::Typed)?;
        work.record_added(&format!("{} = 0", spelt_address(work.point, model)));
    }
    Ok(())
}

pub fn not_unitary(point: &Document) -> Vec<Warning> {
    let warning = |fault: NotUnitary<'_>| {
        point.store.warning_at(
            WarningKind::NextProgram,
            point.store.header(fault.block.id()),
            fault.message,
        )
    };
    unitarity::faults(point).map(warning).collect()
}

pub fn warn_of_missing(work: &mut Work<'_>) {
    let point = &*work.point;
    let is_missing = |address: &&Address| match address.key {
        [] => {
            Numbers::of(point, address.block).is_none_or(|block| block.entries().next().is_none())
        }
        _ => value(point, **address).is_none(),
    };
    let missing = point.defs().conventions.slha1_needs.iter().filter(is_missing);
    let missing: Vec<_> = missing.map(|&address| spelt_address(point, address)).collect();
    if !missing.is_empty() && is_whole_spectrum(point) {
        let message = format!(
            "the spectrum has no {}; a program that reads SLHA1, such as Prospino, may go on with 0 there, so set what it needs",
            listing::or(&missing)
        );
        work.warn(WarningKind::NextProgram, None, message);
    }
}
