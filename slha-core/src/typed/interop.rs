//! Conversions to the matrix types of other crates.

use crate::typed::array::{Array, ArrayMut};
use crate::typed::axes::Axis;
use crate::typed::element::Element;
use crate::typed::from_slha::Required;
use crate::typed::ranks::required_by;

#[cfg(feature = "nalgebra")]
impl<A: Axis, T: Element> Array<'_, (A,), T> {
    /// A column vector, counted from 0; `None` unless all elements are set.
    pub fn to_nalgebra<const N: usize>(&self) -> Option<nalgebra::SVector<T, N>>
    where
        A: crate::typed::axes::Length<N>,
    {
        self.to_array().map(nalgebra::SVector::from)
    }
}

#[cfg(feature = "nalgebra")]
impl<A: Axis, B: Axis, T: Element> Array<'_, (A, B), T> {
    /// A matrix with the same rows and columns, counted from 0; `None` unless all elements are set.
    pub fn to_nalgebra<const R: usize, const C: usize>(&self) -> Option<nalgebra::SMatrix<T, R, C>>
    where
        A: crate::typed::axes::Length<R>,
        B: crate::typed::axes::Length<C>,
    {
        self.to_vec().map(|elements| nalgebra::SMatrix::from_column_slice(&elements))
    }
}

#[cfg(feature = "nalgebra")]
impl<A: Axis, T: Element> ArrayMut<'_, (A,), T> {
    /// Sets every element from what [`Array::to_nalgebra`] gives.
    pub fn set_nalgebra<const N: usize>(&mut self, vector: &nalgebra::SVector<T, N>) -> &mut Self
    where
        A: crate::typed::axes::Length<N>,
    {
        self.set_all(std::array::from_fn(|row| vector[row]))
    }
}

#[cfg(feature = "nalgebra")]
impl<A: Axis, B: Axis, T: Element> ArrayMut<'_, (A, B), T> {
    /// Sets every element from a matrix with the same rows and columns. `set_all(matrix.into())`
    /// would transpose it, since nalgebra's plain arrays are columns.
    pub fn set_nalgebra<const R: usize, const C: usize>(
        &mut self,
        matrix: &nalgebra::SMatrix<T, R, C>,
    ) -> &mut Self
    where
        A: crate::typed::axes::Length<R>,
        B: crate::typed::axes::Length<C>,
    {
        self.set_all(std::array::from_fn(|row| std::array::from_fn(|column| matrix[(row, column)])))
    }
}

#[cfg(feature = "nalgebra")]
mod nalgebra_fields {
    use nalgebra::{SMatrix, SVector};

    use super::{Array, Element, Required, required_by};
    use crate::typed::axes::Length;

    impl<A: Length<N>, T: Element, const N: usize> Required<SVector<T, N>> for Array<'_, (A,), T> {
        required_by!(to_nalgebra -> SVector<T, N>);
    }

    impl<A: Length<R>, B: Length<C>, T: Element, const R: usize, const C: usize>
        Required<SMatrix<T, R, C>> for Array<'_, (A, B), T>
    {
        required_by!(to_nalgebra -> SMatrix<T, R, C>);
    }
}

#[cfg(feature = "ndarray")]
macro_rules! to_ndarray {
    ($array:ident $shape:ident: $($axis:ident $index:ident)+) => {
        impl<$($axis: Axis,)+ T: Element> Array<'_, ($($axis,)+), T> {
            /// An array with the same indices, counted from 0; `None` unless all elements are set.
            pub fn to_ndarray(&self) -> Option<ndarray::$array<T>> {
                let column_major = ndarray::ShapeBuilder::f([$($axis::LEN),+]);
                ndarray::$array::from_shape_vec(column_major, self.to_vec()?).ok()
            }
        }

        impl<$($axis: Axis,)+ T: Element> Required<ndarray::$array<T>> for Array<'_, ($($axis,)+), T> {
            required_by!(to_ndarray -> ndarray::$array<T>);
        }

        impl<$($axis: Axis,)+ T: Element> ArrayMut<'_, ($($axis,)+), T> {
            /// Sets every element from an array with the same indices, counted from 0, whatever
            /// its order in memory.
            ///
            /// # Errors
            /// [`OutOfRange`](crate::ErrorKind::OutOfRange) if its shape is another.
            pub fn set_ndarray(&mut self, array: &ndarray::ArrayRef<T, ndarray::$shape>) -> Result<&mut Self> {
                let shape = [$($axis::LEN),+];
                if array.shape() != shape {
                    let message = format!("the array has the shape {:?}, not {shape:?}", array.shape());
                    return Err(Error::new(ErrorKind::OutOfRange, message));
                }
                #[allow(unused_parens)]
                for (($($index),+), &value) in array.indexed_iter() {
                    self.write([$($axis::FIRST + $index),+], Some(value));
                }
                Ok(self)
            }
        }
    };
}

#[cfg(feature = "ndarray")]
mod ndarray_ranks {
    use super::{Array, ArrayMut, Axis, Element, Required, required_by};
    use crate::diagnostic::error::{Error, ErrorKind, Result};

    to_ndarray!(Array1 Ix1: A i);
    to_ndarray!(Array2 Ix2: A i B j);
    to_ndarray!(Array3 Ix3: A i B j C k);
    to_ndarray!(Array4 Ix4: A i B j C k D l);
}
