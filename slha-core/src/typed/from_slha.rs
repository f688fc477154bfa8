//! What a derived `FromSlha` runs on.

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::document::Document;
use crate::store::storage::Schema;

/// A plain struct that is filled from a document. Derive it.
pub trait FromSlha: Sized {
    /// The document type that it is filled from.
    type Source: Schema;

    /// Fills the struct.
    ///
    /// # Errors
    /// [`ErrorKind::MissingValues`], naming every required value that is absent.
    fn from_slha(document: &Self::Source) -> Result<Self>;
}

/// The required values that a derived `FromSlha` did not find.
#[derive(Debug, Default)]
pub struct Missing(Vec<String>);

/// What an accessor returns, as the source of a field of type `F`.
#[diagnostic::on_unimplemented(
    message = "a field of type `{F}` cannot hold this value",
    note = "use the member's own type (`f64`, `i32`, `String`), a nested array of the member's \
            shape, or an `Option` of either"
)]
pub trait Required<F> {
    /// The field, or the indices of what is absent.
    fn require(self) -> Result<F, Vec<String>>;
}

impl<T> Required<T> for Option<T> {
    fn require(self) -> Result<T, Vec<String>> {
        self.ok_or_else(|| vec![String::new()])
    }
}

impl Required<Vec<String>> for Vec<String> {
    fn require(self) -> Result<Vec<String>, Vec<String>> {
        Ok(self)
    }
}

impl Missing {
    /// The value of a required field, noting it if it is absent.
    pub fn required<F>(&mut self, value: impl Required<F>, name: &str, field: &str) -> Option<F> {
        let note = |indices: Vec<String>| {
            self.0.push(format!("{name}{} for `{field}`", indices.join(", ")))
        };
        value.require().map_err(note).ok()
    }

    /// The value of an `Option` field.
    pub fn optional<F>(value: impl Required<F>) -> Option<F> {
        value.require().ok()
    }

    /// The error that lists them all.
    pub fn into_error(self, document: &Document) -> Error {
        let message = format!("required values are missing: {}", self.0.join("; "));
        Error::new(ErrorKind::MissingValues, message).in_file(document.path())
    }
}
