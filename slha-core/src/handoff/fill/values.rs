//! Plans the new value of each row in the card's blocks.

use std::collections::BTreeSet;

use crate::blocks::block::Block;
use crate::conventions::numbers::{refusal_on, spelt};
use crate::conventions::scale::{OwnScale, scale_of, spelt_scale};
use crate::diagnostic::error::{Error, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::edit::rows::draft_row;
use crate::handoff::fill::kept::{Kept, Role, follows_from_model, is_mixing, role_of};
use crate::handoff::fill::lookup::Lookup;
use crate::handoff::fill::plan::Plan;
use crate::store::document::Document;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::text::listing::{self, roughly};
use crate::text::scale::{NEAR_SCALE, is_within};
use crate::text::{chars, number, order};

pub fn plan(card: &Document, spectra: &[&Document], plan: &mut Plan) -> Result<()> {
    let own_scales: Vec<_> = spectra.iter().map(|spectrum| OwnScale::of(spectrum)).collect();
    let mut picked = Vec::new();
    // A particle's quantum numbers belong to the model, and are no parameters.
    for block in card
        .blocks()
        .filter(|block| !card.store.def(block.id()).is_some_and(|def| def.per_particle))
    {
        let lookups = spectra.iter().zip(&own_scales).rev();
        let lookups: Vec<_> = lookups
            .map(|(spectrum, &scale)| Lookup::new(card, block.id(), spectrum, scale))
            .collect();
        let used = plan_rows(card, block, &lookups, plan)?;
        let used: Vec<_> =
            used.into_iter().filter_map(|at| Some((&lookups[at], lookups[at].source?))).collect();
        for (lookup, source) in &used {
            require_room(card, block.id(), lookup.spectrum, *source)?;
        }
        plan.warnings.extend(two_scales(card, block, &used));
        let with_scale =
            used.iter().find(|(lookup, source)| scale_of(lookup.spectrum, *source).is_some());
        let Some(&(lookup, source)) = with_scale.or(used.first()) else { continue };
        if let Some((old, new)) = scale_of(card, block.id()).zip(scale_of(lookup.spectrum, source))
            && old != new
        {
            plan.scales.push((block.id(), new));
        }
        if lookup.had_choice || lookup.own_scale.is_missed_by(lookup.spectrum, source) {
            picked.push((spelt_scale(lookup.spectrum, source), block.name().to_ascii_uppercase()));
        }
    }
    for alike in order::grouped(&picked, |(scale, _)| scale.as_str()) {
        let names: Vec<_> = alike.iter().map(|(_, name)| name.as_str()).collect();
        let message = format!(
            "took {} {}, which is nearest to the spectrum's own scale",
            listing::and(&names),
            alike[0].0
        );
        plan.warnings.push(card.store.general_warning(WarningKind::Converted, message));
    }
    Ok(())
}

fn two_scales(card: &Document, block: Block<'_>, used: &[(&Lookup<'_>, Id)]) -> Option<Warning> {
    let mut scales = used.iter().filter_map(|(lookup, source)| scale_of(lookup.spectrum, *source));
    let first = scales.next()?;
    let other = scales.find(|&scale| !is_within(NEAR_SCALE, first, scale))?;
    let message = format!(
        "{} now has values at Q = {} and at Q = {}, from two files",
        block.name().to_ascii_uppercase(),
        roughly(first, 5),
        roughly(other, 5)
    );
    Some(card.store.warning_at(WarningKind::OtherScale, card.store.header(block.id()), message))
}

/// Returns which of the look-ups gave a value.
fn plan_rows(
    card: &Document,
    block: Block<'_>,
    lookups: &[Lookup<'_>],
    plan: &mut Plan,
) -> Result<BTreeSet<usize>> {
    let (store, head, mut used) = (&card.store, block.id(), BTreeSet::new());
    let first_dependent = first_dependent_row(card, head);
    for row in store.merged_rows(head) {
        let Some(key) = row.entry.key.as_deref() else { continue };
        let address = || block.address(key).to_ascii_uppercase();
        let is_dependent = first_dependent.is_some_and(|first| row.place() >= first)
            && follows_from_model(&row.entry.fields);
        // The model has such a particle massless, whatever the spectrum says.
        let is_fixed = is_dependent && row.entry.number == Some(0.0);
        let found =
            lookups.iter().enumerate().find_map(|(at, lookup)| Some((at, lookup.find(&row)?)));
        let Some((at, found)) = found.filter(|_| !is_fixed) else {
            let role = if is_dependent { Role::Dependent } else { role_of(card, head, key) };
            plan.kept.push(Kept::new(address(), role, row.line, &row.entry.fields));
            continue;
        };
        used.insert(at);
        if let Some(caveat) = found.caveat {
            plan.warnings.push(store.warning_at(
                WarningKind::Converted,
                row.line,
                format!("{}: {caveat}", address()),
            ));
        }
        let new = number::real(&found.value.text);
        if new.is_none() || new != row.entry.number || row.entry.value.len() > 1 {
            plan.warnings.extend(other_meaning(card, &row, new, address));
            let draft = draft_row(store.shape(head), Some(&row), key, &found.value);
            let located = |error: Error| error.in_file(card.path()).on_line(row.line.source_line());
            plan.rows.push((head, row.place(), draft.map_err(located)?));
        }
    }
    Ok(used)
}

/// MadGraph lists the rows that follow from the model last, after a comment line.
fn first_dependent_row(card: &Document, head: Id) -> Option<(Id, usize)> {
    let heading = card.store.lines(head).find(|line| line.text.starts_with(b"##"))?;
    Some((head, heading.index))
}

/// Models give the keys of the Standard Model's inputs other meanings, such as the W mass for 1.
fn other_meaning(
    card: &Document,
    row: &Located<'_>,
    new: Option<f64>,
    address: impl Fn() -> String,
) -> Option<Warning> {
    const MOST_CHANGE: f64 = 0.25;
    let block = card.store.sections[row.section].declared()?;
    let (old, new) = row.entry.number.filter(|&old| old != 0.0).zip(new)?;
    (card.defs().conventions.measured.contains(&block) && !is_within(MOST_CHANGE, old, new)).then(|| {
        let (address, [old, new]) = (address(), [old, new].map(|value| roughly(value, 5)));
        let message = format!("{address} goes from {old} to {new}; check that this key means the same quantity in \
             the card's model as in the spectrum");
        card.store.warning_at(WarningKind::NextProgram, row.line, message)
    })
}

/// Fails if a mixing matrix would arrive without an element that matters.
fn require_room(card: &Document, head: Id, spectrum: &Document, source: Id) -> Result<()> {
    const NEGLIGIBLE: f64 = 0.03;
    if !is_mixing(card, head) {
        return Ok(());
    }
    for row in spectrum.store.merged_rows(source) {
        if let (Some(key @ &[first, _]), Some(value)) = (row.entry.key.as_deref(), row.entry.number)
            && value.abs() > NEGLIGIBLE
            && card.store.find(head, key).is_empty()
            && card.store.merged_rows(head).any(
                |other| matches!(other.entry.key.as_deref(), Some(&[other, _]) if other == first),
            )
        {
            let entry = spelt(&chars::decode(&card.name_of(head)).to_ascii_uppercase(), key);
            let message = format!(
                "the card has no row for {entry}, so its value of {} would be lost",
                roughly(value, 3)
            );
            return Err(refusal_on(spectrum, row.line.source_line(), message));
        }
    }
    Ok(())
}
