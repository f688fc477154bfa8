//! Writes the names of the schema for other languages. The files are committed, so that building a
//! binding needs no generator, and `tests/accord.rs` fails if they are stale.

mod python;
mod views;

use slha_schema::Schema;

/// Each generated file's path in the project, and its text.
pub fn files(schema: &Schema) -> Vec<(&'static str, String)> {
    vec![
        ("slha-python/python/slha/blocks.pyi", python::blocks(schema)),
        ("slha-python/python/slha/pdg.pyi", python::pdg(schema)),
    ]
}
