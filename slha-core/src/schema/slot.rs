//! One element of the array: a number, or the mark for "unset".

/// A quiet NaN with a payload that neither parsing nor arithmetic on numbers produces.
const UNSET_BITS: u64 = 0x7FFC_534C_4841_0001;

pub const UNSET: f64 = f64::from_bits(UNSET_BITS);

#[inline]
pub fn get(slot: f64) -> Option<f64> {
    (slot.to_bits() != UNSET_BITS).then_some(slot)
}

/// Every NaN becomes the ordinary one, so that no value can pass for the mark.
#[inline]
pub fn new(value: Option<f64>) -> f64 {
    match value {
        Some(number) if number.is_nan() => f64::NAN,
        Some(number) => number,
        None => UNSET,
    }
}
