//! Files whose blocks number the sfermions in two ways. Generators do write them, and every reader
//! then gives masses or decays to the wrong states.

use smallvec::SmallVec;

use crate::conventions::flavours::is_unmoved;
use crate::conventions::numbers::has_block;
use crate::conventions::sector::{Form, Sector};
use crate::diagnostic::warning::Warning;
use crate::store::document::Document;

/// Why the masses do not belong to the mixing, if they do not.
pub fn mass_fault(point: &Document, sectors: &[Sector]) -> Option<Warning> {
    let (sector, message) = sectors
        .iter()
        .find_map(|sector| Some((sector, masses_by_flavour(point, sector)?)))
        .or_else(|| masses_by_rank(point, sectors))?;
    Some(point.flavour_warning(sector.head?, message))
}

/// Rows by mass and masses by generation, as from SPheno's "flavour states" and from FeynHiggs. Masses
/// that were edited are out of order too, but do not fall into order when they are read that way.
fn masses_by_flavour(point: &Document, sector: &Sector) -> Option<String> {
    if sector.form != Form::Matrix || sector.is_in_mass_order() {
        return None;
    }
    let (order, masses) = (sector.flavour_order(), sector.all_masses(point).ok()?);
    let mut by_row = masses.clone();
    for flavour in sector.all() {
        let kin = || sector.all().filter(move |&other| sector.is_same_generation(flavour, other));
        let mut sorted: SmallVec<[f64; 2]> = kin().map(|other| masses[other]).collect();
        sorted.sort_by(f64::total_cmp);
        by_row[order[flavour]] =
            sorted[kin().filter(|&other| order[other] < order[flavour]).count()];
    }
    (!is_unmoved(&order) && by_row.is_sorted()).then(|| {
        format!(
            "{} numbers its states by mass, but the masses have SLHA1's codes, so its rows do not belong to them",
            sector.header(point)
        )
    })
}

/// SLHA1's mixing with SLHA2's masses and trilinear terms, as from SOFTSUSY's "force SLHA1".
fn masses_by_rank<'a>(point: &Document, sectors: &'a [Sector]) -> Option<(&'a Sector, String)> {
    let product = point
        .defs()
        .conventions
        .products
        .iter()
        .find(|product| has_block(point, product.matrix) && !has_block(point, product.of))?;
    let pairs = || sectors.iter().filter(|sector| sector.form == Form::Pair);
    let is_ranked = sectors.iter().all(Sector::is_in_mass_order)
        && pairs().any(|sector| point.slha1_numbering_warning(sector.def).is_some());
    let sector = pairs().next().filter(|_| is_ranked)?;
    let message = format!(
        "{} is SLHA1's, but the masses rise with their codes as SLHA2's do, and {} is SLHA2's too; nothing \
         tells which mass has which flavour",
        sector.header(point),
        point.defs().blocks[product.matrix].header
    );
    Some((sector, message))
}

/// Why the decays do not belong to the mixing, if they do not.
pub fn decay_fault(point: &Document, sectors: &[Sector]) -> Option<Warning> {
    let has_matrix = sectors.iter().any(|sector| sector.form == Form::Matrix);
    let by_flavour = has_matrix.then(|| point.decay_numbering_warning()).flatten();
    by_flavour.or_else(|| sectors.iter().find_map(|sector| decays_by_rank(point, sector)))
}

/// Codes by flavour and decays by mass. One odd table proves nothing: a light stop decays to charm, and
/// simplified models are careless of flavour. So the third generation must have changed places with another.
fn decays_by_rank(point: &Document, sector: &Sector) -> Option<Warning> {
    let (def, third) = (sector.def, sector.def.third_generation());
    if sector.form == Form::Absent || !sector.is_in_generation_order() {
        return None;
    }
    let heavy = def.fermions.get(*third.first()?)?;
    let odd_table = |is_third: bool| {
        sector.all().filter(|row| third.contains(row) == is_third).find_map(|row| {
            let table = point.decays().table(def.rows[row])?;
            ((point.leading_fermion(def, table)? == *heavy) != is_third).then_some(table)
        })
    };
    let (light, heavy) = (odd_table(false)?, odd_table(true)?);
    let message = format!(
        "the decay tables count by mass, but {} counts by flavour: {} decays as the third generation does, and {} does not",
        sector.header(point),
        light.parent(),
        heavy.parent()
    );
    Some(point.flavour_warning(light.id(), message))
}

/// Why one document cannot be laid over another: one has a sector's codes by flavour, and the other by mass.
pub fn mismatch(a: &Document, b: &Document) -> Option<String> {
    a.defs().flavours.iter().find_map(|def| {
        a.last_of(def.block).or(b.last_of(def.block))?;
        let is_by_flavour = |point| Some(is_unmoved(&Sector::stated(point, def)?.flavour_order()));
        (is_by_flavour(a)? != is_by_flavour(b)?).then(|| {
            let header = a.defs().blocks[def.block].header;
            format!("one file numbers the states of {header} by flavour, and the other by mass")
        })
    })
}
