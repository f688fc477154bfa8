//! `XSECTION` sections.

pub mod edit;
pub mod lookup;
pub mod process;
