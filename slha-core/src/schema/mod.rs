//! A schema at run time.
//!
//! The derive generates static data: a `definitions` for the whole, made of the types in `defs`.
//! `block_index` adds the look-ups from a `key` to a `slot` of the array, on first use. `declared` shows
//! the same to users. `declared_by` has the rules for what was declared after the first release, and
//! `hadrons` what a code says of a particle that no schema lists.

pub mod block_index;
pub mod conventions;
pub mod declared;
pub mod declared_by;
pub mod definitions;
pub mod defs;
pub mod hadrons;
pub mod key;
pub mod slot;
