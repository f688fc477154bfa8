//! Each command but `scan`, end to end.

#[path = "../common/mod.rs"]
mod common;

mod everyday;
mod expressions;
mod files;
mod handoff;
mod models;
mod schema_from;
mod table;
