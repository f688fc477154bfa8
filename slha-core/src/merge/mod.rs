//! Lays one document over another.
//!
//! `sections` finds the block or table that each of the other's goes into. `entries` sorts the old and
//! new rows by the entry that they give, and `rows` decides for each entry which rows stay. `copy`
//! does the same for one block or table, after emptying it.

pub mod copy;
mod entries;
pub mod rows;
pub mod sections;
