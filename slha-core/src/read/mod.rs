//! From a path, a stream or bytes to a document.
//!
//! `reader` has the options and the steps. First `input` gets the text out of whatever holds it. Then
//! `pass` goes over that text once, with its place in `state`. It leaves runs of plain rows to `quick`,
//! and any other line to the full parsers in `syntax`, whose faults `report` puts in words.
//!
//! Only a doubtful file needs more: `strays` finds the lines that other programs may read though we do
//! not, and `restart` the place where a second spectrum begins. `points` cuts a scan's file into
//! spectra before any of this.

pub mod input;
pub mod pass;
pub mod points;
pub mod quick;
pub mod reader;
pub mod report;
pub mod restart;
pub mod state;
pub mod strays;
