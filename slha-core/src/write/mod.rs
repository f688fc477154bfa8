//! From a document to bytes, a stream or a file.

pub mod canonical;
pub mod comments;
pub mod events;
pub mod file;
pub mod home;
pub mod laid_out;
pub mod layout;
pub mod long_numbers;
pub mod preserving;
pub mod quick;
pub mod rounding;
pub mod writer;
