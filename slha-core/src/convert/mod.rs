//! A document in another schema.

use crate::read::reader::Reader;
use crate::store::document::Document;
use crate::write::writer::Writer;

impl Document {
    /// `other` in this document's schema, if it has another.
    pub(crate) fn converted(&self, other: &Document) -> Option<Box<Document>> {
        if std::ptr::eq(self.defs(), other.defs()) {
            return None;
        }
        let mut converted = (self.blank)();
        let text = Writer::new().full_precision(true).text(&other.store);
        Reader::without_limits().reparse_text(&mut converted, &text, &other.store.source).ok()?;
        Some(converted)
    }
}
