//! The logic behind generated accessors, written once as generic types.

mod array;
mod axes;
mod block;
mod completion;
mod element;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod interop;
mod members;
mod members_mut;
mod ranks;
mod rows;

pub use array::{Array, ArrayMut};
pub use axes::{Axes, Axis, FlatAxis, Has, Length};
pub use block::BlockView;
pub use element::Element;
pub use members::Members;
pub use members_mut::MembersMut;
pub use rows::Rows;
