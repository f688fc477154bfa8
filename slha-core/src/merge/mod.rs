//! Lays one document over another.

pub mod rows;
pub mod sections;
