//! What surrounds SLHA text: encodings, gzip, archives, event files, and the file that is written.

pub mod close;
pub mod encoding;
mod gzip;
pub mod identity;
pub mod lhe;
pub mod markup;
pub mod output;
pub mod sniff;
pub mod unpacked;
