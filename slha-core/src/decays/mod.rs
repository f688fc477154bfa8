//! Decay tables. Their numbers come from the arena, and only comments and placeholders from the text.
//!
//! A `series` is the tables under one keyword and tag, such as `DECAY1L`. `tables` finds a particle's
//! table in a series, `table` reads it, and `edit` changes it. `conjugate` lets a table serve the
//! antiparticle. `soundness` says whether the ratios add up, for edits and for `check` alike.

pub mod conjugate;
pub mod edit;
pub mod series;
pub mod soundness;
pub mod table;
pub mod tables;
