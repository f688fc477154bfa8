//! What a derived `FromSlha` runs on.

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::document::Document;
use crate::store::storage::Schema;
use crate::text::number;
use crate::text::value::Value;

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
    note = "use the member's own type (`f64`, `i32`, `String`), a nested array or a matrix of \
            the member's shape, or an `Option` of either"
)]
pub trait Required<F> {
    /// The field, or the indices of what is absent.
    fn require(self) -> Result<F, Vec<String>>;

    /// Whether some of it is there, so that a default would hide that.
    fn is_partly_set(&self) -> bool {
        false
    }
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

    /// The value of a field with a default, which does not stand in for a row that is no number.
    pub fn or_default<F>(
        &mut self,
        value: impl Required<F>,
        has_row: bool,
        default: impl FnOnce() -> F,
        name: &str,
        field: &str,
    ) -> Option<F> {
        if has_row || value.is_partly_set() {
            self.required(value, name, field)
        } else {
            Some(value.require().unwrap_or_else(|_| default()))
        }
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

/// A type that can hold what a query finds.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot hold the answer to a query",
    note = "use `f64`, `i32`, `String`, `Vec<f64>`, `slha::Value`, or an `Option` of one"
)]
pub trait Answer: Sized {
    /// The type in words.
    const WANTED: &str;

    /// `None` if the value is of another kind.
    fn from_value(value: &Value) -> Option<Self>;

    /// A value of another kind is an error, so that neither `None` nor a default can hide it.
    fn of(value: Option<Value>, query: &str, document: &Document) -> Result<Option<Self>> {
        let convert = |value| {
            Self::from_value(&value).ok_or_else(|| {
                let message = format!("`{query}` is `{value}`, which is not {}", Self::WANTED);
                Error::new(ErrorKind::MissingValues, message).in_file(document.path())
            })
        };
        value.map(convert).transpose()
    }
}

macro_rules! answer {
    ($ty:ty, $wanted:literal, $convert:expr) => {
        impl Answer for $ty {
            const WANTED: &str = $wanted;

            fn from_value(value: &Value) -> Option<Self> {
                $convert(value)
            }
        }
    };
}

answer!(Value, "a value", |value: &Value| Some(value.clone()));
answer!(f64, "one number", Value::as_number);
answer!(i32, "an integer", |value: &Value| number::whole(value.as_number()?));
answer!(String, "text", |value: &Value| value.as_text().map(str::to_owned));
answer!(Vec<f64>, "a list of numbers", |value: &Value| match value {
    Value::Numbers(numbers) => Some(numbers.clone()),
    other => Some(vec![other.as_number()?]),
});
