//! From a document to bytes, a stream or a file.
//!
//! `writer` has the options, and picks one of two forms. `preserving` copies the source and lays out
//! only new lines. `canonical` orders the sections and lays out every line. Both use `layout` for a
//! line, `comments` for one without a comment, and `rounding` and `pending` for reals that were set.
//! `long_numbers` finds what MadGraph would cut short.
//!
//! `file` writes to a path. `home` opens the document's own file if that has not changed, and `events`
//! copies an LHE file's events around the new text.

pub mod canonical;
pub mod comments;
pub mod events;
pub mod file;
pub mod home;
pub mod layout;
pub mod long_numbers;
pub mod pending;
pub mod preserving;

pub mod rounding;
pub mod writer;
