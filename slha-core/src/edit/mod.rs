//! Changes to a document. Each rewrites lines and then decodes them, so the text and the numbers
//! cannot drift apart.

pub mod draft;
pub mod entries;
mod headers;
mod lines;
mod sections;
mod warnings;
