//! Vectors, matrices and tensors of members: what does not depend on the number of indices.

use std::fmt;
use std::marker::PhantomData;

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::slot;
use crate::typed::axes::{Axes, FlatAxis};
use crate::typed::element::Element;
use crate::typed::members::Members;
use crate::typed::members_mut::MembersMut;

/// Where an array's elements are among a block's slots.
pub(super) struct Strided<A: Axes> {
    slot: usize,
    strides: A::Indices,
}

impl<A: Axes> Strided<A> {
    /// The indices must be in range.
    #[inline]
    fn slot(&self, indices: A::Indices) -> usize {
        let steps =
            indices.as_ref().iter().zip(A::RANGES).map(|(index, (_, first, _))| index - first);
        self.slot
            + steps.zip(self.strides.as_ref()).map(|(steps, stride)| steps * stride).sum::<usize>()
    }

    #[inline]
    pub(super) fn check(indices: A::Indices) -> Result<A::Indices> {
        let mut pairs = indices.as_ref().iter().zip(A::RANGES);
        match pairs.find(|&(index, &(_, first, len))| !(first..first + len).contains(index)) {
            None => Ok(indices),
            Some((index, (name, first, len))) => {
                let message = format!(
                    "index {index} is outside the range of `{name}`, {first} to {}",
                    first + len - 1
                );
                Err(Error::new(ErrorKind::OutOfRange, message))
            }
        }
    }

    fn count() -> usize {
        A::RANGES.iter().map(|&(_, _, len)| len).product()
    }

    /// The indices at a column-major position.
    fn indices(mut position: usize) -> A::Indices {
        let mut indices = A::Indices::default();
        for (index, &(_, first, len)) in indices.as_mut().iter_mut().zip(A::RANGES) {
            *index = first + position % len;
            position /= len;
        }
        indices
    }
}

/// A member with indices. `A` is a tuple of its index ranges.
///
/// Indices are the Accord's, mostly from 1. `at::<1, 2>()` checks them at compile time, and
/// `get(1, 2)` at run time.
///
/// ```
/// let point = slha::Slha::parse("BLOCK UMIX\n 1 2 0.6\n")?;
/// let mixing = point.umix().ucha();
/// assert_eq!((mixing.at::<1, 2>(), mixing.get(2, 1)?), (Some(0.6), None));
/// assert!(mixing.get(3, 1).is_err());
/// # Ok::<(), slha::Error>(())
/// ```
pub struct Array<'a, A: Axes, T = f64> {
    members: Members<'a>,
    layout: Strided<A>,
    is_completed: bool,
    element: PhantomData<T>,
}

impl<'a, A: Axes, T: Element> Array<'a, A, T> {
    #[inline]
    pub(super) fn new(members: Members<'a>, slot: usize, strides: A::Indices) -> Self {
        Array {
            members,
            layout: Strided { slot, strides },
            is_completed: false,
            element: PhantomData,
        }
    }

    #[inline]
    pub(super) fn read(&self, indices: A::Indices) -> Option<T> {
        let slot = self.layout.slot(indices);
        if self.is_completed {
            T::read_completed(&self.members, slot)
        } else {
            T::read(&self.members, slot)
        }
    }

    /// The same array with the gaps filled that the schema allows: from the symmetry partner, and
    /// with 0 where absent means zero. Stored values stay as they are. Nothing is filled in an
    /// absent block, or in place of a placeholder.
    #[must_use]
    pub fn completed(self) -> Self {
        Array { is_completed: true, ..self }
    }

    /// The indices and value of every element, in column-major order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (A::Indices, Option<T>)> + use<'a, A, T> {
        let array = *self;
        (0..Strided::<A>::count())
            .map(Strided::<A>::indices)
            .map(move |indices| (indices, array.read(indices)))
    }

    /// The elements in column-major order; `None` unless all are set.
    pub fn to_vec(&self) -> Option<Vec<T>> {
        self.iter().map(|(_, value)| value).collect()
    }
}

impl<'a, F: FlatAxis> Array<'a, (F,), f64> {
    /// This part of the document's array itself; `None` unless all of it is set.
    pub fn as_slice(&self) -> Option<&'a [f64]> {
        let values = &self.members.values[self.layout.slot..][..F::LEN];
        values.iter().all(|&value| slot::get(value).is_some()).then_some(values)
    }
}

impl<A: Axes> Clone for Strided<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A: Axes> Copy for Strided<A> {}

impl<A: Axes, T> Clone for Array<'_, A, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A: Axes, T> Copy for Array<'_, A, T> {}

impl<A: Axes, T: Element> fmt::Debug for Array<'_, A, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

/// A member with indices, for editing.
pub struct ArrayMut<'a, A: Axes, T = f64> {
    members: MembersMut<'a>,
    layout: Strided<A>,
    element: PhantomData<T>,
}

impl<'a, A: Axes, T: Element> ArrayMut<'a, A, T> {
    pub(super) fn new(members: MembersMut<'a>, slot: usize, strides: A::Indices) -> Self {
        ArrayMut { members, layout: Strided { slot, strides }, element: PhantomData }
    }

    pub(super) fn write(&mut self, indices: A::Indices, value: Option<T>) -> &mut Self {
        self.members.set(self.layout.slot(indices), value);
        self
    }

    /// Unsets every element.
    pub fn clear(&mut self) -> &mut Self {
        // From the end, since the elements of a list move up when one is removed.
        for position in (0..Strided::<A>::count()).rev() {
            self.write(Strided::<A>::indices(position), None);
        }
        self
    }
}

impl<A: Axes, T> fmt::Debug for ArrayMut<'_, A, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ArrayMut").field(&self.members).finish()
    }
}

impl<'a> Members<'a> {
    #[doc(hidden)]
    #[inline]
    pub fn member_array<A: Axes, T: Element>(
        &self,
        slot: usize,
        strides: A::Indices,
    ) -> Array<'a, A, T> {
        Array::new(*self, slot, strides)
    }
}

impl MembersMut<'_> {
    #[doc(hidden)]
    pub fn array<A: Axes, T: Element>(
        &mut self,
        slot: usize,
        strides: A::Indices,
    ) -> ArrayMut<'_, A, T> {
        ArrayMut::new(self.reborrow(), slot, strides)
    }
}
