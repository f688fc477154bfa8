//! Setting and removing cross sections.

use crate::cross_sections::process::Order;
use crate::diagnostic::error::{Error, Result};
use crate::store::Store;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::columns::{CROSS_SECTION, same_qualifiers};
use crate::syntax::entry::Entry;
use crate::syntax::header::ProcessHeader;
use crate::syntax::shape::Shape;

impl Document {
    /// The `XSECTION` sections, for editing.
    pub fn cross_sections_mut(&mut self) -> CrossSectionsMut<'_> {
        CrossSectionsMut { document: self }
    }
}

impl Store {
    /// The rows like this one, under every header of the process in section `id`.
    pub fn repeats_of_result(&self, id: Id, like: &Entry<'_>) -> Vec<Located<'_>> {
        let process = ProcessHeader::parse(self.header(id).text);
        let sections =
            process.map(|process| self.sections_of_process(&process)).unwrap_or_default();
        let key = like.key.as_deref().unwrap_or_default();
        let rows = sections.into_iter().flat_map(|id| self.find_in(id, key));
        rows.filter(|row| same_qualifiers(&row.entry, like, CROSS_SECTION)).collect()
    }
}

impl Draft {
    pub fn process_header(energy: f64, beams: [i32; 2], final_state: &[i32]) -> Draft {
        let codes =
            beams.into_iter().chain([final_state.len() as i32]).chain(final_state.iter().copied());
        let start = [Draft::from_text(b"XSECTION"), Draft::real(energy)];
        Draft::joined(start.into_iter().chain(codes.map(Draft::integer)))
    }

    /// A row of a process.
    pub fn result(order: Order, picobarn: f64, program: Option<Draft>) -> Result<Draft> {
        let qualifiers =
            [Draft::real(order.kappa_f), Draft::real(order.kappa_r), Draft::integer(order.pdf)];
        let value = Draft::joined([Draft::real(picobarn)].into_iter().chain(program));
        let row = Draft::row(
            Shape::CrossSection,
            &[order.scheme, order.qcd, order.ew],
            value,
            &qualifiers,
        );
        if Shape::CrossSection.parse(&row.text).fields.real(CROSS_SECTION.len()).is_some() {
            return Err(Error::bad_edit("a program's name cannot be a number"));
        }
        Ok(row)
    }
}

/// The cross sections of a document, for editing.
#[derive(Debug)]
pub struct CrossSectionsMut<'a> {
    document: &'a mut Document,
}

impl CrossSectionsMut<'_> {
    /// Sets the cross section of a process at one order. `program` is a name and a version.
    ///
    /// A new process follows the last one, or else starts the file: Pythia 8 would file its rows
    /// under any block or table before it.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the final state is empty, or `program` is empty, starts with a
    /// number, or has a `#` or a line break.
    pub fn set(
        &mut self,
        energy: f64,
        beams: [i32; 2],
        final_state: impl AsRef<[i32]>,
        order: Order,
        picobarn: f64,
        program: &str,
    ) -> Result<&mut Self> {
        let (store, final_state) = (&mut self.document.store, final_state.as_ref());
        let header = Draft::process_header(energy, beams, final_state);
        let process = ProcessHeader::parse(&header.text)
            .ok_or_else(|| Error::bad_edit("the final state is empty"))?;

        let draft =
            Draft::result(order, picobarn, Some(Draft::user_text(program, &store.source)?))?;
        let id = store.ensure_process(&process, &header);
        let repeats = store.repeats_of_result(id, &Shape::CrossSection.parse(&draft.text));
        let places: Vec<_> = repeats.into_iter().map(|row| row.place()).collect();
        places.iter().for_each(|&(id, index)| store.replace_line(id, index, &draft));
        if places.is_empty() {
            store.push_line(id, &draft);
        }
        Ok(self)
    }

    /// Removes a process at this energy, at all orders. Returns whether there was one.
    pub fn remove(&mut self, energy: f64, final_state: impl AsRef<[i32]>) -> bool {
        let store = &mut self.document.store;
        let found: Vec<Id> =
            store.find_processes(energy, final_state.as_ref()).map(|(id, _)| id).collect();
        found.iter().for_each(|&id| store.remove_section(id));
        !found.is_empty()
    }
}
