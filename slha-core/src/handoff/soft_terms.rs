//! Soft masses and their squares, and the trilinear couplings A and T = A Y.

use num_complex::Complex64;

use crate::conventions::conflicts::signed_root;
use crate::conventions::numbers::{Numbers, heads, spelt};
use crate::conventions::scale::{OwnScale, scale_of, spelt_scale};
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::WarningKind;
use crate::handoff::work::{Digits, Work};
use crate::schema::conventions::{Product, Square};
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::listing;

type Entries = Vec<(smallvec::SmallVec<[i32; 2]>, Complex64)>;

pub fn to_slha1(work: &mut Work<'_>) -> Result<()> {
    let (conventions, mut left_out) = (&work.point.defs().conventions, Vec::new());
    for square in conventions.squares {
        add_roots(work, square)?;
    }
    for product in conventions.products {
        add_trilinears(work, product, Wanted::Factor, &mut left_out)?;
    }
    let matrices = conventions.squares.iter().map(|square| square.matrix);
    let mut between_generations = Vec::new();
    for block in matrices.chain(conventions.products.iter().map(|product| product.matrix)) {
        let elements =
            Numbers::of(work.point, block).into_iter().flat_map(|matrix| matrix.entries());
        let largest = elements
            .filter(|(key, _)| key.first() != key.last())
            .map(|(_, value)| value.norm_sqr())
            .fold(0.0, f64::max);
        if largest > 0.0 {
            between_generations.push(format!(
                "{} in {}",
                listing::roughly(largest.sqrt(), 3),
                work.header(block)
            ));
        }
        work.drop_block(block);
    }
    if !between_generations.is_empty() {
        work.note(format!(
            "dropped the soft terms between generations: at most {}",
            listing::and(&between_generations)
        ));
    }
    note_left_out(work, &left_out);
    Ok(())
}

pub fn to_slha2(work: &mut Work<'_>) -> Result<()> {
    let (conventions, mut left_out) = (&work.point.defs().conventions, Vec::new());
    for square in conventions.squares {
        add_squares(work, square)?;
    }
    drop_roots(work, conventions.squares);
    for product in conventions.products {
        add_trilinears(work, product, Wanted::Product, &mut left_out)?;
        work.drop_block(product.of);
    }
    note_left_out(work, &left_out);
    Ok(())
}

fn note_left_out(work: &mut Work<'_>, entries: &[String]) {
    if !entries.is_empty() {
        work.note(format!(
            "dropped {}, for want of the Yukawa coupling to convert with",
            listing::and(entries)
        ));
    }
}

/// Adds entries to the copy of a block that goes with `source`.
fn add(work: &mut Work<'_>, block: usize, source: Id, entries: Entries) -> Result<()> {
    if !entries.is_empty() {
        let head = work.block_beside(block, source);
        for (key, value) in entries {
            work.set(head, &key, value, Digits::Computed)?;
        }
    }
    Ok(())
}

fn lacks(block: Option<Numbers<'_>>, key: &[i32]) -> bool {
    block.is_none_or(|block| block.get(key).is_none())
}

/// A negative mass stands for a negative square.
pub fn add_squares(work: &mut Work<'_>, square: &Square) -> Result<()> {
    for head in heads(work.point, square.block) {
        let Some(masses) = Numbers::at(work.point, head) else { continue };
        let matrix = masses.beside(square.matrix);
        let wanted = (1..).zip(square.keys).filter(|&(index, _)| lacks(matrix, &[index, index]));
        let entries = wanted.filter_map(|(index, key)| {
            let mass = masses.get(key)?.re;
            Some(([index, index].into(), (mass * mass.abs()).into()))
        });
        let entries = entries.collect();
        add(work, square.matrix, head, entries)?;
    }
    Ok(())
}

pub fn add_roots(work: &mut Work<'_>, square: &Square) -> Result<()> {
    for head in heads(work.point, square.matrix) {
        let Some(matrix) = Numbers::at(work.point, head) else { continue };
        matrix.require_whole()?;
        let masses = matrix.beside(square.block);
        let wanted = (1..).zip(square.keys).filter(|(_, key)| lacks(masses, key));
        let entries = wanted.filter_map(|(index, &key)| {
            Some((key.into(), signed_root(matrix.get(&[index, index])?.re).into()))
        });
        let entries: Entries = entries.collect();
        if !entries.is_empty() && masses.is_some() {
            work.record_added(&format!("the sfermion masses of {}", work.header(square.block)));
        }
        add(work, square.block, head, entries)?;
    }
    Ok(())
}

/// Drops the soft masses whose squares the file has. SPheno writes NaN for a negative square, and that stays.
fn drop_roots(work: &mut Work<'_>, squares: &[Square]) {
    let mut blocks: Vec<usize> = squares.iter().map(|square| square.block).collect();
    blocks.dedup();
    for (block, head) in blocks
        .into_iter()
        .flat_map(|block| heads(work.point, block).into_iter().map(move |head| (block, head)))
        .collect::<Vec<_>>()
    {
        let Some(masses) = Numbers::at(work.point, head) else { continue };
        let of_block = squares.iter().filter(|square| square.block == block);
        let with_matrix: Vec<_> =
            of_block.map(|square| (square, masses.beside(square.matrix))).collect();
        let (mut unwanted, mut staying) = (Vec::new(), Vec::new());
        for row in work.point.store.merged_rows(head) {
            let Some(key) = row.entry.key.as_deref() else { continue };
            let place = with_matrix.iter().find_map(|&(square, matrix)| {
                Some((matrix, 1 + square.keys.iter().position(|&other| other == key)? as i32))
            });
            match place {
                Some((matrix, index)) if lacks(matrix, &[index, index]) => {
                    staying.push(spelt(masses.header(), key))
                }
                Some(_) => unwanted.push(row.place()),
                None => {}
            }
        }
        if !unwanted.is_empty() {
            work.point.store.remove_lines(&unwanted);
            work.point.refresh_all(head);
            work.record_dropped(&format!("the sfermion masses of {}", work.header(block)));
        }
        if !staying.is_empty() {
            let message = format!(
                "no number is given for {}, so the result lacks its square",
                listing::or(&staying)
            );
            work.warn(WarningKind::NextProgram, Some(head), message);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// A, from the diagonal of T.
    Factor,
    /// T, from A.
    Product,
}

/// A block without a scale is at the spectrum's own.
fn yukawas_for<'a>(
    point: &'a Document,
    given: Numbers<'a>,
    product: &Product,
) -> Option<Numbers<'a>> {
    let at_own_scale =
        || Numbers::at(point, OwnScale::of(point).pick(point, &heads(point, product.times))?);
    given
        .beside(product.times)
        .or_else(|| scale_of(point, given.head).is_none().then(at_own_scale)?)
}

/// Fails if the third generation's coupling has no Yukawa coupling to go with. Those of the others
/// hardly matter, and some programs write no Yukawa coupling for them; they are listed in `left_out`.
pub fn add_trilinears(
    work: &mut Work<'_>,
    product: &Product,
    wanted: Wanted,
    left_out: &mut Vec<String>,
) -> Result<()> {
    let (from, to) = match wanted {
        Wanted::Factor => (product.matrix, product.of),
        Wanted::Product => (product.of, product.matrix),
    };
    for head in heads(work.point, from) {
        let Some(given) = Numbers::at(work.point, head) else { continue };
        given.require_whole()?;
        let (yukawas, target) = (yukawas_for(work.point, given, product), given.beside(to));
        let third = given.index.slots.iter().map(|slot| &slot.key[..]).max().unwrap_or_default();
        // An element that T leaves out is 0, but SLHA1 must list the third generation's.
        let implied = (wanted == Wanted::Factor && given.get(third).is_none())
            .then_some((third, Complex64::ZERO));
        let mut entries = Entries::new();
        for (key, value) in given.entries().chain(implied).filter(|(key, _)| lacks(target, key)) {
            match (wanted, yukawas.and_then(|yukawas| yukawas.get(key))) {
                (Wanted::Factor, _) if key.first() != key.last() => {}
                _ if value == Complex64::ZERO => entries.push((key.into(), value)),
                (Wanted::Product, Some(yukawa)) => entries.push((key.into(), value * yukawa)),
                (Wanted::Factor, Some(yukawa)) if yukawa != Complex64::ZERO => {
                    // Complex division would round a real quotient twice.
                    entries.push((
                        key.into(),
                        if yukawa.im == 0.0 { value / yukawa.re } else { value / yukawa },
                    ));
                }
                _ if key == third => {
                    let [given_entry, yukawa, result] =
                        [from, product.times, to].map(|block| spelt(work.header(block), key));
                    let (size, scale) =
                        (listing::roughly(value.re, 5), spelt_scale(work.point, head));
                    return Err(given.refusal(format!(
                        "{given_entry} is {size}, and {result} cannot be worked out from it: {yukawa} is 0 or not given {scale}"
                    )));
                }
                _ => left_out.push(spelt(given.header(), key)),
            }
        }
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        add(work, to, head, entries)?;
    }
    Ok(())
}
