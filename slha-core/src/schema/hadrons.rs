//! What the PDG's numbering scheme says of a hadron: its code spells its quarks.

use crate::schema::definitions::Definitions;

/// The digit of a gluino or gluon in an R-hadron.
const OCTET: i32 = 9;

/// The codes of a hadron's quarks, negative for antiquarks and 0 for none. Models give their own
/// particles codes at will, so only a well-formed code counts.
fn quarks(code: i32) -> Option<[i32; 3]> {
    let size = code.checked_abs().filter(|&size| size < 10_000_000)?;
    let digit = |place: u32| size / 10_i32.pow(place) % 10;
    let ([a, b, c], states) = ([3, 2, 1].map(digit), digit(0));
    let (is_quark, is_odd) = (|digit: i32| (1..=5).contains(&digit), states % 2 == 1);
    // A positive meson has its heavier constituent as a quark only if that is up-type.
    let meson = || if b % 2 == 0 { [0, b, -c] } else { [0, -b, c] };
    let is_meson = is_quark(b) && is_quark(c) && b >= c && is_odd;
    let is_baryon =
        is_quark(a) && is_quark(b) && is_quark(c) && a >= b.max(c) && !is_odd && states > 0;
    let is_squark = |digit: i32| (1..=6).contains(&digit);
    let quarks = match (size / 100_000, digit(4)) {
        (0, 0) if matches!(size, 130 | 310) => [0; 3],
        (0..=3 | 90, 0..=4) if a == 0 && is_meson => meson(),
        (0..=2, 0..=5) if is_baryon => [a, b, c],
        (0, 0) if is_quark(a) && is_quark(b) && a >= b && c == 0 && is_odd => [a, b, 0],
        (10, 0) if [a, b, c] == [0, OCTET, OCTET] => [0; 3],
        (10, 0) if a == OCTET && is_meson => meson(),
        (10, OCTET) if is_baryon => [a, b, c],
        (10, 0) if a == 0 && is_squark(b) && is_quark(c) && states == 2 => [0, b, -c],
        (10, 0) if is_squark(a) && is_quark(b) && is_quark(c) && is_odd => [a, b, c],
        _ => return None,
    };
    Some(quarks.map(|quark| quark * code.signum()))
}

impl Definitions {
    /// Three times a hadron's charge, from those of the schema's quarks.
    pub(crate) fn hadron_charge3(&'static self, code: i32) -> Option<i32> {
        let mut sum = 0_i32;
        for quark in quarks(code)? {
            sum = sum.checked_add(if quark == 0 { 0 } else { self.charge3(quark)? })?;
        }
        Some(sum)
    }
}

/// Whether a hadron differs from its antiparticle.
pub fn has_antiparticle(code: i32) -> Option<bool> {
    let [a, b, c] = quarks(code)?;
    // An even digit marks a squark and an antiquark, which are never each other's conjugates.
    Some(a != 0 || b != -c || code % 10 % 2 == 0 && b != 0)
}
