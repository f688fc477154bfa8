//! The sfermions' mixing, from SLHA2's matrices to SLHA1's blocks for the third generation and back.

use num_complex::Complex64;

use crate::conventions::flavours::{Mixedness, Order};
use crate::conventions::numbers::{Numbers, has_block};
use crate::conventions::sector::{Form, Sector};
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::WarningKind;
use crate::handoff::phases::{MOST_IMAGINARY, phase_of};
use crate::handoff::refusals::{MOST_BETWEEN_GENERATIONS, MOST_FOREIGN_SHARE};
use crate::handoff::renumbering::Renumbering;
use crate::handoff::work::{Digits, Work};
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::listing::roughly;

/// Numbers that differ by less than this differ only in their printed digits.
const PRINTING: f64 = 1e-6;

/// An exact rotation or reflection: Prospino compares its elements for equality.
#[derive(Clone, Copy)]
pub struct Pair {
    pub elements: [[f64; 2]; 2],
    pub digits: Digits,
    /// The largest imaginary part that it has lost.
    pub imaginary: f64,
}

/// A sector as SLHA1 has it.
pub struct Reduced {
    pub order: Order,
    /// The third generation's mixing, if that comes from a matrix.
    pub pair: Option<Pair>,
    /// What is left out, if anything is.
    pub dropped: Option<Mixedness>,
}

/// Fails if too much would be left out. `arrange` may swap the two states of the pair.
pub fn reduce(
    point: &Document,
    sector: &Sector,
    arrange: impl Fn(Order) -> Order,
) -> Result<Reduced> {
    if sector.form != Form::Matrix && sector.light_heads.is_empty() {
        return Ok(Reduced { order: sector.all().collect(), pair: None, dropped: None });
    }
    sector.require_unitary(point)?;
    let order = sector.flavour_order();
    let order = if sector.form == Form::Matrix { arrange(order) } else { order };
    let masses = (!sector.is_plain()).then(|| sector.all_masses(point)).transpose()?;
    let dropped = masses.map(|masses| sector.mixedness(&order, &masses));
    if let Some(Mixedness { foreign_share, between_generations, .. }) = dropped
        && (foreign_share > MOST_FOREIGN_SHARE || between_generations > MOST_BETWEEN_GENERATIONS)
    {
        let (header, sizes) =
            (sector.header(point), spelt_sizes(foreign_share, between_generations));
        return Err(sector.refusal(
            point,
            format!(
                "{header} mixes the generations, which neither SLHA1 nor a card such as MadGraph's \
                 MSSM card has room for: {sizes} would be lost"
            ),
        ));
    }
    let columns = sector.def.pair.filter(|_| sector.form == Form::Matrix);
    let pair = columns
        .map(|columns| real_pair(point, sector, columns.map(|column| order[column]), columns));
    Ok(Reduced { order, pair: pair.transpose()?, dropped })
}

fn spelt_sizes(foreign_share: f64, between_generations: f64) -> String {
    let [share, element] = [foreign_share, between_generations].map(|size| roughly(size, 3));
    format!(
        "a share of {share} in a third-generation state (the limit is {MOST_FOREIGN_SHARE}), and {element} of \
         the squared masses (the limit is {MOST_BETWEEN_GENERATIONS})"
    )
}

fn real_pair(
    point: &Document,
    sector: &Sector,
    rows: [usize; 2],
    columns: [usize; 2],
) -> Result<Pair> {
    let (header, given) =
        (sector.header(point), rows.map(|row| columns.map(|column| sector.row(row)[column])));
    let turned = given.map(|row| row.map(|element| element * phase_of(&row).conj()));
    let imaginary = turned.iter().flatten().map(|element| element.im.abs()).fold(0.0, f64::max);
    if imaginary > MOST_IMAGINARY {
        let size = roughly(imaginary, 2);
        let message = format!(
            "{header} violates CP, which cannot be written with real numbers: an imaginary part of {size} would be lost"
        );
        return Err(sector.refusal(point, message));
    }
    let [[c, s], [a, b]] = turned.map(|row| row.map(|element| element.re));
    let norm = c.hypot(s);
    let (scale, digits) = if (norm - 1.0).abs() < PRINTING && given == turned {
        (1.0, Digits::Copied)
    } else {
        (norm, Digits::Computed)
    };
    let (sign, c, s) = ((c * b - s * a).signum(), c / scale, s / scale);
    Ok(Pair { elements: [[c, s], [-sign * s, sign * c]], digits, imaginary })
}

pub fn write_pair(work: &mut Work<'_>, block: usize, neighbour: Id, pair: Pair) -> Result<()> {
    let head = work.empty_block(block, neighbour);
    for (row, elements) in (1..).zip(pair.elements) {
        for (column, element) in (1..).zip(elements) {
            work.set_real(head, &[row, column], element, pair.digits)?;
        }
    }
    work.record_imaginary(pair.imaginary);
    Ok(())
}

/// Says how much the conversion of all sectors has left out, and which codes it could not look into.
pub fn note_losses(work: &mut Work<'_>, sectors: &[Sector], dropped: &[Mixedness]) {
    let largest = |size: fn(&Mixedness) -> f64| dropped.iter().map(size).fold(0.0, f64::max);
    let (share, element) =
        (largest(|lost| lost.foreign_share), largest(|lost| lost.between_generations));
    if share > 0.0 || element > 0.0 {
        work.note(format!(
            "dropped the sfermions' mixing between generations: at most {}",
            spelt_sizes(share, element)
        ));
    }
    let left_right = largest(|lost| lost.left_right);
    if left_right > 0.0 {
        let kind = if left_right > MOST_BETWEEN_GENERATIONS {
            WarningKind::NextProgram
        } else {
            WarningKind::Converted
        };
        let size = roughly(left_right, 2);
        work.warn(kind, None, format!("dropped the left-right mixing of the first two generations: at most {size} of the squared masses"));
    }
    if has_mass_order(sectors) {
        for sector in sectors.iter().filter(|sector| sector.form == Form::Absent) {
            warn_of_absent(work, sector, sector.def.block);
        }
    }
}

fn has_mass_order(sectors: &[Sector]) -> bool {
    sectors.iter().any(|sector| sector.form == Form::Matrix && !sector.is_in_generation_order())
}

fn warn_of_absent(work: &mut Work<'_>, sector: &Sector, block: usize) {
    if let Some(row) = sector.masses.iter().position(Option::is_some) {
        let message = format!(
            "there is no {}, so {} and its kin keep their codes, and are taken as those flavours",
            work.header(block),
            sector.def.rows[row]
        );
        work.warn(WarningKind::DoubtfulFlavour, None, message);
    }
}

pub fn drop_light_pairs(work: &mut Work<'_>, sector: &Sector) {
    for &head in &sector.light_heads {
        let header = work.point.store.label(head).unwrap_or_default();
        work.drop_named(head, &String::from_utf8_lossy(&header));
    }
}

pub fn to_pairs(work: &mut Work<'_>, sectors: &[Sector]) -> Result<Renumbering> {
    let (mut renumbering, mut dropped) = (Renumbering::new("flavour"), Vec::new());
    for sector in sectors {
        let reduced = reduce(work.point, sector, |order| sector.with_lighter_first(order))?;
        if let (Some(pair), Some(block), Some(head)) =
            (reduced.pair, sector.def.pair_block, sector.head)
        {
            // One that the file has agrees with the matrix, and keeps its bytes.
            if !has_block(work.point, block) || reduced.order != sector.flavour_order() {
                write_pair(work, block, head, pair)?;
            }
        }
        work.drop_block(sector.def.block);
        drop_light_pairs(work, sector);
        renumbering.add(sector.def, &reduced.order);
        dropped.extend(reduced.dropped);
    }
    note_losses(work, sectors, &dropped);
    Ok(renumbering)
}

/// Gives the second row of each pair the very digits of the first, where it differs in the last.
pub fn match_digits(work: &mut Work<'_>) -> Result<()> {
    for block in work.point.defs().flavours.iter().filter_map(|def| def.pair_block) {
        let Some(pair) = Numbers::of(work.point, block) else { continue };
        let ([c, s, a, b], head) = (
            [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(row, column)| pair.element(row, column).re),
            pair.head,
        );
        let sign = (c * b - s * a).signum();
        let gap = (a + sign * s).abs().max((b - sign * c).abs());
        if gap > 0.0 && gap < PRINTING {
            work.set_real(head, &[2, 1], -sign * s, Digits::Copied)?;
            work.set_real(head, &[2, 2], sign * c, Digits::Copied)?;
            work.note(format!(
                "row 2 of {} now has the very digits of row 1, as Prospino needs",
                work.header(block)
            ));
        }
    }
    Ok(())
}

/// Writes a sector's matrix. `rows` has the elements of each, or none for a row that is not known.
pub fn write_matrix<'a>(
    work: &mut Work<'_>,
    block: usize,
    neighbour: Id,
    rows: impl Iterator<Item = Option<&'a [Complex64]>>,
    digits: Digits,
) -> Result<Id> {
    let head = work.empty_block(block, neighbour);
    for (row, elements) in (1..).zip(rows) {
        for (column, &element) in (1..).zip(elements.unwrap_or_default()) {
            work.set(head, &[row, column], element, digits)?;
        }
    }
    Ok(head)
}

pub fn to_mass_order(work: &mut Work<'_>, sectors: &[Sector]) -> Result<Renumbering> {
    let (mut renumbering, mut neighbour) = (Renumbering::new("mass"), None);
    for sector in sectors {
        let def = sector.def;
        if let Some(&block) = def.unsure_with.iter().find(|&&block| has_block(work.point, block)) {
            if sector.form == Form::Pair {
                let message = format!(
                    "{} and {} mix the same states, and only one can be kept",
                    sector.header(work.point),
                    work.header(block)
                );
                return Err(sector.refusal(work.point, message));
            }
            continue;
        }
        let place = match (sector.form, def.pair_block) {
            (Form::Matrix, _) => sector.head.filter(|_| !sector.is_in_mass_order()),
            (Form::Pair, _) => sector.require_unitary(work.point).map(|()| sector.head)?,
            // States that do not mix in SLHA1 need no block there.
            (Form::Absent, None) => neighbour
                .filter(|_| sector.masses.iter().all(Option::is_some) && !has_mass_order(sectors)),
            (Form::Absent, Some(block)) => {
                if sectors.iter().any(|other| other.form != Form::Absent) {
                    warn_of_absent(work, sector, block);
                }
                None
            }
        };
        if let Some(place) = place {
            let (masses, mut order) =
                (sector.all_masses(work.point)?, sector.all().collect::<Order>());
            order.sort_by(|&a, &b| masses[a].total_cmp(&masses[b]));
            let rows = order.iter().map(|&row| Some(sector.row(row)));
            neighbour = Some(write_matrix(work, def.block, place, rows, Digits::Copied)?);
            drop_light_pairs(work, sector);
            renumbering.add(def, &order);
        }
        if let Some(block) = def.pair_block.filter(|_| sector.form != Form::Absent) {
            work.drop_block(block);
        }
    }
    Ok(renumbering)
}
