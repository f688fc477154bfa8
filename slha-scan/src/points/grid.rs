//! Makes any point from its number, so that none is held and a shard starts at once.

use std::num::NonZeroU64;

use anyhow::{Context, Result};
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::axis::Axis;
use super::setting::Setting;
use super::sheet::{Rows, Sheet};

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
        let axes = axes.into_iter().map(Axis::spelt_out).collect();
        Ok(Grid { sheet, axes, random, per_row, total })
    }

    /// Only one can be in use at a time.
    pub fn cursor(&self) -> Result<Cursor<'_>> {
        let width = self.sheet_width() + self.axes.iter().map(Axis::width).sum::<usize>();
        Ok(Cursor {
            grid: self,
            rows: self.sheet.as_ref().map(Sheet::rows).transpose()?,
            rows_read: 0,
            steps: vec![None; self.axes.len()],
            settings: vec![Setting::default(); width],
        })
    }

    fn sheet_width(&self) -> usize {
        self.sheet.as_ref().map_or(0, |sheet| sheet.variables.len())
    }

    /// Each axis with its part of a point's settings, from the last.
    fn parts<'s>(
        &self,
        mut settings: &'s mut [Setting],
    ) -> impl Iterator<Item = (usize, &Axis, &'s mut [Setting])> {
        self.axes.iter().enumerate().rev().filter_map(move |(position, axis)| {
            Some((position, axis, settings.split_off_mut(settings.len() - axis.width()..)?))
        })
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
        let first = self.cursor()?.move_to(0)?.to_vec();
        let samples = |axis: &Axis| match axis {
            Axis::Lists(_) => axis.steps().unwrap_or(1),
            _ => FROM_A_RANGE,
        };
        let mut settings = first.clone();
        for sample in 0..self.axes.iter().map(samples).max().unwrap_or(0) {
            for (_, axis, part) in self.parts(&mut settings) {
                // From both ends inwards.
                match axis.steps().map(|steps| (steps, sample / 2 % steps)) {
                    Some((_, step)) if sample % 2 == 0 => axis.write_step(step, part),
                    Some((steps, step)) => axis.write_step(steps - 1 - step, part),
                    None => axis.write_draw(sample.wrapping_mul(SPREAD), part),
                }
            }
            visit(&settings, None)?;
        }
        if let Some(sheet) = &self.sheet {
            let mut rows = sheet.rows()?;
            while let Some((line, mut settings)) = rows.after(0)? {
                settings.extend_from_slice(&first[self.sheet_width()..]);
                visit(&settings, Some(line))?;
            }
        }
        Ok(())
    }
}

/// Goes forward through the points, and changes only the values that differ.
pub struct Cursor<'a> {
    grid: &'a Grid,
    rows: Option<Rows<'a>>,
    rows_read: u64,
    /// Where each axis is.
    steps: Vec<Option<u64>>,
    settings: Vec<Setting>,
}

impl Cursor<'_> {
    /// The settings of the point with this index, from 0.
    pub fn move_to(&mut self, index: u64) -> Result<&[Setting]> {
        let grid = self.grid;
        if let Some(rows) = &mut self.rows
            && let Some(skipped) = (index / grid.per_row).checked_sub(self.rows_read)
        {
            let (_, row) = rows.after(skipped)?.context("the copy of the points is cut short")?;
            self.settings.splice(..row.len(), row);
            self.rows_read += skipped + 1;
        }
        let mut rest = index;
        for (position, axis, part) in grid.parts(&mut self.settings) {
            if let Some(random) = grid.random {
                axis.write_draw(random.bits(position, index), part);
                continue;
            }
            let steps = axis.steps().unwrap_or(1);
            let step = rest % steps;
            rest /= steps;
            if self.steps[position].replace(step) != Some(step) {
                axis.write_step(step, part);
            }
        }
        Ok(&self.settings)
    }
}
