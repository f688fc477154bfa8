//! Numbers as Fortran, C and people write them.

use std::str::from_utf8;

use smallvec::SmallVec;

use crate::text::chars;

pub fn integer(field: &[u8]) -> Option<i32> {
    if !field.is_ascii() {
        return from_utf8(&chars::visible(field)).ok()?.parse().ok();
    }
    let (sign, digits) = match field {
        [b'-', digits @ ..] => (-1, digits),
        [b'+', digits @ ..] | digits => (1, digits),
    };
    let append = |value: i32, byte: &u8| {
        value.checked_mul(10)?.checked_add(sign * char::from(*byte).to_digit(10)? as i32)
    };
    digits.iter().try_fold(0, append).filter(|_| !digits.is_empty())
}

/// The nearest `f64`. The standard library does the rounding; other spellings are put in its terms.
pub fn real(field: &[u8]) -> Option<f64> {
    if field.is_empty() {
        return None;
    }
    plain_real(field).or_else(|| {
        let field = chars::visible(field);
        plain_real(&field)
            .or_else(|| plain_real(&with_exponent_letter(&field)?))
            .or_else(|| special(&field))
    })
}

/// A number as Rust spells it.
pub fn plain_real(field: &[u8]) -> Option<f64> {
    let value: f64 = from_utf8(field).ok()?.parse().ok()?;
    Some(if value.is_nan() { f64::NAN } else { value })
}

/// `1d3` as `1e3`, and `2.5-107`, where Fortran ran out of room for the letter, as `2.5e-107`.
fn with_exponent_letter(field: &[u8]) -> Option<SmallVec<[u8; 40]>> {
    let mantissa = 1 + field.get(1..)?.iter().position(|b| !b.is_ascii_digit() && *b != b'.')?;
    let (mantissa, rest) = field.split_at(mantissa);
    let exponent = match rest[0] {
        b'd' | b'D' => &rest[1..],
        // Without a point, `1-3` is more likely a range or two glued keys.
        b'+' | b'-' if mantissa.contains(&b'.') => rest,
        _ => return None,
    };
    Some(mantissa.iter().chain(b"e").chain(exponent).copied().collect())
}

/// The NaNs and infinities of other C libraries: `nan(ind)`, `NaNQ`, `1.#INF00e+000`.
fn special(field: &[u8]) -> Option<f64> {
    let (sign, rest) = match field {
        [b'-', rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] | rest => (1.0, rest),
    };
    let starts = |word: &str| starts_with_word(rest, word);
    let is_nan = starts("nan(") && rest.ends_with(b")")
        || rest.len() == 4 && (starts("nanq") || starts("nans"))
        || rest.strip_prefix(b"1.").is_some_and(|rest| is_windows_special(b"1.", rest));
    if rest.starts_with(b"1.#INF") {
        Some(sign * f64::INFINITY)
    } else {
        is_nan.then_some(f64::NAN)
    }
}

/// Whether the `#` after `field` is part of Visual C's `1.#INF`, which must not be read as 1.
pub fn is_windows_special(field: &[u8], from_hash: &[u8]) -> bool {
    let words: [&[u8]; 4] = [b"#INF", b"#IND", b"#QNAN", b"#SNAN"];
    matches!(field, b"1." | b"-1." | b"+1.") && words.iter().any(|word| from_hash.starts_with(word))
}

pub fn starts_with_word(text: &[u8], word: &str) -> bool {
    text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
}

pub fn whole(value: f64) -> Option<i32> {
    (f64::from(value as i32) == value).then_some(value as i32)
}

/// Whether a field is made of a number's characters only, as are `E+03` and `000,5`.
pub fn is_number_fragment(field: &[u8]) -> bool {
    let field = chars::visible(field);
    field.iter().any(u8::is_ascii_digit) && field.iter().all(|b| b"0123456789+-.,eEdD".contains(b))
}
