//! Whether a table's numbers fit together, and the warnings about edits after which they do not.

use crate::decays::table::DecayTable;
use crate::diagnostic::warning::WarningKind;
use crate::store::document::Document;
use crate::store::sections::Id;

/// Programs leave out channels below a cut, of up to a per mille each.
const SUM_TOLERANCE: f64 = 1e-2;

/// Adding up a longer table after each edit would take quadratic time, and no program writes one.
const MOST_WATCHED: usize = 4096;

/// How a message goes on after `the width of X`.
pub const VOID_CHANNELS: &str = "is 0, so the channels that are listed for it never happen";

impl DecayTable<'_> {
    /// The sum of the ratios' sizes, if there are any and they do not add up to 1.
    pub(crate) fn wrong_sum(&self) -> Option<f64> {
        self.channels().next()?;
        let add = |(signed, sizes), br: f64| (signed + br, sizes + br.abs());
        let (signed, sizes) =
            self.channels().try_fold((0.0, 0.0), |sums, channel| Some(add(sums, channel.br()?)))?;
        // A negative ratio is a channel that is switched off, and still has its share.
        let is_off = |sum: f64| (sum - 1.0).abs() > SUM_TOLERANCE;
        let is_stable = self.width() == Some(0.0) && sizes == 0.0;
        (sizes.is_finite() && !is_stable && is_off(sizes) && is_off(signed)).then_some(sizes)
    }

    pub(crate) fn has_void_channels(&self) -> bool {
        self.width() == Some(0.0)
            && self.channels().any(|channel| channel.br().is_some_and(|br| br > 0.0))
    }
}

impl Document {
    /// Runs an edit of a table that was read. It warns of a fault that the edit brings, and takes
    /// that warning back once a later edit mends it. A new table is left alone: it is being filled.
    pub(crate) fn watching_table<T>(&mut self, id: Id, edit: impl FnOnce(&mut Document) -> T) -> T {
        let faults = |document: &Document| {
            let table =
                DecayTable::new(document, id).filter(|table| table.len() <= MOST_WATCHED)?;
            // An empty table has no sum to spoil.
            let sum = table.wrong_sum();
            Some((
                sum,
                sum.is_none() && table.channels().next().is_some(),
                table.has_void_channels(),
                table.parent(),
            ))
        };
        let line = self.store.sections[id].line;
        let before = (line > 0).then(|| faults(self)).flatten();
        let outcome = edit(self);
        let Some(((_, was_whole, was_void, _), (sum, _, is_void, parent))) =
            before.and_then(|before| Some((before, faults(self)?)))
        else {
            return outcome;
        };

        let store = &mut self.store;
        store.edit_warnings.retain(|warning| match warning.kind {
            WarningKind::BrSum => warning.line != line || sum.is_some(),
            WarningKind::ZeroWidth => warning.line != line || is_void,
            _ => true,
        });
        if was_whole && sum.is_some() {
            let message =
                format!("after this edit, the branching ratios of {parent} no longer sum to 1");
            store.warn_of(WarningKind::BrSum, Some(id), message);
        }
        if is_void && !was_void {
            let message = format!("after this edit, the width of {parent} {VOID_CHANNELS}");
            store.warn_of(WarningKind::ZeroWidth, Some(id), message);
        }
        outcome
    }
}
