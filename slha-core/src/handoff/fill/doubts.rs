//! What is doubtful about a filled card, by comparison with what it had.

use hashbrown::HashMap;

use crate::conventions::numbers::{Numbers, has_block};
use crate::conventions::sector::{Form, Sector};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::handoff::fill::kept::{Kept, Role};
use crate::store::document::Document;
use crate::text::listing::{self, roughly};
use crate::text::scale::is_within;

/// Masses that differ by less are the same for any cross section.
const SAME_MASS: f64 = 1e-3;

pub struct Before {
    masses: HashMap<i32, f64>,
}

fn masses_of(card: &Document) -> HashMap<i32, f64> {
    let rows = card.masses().into_iter().flat_map(|masses| masses.rows());
    rows.filter_map(|row| {
        Some((row.key()?.first()?.wrapping_abs(), row.value()?.as_number()?.abs()))
    })
    .collect()
}

impl Before {
    pub fn of(card: &Document) -> Before {
        Before { masses: masses_of(card) }
    }

    pub fn doubts(&self, card: &Document, kept: &[Kept]) -> Vec<Warning> {
        let masses = masses_of(card);
        let messages = [self.stale_widths(card, &masses, kept), self.untied_masses(card, &masses)];
        let messages = messages.into_iter().flatten().chain(not_unitary(card));
        messages
            .map(|message| card.store.general_warning(WarningKind::NextProgram, message))
            .collect()
    }

    fn stale_widths(
        &self,
        card: &Document,
        masses: &HashMap<i32, f64>,
        kept: &[Kept],
    ) -> Option<String> {
        let is_stale = |row: &&Kept| {
            let Role::Width(parent) = row.role else { return false };
            let code = parent.wrapping_abs();
            let has_moved = self
                .masses
                .get(&code)
                .zip(masses.get(&code))
                .is_some_and(|(&old, &new)| !is_within(SAME_MASS, old, new));
            has_moved
                && card.decays().width(parent).is_some_and(|width| width != 0.0)
                && !card.defs().conventions.standard_model.contains(&code)
        };
        let stale: Vec<_> = kept.iter().filter(is_stale).collect();
        let first = &stale.first()?.address;
        let others = if stale.len() > 1 {
            format!(" and {} more widths are", stale.len() - 1)
        } else {
            " is".to_owned()
        };
        Some(format!(
            "{first}{others} still for the card's old masses; give a file with decays too, or set each to Auto for MadGraph"
        ))
    }

    /// The masses of two generations that were equal in the card, and now differ.
    fn untied_masses(&self, card: &Document, masses: &HashMap<i32, f64>) -> Option<String> {
        let mut untied = Vec::new();
        for def in card.defs().flavours.iter().filter(|def| has_block(card, def.block)) {
            let third = def.third_generation();
            let is_light = |row: &usize| !third.contains(row);
            for row in (1..def.rows.len()).filter(|row| is_light(row) && is_light(&(row - 1))) {
                let codes = [def.rows[row - 1], def.rows[row]];
                if let ([Some(a), Some(b)], [Some(&first), Some(&second)]) =
                    (codes.map(|code| self.masses.get(&code)), codes.map(|code| masses.get(&code)))
                    && a == b
                    && !is_within(SAME_MASS, first, second)
                {
                    untied.push(format!(
                        "{} ({} for {})",
                        codes[1],
                        roughly(first, 5),
                        roughly(second, 5)
                    ));
                }
            }
        }
        (!untied.is_empty()).then(|| format!(
            "the card had equal masses for the first two generations, and they now differ; MadGraph's MSSM_SLHA2 \
             then takes the first generation's for {}",
            listing::and(&untied)
        ))
    }
}

/// Simplified models fill the matrices that they do not need with zeros.
fn not_unitary(card: &Document) -> impl Iterator<Item = String> {
    let defs = card.defs();
    let of_sfermions = defs
        .flavours
        .iter()
        .filter_map(|def| Sector::read(card, def).ok())
        .filter(|sector| sector.form != Form::Absent);
    let of_sfermions = of_sfermions
        .filter_map(|sector| Some(sector.require_unit_rows(card).err()?.message().to_owned()));
    let of_fermions = defs.conventions.signed_masses.iter().filter_map(|&(block, codes)| {
        let matrix = Numbers::of(card, block)?;
        let sum = |row| {
            (0..codes.len()).map(|column| matrix.element(row, column).norm_sqr()).sum::<f64>()
        };
        let row = (0..codes.len()).find(|&row| sum(row) == 0.0)?;
        Some(format!("{} is not unitary: row {} is all 0", matrix.header(), row + 1))
    });
    of_sfermions.chain(of_fermions)
}
