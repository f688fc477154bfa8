//! Changes to a document. Each rewrites lines and then decodes them, so the text and the numbers
//! cannot drift apart; `quick` has shortcuts to the same result.

pub mod draft;
pub mod entries;
mod headers;
mod lines;
mod quick;
pub mod rows;
mod sections;
mod text_values;
mod warnings;
