//! The doubtful lines that a new read of a document's text would find.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::read::reader::Reader;
use crate::store::document::Document;
use crate::write::writer::Writer;
use crate::write::{long_numbers, preserving};

impl Document {
    /// The warnings that the document has as it now stands, by the lines of its source, and how
    /// many more there are.
    #[inline]
    pub(crate) fn standing_warnings(&self) -> (Vec<Warning>, usize) {
        let (store, text) = (&self.store, Writer::new().text(&self.store));
        let (mut warnings, mut omitted) = (Vec::new(), 0);
        let mut again = store.is_edited.then(self.blank);
        if let Some(again) = &mut again
            && Reader::without_limits().reparse_text(again, &text, &store.source).is_ok()
        {
            (warnings, omitted) =
                (std::mem::take(&mut again.store.warnings), again.store.omitted_warnings);
        }
        warnings.extend(long_numbers::warning(&text));
        if !warnings.is_empty() {
            let numbers = preserving::source_line_numbers(store);
            for warning in &mut warnings {
                warning.line = numbers.get(warning.line - 1).copied().unwrap_or(0);
            }
        }
        // A second `<slha>` is no part of the text, so no edit mends it.
        let unchanged =
            |warning: &&Warning| !store.is_edited || warning.kind() == WarningKind::RepeatedSlha;
        warnings.splice(..0, store.warnings.iter().filter(unchanged).cloned());
        (warnings, if store.is_edited { omitted } else { store.omitted_warnings })
    }
}
