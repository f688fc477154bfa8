//! The tables under one keyword and tag.

use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::header::decay_label;
use crate::syntax::line::Keyword;

/// Which tables: those under one keyword and tag.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Series<'a> {
    pub keyword: Keyword,
    pub tag: &'a str,
}

impl Series<'_> {
    pub const PLAIN: Series<'static> = Series { keyword: Keyword::Decay, tag: "" };
    pub const ONE_LOOP: Series<'static> = Series { keyword: Keyword::Decay1L, tag: "" };

    pub fn find(self, document: &Document, parent: i32) -> Option<Id> {
        let catalog = &document.store.catalog;
        catalog.last(catalog.find(&decay_label(self.keyword, self.tag.as_bytes(), parent))?)
    }
}
