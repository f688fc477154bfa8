//! What surrounds SLHA text: encodings, gzip, archives, event files, and the file that is written.
//!
//! On the way in, `sniff` tells what an input is, `unpacked` and `gzip` take off its compression, and
//! `encoding` its byte-order mark. `lhe` and `markup` cut the text out of an event file.
//!
//! On the way out, `output` replaces a file whole or not at all, and `close` catches the errors that
//! come last. `identity` tells whether a file is still the one that was read.

pub mod close;
pub mod encoding;
mod gzip;
pub mod identity;
pub mod lhe;
pub mod markup;
pub mod output;
pub mod sniff;
pub mod unpacked;
