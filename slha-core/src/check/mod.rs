//! Faults in what a document says, as opposed to how it is written.

pub mod all;
pub mod blocks;
pub mod charges;
pub mod checker;
pub mod decays;
pub mod doubtful;
pub mod finding;
pub mod masses;
pub mod thresholds;
pub mod undeclared;
