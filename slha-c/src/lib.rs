//! The functions of `include/slha.h`, which documents them.
//!
//! Only `pointers` dereferences what C passes. Its types cannot be made in Rust, so that each holds
//! what the header demands of a caller, and the functions themselves are safe code. The `no_mangle`
//! attributes are sound since no other library has names that start with `slha_`.

mod access;
mod answers;
mod arrays;
mod blocks;
mod decays;
mod documents;
mod edit;
mod fortran;
mod handle;
mod handoff;
mod members;
mod names;
mod packing;
mod particles;
mod pointers;
mod queries;
mod status;
mod streams;
