//! The functions of `include/slha.h`, which documents them.
//!
//! Only `pointers` dereferences what C passes. Its types cannot be made in Rust, so that each holds
//! what the header demands of a caller, and the functions themselves are safe code. The `no_mangle`
//! attributes are sound since no other library has names that start with `slha_`.

mod access;
mod arrays;
mod blocks;
mod decays;
mod documents;
mod fortran;
mod members;
mod names;
mod particles;
mod pointers;
mod queries;
mod status;
