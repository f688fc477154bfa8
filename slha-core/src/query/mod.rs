//! Queries: parsed in `parse`, resolved against a schema in `target`, applied in `apply`.

pub mod apply;
pub mod names;
pub mod parse;
pub mod target;
