//! What the bindings for other languages need beyond the public API.

pub mod blocks;
pub mod decays;
pub mod members;
pub mod processes;
pub mod snapshot;
