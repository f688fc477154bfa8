//! What the Fortran module needs beyond the header. Programs link these, so they never change.
//!
//! Fortran copies a variable bit by bit where no library can see it, and OpenMP may leave one
//! uninitialised. So a variable holds a ticket and not a pointer, and each edit exchanges it. A stale
//! copy is then a fault, where it would have been freed memory or another point's numbers.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::io::Write;
use std::sync::{PoisonError, RwLock};

use slha::Slha;

use crate::pointers::Text;
use crate::queries;
use crate::status::{Status, attempt, last_status};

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

/// Whether this thread's last fault was a null pointer for the document, as a stale ticket gives.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_lacked_document() -> bool {
    last_status() == Status::NoDocument
}

/// Fortran itself would hang if the fault arose in a `write` to its error unit.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_complain(message: Text) {
    _ = writeln!(std::io::stderr(), "slha: {}", message.get("the message").unwrap_or_default());
}

/// Prints what is doubtful about a query's answer, which a Fortran expression has no place for.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_warn_of_query(doc: Option<&Slha>, query: Text) {
    _ = attempt(|| {
        for warning in queries::warnings(doc, query)? {
            _ = writeln!(std::io::stderr(), "slha: warning: {warning}");
        }
        Ok(())
    });
}
