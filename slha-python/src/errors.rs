//! The library's errors and warnings as Python's.

use std::io;

use pyo3::exceptions::{PyIndexError, PyOSError};
use pyo3::prelude::*;
use slha::{ErrorKind, Warning};

/// The fields of `slha.SlhaWarning`.
pub type WarningFields =
    (String, Option<std::ffi::OsString>, Option<usize>, Option<usize>, &'static str);

fn os_error(py: Python<'_>, error: &slha::Error, cause: &io::Error) -> PyErr {
    // A file object's own exception.
    if let Some(raised) = cause.get_ref().and_then(|inner| inner.downcast_ref::<PyErr>()) {
        return raised.clone_ref(py);
    }
    match cause.raw_os_error().filter(|_| cfg!(unix)) {
        Some(number) => {
            let words = cause.to_string();
            let words = words.split(" (os error").next().unwrap_or_default().to_owned();
            PyOSError::new_err((
                number,
                words,
                error.path().map(|path| path.as_os_str().to_owned()),
            ))
        }
        None => io::Error::new(cause.kind(), error.to_string()).into(),
    }
}

pub fn exception(error: &slha::Error) -> PyErr {
    Python::attach(|py| {
        // A broken gzip stream is bad data, and no fault of the system.
        let is_of_system = |cause: &&io::Error| {
            error.kind() != ErrorKind::CannotRead
                || cause.raw_os_error().is_some()
                || cause.get_ref().is_some_and(|inner| inner.is::<PyErr>())
        };
        if let Some(cause) = error.io_error().filter(is_of_system) {
            return os_error(py, error, cause);
        }
        match error.kind() {
            ErrorKind::OutOfRange => PyIndexError::new_err(error.to_string()),
            _ => slha_error(py, error),
        }
    })
}

pub fn slha_error(py: Python<'_>, error: &slha::Error) -> PyErr {
    let (class, kind) = match error.kind() {
        ErrorKind::NoSuchScale => ("ScaleError", "NoSuchScale".to_owned()),
        ErrorKind::BadLine(_) => ("SlhaError", "BadLine".to_owned()),
        kind => ("SlhaError", format!("{kind:?}")),
    };
    let path = error.path().map(|path| path.as_os_str());
    raised(py, class, (error.to_string(), path, error.line(), error.column(), kind))
}

/// An exception of a class in `slha._errors`.
pub fn raised<'py>(
    py: Python<'py>,
    class: &str,
    fields: impl pyo3::call::PyCallArgs<'py>,
) -> PyErr {
    match py.import("slha._errors").and_then(|errors| errors.call_method1(class, fields)) {
        Ok(exception) => PyErr::from_value(exception),
        Err(other) => other,
    }
}

pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for slha::Result<T> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| exception(&error))
    }
}

pub fn fields(warning: &Warning) -> WarningFields {
    let (path, line) = (
        warning.path().map(|path| path.as_os_str().to_owned()),
        Some(warning.line()).filter(|&line| line > 0),
    );
    (warning.to_string(), path, line, line.map(|_| warning.column()), warning.kind().code())
}

/// Through the module `warnings`, which may raise. `count` includes those that are not listed.
pub fn warn(py: Python<'_>, warnings: &[Warning], count: usize) -> PyResult<()> {
    /// More would bury a program's own output.
    const MOST: usize = 20;
    if count > 0 {
        let listed: Vec<_> = warnings.iter().take(MOST).map(fields).collect();
        py.import("slha._errors")?.call_method1("warn_of", (listed, count))?;
    }
    Ok(())
}

#[pyfunction]
pub fn warning_codes() -> &'static [&'static str] {
    slha::__private::bindings::WARNING_CODES
}
