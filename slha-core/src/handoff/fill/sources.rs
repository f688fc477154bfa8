//! The files that a card is filled from, each in the card's conventions.
//!
//! A file without sfermion mixing has the codes of the spectrum before it. So its masses and decays move
//! into that spectrum, to be relabelled there, and it keeps the rest.

use crate::conventions::numbers::{has_block, heads, mass, refusal};
use crate::conventions::scale::OwnScale;
use crate::conventions::sector::Sector;
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::Warning;
use crate::handoff::fill::adapt;
use crate::handoff::fill::doubts::{self, Widths};
use crate::handoff::refusals;
use crate::schema::defs::Twin;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};

pub struct Sources {
    /// The later override the earlier.
    pub spectra: Vec<Box<Document>>,
    /// Why a value that the card has a row for could not be worked out.
    pub obstacles: Vec<Warning>,
}

impl Sources {
    pub fn new(card: &Document, files: &[&Document]) -> Result<Sources> {
        let mut spectra: Vec<_> = files.iter().map(|file| copy_for(card, file)).collect();
        spectra.iter().try_for_each(|file| refusals::failed_run(file))?;
        let mut widths: Vec<Widths> = spectra.iter().map(|file| widths_in(file, file)).collect();
        let first_host = spectra.iter().position(|file| has_sfermion_mixing(file)).unwrap_or(0);
        for guest in (0..first_host).rev() {
            let (guests, hosts) = spectra.split_at_mut(first_host);
            hand_over(&mut guests[guest], &mut hosts[0], Rank::Under, &mut widths[first_host]);
        }
        let mut host = first_host;
        for guest in first_host + 1..spectra.len() {
            let (hosts, guests) = spectra.split_at_mut(guest);
            if has_sfermion_mixing(&guests[0]) {
                host = guest;
            } else {
                hand_over(&mut guests[0], &mut hosts[host], Rank::Over, &mut widths[host]);
            }
        }
        let mut obstacles = Vec::new();
        for (spectrum, widths) in spectra.iter_mut().zip(&widths) {
            let stale = doubts::stale_widths(spectrum, widths);
            spectrum.store.warn_all(stale);
            obstacles.extend(adapt::to_card(card, spectrum)?);
        }
        require_one_order(&spectra)?;
        Ok(Sources { spectra, obstacles })
    }
}

fn widths_in(decays: &Document, masses: &Document) -> Widths {
    decays.decays().iter().filter_map(|table| doubts::with_mass(masses, table)).collect()
}

fn copy_for(card: &Document, file: &Document) -> Box<Document> {
    let mut copy = (card.blank)();
    copy.take_over(file);
    (copy.store.is_strict, copy.store.edit_warnings) = (false, Vec::new());
    copy
}

fn has_sfermion_mixing(point: &Document) -> bool {
    point.defs().flavours.iter().any(|def| adapt::has_mixing(point, def))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Rank {
    Over,
    Under,
}

/// `widths` are those of the host.
fn hand_over(guest: &mut Document, host: &mut Document, rank: Rank, widths: &mut Widths) {
    let mut moved = copy_for(host, guest);
    retain_sections(&mut moved, goes_with_codes);
    retain_sections(guest, |guest, id| !goes_with_codes(guest, id) || is_masses(guest, id));
    // These stay too, so that they override the same file's SMINPUTS.
    let standard_model = guest.defs().conventions.standard_model;
    retain_masses(guest, |code| standard_model.contains(&code.wrapping_abs()));

    let (loser, winner) =
        if rank == Rank::Over { (&mut *host, &*moved) } else { (&mut *moved, &*host) };
    retain_sections(loser, |loser, id| match &loser.store.sections[id].kind {
        Kind::Decay(table) => !has_table_of_either(winner, table.parent),
        _ => rank == Rank::Over || is_masses(loser, id) || !has_same_block(winner, loser, id),
    });
    if rank == Rank::Under {
        widths.extend(widths_in(loser, loser));
        retain_masses(loser, |code| mass(winner, code).is_none());
    }
    host.overlay(&moved);
    if rank == Rank::Over {
        widths.retain(|&(code, _)| !has_table_of_either(&moved, code));
        widths.extend(widths_in(&moved, host));
    }
    lend_yukawas(host, guest);
}

fn is_masses(point: &Document, id: Id) -> bool {
    point.defs().masses.is_some_and(|block| point.store.sections[id].declared() == Some(block))
}

fn has_same_block(other: &Document, point: &Document, id: Id) -> bool {
    point.store.sections[id].declared().is_some_and(|block| has_block(other, block))
}

fn has_table_of_either(point: &Document, code: i32) -> bool {
    [code, code.wrapping_neg()].iter().any(|&code| point.decays().table(code).is_some())
}

/// Whether a section has particles' codes, or decides the signs of their masses.
fn goes_with_codes(point: &Document, id: Id) -> bool {
    let section = &point.store.sections[id];
    let Some(block) = section.declared() else { return matches!(section.kind, Kind::Decay(_)) };
    let def = &point.defs().blocks[block];
    let real = if let Twin::Real(real) = def.twin { real } else { block };
    def.has_codes()
        || point.defs().conventions.signed_masses.iter().any(|&(matrix, _)| matrix == real)
}

fn retain_sections(point: &mut Document, keep: impl Fn(&Document, Id) -> bool) {
    let sections = point.store.sections.iter();
    let named =
        sections.filter(|(_, section)| matches!(section.kind, Kind::Block(_) | Kind::Decay(_)));
    let unwanted = named.filter(|&(id, section)| !section.superseded && !keep(point, id));
    for (block_id, block) in
        unwanted.map(|(_, section)| (section.block_id, section.declared())).collect::<Vec<_>>()
    {
        point.store.remove_all_of(block_id);
        block.into_iter().for_each(|block| point.reload(block));
    }
}

fn retain_masses(point: &mut Document, keep: impl Fn(i32) -> bool) {
    for head in point.defs().masses.map(|block| heads(point, block)).unwrap_or_default() {
        let rows = point.store.merged_rows(head);
        let unwanted =
            rows.filter(|row| !matches!(row.entry.key.as_deref(), Some(&[code]) if keep(code)));
        let unwanted: Vec<_> = unwanted.map(|row| row.place()).collect();
        point.store.remove_lines(&unwanted);
        point.refresh_all(head);
    }
}

/// So that the guest's trilinear couplings can be converted. The host has the same values, so none changes.
fn lend_yukawas(host: &Document, guest: &mut Document) {
    let needed = host.defs().conventions.products.iter().filter(|product| {
        !has_block(guest, product.times)
            && (has_block(guest, product.of) || has_block(guest, product.matrix))
    });
    let own_scale = OwnScale::of(host);
    let lent: Vec<_> =
        needed.filter_map(|product| own_scale.pick(host, &heads(host, product.times))).collect();
    for head in lent {
        let Some(copy) =
            guest.ensure_block_after(&guest.adopt(host.store.header(head)), Id::PREAMBLE)
        else {
            continue;
        };
        for row in host.store.merged_rows(head) {
            guest.store.push_line(copy, &guest.adopt(row.line));
        }
        guest.refresh_all(copy);
    }
}

/// A card with room for any matrix takes each spectrum's codes as they are, so those must agree.
fn require_one_order(spectra: &[Box<Document>]) -> Result<()> {
    let Some(last) = spectra.iter().rfind(|spectrum| has_sfermion_mixing(spectrum)) else {
        return Ok(());
    };
    for def in last.defs().flavours {
        let Some(wanted) = Sector::stated(last, def) else { continue };
        let with_decays =
            spectra.iter().filter(|spectrum| spectrum.decays().iter().next().is_some());
        if with_decays
            .filter_map(|spectrum| Sector::stated(spectrum, def))
            .any(|other| other.flavour_order() != wanted.flavour_order())
        {
            let message = format!(
                "an earlier file numbers the states of {} in another order, so its decays would go to other particles; leave it out",
                last.defs().blocks[def.block].header
            );
            return Err(refusal(last, wanted.head.unwrap_or(Id::PREAMBLE), message));
        }
    }
    Ok(())
}
