//! What Python and C need beyond the public API. None of it is stable.
//!
//! Those languages have no generated types, so `members` picks a member at run time and `decays` a series
//! of tables. `lookup` and `edits` give the warnings that a Rust method leaves to be asked for.
//! `absence` tells quickly that a value is not there. `snapshot` is what a pickle stores, and `packed` what
//! a Fortran variable holds. `pyslha` and `lines` serve the stand-in for pyslha.

pub mod absence;
pub mod decays;
pub mod edits;

mod lines;
pub mod lookup;
pub mod members;
pub mod packed;
pub mod pyslha;
pub mod snapshot;
