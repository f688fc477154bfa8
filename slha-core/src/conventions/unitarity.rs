//! Mixing matrices whose rows are not orthonormal.

use num_complex::Complex64;

use crate::blocks::block::Block;
use crate::conventions::numbers::decoded_rows;
use crate::schema::declared;
use crate::schema::defs::{BlockKind, Twin};
use crate::store::document::Document;
use crate::store::twins::OtherHalf;

/// Cards are typed with three digits, and SLHA1 drops the small phases of a CKM matrix.
const UNITARITY_TOLERANCE: f64 = 1e-2;
/// Beyond this, in a row or a column, Pythia 8 switches supersymmetry off.
const PYTHIAS_TOLERANCE: f64 = 1e-3;
/// Comparing all pairs of rows is cubic, and no model has more states of one kind.
const LARGEST_MATRIX: i32 = 64;

pub struct NotUnitary<'a> {
    pub block: Block<'a>,
    pub message: String,
    /// Whether it is slight, or made on purpose.
    pub is_harmless: bool,
}

pub fn faults(point: &Document) -> impl Iterator<Item = NotUnitary<'_>> {
    point.blocks().filter_map(|block| {
        let declared = declared::Block { defs: point.defs(), def: point.store.def(block.id())? };
        let declared = Some(declared).filter(declared::Block::is_unitary)?;
        let rows = matrix(point, block)?;
        let (fault, is_harmless) =
            fault_of(&rows).or_else(|| slight_fault_of(point, block, &rows))?;
        Some(NotUnitary {
            block,
            message: format!("{} is not unitary: {fault}", declared.name()),
            is_harmless,
        })
    })
}

/// At the size that the file gives it, since extended models reuse the names. None if a part of it
/// is no number, or is at another scale.
fn matrix(point: &Document, block: Block<'_>) -> Option<Vec<Vec<Complex64>>> {
    let store = &point.store;
    let imaginary = match store.def(block.id())?.twin {
        Twin::Imaginary(twin) => match store.other_half(block.id(), twin) {
            OtherHalf::At(head) => Some(Block::new(point, head)),
            OtherHalf::Absent => None,
            OtherHalf::Elsewhere => return None,
        },
        _ => None,
    };
    let mut rows = Vec::<Vec<Complex64>>::new();
    for (part, is_real) in [(block, true)].into_iter().chain(imaginary.map(|twin| (twin, false))) {
        let mut put = |key: &[i32], value: f64| {
            let &[i @ 1..=LARGEST_MATRIX, j @ 1..=LARGEST_MATRIX] = key else { return None };
            let (i, j) = (i as usize, j as usize);
            rows.resize(rows.len().max(i), Vec::new());
            let elements = &mut rows[i - 1];
            elements.resize(elements.len().max(j), Complex64::ZERO);
            let element = &mut elements[j - 1];
            *(if is_real { &mut element.re } else { &mut element.im }) = value;
            value.is_finite().then_some(())
        };
        match decoded_rows(point, part.id()) {
            Some(mut decoded) => decoded.try_for_each(|(key, value)| put(key, value))?,
            None => part.rows().try_for_each(|row| put(row.key()?, row.value()?.as_number()?))?,
        }
    }
    Some(rows)
}

/// The worst fault in words, and whether it is harmless.
fn fault_of(rows: &[Vec<Complex64>]) -> Option<(String, bool)> {
    let is_zero = |row: &[Complex64]| row.iter().all(|&element| element == Complex64::ZERO);
    let listed = || (1..).zip(rows).filter(|(_, row)| !is_zero(row));
    let pairs = listed().flat_map(|first| {
        listed().filter(move |second| second.0 >= first.0).map(move |second| (first, second))
    });
    let deviations = pairs.map(|((i, first), (k, second))| {
        let product: Complex64 = first.iter().zip(second).map(|(a, b)| a * b.conj()).sum();
        ((product - f64::from(i == k)).norm(), i, k, product.norm())
    });
    let worst = deviations.max_by(|a, b| a.0.total_cmp(&b.0));
    let worst = worst.filter(|worst| worst.0 > UNITARITY_TOLERANCE);
    let fault = match worst {
        Some((_, i, k, size)) if i == k => {
            format!("the squares in row {i} sum to {size:.4}, not 1")
        }
        Some((_, i, k, size)) => {
            format!("the product of rows {i} and {k} has the size {size:.4}, not 0")
        }
        None => {
            let row = 1 + rows.iter().position(|row| !row.is_empty() && is_zero(row))?;
            format!("row {row} is all 0, as for a state that a simplified model leaves out")
        }
    };
    Some((fault, worst.is_none()))
}

/// A note on what only Pythia minds. It does not look at running matrices such as VCKM.
fn slight_fault_of(
    point: &Document,
    block: Block<'_>,
    rows: &[Vec<Complex64>],
) -> Option<(String, bool)> {
    point.store.def(block.id()).filter(|def| def.kind == BlockKind::Mixing)?;
    let of_rows = (1..).zip(rows).filter(|(_, row)| !row.is_empty());
    let of_rows =
        of_rows.map(|(i, row)| ("row", i, row.iter().map(Complex64::norm_sqr).sum::<f64>()));
    let width = rows.iter().map(Vec::len).max()?;
    let is_whole = width == rows.len() && rows.iter().all(|row| !row.is_empty());
    let of_columns = (1..=width).filter(|_| is_whole).map(|j| {
        ("column", j, rows.iter().filter_map(|row| row.get(j - 1)).map(Complex64::norm_sqr).sum())
    });
    let (word, index, sum) =
        of_rows.chain(of_columns).find(|(.., sum)| (sum - 1.0).abs() > PYTHIAS_TOLERANCE)?;
    let fault = format!(
        "the squares in {word} {index} sum to {sum:.4}, and Pythia 8 switches supersymmetry off unless that is within {PYTHIAS_TOLERANCE} of 1"
    );
    Some((fault, true))
}
