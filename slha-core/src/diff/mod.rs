//! Compares two documents by meaning: order, layout, spelling and comments do not count.
//!
//! `listing` turns each document into its values by address, and `compare` walks the two lists.

pub mod compare;
pub mod listing;
