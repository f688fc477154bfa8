//! One direction of a grid.

use super::range::Range;
use super::setting::Setting;

#[derive(Clone, Debug)]
pub enum Axis {
    /// Lists of one length, which move together.
    Lists(Vec<Vec<Setting>>),
    Steps(Range, u64),
    /// Only for random draws.
    Interval(Range),
}

impl Axis {
    pub fn steps(&self) -> Option<u64> {
        match self {
            Axis::Lists(lists) => lists.first().map(|list| list.len() as u64),
            Axis::Steps(_, count) => Some(*count),
            Axis::Interval(_) => None,
        }
    }

    /// Adds its values at a step, from 0.
    pub fn push_step(&self, step: u64, point: &mut Vec<Setting>) {
        match self {
            Axis::Lists(lists) => {
                point.extend(lists.iter().map(|list| list[step as usize].clone()))
            }
            Axis::Steps(range, count) => {
                point.push(range.at(step as f64 / (count - 1).max(1) as f64));
            }
            Axis::Interval(range) => point.push(range.at(0.0)),
        }
    }

    /// Adds the values that these random bits pick.
    pub fn push_draw(&self, bits: u64, point: &mut Vec<Setting>) {
        match (self, self.steps().map(u128::from)) {
            (Axis::Interval(range), _) => {
                point.push(range.at((bits >> 11) as f64 / (1u64 << 53) as f64));
            }
            (_, steps) => {
                self.push_step(((u128::from(bits) * steps.unwrap_or(1)) >> 64) as u64, point)
            }
        }
    }

    pub fn has_words(&self) -> bool {
        matches!(self, Axis::Lists(lists) if lists.iter().flatten().any(|setting| setting.number.is_none()))
    }
}
