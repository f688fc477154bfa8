//! What one line means. Reading, look-ups, edits and writing all go through these parsers, so
//! they cannot disagree.

pub mod channel;
pub mod columns;
pub mod comment;
pub mod entry;
pub mod header;
pub mod line;
pub mod members;
pub mod plain;
pub mod shape;
pub mod widths;
pub mod wording;
