//! A row that was found by its name, and that its key does not single out.

use crate::diagnostic::error::Result;
use crate::edit::rows::draft_row;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::rows::Place;
use crate::store::sections::Id;
use crate::syntax::entry::Entry;
use crate::syntax::shape::Shape;
use crate::text::value::{Given, Value};

pub struct OneRow {
    pub head: Id,
    pub place: Place,
}

impl OneRow {
    pub fn entry<'a>(&self, document: &'a Document) -> Option<(Entry<'a>, Shape)> {
        let (shape, (id, index)) = (document.store.shape(self.head), self.place);
        Some((shape.parse(document.store.body(id).line(index)?.text), shape))
    }

    pub fn get(&self, document: &Document) -> Option<Value> {
        self.entry(document).and_then(|(entry, shape)| entry.to_value(shape))
    }

    pub fn set(&self, document: &mut Document, value: &Given) -> Result<()> {
        let (store, (id, index)) = (&document.store, self.place);
        let Some(row) = store.rows(id).find(|row| row.line.index == index) else { return Ok(()) };
        let key = row.entry.key.clone().unwrap_or_default();
        let draft =
            draft_row(store.shape(id), Some(&row), &key, &Draft::given(value, &store.source)?)?;
        let warning = document.text_for_number(Some(self.head), Some(&row), value);
        drop(row);
        document.store.replace_value(self.place, &draft);
        document.refresh_all(self.head);
        document.store.warn_all(warning);
        Ok(())
    }

    pub fn remove(&self, document: &mut Document) {
        document.store.remove_lines(&[self.place]);
        document.refresh_all(self.head);
    }
}
