//! What the bindings for other languages need beyond the public API.

pub mod blocks;
pub mod decays;
pub mod edits;
mod lines;
pub mod lookup;
pub mod members;
pub mod processes;
pub mod snapshot;
