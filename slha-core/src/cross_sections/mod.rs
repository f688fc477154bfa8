//! `XSECTION` sections. Reading only checks them, so each look-up here parses the rows that it needs.
//!
//! `process` is the view of one header and its results, `lookup` picks the central result among a
//! process's orders and variations, and `edit` sets and removes results.

pub mod edit;
pub mod lookup;
pub mod process;
