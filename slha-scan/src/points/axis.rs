//! One direction of a grid.

use super::range::Range;
use super::setting::Setting;
use super::stride::Stride;

#[derive(Clone, Debug)]
pub enum Axis {
    /// Lists of one length, which move together.
    Lists(Vec<Vec<Setting>>),
    Steps(Range, u64),
    Stride(Stride),
    /// Only for random draws.
    Interval(Range),
}

impl Axis {
    pub fn steps(&self) -> Option<u64> {
        match self {
            Axis::Lists(lists) => lists.first().map(|list| list.len() as u64),
            Axis::Steps(_, count) | Axis::Stride(Stride { count, .. }) => Some(*count),
            Axis::Interval(_) => None,
        }
    }

    /// How many entries it varies.
    pub fn width(&self) -> usize {
        if let Axis::Lists(lists) = self { lists.len() } else { 1 }
    }

    /// As a list, if it is short. A grid passes each value many times, and spelling one is slow.
    pub fn spelt_out(self) -> Axis {
        const LONGEST: u64 = 1 << 16;
        let Some(steps) = self.steps().filter(|&steps| steps <= LONGEST && self.width() == 1)
        else {
            return self;
        };
        let mut list = vec![Setting::default(); steps as usize];
        (0..).zip(list.chunks_mut(1)).for_each(|(step, setting)| self.write_step(step, setting));
        Axis::Lists(vec![list])
    }

    /// Its values at a step, from 0.
    pub fn write_step(&self, step: u64, settings: &mut [Setting]) {
        match self {
            Axis::Lists(lists) => {
                for (setting, list) in settings.iter_mut().zip(lists) {
                    setting.text.clone_from(&list[step as usize].text);
                    setting.number = list[step as usize].number;
                }
            }
            Axis::Steps(range, count) => {
                settings[0] = range.at(step as f64 / (count - 1).max(1) as f64)
            }
            Axis::Stride(stride) => settings[0] = stride.at(step),
            Axis::Interval(range) => settings[0] = range.at(0.0),
        }
    }

    /// The values that these random bits pick.
    pub fn write_draw(&self, bits: u64, settings: &mut [Setting]) {
        match (self, self.steps().map(u128::from)) {
            (Axis::Interval(range), _) => {
                settings[0] = range.at((bits >> 11) as f64 / (1u64 << 53) as f64)
            }
            (_, steps) => {
                self.write_step(((u128::from(bits) * steps.unwrap_or(1)) >> 64) as u64, settings)
            }
        }
    }

    pub fn has_words(&self) -> bool {
        matches!(self, Axis::Lists(lists) if lists.iter().flatten().any(|setting| setting.number.is_none()))
    }
}
