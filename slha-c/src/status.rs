//! What every function returns, and the message that goes with it.

use std::cell::{Cell, RefCell};
use std::ffi::{c_char, c_int};
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use slha::{ErrorKind, Value};

/// Programs are compiled with these numbers, so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Ok = 0,
    CannotOpen = 1,
    BadInput = 2,
    CannotWrite = 3,
    Absent = 4,
    NotANumber = 5,
    NoSuchScale = 6,
    Ambiguous = 7,
    BadQuery = 8,
    BadEdit = 9,
    UnknownName = 10,
    OutOfRange = 11,
    ShortBuffer = 12,
    BadArgument = 13,
    Internal = 14,
    CannotConvert = 15,
    /// Programs see `BadArgument`. The Fortran module has its own words for this one.
    NoDocument = -1,
}

impl Status {
    fn number(self) -> c_int {
        (if self == Status::NoDocument { Status::BadArgument } else { self }) as c_int
    }
}

#[derive(Debug)]
pub struct Fault(pub Status, pub String);

pub type Outcome<T = ()> = Result<T, Fault>;

impl From<slha::Error> for Fault {
    fn from(error: slha::Error) -> Fault {
        let status = match error.kind() {
            ErrorKind::CannotOpen => Status::CannotOpen,
            ErrorKind::CannotWrite | ErrorKind::WouldOverwriteEvents => Status::CannotWrite,
            ErrorKind::BadQuery => Status::BadQuery,
            ErrorKind::OutOfRange => Status::OutOfRange,
            ErrorKind::NoSuchScale => Status::NoSuchScale,
            ErrorKind::Ambiguous => Status::Ambiguous,
            ErrorKind::BadEdit => Status::BadEdit,
            ErrorKind::UnknownParticle => Status::UnknownName,
            _ => Status::BadInput,
        };
        Fault(status, error.to_string())
    }
}

impl Fault {
    /// The message starts with the document's file, if it has one.
    pub fn about(document: &slha::Document, status: Status, message: String) -> Fault {
        match document.path() {
            Some(path) => Fault(status, format!("{}: {message}", path.display())),
            None => Fault(status, message),
        }
    }

    pub fn absent<T: Display>(document: &slha::Document, what: impl FnOnce() -> T) -> Fault {
        Fault::absent_as(document, || format!("{} is absent", what()))
    }

    /// Words cost more than a look-up, so there are none for a caller who has a default.
    pub fn absent_as(document: &slha::Document, message: impl FnOnce() -> String) -> Fault {
        if EXPECTS_ABSENCE.get() {
            Fault(Status::Absent, String::new())
        } else {
            Fault::about(document, Status::Absent, message())
        }
    }
}

/// Says whether the caller of the next function has a default.
pub fn expect_absence(has_default: bool) {
    EXPECTS_ABSENCE.set(has_default);
}

/// Says that the next function gets a null pointer because its document could not be built, and that the
/// last fault is to be its own.
pub fn pass_fault_on() {
    PASSES_ON.set(true);
}

pub fn no_document() -> Fault {
    Fault(Status::NoDocument, "the document is a null pointer".to_owned())
}

/// A placeholder is not absent, so that no default takes its place.
pub fn number(document: &slha::Document, what: &dyn Fn() -> String, value: Value) -> Outcome<f64> {
    match value {
        Value::Number(number) => Ok(number),
        other => Err(Fault::about(
            document,
            Status::NotANumber,
            format!("{} is `{other}`, which is not one number", what()),
        )),
    }
}

pub fn nth<T>(mut items: impl Iterator<Item = T>, index: usize, what: &str) -> Outcome<T> {
    items.nth(index).ok_or_else(|| {
        Fault(Status::OutOfRange, format!("the index is past the last of the {what}"))
    })
}

/// With its NUL. A longer message is cut.
const MESSAGE_SIZE: usize = 4096;

thread_local! {
    static PASSES_ON: Cell<bool> = const { Cell::new(false) };
    static EXPECTS_ABSENCE: Cell<bool> = const { Cell::new(false) };
    static STATUS: Cell<Status> = const { Cell::new(Status::Ok) };
    // One buffer for the thread's life, so that a pointer to it never dangles.
    static MESSAGE: RefCell<[u8; MESSAGE_SIZE]> = const { RefCell::new([0; MESSAGE_SIZE]) };
}

/// Runs a function's body. A panic must not unwind into C.
pub fn attempt<T>(body: impl FnOnce() -> Outcome<T>) -> Result<T, Status> {
    let outcome = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|cause| {
        let words = cause
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(cause.downcast_ref::<&str>().copied());
        Err(Fault(Status::Internal, format!("a bug in slha: {}", words.unwrap_or("a panic"))))
    });
    EXPECTS_ABSENCE.set(false);
    let passes_on = PASSES_ON.replace(false);
    outcome.map_err(|Fault(status, message)| {
        if passes_on && status == Status::NoDocument {
            return STATUS.get();
        }
        let is_plain = message.bytes().all(|byte| (b' '..=b'~').contains(&byte));
        // That escapes a NUL too.
        let message = if is_plain { message } else { slha::__private::plain(message) };
        let length = message.floor_char_boundary(MESSAGE_SIZE - 1);
        STATUS.set(status);
        MESSAGE.with_borrow_mut(|text| {
            text[..length].copy_from_slice(&message.as_bytes()[..length]);
            text[length] = 0;
        });
        status
    })
}

pub fn guard(body: impl FnOnce() -> Outcome) -> c_int {
    attempt(body).err().unwrap_or(Status::Ok).number()
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_last_error() -> *const c_char {
    MESSAGE.with(|text| text.as_ptr().cast_const().cast())
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_last_status() -> c_int {
    STATUS.get().number()
}

pub fn last_status() -> Status {
    STATUS.get()
}

#[cfg(test)]
mod tests {
    use super::{MESSAGE, Status, guard, slha_last_status};

    #[test]
    fn a_panic_becomes_a_status_of_its_own_thread() {
        assert_eq!(guard(|| panic!("on\0purpose")), Status::Internal as i32);
        assert!(MESSAGE.with_borrow(|text| text.starts_with(b"a bug in slha: on\\u{0}purpose\0")));
        assert_eq!(std::thread::spawn(|| slha_last_status()).join().unwrap(), Status::Ok as i32);
    }
}
