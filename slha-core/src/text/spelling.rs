//! Spells a number so that other programs read it as we do.

use std::ops::Deref;

use crate::text::format::{self, Digits};
use crate::text::{chars, number};

/// MadGraph's Fortran reader keeps this many characters of a value.
pub const KEPT_CHARACTERS: usize = 20;
/// SPheno reads 80 characters of a line, and a row has more than its number.
const LONGEST_DECIMAL: usize = 48;

/// A number's text.
pub enum Spelling {
    Short(Digits),
    Long(Box<[u8]>),
}

impl Deref for Spelling {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Spelling::Short(digits) => digits,
            Spelling::Long(text) => text,
        }
    }
}

/// The Accord's form, with all the digits that `value` needs. If that is too long for MadGraph,
/// the exact spelling that suffers least from its cut. `source` is the number as it was read, or
/// empty.
pub fn exact(value: f64, source: &[u8]) -> Spelling {
    let standard = format::exact(value);
    let other = (standard.len() > KEPT_CHARACTERS).then(|| for_the_cut(value, source)).flatten();
    other.unwrap_or(Spelling::Short(standard))
}

fn for_the_cut(value: f64, source: &[u8]) -> Option<Spelling> {
    let mut plain = format!("{value}");
    if !plain.contains('.') && plain.len() + 2 <= KEPT_CHARACTERS {
        plain += ".0";
    }
    let (as_read, compact) = (with_letter_e(source).unwrap_or_default(), format!("{value:E}"));
    let spellings = [plain.as_bytes(), &as_read, compact.as_bytes()];
    let whole = spellings.into_iter().find(|text| (1..=KEPT_CHARACTERS).contains(&text.len()));
    // The cut takes the last digits of a decimal, where it would take any other form's exponent.
    let keeps_size = || plain.len() <= LONGEST_DECIMAL && plain[..KEPT_CHARACTERS].contains('.');
    Some(Spelling::Long(whole.or_else(|| keeps_size().then_some(plain.as_bytes()))?.into()))
}

/// A number in ASCII with `E` for `D`, if C reads that.
fn with_letter_e(field: &[u8]) -> Option<Vec<u8>> {
    let to_e = |&byte: &u8| if byte.eq_ignore_ascii_case(&b'd') { b'E' } else { byte };
    let text: Vec<u8> = chars::visible(field).iter().map(to_e).collect();
    number::plain_real(&text).map(|_| text)
}

/// Whether a number is too long for MadGraph. A run of digits may be an identifier.
pub fn is_long(field: &[u8]) -> bool {
    field.len() > KEPT_CHARACTERS && !field.iter().all(u8::is_ascii_digit)
}

/// Another spelling for a number that was typed or read, if other programs might misread its own:
/// Pythia 8 takes `1.5D+03` and `1.5+03` for 1.5.
pub fn mended(field: &[u8]) -> Option<Spelling> {
    if number::plain_real(field).is_some() && !is_long(field) {
        return None;
    }
    let value = number::real(field).filter(|value| value.is_finite())?;
    let as_read = with_letter_e(field).filter(|text| text.len() <= KEPT_CHARACTERS);
    Some(as_read.map_or_else(|| exact(value, field), |text| Spelling::Long(text.into())))
}

/// Whether this is a number of which MadGraph would get fewer than 15 digits right.
pub fn is_cut_wrongly(field: &[u8]) -> bool {
    let Some(value) = is_long(field).then(|| number::real(field)).flatten() else { return false };
    let is_near = |cut: f64| (cut - value).abs() <= 1.1e-14 * value.abs();
    value.is_finite() && !number::real(&field[..KEPT_CHARACTERS]).is_some_and(is_near)
}
