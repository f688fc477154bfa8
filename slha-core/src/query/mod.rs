//! Queries. `parse` reads one, `bind` looks up the names in it, `target` finds its block or member,
//! and `apply` gets, sets or removes the value.

pub mod apply;
pub mod bind;
pub mod doubts;
pub mod explain;
pub mod guards;
pub mod hints;
pub mod inclusive;
pub mod keyed;
pub mod names;
pub mod parameters;
pub mod parse;
pub mod target;
pub mod template;
