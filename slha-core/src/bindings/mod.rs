//! What Python and C need beyond the public API. None of it is stable.
//!
//! Those languages have no generated types, so `members` picks a member at run time and `decays` a series
//! of tables. `lookup` and `edits` give the warnings that a Rust method leaves to be asked for.
//! `snapshot` is what a pickle stores. `pyslha` and `lines` serve the stand-in for pyslha.

pub mod decays;
pub mod edits;

mod lines;
pub mod lookup;
pub mod members;
pub mod pyslha;
pub mod snapshot;
