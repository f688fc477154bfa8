//! Conversions to the matrix types of other crates.

use crate::view::{Array, Axis, Element};

#[cfg(feature = "nalgebra")]
impl<A: Axis, T: Element> Array<'_, (A,), T> {
    /// A column vector, counted from 0; `None` unless all elements are set.
    pub fn to_nalgebra<const N: usize>(&self) -> Option<nalgebra::SVector<T, N>>
    where
        A: crate::view::Length<N>,
    {
        self.to_array().map(nalgebra::SVector::from)
    }
}

#[cfg(feature = "nalgebra")]
impl<A: Axis, B: Axis, T: Element> Array<'_, (A, B), T> {
    /// A matrix with the same rows and columns, counted from 0; `None` unless all elements are set.
    pub fn to_nalgebra<const R: usize, const C: usize>(&self) -> Option<nalgebra::SMatrix<T, R, C>>
    where
        A: crate::view::Length<R>,
        B: crate::view::Length<C>,
    {
        self.to_vec().map(|elements| nalgebra::SMatrix::from_column_slice(&elements))
    }
}

#[cfg(feature = "ndarray")]
macro_rules! to_ndarray {
    ($array:ident: $($axis:ident)+) => {
        impl<$($axis: Axis,)+ T: Element> Array<'_, ($($axis,)+), T> {
            /// An array with the same indices, counted from 0; `None` unless all elements are set.
            pub fn to_ndarray(&self) -> Option<ndarray::$array<T>> {
                let column_major = ndarray::ShapeBuilder::f([$($axis::LEN),+]);
                ndarray::$array::from_shape_vec(column_major, self.to_vec()?).ok()
            }
        }
    };
}

#[cfg(feature = "ndarray")]
mod ndarray_ranks {
    use super::{Array, Axis, Element};

    to_ndarray!(Array1: A);
    to_ndarray!(Array2: A B);
    to_ndarray!(Array3: A B C);
    to_ndarray!(Array4: A B C D);
}
