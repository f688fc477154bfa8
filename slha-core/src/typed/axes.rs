//! Index ranges as types, so that `cargo check` sees an index that is out of range.

use std::fmt::Debug;

/// An index range. The derive generates one marker type for each.
pub trait Axis {
    /// The marker's name, for messages.
    const NAME: &'static str;
    /// The first index.
    const FIRST: usize;
    /// The number of indices.
    const LEN: usize;
}

/// The range includes index `I`.
#[diagnostic::on_unimplemented(
    message = "index {I} is outside the range of `{Self}`",
    label = "out of range",
    note = "indices are those of the Accord, and mostly start at 1"
)]
pub trait Has<const I: usize>: Axis {}

/// The range has `N` indices.
#[diagnostic::on_unimplemented(message = "`{Self}` does not have {N} indices")]
pub trait Length<const N: usize>: Axis {}

/// The range of a Flat view, whose elements lie side by side.
pub trait FlatAxis: Axis {}

/// A tuple of one to four [`Axis`] types.
pub trait Axes: Sealed {
    /// `[usize; rank]`
    type Indices: Copy + Debug + Default + AsRef<[usize]> + AsMut<[usize]>;

    /// The name, first index and length of each axis.
    #[doc(hidden)]
    const RANGES: &'static [(&'static str, usize, usize)];
}

pub trait Sealed {}
