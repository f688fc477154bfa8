//! What an edit does that may not have been meant.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::store::Store;
use crate::store::sections::Id;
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
