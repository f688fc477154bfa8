//! Makes any point from its number, so that none is held and a shard starts at once.

use std::num::NonZeroU64;
use std::ops::Range;

use anyhow::{Context, Result};
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::axis::Axis;
use super::setting::Setting;
use super::sheet::Sheet;

/// Points that are drawn, and not laid on a grid.
#[derive(Clone, Copy, Debug)]
pub struct Random {
    /// The number of points.
    pub count: NonZeroU64,
    /// The same seed gives the same points on every machine and in every release.
    pub seed: u64,
}

impl Random {
    /// Each axis has a stream of its own, so more points or a further axis change no earlier value.
    fn bits(self, axis: usize, index: u64) -> u64 {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&self.seed.to_le_bytes());
        let mut generator = ChaCha20Rng::from_seed(key);
        generator.set_stream(axis as u64);
        generator.set_word_pos(2 * u128::from(index));
        generator.next_u64()
    }
}

pub struct Point {
    /// From 1.
    pub number: u64,
    pub settings: Vec<Setting>,
}

/// Each row of the sheet with each combination of the axes, of which the last is the fastest.
#[derive(Debug)]
pub struct Grid {
    pub sheet: Option<Sheet>,
    axes: Vec<Axis>,
    random: Option<Random>,
    /// The points of each row.
    per_row: u64,
    pub total: u64,
}

impl Grid {
    pub fn new(sheet: Option<Sheet>, axes: Vec<Axis>, random: Option<Random>) -> Result<Grid> {
        let product = || axes.iter().try_fold(1u64, |all, axis| all.checked_mul(axis.steps()?));
        let per_row = random.map_or_else(product, |random| Some(random.count.get()));
        let total = per_row
            .and_then(|count| count.checked_mul(sheet.as_ref().map_or(1, |sheet| sheet.rows)));
        // Parquet numbers the points with a signed integer.
        let total = total.filter(|&total| i64::try_from(total).is_ok());
        let (per_row, total) = per_row.zip(total).context("there are more than 2^63 points")?;
        Ok(Grid { sheet, axes, random, per_row, total })
    }

    fn push_axes(&self, index: u64, settings: &mut Vec<Setting>) {
        let mut stride = self.per_row;
        for (position, axis) in self.axes.iter().enumerate() {
            if let Some(random) = self.random {
                axis.push_draw(random.bits(position, index), settings);
            } else {
                let steps = axis.steps().unwrap_or(1);
                stride /= steps;
                axis.push_step(index / stride % steps, settings);
            }
        }
    }

    /// The points with these indices, from 0.
    pub fn points(
        &self,
        indices: Range<u64>,
    ) -> Result<impl Iterator<Item = Result<Point>> + Send> {
        let (start, sheet) = (indices.start, self.sheet.as_ref());
        let mut rows = sheet.map(|sheet| sheet.rows_after(start / self.per_row)).transpose()?;
        let mut row = Vec::new();
        Ok(indices.map(move |index| {
            if let Some(rows) =
                rows.as_mut().filter(|_| index == start || index % self.per_row == 0)
            {
                row = rows.next().context("the copy of the points is cut short")??.1;
            }
            let mut settings = row.clone();
            self.push_axes(index, &mut settings);
            Ok(Point { number: index + 1, settings })
        }))
    }

    /// Gives `visit` points that between them have every listed value and some of each range, with
    /// the line of those that show a row of the sheet.
    pub fn each_sample(
        &self,
        mut visit: impl FnMut(&[Setting], Option<u64>) -> Result<()>,
    ) -> Result<()> {
        /// Enough to meet a value that is not whole, if a range has any.
        const FROM_A_RANGE: u64 = 64;
        /// 2^64 over the golden ratio, whose multiples fall evenly and on no round number.
        const SPREAD: u64 = 0x9E37_79B9_7F4A_7C15;
        let first = self.points(0..1)?.next().context("there is no point")??.settings;
        let width = self.sheet.as_ref().map_or(0, |sheet| sheet.variables.len());
        let samples = |axis: &Axis| match axis {
            Axis::Lists(_) => axis.steps().unwrap_or(1),
            _ => FROM_A_RANGE,
        };
        for sample in 0..self.axes.iter().map(samples).max().unwrap_or(0) {
            let mut settings = first[..width].to_vec();
            for axis in &self.axes {
                // From both ends inwards.
                match axis.steps().map(|steps| (steps, sample / 2 % steps)) {
                    Some((_, step)) if sample % 2 == 0 => axis.push_step(step, &mut settings),
                    Some((steps, step)) => axis.push_step(steps - 1 - step, &mut settings),
                    None => axis.push_draw(sample.wrapping_mul(SPREAD), &mut settings),
                }
            }
            visit(&settings, None)?;
        }
        if let Some(sheet) = &self.sheet {
            for row in sheet.rows_after(0)? {
                let (line, mut settings) = row?;
                settings.extend_from_slice(&first[width..]);
                visit(&settings, Some(line))?;
            }
        }
        Ok(())
    }
}
