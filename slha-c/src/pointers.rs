//! What C passes. A null pointer is a fault; any other must be what the header says it is.
//!
//! A document is an `Option` of a reference or a `Box`, which has the layout of a pointer.

use std::ffi::{CStr, c_char};

use crate::status::{Fault, Outcome, Status, no_document};

fn null(what: &str) -> Fault {
    Fault(Status::BadArgument, format!("{what} is a null pointer"))
}

pub fn document<T>(pointer: Option<T>) -> Outcome<T> {
    pointer.ok_or_else(no_document)
}

/// A document of a function that takes several, which a caller may have made the same.
#[repr(transparent)]
pub struct Target<D>(*mut D);

impl<D> Target<D> {
    /// This one to change, and the others to read.
    pub fn beside<'a>(&'a mut self, others: &'a [Target<D>]) -> Outcome<(&'a mut D, Vec<&'a D>)> {
        if !self.0.is_null() && others.iter().any(|other| other.0 == self.0) {
            return Err(Fault(Status::BadArgument, "a card cannot be its own spectrum".to_owned()));
        }
        // SAFETY: each is null or the caller's document, and the one that changes is none of the others.
        let (changed, others) =
            unsafe { (self.0.as_mut(), others.iter().map(|other| other.0.as_ref())) };
        Ok((document(changed)?, others.map(document).collect::<Outcome<_>>()?))
    }
}

/// The array of a Fortran variable.
#[repr(C)]
pub struct Room {
    start: *mut u8,
    size: usize,
}

impl Room {
    pub fn get(&self) -> &[u8] {
        if self.size == 0 {
            return &[];
        }
        // SAFETY: the module passes a whole array, to which `zeroed` has given values.
        unsafe { std::slice::from_raw_parts(self.start, self.size) }
    }

    pub fn get_mut(&mut self) -> &mut [u8] {
        if self.size == 0 {
            return &mut [];
        }
        // SAFETY: likewise. It is written only if no other variable has it.
        unsafe { std::slice::from_raw_parts_mut(self.start, self.size) }
    }

    /// For an array that has just been allocated.
    pub fn zeroed(&mut self) -> &mut [u8] {
        if self.size > 0 {
            // SAFETY: the module has allocated that many bytes.
            unsafe { self.start.write_bytes(0, self.size) };
        }
        self.get_mut()
    }
}

/// A string that ends with a NUL.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Text(*const c_char);

impl Text {
    pub fn optional(&self, what: &str) -> Outcome<Option<&str>> {
        if self.0.is_null() {
            return Ok(None);
        }
        // SAFETY: the caller's string ends with a NUL, and outlives the call that `self` is part of.
        let text = unsafe { CStr::from_ptr(self.0) }.to_str();
        text.map(Some)
            .map_err(|cause| Fault(Status::BadArgument, format!("{what} is not UTF-8: {cause}")))
    }

    pub fn get(&self, what: &str) -> Outcome<&str> {
        self.optional(what)?.ok_or_else(|| null(what))
    }
}

/// Catches a negative `int` that was passed as a `size_t`, too.
fn check_array<T>(is_null: bool, count: usize, what: &str) -> Outcome {
    match count {
        1.. if is_null => Err(null(what)),
        _ if count > isize::MAX as usize / size_of::<T>() => {
            Err(Fault(Status::BadArgument, format!("the size of {what} is negative")))
        }
        _ => Ok(()),
    }
}

/// An array to read, whose length is another argument. An empty one may be null.
#[repr(transparent)]
pub struct Items<T>(*const T);

impl<T> Items<T> {
    /// `count` must be the caller's.
    pub fn get(&self, count: usize, what: &str) -> Outcome<&[T]> {
        check_array::<T>(self.0.is_null(), count, what)?;
        // SAFETY: it is not null, and the caller has `count` items there for the length of the call.
        Ok(if count == 0 { &[] } else { unsafe { std::slice::from_raw_parts(self.0, count) } })
    }
}

/// A place for one result. It is written through a raw pointer, since it may be uninitialised, and
/// may be the same as another.
#[repr(transparent)]
pub struct Out<T>(*mut T);

impl<T: Copy> Out<T> {
    pub fn put_if_wanted(&self, value: T) {
        if !self.0.is_null() {
            // SAFETY: it is not null, and the caller has room for a `T` there.
            unsafe { self.0.write(value) };
        }
    }

    /// After a fault it has `fallback`, so that an older value is not taken for the result.
    pub fn fill(&self, fallback: T, compute: impl FnOnce() -> Outcome<T>) -> Outcome {
        if self.0.is_null() {
            return Err(null("the place for the result"));
        }
        let outcome = compute();
        self.put_if_wanted(*outcome.as_ref().unwrap_or(&fallback));
        outcome.map(drop)
    }
}

/// An array to fill, whose capacity is another argument. One with no room may be null.
#[repr(transparent)]
pub struct Buffer<T>(*mut T);

impl<T: Copy> Buffer<T> {
    /// Writes all the items or none. `capacity` must be the caller's.
    pub fn put(&self, capacity: usize, items: &[T]) -> Outcome {
        check_array::<T>(self.0.is_null(), capacity, "the buffer")?;
        if items.len() > capacity {
            return Err(Fault(
                Status::ShortBuffer,
                format!("the buffer has room for {capacity} item(s), but needs {}", items.len()),
            ));
        }
        self.write(items.len(), |at| items[at]);
        Ok(())
    }

    /// Fills the whole array, if there is one.
    pub fn flood(&self, capacity: usize, item: T) {
        if check_array::<T>(self.0.is_null(), capacity, "the buffer").is_ok() {
            self.write(capacity, |_| item);
        }
    }

    /// `count` must have been checked against the capacity.
    fn write(&self, count: usize, item: impl Fn(usize) -> T) {
        // SAFETY: it is not null, and the caller has room for `count` items there.
        (0..count).for_each(|at| unsafe { self.0.add(at).write(item(at)) });
    }

    /// `count` gets the number of items even if they do not fit, and 0 after another fault.
    pub fn fill(
        &self,
        capacity: usize,
        count: &Out<usize>,
        compute: impl FnOnce() -> Outcome<Vec<T>>,
    ) -> Outcome {
        let items = compute();
        count.put_if_wanted(items.as_ref().map_or(0, Vec::len));
        self.put(capacity, &items?)
    }
}

impl Buffer<u8> {
    /// With a NUL, which `length` does not count. After a fault the string is empty.
    pub fn fill_text(
        &self,
        size: usize,
        length: &Out<usize>,
        compute: impl FnOnce() -> Outcome<String>,
    ) -> Outcome {
        let text = compute();
        length.put_if_wanted(text.as_ref().map_or(0, String::len));
        _ = self.put(size, b"\0");
        self.put(size, (text? + "\0").as_bytes())
    }
}
