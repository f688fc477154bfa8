//! What connects a generated type to the document inside it.

use std::fmt;
use std::ops::{Deref, DerefMut};

use crate::document::Document;
use crate::error::{Error, ErrorKind, Result};
use crate::slot;
use crate::store::Store;
use crate::tables::Tables;
use crate::view::{Array, Axes, Element};

/// A document type generated from a schema file, such as `Slha`. Only the derive implements it.
pub trait Schema: Default + Deref<Target = Document> + DerefMut {
    #[doc(hidden)]
    type Values: Values;

    #[doc(hidden)]
    fn tables() -> &'static Tables;
}

/// `[f64; N]`. Forgetting N lets all schemas share one compiled copy of the library.
pub trait Values: Clone + Send + Sync + 'static {
    /// All unset.
    const UNSET: Self;
    /// The document without its length.
    fn erase(document: &Document<Self>) -> &Document;
    /// Likewise.
    fn erase_mut(document: &mut Document<Self>) -> &mut Document;
    /// Likewise.
    fn erase_box(document: Box<Document<Self>>) -> Box<Document>;
}

impl<const N: usize> Values for [f64; N] {
    const UNSET: Self = [slot::UNSET; N];

    #[inline]
    fn erase(document: &Document<Self>) -> &Document {
        document
    }

    #[inline]
    fn erase_mut(document: &mut Document<Self>) -> &mut Document {
        document
    }

    fn erase_box(document: Box<Document<Self>>) -> Box<Document> {
        document
    }
}

/// The one field of a struct that derives `Schema`: a [`Document`] with that schema's array.
pub struct Storage<S: Schema>(Box<Document<S::Values>>);

impl<S: Schema> Default for Storage<S> {
    fn default() -> Self {
        let blank = || S::Values::erase_box(Self::default().0);
        // With the allocations first, the array is written straight to the heap.
        let (store, place) = (Store::new(S::tables()), Box::new_uninit());
        Storage(Box::write(place, Document { store, blank, values: S::Values::UNSET }))
    }
}

impl<S: Schema> Clone for Storage<S> {
    fn clone(&self) -> Self {
        Storage(self.0.clone())
    }
}

impl<S: Schema> Deref for Storage<S> {
    type Target = Document;

    #[inline]
    fn deref(&self) -> &Document {
        S::Values::erase(&self.0)
    }
}

impl<S: Schema> DerefMut for Storage<S> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Document {
        S::Values::erase_mut(&mut self.0)
    }
}

impl<S: Schema> fmt::Debug for Storage<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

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

impl<A: Axes, T: Element> Array<'_, A, T> {
    /// The indices of the unset elements, as in `(1,2)`.
    pub(crate) fn unset_indices(&self) -> Vec<String> {
        let unset = self.iter().filter(|(_, value)| value.is_none());
        let spelt = |indices: &[usize]| indices.iter().map(usize::to_string).collect::<Vec<_>>();
        unset.map(|(indices, _)| format!("({})", spelt(indices.as_ref()).join(","))).collect()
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
