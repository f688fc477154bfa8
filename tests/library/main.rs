//! The library, one file for each subject. They are one program, since each program takes seconds to
//! link and the tests of one run side by side.
//!
//! The working folder belongs to the process, so only one test here may change it.

#[path = "../common/mod.rs"]
mod common;

mod checks;
mod comparing;
mod compile_errors;
mod containers;
mod conventions;
mod conversion_properties;
mod converting;
mod corpus;
mod corpus_typed;
mod cross_sections;
mod decays;
mod derives;
mod edit_warnings;
mod editing;
mod filling;
mod flavours;
mod hints;
mod in_place;
mod layout;
mod limits;
mod look_ups;
mod merging;
mod names;
mod other_readers;
mod own_schema;
mod particle_names;
mod points;
mod properties;
mod pyslha;
mod reading;
mod revision;
mod scales;
mod schemas;
mod templates;
mod traits;
mod two_conventions;
mod warnings;
mod writing;
