//! The module is linked into each program, so some that are still run have one in which a variable held a
//! ticket for its document. These are the functions that it calls, and nothing else does.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::{PoisonError, RwLock};

struct Tickets {
    last: i64,
    addresses: BTreeMap<i64, usize>,
}

/// They start far from any count or address that an uninitialised variable may hold.
static TICKETS: RwLock<Tickets> =
    RwLock::new(Tickets { last: 0x534C_4841 << 32, addresses: BTreeMap::new() });

fn pointer(address: Option<usize>) -> *mut c_void {
    std::ptr::with_exposed_provenance_mut(address.unwrap_or(0))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_issue(doc: *mut c_void) -> i64 {
    let mut tickets = TICKETS.write().unwrap_or_else(PoisonError::into_inner);
    tickets.last += 1;
    let ticket = tickets.last;
    tickets.addresses.insert(ticket, doc.expose_provenance());
    ticket
}

/// Null if the ticket is not valid.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_look_up(ticket: i64) -> *mut c_void {
    pointer(TICKETS.read().unwrap_or_else(PoisonError::into_inner).addresses.get(&ticket).copied())
}

/// Likewise, and the ticket is not valid afterwards.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_redeem(ticket: i64) -> *mut c_void {
    pointer(TICKETS.write().unwrap_or_else(PoisonError::into_inner).addresses.remove(&ticket))
}
