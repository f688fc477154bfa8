//! Where the fields of a line go in the Accord's Fortran formats. Canonical output and the rows that
//! an edit adds are both made of these pieces.

use crate::syntax::line::Keyword;
use crate::text::format::{self, Digits};

/// `E16.8`
pub const REAL: usize = 16;
/// `I9`, for PDG codes.
pub const CODE: usize = 9;
/// `I5`, for a single key or an integer value.
pub const INTEGER: usize = 5;
/// `I2`, for matrix indices and counts.
pub const INDEX: usize = 2;
/// `3X`, before a value.
pub const GAP: usize = 3;
/// What follows the last field.
pub const COMMENT_MARK: &[u8] = b"   #";

/// The width of each integer of a key that has so many.
pub fn key_width(length: usize, is_particle: bool) -> usize {
    match length {
        1 if is_particle => CODE,
        1 => INTEGER,
        _ => INDEX,
    }
}

/// The blanks between a key of this length and its value.
pub fn gap_after_key(length: usize) -> usize {
    if length == 0 { CODE } else { GAP }
}

/// A decay table's header, up to the gap before its width.
pub fn push_table_start(out: &mut Vec<u8>, keyword: Keyword, tag: &[u8], parent: i32) {
    out.extend_from_slice(keyword.word().as_bytes());
    if !tag.is_empty() {
        push_right(out, 1, 0, tag);
    }
    push_integer(out, 1, CODE, parent);
}

/// What follows a branching ratio: the number of daughters, and their codes.
pub fn push_daughters(out: &mut Vec<u8>, daughters: &[i32]) {
    push_integer(out, GAP, INDEX, daughters.len() as i32);
    out.extend_from_slice(b"  ");
    for &code in daughters {
        push_integer(out, 1, CODE, code);
    }
}

pub fn push_blanks(out: &mut Vec<u8>, count: usize) {
    push_right(out, count, 0, b"");
}

/// Appends `gap` blanks, then the text right-aligned in `width`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push_right(out: &mut Vec<u8>, gap: usize, width: usize, text: &[u8]) {
    // A copy of fixed length needs no call, and no layout has more blanks in a row.
    let end = out.len() + gap + width.saturating_sub(text.len());
    out.extend_from_slice(&[b' '; 32]);
    out.truncate(end);
    out.extend_from_slice(text);
}

/// Like [`push_right`], for a number, whose buffer has the blanks already.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push_number(out: &mut Vec<u8>, gap: usize, width: usize, digits: &Digits) {
    match digits.padded(gap + width).filter(|_| digits.len() <= width) {
        Some(padded) => out.extend_from_slice(padded),
        None => push_right(out, gap, width, digits),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push_integer(out: &mut Vec<u8>, gap: usize, width: usize, value: i32) {
    push_number(out, gap, width, &format::integer(value));
}
