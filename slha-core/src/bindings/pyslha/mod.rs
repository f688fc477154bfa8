//! Edits that only `slha.pyslha` needs. That layer keeps Python objects of its own, and to write
//! them it edits a document until the two agree.
//!
//! `blocks` changes single rows and headers, and `processes` the cross sections.

pub mod blocks;

pub mod processes;
