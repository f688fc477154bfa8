//! Changes to a document. Each rewrites lines and then decodes them, so the text and the numbers cannot
//! drift apart.
//!
//! To set a value, `draft` spells it, and `rows` makes the new line and checks that it reads back.
//! `entries` picks the rows that get it, since a key or a block may be repeated. `lines` puts them in
//! the section's body. `pending` is a shortcut to the same result for a plain real.
//!
//! `sections` adds and removes whole blocks and tables, and `headers` changes a scale or arguments.
//! `warnings` and `text_values` tell of edits that may not have been meant.

pub mod draft;
pub mod entries;
mod headers;
mod lines;
mod pending;
pub mod rows;
mod sections;
mod text_values;
mod warnings;
