//! Writes the names of the schema for other languages. The files are committed, so that building a
//! binding needs no generator, and `tests/accord.rs` fails if they are stale.

mod c;
mod fortran;
mod python;
mod views;

use slha_schema::Schema;

/// Each generated file's path in the project, and its text.
pub fn files(schema: &Schema) -> Vec<(&'static str, String)> {
    vec![
        ("slha-c/include/slha.h", c::header(schema)),
        ("slha-c/fortran/slha_names.f90", fortran::module(schema)),
        ("slha-python/python/slha/blocks.pyi", python::blocks(schema)),
        ("slha-python/python/slha/pdg.pyi", python::pdg(schema)),
    ]
}
