//! The methods of arrays that take one argument for each index.

use crate::diagnostic::error::Result;
use crate::typed::array::{Array, ArrayMut, Strided};
use crate::typed::axes::{Axes, Axis, Has, Length, Sealed};
use crate::typed::element::Element;
use crate::typed::from_slha::Required;

impl<A: Axes, T: Element> Array<'_, A, T> {
    /// The indices of the unset elements, as in `(1,2)`.
    pub(super) fn unset_indices(&self) -> Vec<String> {
        let unset = self.iter().filter(|(_, value)| value.is_none());
        let spelt = |indices: &[usize]| indices.iter().map(usize::to_string).collect::<Vec<_>>();
        unset.map(|(indices, _)| format!("({})", spelt(indices.as_ref()).join(","))).collect()
    }
}

/// The body of a `Required` for a type that this method of [`Array`] gives.
macro_rules! required_by {
    ($method:ident -> $field:ty) => {
        fn require(self) -> Result<$field, Vec<String>> {
            self.$method().ok_or_else(|| self.unset_indices())
        }

        fn is_partly_set(&self) -> bool {
            self.iter().any(|(_, value)| value.is_some())
        }
    };
}

#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
pub(super) use required_by;

/// `[[T; N2]; N1]` from `T; N1 N2`.
macro_rules! nested {
    ($element:ty;) => { $element };
    ($element:ty; $len:ident $($rest:ident)*) => { [nested!($element; $($rest)*); $len] };
}

/// A nested array with `$value` everywhere.
macro_rules! filled {
    ($value:expr;) => { $value };
    ($value:expr; $len:ident $($rest:ident)*) => { [filled!($value; $($rest)*); $len] };
}

/// Nested loops over the axes, the last index innermost, as files list them.
macro_rules! for_each_index {
    ($body:block) => { $body };
    ($index:ident: $axis:ident $($rest:tt)*) => {
        for $index in $axis::FIRST..$axis::FIRST + $axis::LEN {
            for_each_index!($($rest)*)
        }
    };
}

macro_rules! rank {
    ($rank:literal: $(($axis:ident $at:ident $len:ident $index:ident))+) => {
        impl<$($axis: Axis),+> Sealed for ($($axis,)+) {}

        impl<$($axis: Axis),+> Axes for ($($axis,)+) {
            type Indices = [usize; $rank];

            const RANGES: &'static [(&'static str, usize, usize)] =
                &[$(($axis::NAME, $axis::FIRST, $axis::LEN)),+];
        }

        impl<$($axis: Axis,)+ T: Element> Array<'_, ($($axis,)+), T> {
            /// An element. An index that is out of range fails to compile.
            #[inline]
            pub fn at<$(const $at: usize),+>(&self) -> Option<T>
            where
                $($axis: Has<$at>),+
            {
                self.read([$($at),+])
            }

            /// An element, by indices known at run time.
            ///
            /// # Errors
            /// [`OutOfRange`](crate::ErrorKind::OutOfRange), which is not the same as unset.
            #[inline]
            pub fn get(&self, $($index: usize),+) -> Result<Option<T>> {
                Ok(self.read(Strided::<($($axis,)+)>::check([$($index),+])?))
            }

            /// A plain array, counted from 0 with the first index outermost; `None` unless all
            /// elements are set.
            pub fn to_array<$(const $len: usize),+>(&self) -> Option<nested!(T; $($len)+)>
            where
                $($axis: Length<$len>),+
            {
                let first = self.read([$($axis::FIRST),+])?;
                let mut plain = filled!(first; $($len)+);
                for_each_index!($($index: $axis)+ {
                    plain$([$index - $axis::FIRST])+ = self.read([$($index),+])?;
                });
                Some(plain)
            }
        }

        impl<$($axis: Length<$len>,)+ T: Element, $(const $len: usize),+>
            Required<nested!(T; $($len)+)> for Array<'_, ($($axis,)+), T>
        {
            required_by!(to_array -> nested!(T; $($len)+));
        }

        impl<$($axis: Axis,)+ T: Element> ArrayMut<'_, ($($axis,)+), T> {
            /// Sets an element. An index that is out of range fails to compile.
            pub fn set_at<$(const $at: usize),+>(&mut self, value: T) -> &mut Self
            where
                $($axis: Has<$at>),+
            {
                self.write([$($at),+], Some(value))
            }

            /// Unsets an element. An index that is out of range fails to compile.
            pub fn unset_at<$(const $at: usize),+>(&mut self) -> &mut Self
            where
                $($axis: Has<$at>),+
            {
                self.write([$($at),+], None)
            }

            /// Sets an element, by indices known at run time.
            ///
            /// # Errors
            /// [`OutOfRange`](crate::ErrorKind::OutOfRange)
            pub fn set(&mut self, $($index: usize,)+ value: T) -> Result<&mut Self> {
                Ok(self.write(Strided::<($($axis,)+)>::check([$($index),+])?, Some(value)))
            }

            /// Unsets an element, by indices known at run time.
            ///
            /// # Errors
            /// [`OutOfRange`](crate::ErrorKind::OutOfRange)
            pub fn unset(&mut self, $($index: usize),+) -> Result<&mut Self> {
                Ok(self.write(Strided::<($($axis,)+)>::check([$($index),+])?, None))
            }

            /// Sets every element from a plain array, whose first index is outermost. A matrix of
            /// nalgebra or ndarray has `set_nalgebra` or `set_ndarray` instead.
            pub fn set_all<$(const $len: usize),+>(&mut self, plain: nested!(T; $($len)+)) -> &mut Self
            where
                $($axis: Length<$len>),+
            {
                for_each_index!($($index: $axis)+ {
                    self.write([$($index),+], Some(plain$([$index - $axis::FIRST])+));
                });
                self
            }
        }
    };
}

rank!(1: (A I NA i));
rank!(2: (A I NA i) (B J NB j));
rank!(3: (A I NA i) (B J NB j) (C K NC k));
rank!(4: (A I NA i) (B J NB j) (C K NC k) (D L ND l));
