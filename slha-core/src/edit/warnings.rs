//! What an edit does that may not have been meant.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::Twin;
use crate::store::Store;
use crate::store::body::Draft;
use crate::store::rows::Place;
use crate::store::sections::Id;
use crate::store::twins::OtherHalf;
use crate::syntax::shape::Shape;
use crate::text::{chars, format};

/// Endless edits must not grow a document.
const MOST_WARNINGS: usize = 1000;

impl Store {
    pub fn warn(&mut self, mut warning: Warning) {
        warning.path = self.source.path().map(Into::into);
        if self.edit_warnings.len() < MOST_WARNINGS && !self.edit_warnings.contains(&warning) {
            self.edit_warnings.push(warning);
        }
    }

    pub fn warn_all(&mut self, warnings: impl IntoIterator<Item = Warning>) {
        for warning in warnings {
            self.warn(warning);
        }
    }

    /// Follows a change to an entry; a decay table's width has no key.
    #[inline]
    pub fn warn_of_stray(&mut self, id: Id, key: &[i32]) {
        let Some((line, text)) = self.stray(id, key) else { return };
        let message = format!(
            "{} is not read as the entry that was edited, so it stays, and other programs may \
             take it; mend its header, or remove it",
            chars::quoted(text.trim_ascii())
        );
        self.warn(Warning::new(WarningKind::StaleValue, *line, text, 0, message));
    }

    /// The block of `moved` is about to get the scale of `head`.
    pub fn warn_of_merging(&mut self, moved: Id, head: Id) {
        let message = format!(
            "{} is already given {}, so the two are merged, and the later one's entries override",
            self.spelt_name(moved),
            self.spelt_scale(head)
        );
        self.warn_at_header(WarningKind::RepeatedBlock, head, message);
    }

    pub fn warn_of_other_scale(&mut self, old: Id, new: Id) {
        let (name, [a, b]) = (self.spelt_name(old), [old, new].map(|id| self.spelt_scale(id)));
        let message = format!("{name} is now given {a} and {b}; the two are not joined");
        self.warn_at_header(WarningKind::OtherScale, old, message);
    }

    /// The block of `removed` is about to go. Only the name suggests that another is its `IM` twin.
    pub fn warn_of_undeclared_twin(&mut self, removed: Id, all_scales: bool) {
        let name = self.spelt_name(removed);
        let Some(block_id) = self.catalog.find(format!("IM{name}").as_bytes()) else { return };
        let twin = if all_scales {
            self.catalog.last(block_id)
        } else {
            self.head_at(block_id, self.sections[removed].scale())
        };
        if let Some(twin) = twin {
            let message =
                format!("IM{name} stays; remove it too if it has the imaginary parts of {name}");
            self.warn_at_header(WarningKind::StaleValue, twin, message);
        }
    }

    /// Follows the removal of an entry, whose imaginary part would join its next value.
    pub fn warn_of_imaginary_part(&mut self, head: Id, key: &[i32]) {
        let Some(Twin::Imaginary(twin)) = self.def(head).map(|def| def.twin) else { return };
        let OtherHalf::At(twin) = self.other_half(head, twin) else { return };
        let row = self.find(twin, key).pop().filter(|row| row.entry.number != Some(0.0));
        let message =
            format!("this imaginary part stays in {}; remove it too", self.spelt_name(twin));
        if let Some(warning) =
            row.map(|row| self.warning_at(WarningKind::StaleValue, row.line, message))
        {
            self.warn(warning);
        }
    }

    /// Replaces a row by one with a new value, and says which of its numbers that drops.
    pub fn replace_value(&mut self, (id, index): Place, draft: &Draft) {
        let warning = self.dropped_values_warning((id, index), draft);
        self.replace_line(id, index, draft);
        self.warn_all(warning);
    }

    fn dropped_values_warning(&self, (id, index): Place, draft: &Draft) -> Option<Warning> {
        let shape = Some(self.shape(id)).filter(|shape| !matches!(shape, Shape::Info))?;
        let line = self.body(id).line(index)?;
        let old = Some(shape.parse(line.text)).filter(|old| old.value.len() > 1)?;
        let dropped = old.value.clone().skip(shape.parse(&draft.text).value.len());
        let dropped: Vec<_> = dropped.filter(|&field| old.fields.real(field).is_some()).collect();
        let fields = *dropped.first()?..dropped.last()? + 1;
        let message = format!(
            "the new value has fewer numbers than the row had, so {} is dropped; give them all to keep them",
            chars::quoted(old.fields.text(fields.clone()))
        );
        let offset = old.fields.span(fields).start;
        Some(Warning::new(WarningKind::DroppedValues, line.number, line.text, offset, message))
    }

    fn warn_at_header(&mut self, kind: WarningKind, id: Id, message: String) {
        let header = self.header(id);
        self.warn(Warning::new(kind, header.number, header.text, 0, message));
    }

    fn spelt_name(&self, id: Id) -> String {
        self.block_header(id)
            .map(|header| chars::decode(&header.label).into_owned())
            .unwrap_or_default()
    }

    fn spelt_scale(&self, id: Id) -> String {
        let scale = self.sections[id].scale();
        scale.map_or("without a scale".to_owned(), |scale| {
            format!("at Q = {}", format::shortest(scale))
        })
    }
}
