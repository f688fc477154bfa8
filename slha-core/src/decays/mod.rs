//! Decay tables, read from the arena.

pub mod conjugate;
pub mod edit;
pub mod series;
pub mod soundness;
pub mod table;
pub mod tables;
