//! What one line means. Reading, look-ups, edits and writing all go through these parsers, so they
//! cannot disagree.
//!
//! `line` tells a header from a row or a comment, and `header` parses the first. A section's `shape`
//! picks the parser for its rows: `members`, `columns`, `channel`, or for undeclared and text blocks
//! `entry` itself. Each gives an `Entry`, whose fault `wording` describes. `plain` is the reader's
//! shortcut past all of these. `comment` takes names from comments, and `row_layout` is the other
//! direction: where a written line has its fields.

pub mod channel;
pub mod columns;
pub mod comment;
pub mod entry;
pub mod header;
pub mod line;
pub mod members;
pub mod plain;
pub mod row_layout;
pub mod shape;
pub mod wording;
