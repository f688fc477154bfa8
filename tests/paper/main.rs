//! What the SLHALib paper and its version 2 promise.

#[path = "../common/mod.rs"]
mod common;

mod names;
mod routines;
mod slhalib2_names;
