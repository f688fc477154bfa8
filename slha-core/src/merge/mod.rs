//! Lays one document over another.

pub mod copy;
pub mod rows;
pub mod sections;
