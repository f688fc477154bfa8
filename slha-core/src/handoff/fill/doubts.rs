//! What is doubtful about a filled card, by comparison with what it had.

use crate::conventions::numbers::{has_block, mass};
use crate::decays::table::DecayTable;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::handoff::completeness;
use crate::handoff::fill::kept::follows_from_model;
use crate::store::document::Document;
use crate::text::listing::{self, roughly};
use crate::text::scale::is_within;

/// Masses that differ by less are the same for any cross section.
const SAME_MASS: f64 = 1e-3;

/// The parents of decay tables, each with the mass that its table was made for.
pub type Widths = Vec<(i32, f64)>;

fn size_of_mass(point: &Document, code: i32) -> Option<f64> {
    let declared = mass(point, code.wrapping_abs());
    declared.or_else(|| point.masses()?.number([code.wrapping_abs()])).map(f64::abs)
}

/// The parent of a table whose width depends on its mass, and that mass.
pub fn with_mass(point: &Document, table: DecayTable<'_>) -> Option<(i32, f64)> {
    let code = table.parent().wrapping_abs();
    let is_new = !point.defs().conventions.standard_model.contains(&code);
    Some((code, size_of_mass(point, code)?))
        .filter(|_| is_new && table.width().is_some_and(|width| width != 0.0))
}

/// Of the tables whose parents now have another mass.
pub fn stale_widths(point: &Document, widths: &Widths) -> Option<Warning> {
    let mut stale = widths.iter().filter_map(|&(code, old)| {
        Some((code, old, size_of_mass(point, code).filter(|&new| !is_within(SAME_MASS, old, new))?))
    });
    let (code, old, new) = stale.next()?;
    let others = match stale.count() {
        0 => String::new(),
        count => format!(", and {count} more tables are for old masses too"),
    };
    let message = format!(
        "DECAY:{code} is still for the old mass of {}, which is now {}{others}; give a file with decays too, or set each width to Auto for MadGraph",
        roughly(old, 5),
        roughly(new, 5)
    );
    Some(point.store.general_warning(WarningKind::NextProgram, message))
}

pub struct Before {
    /// A first-generation sfermion, and the second-generation one whose mass the card ties to it.
    tied: Vec<[i32; 2]>,
}

impl Before {
    pub fn of(card: &Document) -> Before {
        let masses = card.defs().masses.and_then(|block| card.last_of(block));
        let is_tied = |&[first, second]: &[i32; 2]| {
            let row = masses.and_then(|head| card.store.find(head, &[second]).pop());
            row.is_some_and(|row| {
                follows_from_model(&row.entry.fields) || row.entry.number == mass(card, first)
            })
        };
        let mut tied = Vec::new();
        for def in card.defs().flavours.iter().filter(|def| has_block(card, def.block)) {
            let third = def.third_generation();
            let rows = (1..def.rows.len())
                .filter(|row| !third.contains(row) && !third.contains(&(row - 1)));
            tied.extend(rows.map(|row| [def.rows[row - 1], def.rows[row]]).filter(is_tied));
        }
        Before { tied }
    }

    pub fn doubts(&self, card: &Document, widths: &Widths) -> Vec<Warning> {
        let untied = self
            .untied_masses(card)
            .map(|message| card.store.general_warning(WarningKind::NextProgram, message));
        stale_widths(card, widths)
            .into_iter()
            .chain(untied)
            .chain(completeness::not_unitary(card))
            .collect()
    }

    fn untied_masses(&self, card: &Document) -> Option<String> {
        let untied = self.tied.iter().filter_map(|&codes| {
            let (first, second) = (size_of_mass(card, codes[0])?, size_of_mass(card, codes[1])?);
            (!is_within(SAME_MASS, first, second))
                .then(|| format!("{} ({} for {})", codes[1], roughly(first, 5), roughly(second, 5)))
        });
        let untied: Vec<_> = untied.collect();
        (!untied.is_empty()).then(|| format!(
            "the card has one mass for the first two generations, and the spectrum has two; MadGraph's MSSM_SLHA2 \
             then takes the first generation's for {}",
            listing::and(&untied)
        ))
    }
}
