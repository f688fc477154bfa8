//! Text that is set where a block has numbers, but declares none.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::store::document::Document;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::placeholder::{self, ValueGuess, why_no_number};
use crate::text::value::Given;

impl Document {
    /// `head` is none for a new block, and `old` for a new row.
    pub(crate) fn text_for_number(
        &self,
        head: Option<Id>,
        old: Option<&Located<'_>>,
        value: &Given,
    ) -> Option<Warning> {
        if head
            .is_some_and(|head| !matches!(self.store.shape(head), Shape::Free | Shape::Members(_)))
        {
            return None;
        }
        let layout = || head.and_then(|head| self.store.numeric_layout(head));
        let line = old.map(|old| old.line).or(head.map(|head| self.store.header(head)));
        let warning = |kind, message| {
            Some(Warning::new(
                kind,
                line.map_or(0, |line| line.number),
                line.map_or(b"", |line| line.text),
                0,
                message,
            ))
        };
        let count = match value {
            Given::Text(text) => {
                let fields = Fields::split(text.as_bytes());
                if (0..fields.len()).any(|at| fields.real(at).is_none()) {
                    let replaces_word = old.is_some_and(|old| {
                        old.entry.fault.is_none() && old.entry.guess() == Some(ValueGuess::Words)
                    });
                    let is_mistake = old.is_some_and(|old| old.entry.number.is_some())
                        || placeholder::guess(text.as_bytes()) == ValueGuess::Broken
                        || layout().is_some_and(|layout| !layout.has_labels) && !replaces_word;
                    let message =
                        format!("the new value {}", why_no_number(text.trim().as_bytes()));
                    return warning(WarningKind::NotANumber, message)
                        .filter(|_| is_mistake && !placeholder::is_request(fields.get(0)));
                }
                fields.len()
            }
            Given::Reals(all) => all.len(),
            Given::Real(_) | Given::Integer(_) => 1,
        };
        let has_single_values =
            count > 1 && layout().is_some_and(|layout| layout.key_length.is_some());
        warning(
            WarningKind::ExtraValue,
            format!("the new value is {count} numbers, but each row of its block has one"),
        )
        .filter(|_| has_single_values)
    }
}
