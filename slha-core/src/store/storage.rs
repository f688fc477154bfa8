//! What connects a generated type to the document inside it.

use std::ops::{Deref, DerefMut};

use crate::schema::definitions::Definitions;
use crate::schema::slot;
use crate::store::Store;
use crate::store::document::Document;

/// A document type generated from a schema file, such as `Slha`. Only the derive implements it.
pub trait Schema: Default + Deref<Target = Document> + DerefMut {
    #[doc(hidden)]
    type Values: Values;

    #[doc(hidden)]
    fn defs() -> &'static Definitions;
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
        let (store, place) = (Store::new(S::defs()), Box::new_uninit());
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
