//! The logic behind generated accessors, written once as generic types.
//!
//! A generated view, such as `Mass`, is a few one-line methods around `members` or `members_mut`, which
//! turn a slot into an `element`. `block` adds the scales, and `rows` serves blocks with columns.
//!
//! A member with indices is an `array`. Its `axes` are types, so that the compiler checks an index, and
//! `ranks` has the methods for each number of them. `completion` adds what a file implies, and `interop`
//! converts to other crates' matrices. `from_slha` and `presence` serve `derive(FromSlha)`, and `debug`
//! prints a whole document.

pub mod array;
pub mod axes;
pub mod block;
pub mod completion;
pub mod debug;
pub mod element;
pub mod from_slha;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
pub mod interop;
pub mod members;
pub mod members_mut;
pub mod presence;
pub mod ranks;
pub mod rows;
