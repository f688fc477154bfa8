//! Particles' names and masses.

use std::ffi::c_int;

use crate::answers;
use crate::handle::Doc;
use crate::pointers::{Buffer, Out, Text, document};
use crate::status::{Fault, Status, guard};

#[unsafe(no_mangle)]
pub extern "C" fn slha_pdg_name(
    code: c_int,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let unknown =
        || Fault(Status::UnknownName, format!("no particle with the code {code} is declared"));
    guard(|| {
        buffer.fill_text(size, &length, || {
            slha::pdg::name(code).map(str::to_owned).ok_or_else(unknown)
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_particle_name(
    doc: Option<&Doc>,
    code: c_int,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| buffer.fill_text(size, &length, || Ok(document(doc)?.particle_name(code))))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_particle_code(doc: Option<&Doc>, name: Text, code: Out<c_int>) -> c_int {
    guard(|| code.fill(0, || Ok(document(doc)?.particle_code(name.get("the name")?)?)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_pole_mass(doc: Option<&Doc>, code: c_int, mass: Out<f64>) -> c_int {
    let get = || {
        let point = document(doc)?;
        // The query tells a placeholder from an absent mass.
        match answers::number(point, &format!("MASS:{}", code.unsigned_abs())) {
            Err(fault) if fault.0 == Status::Absent => point.pole_mass(code).ok_or(fault),
            listed => listed,
        }
    };
    guard(|| mass.fill(f64::NAN, get))
}
