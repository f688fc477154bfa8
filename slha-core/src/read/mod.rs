//! From a path, a stream or bytes to a document.

pub mod input;
pub mod pass;
pub mod points;
pub mod quick;
pub mod reader;
pub mod report;
pub mod restart;
pub mod state;
pub mod strays;
