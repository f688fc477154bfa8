//! Edits for a language in which each one can warn or fail.

use std::ops::DerefMut;

use crate::diagnostic::error::Result;
use crate::diagnostic::warning::Warning;
use crate::store::document::Document;

/// Runs any edit, and gives the warnings that it adds. In a strict document they take it back.
pub fn edit<D: DerefMut<Target = Document>, T>(
    document: &mut D,
    change: impl FnOnce(&mut D) -> Result<T>,
) -> Result<(T, Vec<Warning>)> {
    let (known, checkpoint) = (document.edit_warnings().to_vec(), document.checkpoint());
    let outcome = change(document);
    let outcome = document.refuse_warned(checkpoint).and(outcome)?;
    // Warnings keep their order, so one pass finds those that were there before.
    let mut known = known.iter();
    let added = document.edit_warnings().iter().filter(|&warning| !known.any(|old| old == warning));
    Ok((outcome, added.cloned().collect()))
}

/// Whether the next edit of the same decay table may mend it.
pub fn is_about_ratios(warning: &Warning) -> bool {
    warning.kind().is_about_ratios()
}
