//! Rows that give one entry different values, where the reader has had nothing to warn of.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::store::{Store, free};
use crate::syntax::columns::same_qualifiers;
use crate::syntax::shape::Shape;
use crate::text::chars;

/// One of these rows with one key that has another value than the last. A block that comes twice
/// does not count, since the reader has reported that.
fn rival<'a, 'b>(rows: &'b [Located<'a>]) -> Option<&'b Located<'a>> {
    let (last, others) = rows.split_last().filter(|(_, others)| !others.is_empty())?;
    let value = free::normalised(&last.entry, last.entry.value.start);
    others.iter().rfind(|row| {
        row.section == last.section && free::normalised(&row.entry, row.entry.value.start) != value
    })
}

impl Store {
    /// That a look-up of this key takes one of several values.
    pub fn doubt_of_key(&self, head: Id, key: &[i32]) -> Option<Warning> {
        let (shape, mut rows) = self.find_by_key(head, key);
        let rival = match shape {
            Shape::Free => rival(&rows)?.clone(),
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
    pub fn doubt_of_overwriting(&self, rows: &[Located<'_>]) -> Option<Warning> {
        let rival = rival(rows)?;
        let message = format!(
            "{} rows have this key, with different values such as {}, and each now has the new one",
            rows.len(),
            chars::quoted(rival.entry.value_text())
        );
        Some(self.warning_at(WarningKind::RepeatedKey, rival.line, message))
    }
}
