//! Adds to a spectrum the forms that a card has, and gives its sfermions the card's codes.

use num_complex::Complex64;

use crate::conventions::flavours::{Order, is_unmoved};
use crate::conventions::numbers::{Numbers, has_block, refusal, row_count};
use crate::conventions::sector::{Form, Sector};
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::handoff::renumbering::Renumbering;
use crate::handoff::sfermions::{self, Reduced};
use crate::handoff::soft_terms::{self, Wanted};
use crate::handoff::work::{Digits, Work};
use crate::handoff::{completeness, phases, refusals, relabel};
use crate::schema::defs::{FlavourDef, Twin};
use crate::store::document::Document;
use crate::store::sections::Id;

/// Returns why any soft term could not be worked out. Its row then counts as one without a value.
pub fn to_card(card: &Document, spectrum: &mut Document) -> Result<Vec<Warning>> {
    let (defs, conventions) = (card.defs(), &card.defs().conventions);
    let work = &mut Work::new(spectrum);
    let in_card = |block| has_block(card, block);
    require_same_model(card, work.point)?;

    // A card with a row for every element can take any matrix as it is, and with it the codes.
    let takes_as_given = |def: &FlavourDef| {
        let mut blocks = def.unsure_with.iter().chain([&def.block]);
        blocks.any(|&block| is_complete(card, block) && has_block(work.point, block))
    };
    let wanted: Vec<_> = defs.flavours.iter().filter(|def| uses(card, def)).collect();
    let (given, converted): (Vec<_>, Vec<_>) = wanted.iter().partition(|def| takes_as_given(def));
    let sectors = converted
        .into_iter()
        .map(|def| Sector::read(work.point, def))
        .collect::<Result<Vec<_>>>()?;
    if sectors.iter().any(|sector| has_mixing(card, sector.def)) {
        refusals::beyond_slha1(work.point, |block| !in_card(block))?;
        refusals::mixed_soft_masses(work.point, &sectors)?;
    }
    // A matrix of another size has no order that could be checked.
    let given = given.into_iter().filter_map(|def| Sector::read(work.point, def).ok());
    let checked: Vec<_> = sectors.iter().cloned().chain(given).collect();
    refusals::contradictions(work, &checked, |block| in_card(block) || !wanted.is_empty())?;

    let (mut renumbering, mut dropped) = (Renumbering::new("the card's order"), Vec::new());
    for sector in &sectors {
        let reduced = sfermions::reduce(work.point, sector, |order| arranged(sector, order))?;
        renumbering.add(sector.def, &write_mixing(card, work, sector, &reduced)?);
        dropped.extend(reduced.dropped);
    }
    sfermions::note_losses(work, &sectors, &dropped);

    let obstacles = add_soft_terms(card, work);
    for &block in conventions.fermion_mixing.iter().filter(|&&block| !is_complete(card, block)) {
        work.drop_block(block);
    }
    // The switches of a spectrum that has lost its flavour violation no longer hold.
    for &switch in
        conventions.slha2_only.iter().filter(|entry| !entry.key.is_empty() && !dropped.is_empty())
    {
        completeness::drop_entry(work, switch);
    }
    phases::make_real(work, |block| {
        in_card(block) && !matches!(defs.blocks[block].twin, Twin::Imaginary(twin) if in_card(twin))
    })?;
    relabel::everywhere(work, &renumbering).map(|()| obstacles)
}

/// The neutralinos tell the MSSM from the NMSSM.
fn require_same_model(card: &Document, spectrum: &Document) -> Result<()> {
    let matrices = card.defs().conventions.signed_masses;
    let only_in = |point, other| {
        matrices.iter().find(|&&(block, _)| has_block(point, block) && !has_block(other, block))
    };
    let (Some(&(wanted, states)), Some(&(given, others))) =
        (only_in(card, spectrum), only_in(spectrum, card))
    else {
        return Ok(());
    };
    let message = format!(
        "the spectrum is of another model than the card: it mixes {} states in {}, and the card mixes {} in {}",
        others.len(),
        card.defs().blocks[given].header,
        states.len(),
        card.defs().blocks[wanted].header
    );
    Err(refusal(spectrum, spectrum.last_of(given).unwrap_or(Id::PREAMBLE), message))
}

fn add_soft_terms(card: &Document, work: &mut Work<'_>) -> Vec<Warning> {
    let (conventions, mut outcomes) = (&card.defs().conventions, Vec::new());
    for square in conventions.squares {
        outcomes
            .extend(has_block(card, square.matrix).then(|| soft_terms::add_squares(work, square)));
        outcomes.extend(has_block(card, square.block).then(|| soft_terms::add_roots(work, square)));
    }
    for product in conventions.products {
        for (block, wanted) in [(product.matrix, Wanted::Product), (product.of, Wanted::Factor)] {
            let add = || soft_terms::add_trilinears(work, product, wanted, &mut Vec::new());
            outcomes.extend(has_block(card, block).then(add));
        }
    }
    let errors = outcomes.into_iter().filter_map(Result::err);
    errors
        .map(|error| {
            work.point.store.general_warning(WarningKind::NextProgram, error.message().to_owned())
        })
        .collect()
}

pub fn has_mixing(point: &Document, def: &FlavourDef) -> bool {
    [Some(def.block), def.pair_block].into_iter().flatten().any(|block| has_block(point, block))
}

fn uses(card: &Document, def: &FlavourDef) -> bool {
    has_mixing(card, def)
        || def.rows.iter().any(|&code| {
            card.masses().is_some_and(|masses| masses.row([code]).is_some())
                || card.decay_table_for(code).is_some()
        })
}

fn is_complete(card: &Document, block: usize) -> bool {
    Numbers::of(card, block).is_some_and(|matrix| {
        let elements = matrix.index.slots.len() - usize::from(matrix.index.scale_slot.is_some());
        let required = matrix
            .index
            .def
            .members
            .iter()
            .filter(|member| member.unitary)
            .map(|member| member.required.len())
            .max();
        row_count(card, matrix.head) >= required.filter(|&count| count > 0).unwrap_or(elements)
    })
}

/// A spectrum in flavour order is taken as it is, so that a card filled from a card is its copy.
fn arranged(sector: &Sector, order: Order) -> Order {
    if is_unmoved(&order) { order } else { sector.with_lighter_first(order) }
}

/// Writes a sector's mixing as the card has it. Returns the spectrum's row for each of the card's.
fn write_mixing(
    card: &Document,
    work: &mut Work<'_>,
    sector: &Sector,
    reduced: &Reduced,
) -> Result<Order> {
    let (def, size) = (sector.def, sector.def.rows.len());
    let neighbour = sector.head.unwrap_or(Id::PREAMBLE);
    if let (Some(pair), Some(block)) = (reduced.pair, def.pair_block) {
        sfermions::write_pair(work, block, neighbour, pair)?;
    }
    if !has_block(card, def.block) {
        work.drop_block(def.block);
        sfermions::drop_light_pairs(work, sector);
        return Ok(reduced.order.clone());
    }
    // The elements that a card lists tell which of its rows has which flavour.
    let in_card = if is_complete(card, def.block) {
        sector.all().collect()
    } else {
        Sector::listed(card, def).flavour_order()
    };
    let (mut rows, mut order) = (vec![None; size], reduced.order.clone());
    for flavour in sector.all() {
        let mut row = vec![Complex64::ZERO; size];
        match (
            def.pair
                .and_then(|pair| Some((pair, pair.iter().position(|&other| other == flavour)?))),
            reduced.pair,
        ) {
            (None, _) => row[flavour] = Complex64::ONE,
            (Some((columns, state)), Some(pair)) => {
                [row[columns[0]], row[columns[1]]] = pair.elements[state].map(Complex64::from)
            }
            (Some(_), None) => row.copy_from_slice(sector.row(flavour)),
        }
        rows[in_card[flavour]] =
            Some(row).filter(|_| sector.form != Form::Absent || !sector.is_in_pair(flavour));
        order[in_card[flavour]] = reduced.order[flavour];
    }
    let digits = reduced.pair.map_or(Digits::Copied, |pair| pair.digits);
    sfermions::write_matrix(work, def.block, neighbour, rows.iter().map(Option::as_deref), digits)?;
    Ok(order)
}
