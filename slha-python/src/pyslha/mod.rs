//! A document in the shapes that pyslha's users know, and their changes put back into it.
//!
//! Python's objects are made from a `Source` that never changes. To write them, a copy of it is made
//! to say what they now say, so that every line that still does stays as it was.

mod blocks;
mod cells;
mod entries;
pub mod reading;
mod rows;
mod tables;
pub mod writing;
