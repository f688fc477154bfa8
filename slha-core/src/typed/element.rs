//! The types that a member can be read and set as.

use std::fmt::Debug;

use num_complex::Complex64;

use crate::store::body::Draft;
use crate::typed::members::Members;
use crate::typed::members_mut::MembersMut;

/// `f64`, `i32` or [`Complex64`].
pub trait Element: Copy + Debug + PartialEq + Access + 'static {}

impl Element for f64 {}
impl Element for i32 {}
impl Element for Complex64 {}

pub trait Access: Sized {
    fn read(members: &Members<'_>, slot: usize) -> Option<Self>;
    fn read_completed(members: &Members<'_>, slot: usize) -> Option<Self>;
    fn write(value: Option<Self>, members: &mut MembersMut<'_>, slot: usize);
}

impl Access for f64 {
    #[inline]
    fn read(members: &Members<'_>, slot: usize) -> Option<f64> {
        members.stored(slot)
    }

    fn read_completed(members: &Members<'_>, slot: usize) -> Option<f64> {
        members.completed(slot)
    }

    fn write(value: Option<f64>, members: &mut MembersMut<'_>, slot: usize) {
        match value {
            Some(value) => members.write_real(slot, value),
            None => members.write(slot, None),
        }
    }
}

impl Access for i32 {
    #[inline]
    fn read(members: &Members<'_>, slot: usize) -> Option<i32> {
        members.stored(slot).map(|value| value as i32)
    }

    fn read_completed(members: &Members<'_>, slot: usize) -> Option<i32> {
        members.completed(slot).map(|value| value as i32)
    }

    fn write(value: Option<i32>, members: &mut MembersMut<'_>, slot: usize) {
        members.write(slot, value.map(Draft::integer));
    }
}

impl Access for Complex64 {
    fn read(members: &Members<'_>, slot: usize) -> Option<Complex64> {
        members.complex(slot, false)
    }

    fn read_completed(members: &Members<'_>, slot: usize) -> Option<Complex64> {
        members.complex(slot, true)
    }

    fn write(value: Option<Complex64>, members: &mut MembersMut<'_>, slot: usize) {
        members.write_complex(slot, value);
    }
}

impl Members<'_> {
    #[doc(hidden)]
    #[inline]
    pub fn member<T: Element>(&self, slot: usize) -> Option<T> {
        T::read(self, slot)
    }
}

impl MembersMut<'_> {
    #[doc(hidden)]
    pub fn set<T: Element>(&mut self, slot: usize, value: Option<T>) {
        T::write(value, self, slot);
    }
}
