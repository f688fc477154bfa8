//! The widths of fields in the Accord's Fortran formats.

use crate::text::format::{self, Digits};

/// `E16.8`
pub const REAL: usize = 16;
/// `I9`, for PDG codes.
pub const CODE: usize = 9;
/// `I5`, for a single key or an integer value.
pub const INTEGER: usize = 5;
/// `I2`, for matrix indices and counts.
pub const INDEX: usize = 2;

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
