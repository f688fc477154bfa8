//! Compares two documents by meaning: order, layout, spelling and comments do not count.

pub mod compare;
pub mod listing;
