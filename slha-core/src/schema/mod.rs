//! A schema at run time: the generated definitions, and the look-ups over them.

pub mod block_index;
pub mod declared;
pub mod definitions;
pub mod defs;
pub mod hadrons;
pub mod key;
pub mod slot;
