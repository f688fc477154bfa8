//! The steps by which the Fortran module gets a variable's document, and gives it another.
//!
//! To read, it borrows the cache's. To edit, it takes one, calls C's functions on it, and hands it back
//! to `slha_fortran_keep`. If the record then needs a new array, it allocates one for `slha_fortran_move`.

use std::cell::Cell;
use std::ffi::c_int;
use std::io::Write;

use slha::__private::bindings::{self, Packed};
use slha::Slha;

use crate::edit::Edit;
use crate::fortran::cache::{self, Cache, Entry};
use crate::fortran::record::State;
use crate::handle::{Doc, News, Past};
use crate::packing;
use crate::pointers::{Out, Room, document};
use crate::status::{Outcome, Status, attempt, expect_absence, guard, no_document, pass_fault_on};

/// Edits may take this many bytes beyond the size of the document itself, before they become its base.
const SPARE_EDITS: usize = 64 << 10;

thread_local! {
    /// A record on its way to a new array.
    static MOVING: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

fn recorded(point: Slha) -> Box<Doc> {
    Doc::new(point, Past::Recorded(Vec::new()))
}

/// Builds the variable's document if the cache lacks it.
fn find<'a>(cache: &'a mut Cache, state: &State, array: &[u8]) -> Outcome<(u64, &'a Entry)> {
    let version = state.version(array).ok_or_else(no_document)?;
    if cache.get(version).is_none() {
        // If there was room for it, then a copy of the variable has taken it for an edit.
        let is_shared = !cache.grow_for(version);
        let record = state.record(array)?;
        let earlier =
            cache.latest().filter(|(version, entry)| record.went_through(*version, entry.len));
        let nearest = earlier.map(|(_, entry)| entry).max_by_key(|entry| entry.len);
        let point = record.build(nearest.map(|entry| (Slha::clone(&entry.doc), entry.len)))?;
        cache.put(version, Entry { doc: recorded(point), len: state.len(), is_shared });
    }
    Ok((version, cache.get(version).ok_or_else(no_document)?))
}

/// The result is good until this thread's next call for any variable. It is null after a fault.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_borrow(
    state: &State,
    array: Room,
    has_default: c_int,
) -> *const Doc {
    let borrow = |cache: &mut Cache| Ok(&raw const *find(cache, state, array.get())?.1.doc);
    let doc = attempt(|| cache::with(borrow)).inspect_err(|_| pass_fault_on()).unwrap_or_default();
    expect_absence(has_default != 0);
    doc
}

/// A document of the caller's own. A variable that was never used gives an empty one.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_take(state: &mut State, array: Room) -> Option<Box<Doc>> {
    if state.is_unused() {
        state.start_again(0);
        state.renew();
        return attempt(|| Ok(recorded(Slha::new()))).ok();
    }
    let take = |cache: &mut Cache| match find(cache, state, array.get())? {
        (_, entry) if entry.is_shared => Ok(recorded(Slha::clone(&entry.doc))),
        (version, _) => cache.take(version).map(|entry| entry.doc).ok_or_else(no_document),
    };
    attempt(|| cache::with(take)).inspect_err(|_| pass_fault_on()).ok()
}

/// Makes `doc` the variable's document. `needed` gets the size of the array that this calls for, or 0.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_keep(
    state: &mut State,
    mut array: Room,
    doc: Option<Box<Doc>>,
    announces: c_int,
    needed: Out<usize>,
) -> c_int {
    let keep = || {
        let mut doc = document(doc)?;
        if announces != 0 {
            announce(&doc);
        }
        doc.news = News::default();
        let (doc, mut added) = with_new_bytes(state, array.get(), doc)?;
        let is_edit = state.len() + added.len() > state.base_len();
        let version = state.renew();
        packing::append(&mut added, &Edit::Version(version.to_le_bytes()))?;
        let len = state.len() + added.len();
        let moving = state.append(array.get_mut(), &added);
        cache::with(|cache| cache.put(version, Entry { doc, len, is_shared: false }));
        // Room to spare keeps a series of edits linear.
        let spare = if is_edit { len / 2 + 1024 } else { 0 };
        Ok(moving.map_or(0, |record| {
            MOVING.set(record);
            len + spare
        }))
    };
    guard(|| needed.fill(0, keep))
}

/// What the record gains. If that is a new base, the record is emptied first.
fn with_new_bytes(
    state: &mut State,
    array: &[u8],
    mut doc: Box<Doc>,
) -> Outcome<(Box<Doc>, Vec<u8>)> {
    let (doc, base) = match std::mem::replace(&mut doc.past, Past::Recorded(Vec::new())) {
        Past::AsRead => {
            let base = packing::pack(Packed::as_read(&doc))?;
            (doc, base)
        }
        Past::Recorded(edits) => {
            match has_too_many(state, edits.len(), &doc).then(|| as_base(&doc)) {
                Some(Ok(based)) => based,
                _ => return Ok((doc, edits)),
            }
        }
        Past::Unknown => as_base(&doc)?,
    };
    forget(state, array);
    state.start_again(base.len());
    Ok((doc, base))
}

/// The document is built from the base at once, so that it is the same whether or not the cache keeps it.
fn as_base(point: &Slha) -> Outcome<(Box<Doc>, Vec<u8>)> {
    let base = packing::pack(Packed::as_edited(point))?;
    Ok((recorded(packing::unpack(&base)?), base))
}

/// Endless edits of the same values must not grow a variable. Filling a document never comes to this,
/// since a line is longer than the edit that adds it.
fn has_too_many(state: &State, added: usize, point: &Slha) -> bool {
    let edits = state.len() + added - state.base_len();
    // The size takes a pass over the document, so it is asked for only now and then.
    let is_time = (edits - added) / 4096 != edits / 4096 && edits > SPARE_EDITS;
    // A strict document may wait for an edit to mend a sum. It knows that table by a line number,
    // which would change.
    let is_waiting = || {
        point.check_writable().is_err()
            && point.edit_warnings().iter().any(bindings::is_about_ratios)
    };
    is_time && edits > SPARE_EDITS + state.base_len() + bindings::size_hint(point) && !is_waiting()
}

fn forget(state: &State, array: &[u8]) {
    let Some(version) = state.version(array) else { return };
    cache::with(|cache| {
        if cache.get(version).is_some_and(|entry| !entry.is_shared) {
            cache.take(version);
        }
    });
}

/// Fortran itself would hang if this arose in a `write` to its error unit.
fn announce(doc: &Doc) {
    let read = matches!(doc.past, Past::AsRead)
        .then(|| News { count: doc.warning_count(), ..News::of(doc.warnings().iter()) });
    let News { first, count } = read.as_ref().unwrap_or(&doc.news);
    for warning in first {
        _ = writeln!(std::io::stderr(), "slha: warning: {warning}");
    }
    if *count > first.len() {
        _ = writeln!(std::io::stderr(), "slha: and {} more warning(s)", count - first.len());
    }
}

/// Takes back a document whose edit was refused. That edit has changed nothing, but it may not have been
/// the call's first.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_give_up(
    state: &State,
    array: Room,
    doc: Option<Box<Doc>>,
    status: c_int,
) {
    let is_unchanged = |doc: &Doc| {
        status != Status::Internal as c_int
            && matches!(&doc.past, Past::Recorded(edits) if edits.is_empty())
    };
    guard(|| {
        if let Some((doc, version)) =
            doc.filter(|doc| is_unchanged(doc)).zip(state.version(array.get()))
        {
            cache::with(|cache| {
                if cache.get(version).is_none() {
                    cache.put(version, Entry { doc, len: state.len(), is_shared: false });
                }
            });
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_move(state: &mut State, mut array: Room) {
    guard(|| {
        state.move_to(array.zeroed(), &MOVING.take());
        Ok(())
    });
}

/// One of the numbers of `Claim`.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_claim(state: &State, array: Room) -> c_int {
    state.claim(array.get()) as c_int
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_forget(state: &mut State, array: Room) {
    guard(|| {
        forget(state, array.get());
        Ok(())
    });
    state.free();
}
