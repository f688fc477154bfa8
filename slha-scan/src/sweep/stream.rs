//! The points that are left to do, in their order.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::derivation::Fate;
use super::plan::Plan;
use super::point::{Item, Point};
use crate::points::grid::Cursor;

/// A long stretch of cut points is given in parts, so that progress shows and Ctrl-C is heard.
const LONGEST_SILENCE: Duration = Duration::from_millis(100);

pub struct Stream<'a> {
    plan: &'a Plan,
    cursor: Cursor<'a>,
    left: VecDeque<Range<u64>>,
    /// The one that ended a stretch.
    waiting: Option<Point>,
    numbers: Vec<Option<f64>>,
}

impl Plan {
    /// `numbers` are in rising order.
    pub(super) fn stream(
        &self,
        numbers: impl IntoIterator<Item = Range<u64>>,
    ) -> Result<Stream<'_>> {
        let left = numbers.into_iter().filter(|stretch| !stretch.is_empty()).collect();
        Ok(Stream {
            plan: self,
            cursor: self.grid.cursor()?,
            left,
            waiting: None,
            numbers: Vec::new(),
        })
    }
}

impl Stream<'_> {
    /// `None` if it is cut.
    fn point(&mut self, number: u64) -> Result<Option<Point>> {
        let (Plan { derivation, template, .. }, varied) =
            (self.plan, self.cursor.move_to(number - 1)?);
        let fault = match derivation.fate(template, varied, &mut self.numbers) {
            Fate::Cut => return Ok(None),
            Fate::Kept => None,
            Fate::Failed(cause) => Some(cause),
        };
        Ok(Some(Point { number, settings: derivation.settings(varied, &self.numbers), fault }))
    }

    fn next_item(&mut self, mut stretch: Range<u64>) -> Result<Item<Point>> {
        const BETWEEN_LOOKS: u64 = 256;
        let (start, mut cut) = (Instant::now(), stretch.start..stretch.start);
        for number in &mut stretch {
            self.waiting = self.point(number)?;
            if self.waiting.is_some() {
                break;
            }
            cut.end += 1;
            if number % BETWEEN_LOOKS == 0 && start.elapsed() > LONGEST_SILENCE {
                break;
            }
        }
        if !stretch.is_empty() {
            self.left.push_front(stretch);
        }
        Ok(self.waiting.take_if(|_| cut.is_empty()).map_or(Item::Cut(cut), Item::Point))
    }
}

impl Iterator for Stream<'_> {
    type Item = Result<Item<Point>>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(point) = self.waiting.take() {
            return Some(Ok(Item::Point(point)));
        }
        let stretch = self.left.pop_front()?;
        Some(self.next_item(stretch))
    }
}
