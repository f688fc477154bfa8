//! Makes blocks real. Phases that are only a convention are taken out, and any other is refused.

use num_complex::Complex64;

use crate::conventions::numbers::{Numbers, beside, heads, mass, refusal, spelt};
use crate::diagnostic::error::{Error, Result};
use crate::diagnostic::warning::WarningKind;
use crate::handoff::work::{Digits, Work};
use crate::schema::defs::Twin;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::text::chars;
use crate::text::listing::roughly;

/// The imaginary part that a value may lose, relative to its size.
const MOST_RELATIVE: f64 = 1e-3;
/// What an element of a mixing matrix may lose. With the CKM phase alone, SPheno's sbottoms have 0.001.
pub const MOST_IMAGINARY: f64 = 0.01;

/// The phase of a row's largest element, up to a sign. It is 1 for a real row.
pub fn phase_of(row: &[Complex64]) -> Complex64 {
    let largest = row.iter().max_by(|a, b| a.norm_sqr().total_cmp(&b.norm_sqr()));
    match largest {
        Some(&largest) if largest.im != 0.0 => largest / largest.norm() * 1f64.copysign(largest.re),
        _ => Complex64::ONE,
    }
}

/// `is_real` tells the blocks whose imaginary parts have no place in the result.
pub fn make_real(work: &mut Work<'_>, is_real: impl Fn(usize) -> bool) -> Result<()> {
    let (defs, conventions) = (work.point.defs(), &work.point.defs().conventions);
    // A scalar's phase is free.
    let of_sfermions = defs.flavours.iter().flat_map(|def| {
        let pair = def.pair_block.filter(|&block| is_real(block) || is_real(def.block));
        [pair, Some(def.block).filter(|&block| is_real(block))]
    });
    for block in of_sfermions.flatten() {
        if let Some(rows) = complex_rows(work.point, block)? {
            turn_rows(work, block, &rows, rows.iter().map(|row| phase_of(row).conj()))?;
        }
    }
    for &(block, codes) in conventions.signed_masses.iter().filter(|(block, _)| is_real(*block)) {
        negate_masses(work, block, codes)?;
    }
    for &[first, second] in
        conventions.shared_phases.iter().filter(|pair| pair.iter().all(|&block| is_real(block)))
    {
        if let Some(rows) = complex_rows(work.point, first)? {
            let phases: Vec<_> = rows.iter().map(|row| phase_of(row)).collect();
            turn_rows(work, first, &rows, phases.iter().map(Complex64::conj))?;
            let rows = Numbers::of(work.point, second).map(rows_of).unwrap_or_default();
            turn_rows(work, second, &rows, phases.into_iter())?;
        }
    }
    for &(block, count) in conventions.cp_even_columns.iter().filter(|(block, _)| is_real(*block)) {
        require_cp_states(work.point, block, count as usize)?;
    }
    drop_imaginary_blocks(work, is_real)?;
    work.note_imaginary();
    Ok(())
}

fn violation(point: &Document, head: Id, name: &str, size: f64) -> Error {
    let message = format!(
        "{name} violates CP, which cannot be written with real numbers: an imaginary part of {} would be lost",
        roughly(size, 2)
    );
    refusal(point, head, message)
}

fn rows_of(matrix: Numbers<'_>) -> Vec<Vec<Complex64>> {
    let size = matrix.entries().flat_map(|(key, _)| key).max().map_or(0, |&size| size as usize);
    (0..size).map(|row| (0..size).map(|column| matrix.element(row, column)).collect()).collect()
}

/// A matrix's rows, if any is complex.
fn complex_rows(point: &Document, block: usize) -> Result<Option<Vec<Vec<Complex64>>>> {
    let matrix = Numbers::of(point, block).filter(|matrix| {
        matrix.twin.is_some() && matrix.entries().any(|(_, value)| value.im != 0.0)
    });
    matrix.map(|matrix| matrix.require_whole().map(|()| rows_of(matrix))).transpose()
}

/// Multiplies each row by its factor, which must make it real, and drops the imaginary parts.
fn turn_rows(
    work: &mut Work<'_>,
    block: usize,
    rows: &[Vec<Complex64>],
    factors: impl Iterator<Item = Complex64>,
) -> Result<()> {
    let Some(head) = work.point.last_of(block) else { return Ok(()) };
    for ((row, elements), factor) in (1..).zip(rows).zip(factors) {
        let turned = elements.iter().map(|element| element * factor);
        let imaginary = turned.clone().map(|element| element.im.abs()).fold(0.0, f64::max);
        if imaginary > MOST_IMAGINARY {
            return Err(violation(
                work.point,
                head,
                &format!("row {row} of {}", work.header(block)),
                imaginary,
            ));
        }
        work.record_imaginary(imaginary);
        let digits = if factor.re == 0.0 { Digits::Copied } else { Digits::Computed };
        for (column, element) in (1..).zip(turned).filter(|_| factor != Complex64::ONE) {
            work.set_real(head, &[row, column], element.re, digits)?;
        }
    }
    if let Twin::Imaginary(twin) = work.point.defs().blocks[block].twin {
        work.drop_block(twin);
    }
    Ok(())
}

/// Nᵀ diag(m) N stays the same if a row is divided by i and its mass is negated.
fn negate_masses(work: &mut Work<'_>, block: usize, codes: &[i32]) -> Result<()> {
    let Some(rows) = complex_rows(work.point, block)? else { return Ok(()) };
    let is_imaginary = |row: &[Complex64]| {
        row.iter().map(|element| element.im.powi(2) - element.re.powi(2)).sum::<f64>() > 0.0
    };
    let factors =
        rows.iter().map(|row| if is_imaginary(row) { -Complex64::I } else { Complex64::ONE });
    turn_rows(work, block, &rows, factors)?;
    for ((row, _), &code) in (1..).zip(&rows).zip(codes).filter(|((_, row), _)| is_imaginary(row)) {
        let (header, point) = (work.header(block), &*work.point);
        let Some((mass, head)) =
            mass(point, code).zip(point.defs().masses.and_then(|block| point.last_of(block)))
        else {
            let message = format!(
                "row {row} of {header} is imaginary, and cannot be made real, since {code} has no mass"
            );
            return Err(refusal(point, point.last_of(block).unwrap_or(Id::PREAMBLE), message));
        };
        work.set_real(head, &[code], -mass, Digits::Copied)?;
        work.note(format!("row {row} of {header} was imaginary; it is now real, and the mass of {code} has the other sign"));
    }
    Ok(())
}

fn require_cp_states(point: &Document, block: usize, even_columns: usize) -> Result<()> {
    let Some(matrix) = Numbers::of(point, block) else { return Ok(()) };
    for (row, elements) in (1..).zip(rows_of(matrix)) {
        let (even, odd) = elements.split_at(even_columns.min(elements.len()));
        let [even, odd] =
            [even, odd].map(|part| part.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt());
        if even.min(odd) > MOST_RELATIVE {
            return Err(matrix.refusal(format!(
                "row {row} of {} mixes CP-even and CP-odd states, which SLHA1 has no room for: an amplitude of {} would be lost",
                matrix.header(), roughly(even.min(odd), 2)
            )));
        }
    }
    Ok(())
}

fn drop_imaginary_blocks(work: &mut Work<'_>, is_real: impl Fn(usize) -> bool) -> Result<()> {
    let store = &work.point.store;
    let firsts = store
        .sections
        .iter()
        .filter(|(_, section)| matches!(section.kind, Kind::Block(_)) && section.earlier.is_none());
    for (id, declared) in firsts.map(|(id, section)| (id, section.declared())).collect::<Vec<_>>() {
        let Some(block) = declared else {
            warn_of_undeclared(work, id);
            continue;
        };
        let def = &work.point.defs().blocks[block];
        if let Twin::Real(real) = def.twin
            && def.columns.is_empty()
            && is_real(real)
        {
            for head in heads(work.point, block) {
                work.record_imaginary(require_small(work.point, head, real)?);
            }
            work.drop_block(block);
        }
    }
    Ok(())
}

/// Returns the largest of a block's imaginary parts.
fn require_small(point: &Document, head: Id, real: usize) -> Result<f64> {
    /// What rounding leaves where both parts should be 0.
    const NOISE: f64 = 1e-12;
    let (store, def) = (&point.store, &point.defs().blocks[real]);
    let mut largest = 0.0_f64;
    let is_mixing = def.members.iter().any(|member| member.unitary);
    for row in store.merged_rows(head) {
        let key = row.entry.key.as_deref().unwrap_or_default();
        // The CKM phase makes the elements between generations complex, and they are measured elsewhere.
        if !is_mixing && matches!(key, [a, b] if a != b) {
            continue;
        }
        let real_part = || store.find(beside(point, head, real)?, key).pop()?.entry.number;
        let limit = if is_mixing {
            MOST_IMAGINARY
        } else {
            MOST_RELATIVE * real_part().unwrap_or(0.0).abs() + NOISE
        };
        let imaginary = row.entry.number.unwrap_or(f64::NAN).abs();
        if imaginary.is_nan() || imaginary > limit {
            return Err(violation(
                point,
                head,
                &spelt(store.def(head).unwrap_or(def).header, key),
                imaginary,
            ));
        }
        largest = largest.max(imaginary);
    }
    Ok(largest)
}

/// SARAH has the gluino's phase in such a block. Only the name suggests what it holds.
fn warn_of_undeclared(work: &mut Work<'_>, id: Id) {
    let store = &work.point.store;
    let Some(label) = store.label(id) else { return };
    let has_twin = label.strip_prefix(b"IM").is_some_and(|name| store.catalog.find(name).is_some());
    if has_twin
        && store
            .rows(id)
            .any(|row| row.entry.number.is_some_and(|value| value.abs() > MOST_IMAGINARY))
    {
        let message = format!(
            "{} seems to have imaginary parts, which are not converted, and which the next program may ignore",
            chars::decode(&label)
        );
        work.warn(WarningKind::NextProgram, Some(id), message);
    }
}
