//! The central cross section of a process.

use crate::diagnostic::error::{Error, Result};
use crate::edit::rows::draft_row;
use crate::schema::key::Key;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::syntax::shape::Shape;
use crate::text::value::{Given, Value};

pub struct ProcessAddress {
    pub energy: f64,
    pub final_state: Key,
}

impl ProcessAddress {
    pub fn get(&self, document: &Document) -> Result<Option<Value>> {
        let found = document.cross_sections().get(self.energy, &self.final_state)?;
        Ok(found.and_then(|found| found.row().value()))
    }

    /// Changes each repeat of the result too.
    pub fn set(&self, document: &mut Document, value: &Given, query: &str) -> Result<()> {
        let value = Draft::given(value, &document.store.source)?;
        let absent = || {
            Error::bad_edit(format!(
                "`{query}` is absent, and cannot be added this way: a new cross section also \
                 needs its beams and order"
            ))
        };
        let found =
            document.cross_sections().get(self.energy, &self.final_state)?.ok_or_else(absent)?;
        let (row, key) = (&found.row().located, found.row().key_from(0));
        let repeats = document.store.repeats_of_result(row.section, &row.entry).into_iter();
        let drafts = repeats
            .map(|row| Ok((row.place(), draft_row(Shape::CrossSection, Some(&row), key, &value)?)));
        let drafts: Vec<_> = drafts.collect::<Result<_>>()?;
        drop(found);
        for ((id, index), draft) in drafts {
            document.store.replace_line(id, index, &draft);
        }
        Ok(())
    }

    pub fn remove(&self, document: &mut Document) -> bool {
        document.cross_sections_mut().remove(self.energy, &self.final_state)
    }
}
