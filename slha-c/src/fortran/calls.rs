//! The edit for which Fortran needs more than C's functions, and its messages.

use std::ffi::c_int;
use std::io::Write;

use crate::edit::Edit;
use crate::handle::Doc;
use crate::names::Address;
use crate::pointers::{Items, Text, document};
use crate::queries;
use crate::status::{Outcome, Status, attempt, guard, last_status};

/// Sets each member, and those of a matrix by rows. A complex value is two items.
#[unsafe(no_mangle)]
pub extern "C" fn slha_fortran_set_each(
    doc: Option<&mut Doc>,
    members: Items<Address>,
    values: Items<f64>,
    count: usize,
    is_complex: c_int,
) -> c_int {
    guard(|| {
        let (doc, width) = (document(doc)?, 1 + usize::from(is_complex != 0));
        let values = values.get(width * count, "the values")?.chunks(width);
        let edit = |(member, value): (&Address, &[f64])| {
            let member = member.resolve()?;
            let edit = match *value {
                [re, im] => Edit::SetComplex(member.place(), [re, im]),
                _ => Edit::Set(member.place(), value[0]),
            };
            Ok((member.row_order(member.slot()?), edit))
        };
        let pairs = members.get(count, "the members")?.iter().zip(values);
        let mut edits = pairs.map(edit).collect::<Outcome<Vec<_>>>()?;
        edits.sort_by_key(|&(order, _)| order);
        edits.iter().try_for_each(|(_, edit)| doc.edit(edit))
    })
}

/// Whether this thread's last fault was a null pointer for the document.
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
pub extern "C" fn slha_fortran_warn_of_query(doc: Option<&Doc>, query: Text) {
    _ = attempt(|| {
        for warning in queries::warnings(doc, query)? {
            _ = writeln!(std::io::stderr(), "slha: warning: {warning}");
        }
        Ok(())
    });
}
