//! Rows that give one entry different values, where the reader has had nothing to warn of.

use std::borrow::Borrow;

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::store::by_key::Access;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::store::{Store, free};
use crate::syntax::columns::same_qualifiers;
use crate::syntax::shape::Shape;
use crate::text::chars;

/// One of these rows with one key that has another value than the last. A block that comes twice
/// does not count, since the reader has reported that.
fn rival<'a, R: Borrow<Located<'a>>>(rows: impl DoubleEndedIterator<Item = R>) -> Option<R> {
    let value = |row: &R| free::normalised(&row.borrow().entry, row.borrow().entry.value.start);
    let mut rows = rows.rev().peekable();
    let last = rows.next().filter(|_| rows.peek().is_some())?;
    let last_value = value(&last);
    rows.find(|row| row.borrow().section == last.borrow().section && value(row) != last_value)
}

impl Store {
    /// That a look-up of this key takes one of several values.
    pub fn repeated_key_warning(&self, head: Id, key: &[i32]) -> Option<Warning> {
        let (shape, mut rows) = self.find_entry(head, key, Access::ByKey);
        let rival = match shape {
            Shape::Free => rival(rows.iter())?.clone(),
            // The same coupling may stand with its particles in two orders.
            Shape::Columns(layout) => {
                let (taken, others) = (rows.last()?.clone(), self.find_respelt(head, key));
                let differs = |row: &Located<'_>| {
                    same_qualifiers(&row.entry, &taken.entry, layout)
                        && row.entry.to_value(shape) != taken.entry.to_value(shape)
                };
                let rival = others.into_iter().find(differs)?;
                rows = vec![rival.clone(), taken];
                rival
            }
            _ => return None,
        };
        let place =
            rival.line.source_line().map(|line| format!(" on line {line}")).unwrap_or_default();
        let message = format!(
            "{} rows have this key, and this one is taken; the row{place} has {}",
            rows.len(),
            chars::quoted(rival.entry.value_text())
        );
        Some(self.warning_at(WarningKind::RepeatedKey, rows.last()?.line, message))
    }

    /// That an edit is about to give one value to these rows of an undeclared block, which differ.
    pub fn overwriting_warning<'a>(
        &self,
        rows: impl DoubleEndedIterator<Item = impl Borrow<Located<'a>>> + ExactSizeIterator,
    ) -> Option<Warning> {
        let (count, rival) = (rows.len(), rival(rows)?);
        let rival: &Located<'_> = rival.borrow();
        let message = format!(
            "{count} rows have this key, with different values such as {}, and each now has the new one",
            chars::quoted(rival.entry.value_text())
        );
        Some(self.warning_at(WarningKind::RepeatedKey, rival.line, message))
    }
}
