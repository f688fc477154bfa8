//! What users are told. An `error` stops an operation, and a `warning` is kept while it goes on.
//!
//! Both print with a `position`, which also makes a file's own text safe to show. Code branches on an
//! error's kind or its fields, and never on the words of its message.

pub mod error;
pub mod position;
pub mod warning;
