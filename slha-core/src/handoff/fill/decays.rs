//! Plans the card's widths and decay tables.

use hashbrown::HashSet;

use crate::conventions::numbers::refusal_on;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::handoff::fill::doubts::with_mass;
use crate::handoff::fill::kept::{Kept, Role, follows_from_model};
use crate::handoff::fill::lookup::value_draft;
use crate::handoff::fill::plan::{Plan, Table};
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::rows::Located;
use crate::syntax::header::DecayHeader;
use crate::syntax::shape::Shape;
use crate::text::{chars, listing};

pub fn plan(card: &Document, spectra: &[&Document], plan: &mut Plan) -> Result<()> {
    for table in card.decay_tables() {
        let line = card.store.header(table.id());
        let Some(old) = DecayHeader::parse(line.text) else { continue };
        let Some((spectrum, given)) = spectra
            .iter()
            .rev()
            .find_map(|spectrum| Some((*spectrum, counterpart(card, table, spectrum)?)))
        else {
            let is_fixed = follows_from_model(&old.width.fields) && table.width() == Some(0.0);
            let role = if is_fixed { Role::Dependent } else { Role::Other };
            plan.kept.push(Kept::new(table.address(), role, line, &old.width.fields));
            plan.widths.extend(with_mass(card, table));
            continue;
        };
        let header =
            match width_of(card, spectrum, given).filter(|_| given.width() != table.width()) {
                Some(width) => line.to_draft().with_value(&old.width, &width),
                None => line.to_draft(),
            };
        plan.warnings.extend(negative_width(spectrum, given));
        plan.widths.extend(with_mass(spectrum, given));
        plan.tables.push(Table {
            id: Some(table.id()),
            header,
            channels: channels(card, spectrum, given, table.parent())?,
        });
    }
    plan_new_tables(card, spectra, plan)?;
    if let Some((id, process)) = card.store.processes().next() {
        plan.kept.push(Kept::new(
            "XSECTION".to_owned(),
            Role::Other,
            card.store.header(id),
            &process.fields,
        ));
    }
    Ok(())
}

/// The table with the same keyword and tag, of the particle or else of its antiparticle.
fn counterpart<'a>(
    card: &Document,
    table: DecayTable<'_>,
    spectrum: &'a Document,
) -> Option<DecayTable<'a>> {
    let same = card
        .store
        .label(table.id())
        .and_then(|label| DecayTable::new(spectrum, spectrum.last_labelled(label)?));
    let is_plain = table.tag().is_none() && table.keyword() == "DECAY";
    let conjugate = || spectrum.decays().table(table.parent().checked_neg().filter(|_| is_plain)?);
    same.or_else(conjugate).filter(|given| given.width().is_some_and(f64::is_finite))
}

fn width_of(card: &Document, spectrum: &Document, table: DecayTable<'_>) -> Option<Draft> {
    let line = spectrum.store.header(table.id());
    let entry = DecayHeader::parse(line.text)?.width;
    Some(value_draft(card, &Located { section: table.id(), line, entry }).with_safe_numbers())
}

fn negative_width(spectrum: &Document, table: DecayTable<'_>) -> Option<Warning> {
    let message =
        format!("the width of {} is negative, and goes into the card as it is", table.parent());
    let header = spectrum.store.header(table.id());
    (table.width()? < 0.0)
        .then(|| spectrum.store.warning_at(WarningKind::NextProgram, header, message))
}

/// As new lines, which are written in the Accord's format with the right number of daughters.
fn channels(
    card: &Document,
    spectrum: &Document,
    table: DecayTable<'_>,
    parent: i32,
) -> Result<Vec<Draft>> {
    let conjugated =
        if table.parent() == parent { None } else { spectrum.decays().channels_of(parent)? };
    let mut conjugated = conjugated.into_iter().flatten();
    let draft = |row: Located<'_>| {
        if row.entry.key.is_none() || !row.entry.number.is_some_and(f64::is_finite) {
            let text = chars::quoted(row.entry.fields.text(0..row.entry.fields.len()));
            let message = format!(
                "{text} cannot be read as a decay with a branching ratio, so the table of {} \
                 would be incomplete in the card; correct or remove the line",
                table.parent()
            );
            return Err(refusal_on(spectrum, row.line.source_line(), message));
        }
        Ok(match conjugated.next() {
            Some((daughters, _)) => {
                Draft::row(Shape::Channel, &daughters, value_draft(card, &row), &[])
            }
            None => card.adopt(row.line),
        })
    };
    spectrum.store.rows(table.id()).map(draft).collect()
}

/// A particle that has a mass in the card gets its table. The card's model does not know the others.
fn plan_new_tables(card: &Document, spectra: &[&Document], plan: &mut Plan) -> Result<()> {
    let (mut seen, mut left_out) = (HashSet::new(), Vec::new());
    for spectrum in spectra.iter().rev() {
        for table in spectrum.decays().iter() {
            let code = table.parent().wrapping_abs();
            let is_conjugate = table.parent() < 0 && spectrum.decays().table(code).is_some();
            if is_conjugate
                || card.decays().table(code).or(card.decays().table(code.wrapping_neg())).is_some()
                || !seen.insert(code)
            {
                continue;
            }
            if card.masses().is_none_or(|masses| masses.row([code]).is_none())
                || !table.width().is_some_and(f64::is_finite)
            {
                left_out.extend(table.channels().next().map(|_| code.to_string()));
                continue;
            }
            let header = card.adopt(spectrum.store.header(table.id()));
            plan.warnings.extend(negative_width(spectrum, table));
            plan.widths.extend(with_mass(spectrum, table));
            plan.tables.push(Table {
                id: None,
                header,
                channels: channels(card, spectrum, table, table.parent())?,
            });
        }
    }
    if !left_out.is_empty() {
        let message = format!(
            "left out the decays of {}, for which the card has no place",
            listing::and(&left_out)
        );
        plan.warnings.push(card.store.general_warning(WarningKind::Converted, message));
    }
    Ok(())
}
