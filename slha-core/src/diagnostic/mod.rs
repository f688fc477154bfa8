//! Errors and warnings.

pub mod error;
pub mod position;
pub mod warning;
