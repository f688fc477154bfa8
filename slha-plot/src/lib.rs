//! A spectrum for people, for the front ends of the `slha` crate. Only that crate's API is stable.
//!
//! [`Plot`] draws it, and [`summary`] puts it in tables.

mod picture;
pub mod summary;

pub use picture::plot::{Format, Picture, Plot};
