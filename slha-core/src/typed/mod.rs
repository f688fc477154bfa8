//! The logic behind generated accessors, written once as generic types.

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
