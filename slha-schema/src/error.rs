//! Errors that point at a line of a schema file.

use std::fmt;
use std::sync::Arc;

/// A line of a schema file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// The file's name.
    pub file: Arc<str>,
    /// The line, from 1.
    pub line: usize,
    /// Whether the file is the Accord's, and not a user's.
    pub in_accord: bool,
}

impl Location {
    pub(crate) fn error(&self, cause: impl Into<String>) -> Error {
        Error { location: self.clone(), cause: cause.into() }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// The first fault found in a schema.
#[derive(Clone, Debug)]
pub struct Error {
    /// Where the fault is.
    pub location: Location,
    /// What is wrong, and how to mend it.
    pub cause: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.location, self.cause)
    }
}

impl std::error::Error for Error {}

/// The end of a message about an unknown name: the nearest known one, if any is near.
pub(crate) fn suggestion<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let distance = |other: &str| strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase());
    known
        .into_iter()
        .min_by_key(|other| distance(other))
        .filter(|other| distance(other) <= name.len().div_ceil(3))
        .map(|other| format!("; did you mean `{other}`?"))
        .unwrap_or_default()
}
