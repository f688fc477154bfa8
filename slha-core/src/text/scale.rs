//! When two scales are the same: for headers, qualifiers in rows and energies alike.

use std::collections::BTreeMap;

/// Programs print one scale with different numbers of digits.
pub const SAME_SCALE: f64 = 1e-6;
/// People type a scale with fewer still.
pub const NEAR_SCALE: f64 = 1e-3;

/// An integer that sorts as the scale does.
pub fn rank(scale: f64) -> i64 {
    let bits = scale.to_bits() as i64;
    if bits < 0 { -(bits & i64::MAX) } else { bits }
}

pub fn is_within(tolerance: f64, a: f64, b: f64) -> bool {
    let difference = (a - b).abs();
    rank(a) == rank(b) || difference.is_finite() && difference <= tolerance * a.abs().max(b.abs())
}

pub fn same_scale(a: Option<f64>, b: Option<f64>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => is_within(SAME_SCALE, a, b),
        _ => a.is_none() && b.is_none(),
    }
}

/// Gives scales that are the same one value, so that they can be hashed.
#[derive(Default)]
pub struct SeenScales(BTreeMap<i64, f64>);

impl SeenScales {
    /// The first scale that was seen of those that are the same as this.
    pub fn first_like(&mut self, scale: f64) -> f64 {
        let neighbours =
            [self.0.range(rank(scale)..).next(), self.0.range(..rank(scale)).next_back()];
        let same = neighbours
            .into_iter()
            .flatten()
            .map(|(_, &seen)| seen)
            .find(|&seen| is_within(SAME_SCALE, seen, scale));
        same.unwrap_or_else(|| *self.0.entry(rank(scale)).or_insert(scale + 0.0))
    }
}
