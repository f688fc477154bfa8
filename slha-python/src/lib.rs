//! `slha._native`: handles on the library's document, which the Python package dresses in Python's
//! habits. No handle keeps a reference into a document, so each use looks its subject up afresh.

mod block;
mod convert;
mod cross_sections;
mod decays;
mod document;
mod errors;
mod input;
mod points;
mod pyslha;
mod reports;
mod schema;
mod table;
mod view;

use pyo3::prelude::*;

/// Runs the `slha` command.
#[pyfunction]
fn run_command(py: Python<'_>, words: Vec<std::ffi::OsString>) -> u8 {
    py.detach(|| slha_cli::run(words))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    #[expect(non_upper_case_globals, reason = "Python's name for it")]
    const __version__: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    use crate::{
        block::Block,
        cross_sections::{central_cross_section, processes, remove_process, set_cross_section},
        decays::{Table, Tables},
        document::Document,
        errors::warning_codes,
        input::{
            check_target, from_json, parse, read, read_json, read_stream, restore, write_file,
        },
        points::Points,
        pyslha::reading::{Source, is_event_file, typed_field},
        pyslha::writing::rewrite,
        reports::{Picture, check, diff, summary},
        run_command,
        schema::{accessors, particles, view_class},
        table::table,
        view::View,
    };
}
