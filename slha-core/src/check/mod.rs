//! Faults in what a document says, as opposed to how it is written.

pub mod all;
pub mod blocks;
pub mod checker;
pub mod decays;
pub mod doubtful;
pub mod finding;
