//! What surrounds SLHA text: gzip, archives, event files, and the file that is written.

mod gzip;
pub mod lhe;
pub mod markup;
pub mod output;
pub mod sniff;
pub mod unpacked;
