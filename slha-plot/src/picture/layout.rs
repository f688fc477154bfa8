//! Where levels, labels and ticks go, in pixels from the top left.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::picture::levels::{Arrow, Level};

pub const LEFT: f64 = 82.0;
pub const MARGIN: f64 = 14.0;
pub const LEVEL_WIDTH: f64 = 48.0;
/// From a level to its label, for the line that joins them.
pub const LEADER: f64 = 14.0;
pub const LABEL_HEIGHT: f64 = 24.0;
const LABEL_GAP: f64 = 5.0;
const NARROWEST_LABEL: f64 = 24.0;
const COLUMN_GAP: f64 = 26.0;
/// Levels closer than this look like one.
const DEGENERATE: f64 = 4.0;
const WIDEST_ROW: f64 = 112.0;
const LEAST_HEIGHT: f64 = 480.0;
const LEAST_WIDTH: f64 = 360.0;

#[derive(Clone, Copy, Default)]
pub struct Place {
    pub column: usize,
    /// The level's left end.
    pub x: f64,
    pub y: f64,
    pub label_x: f64,
    pub label_y: f64,
    pub is_label_left: bool,
}

/// The room that a row of labels takes.
#[derive(Clone)]
pub struct Patch {
    pub x: Range<f64>,
    pub y: Range<f64>,
}

pub struct Page {
    pub right: f64,
    pub bottom: f64,
    /// The mass and height of each.
    pub ticks: Vec<(f64, f64)>,
    /// One for each level.
    pub places: Vec<Place>,
    /// For each column, from the top. They all start or end at its levels.
    pub labels: Vec<Vec<Patch>>,
}

impl Page {
    /// The levels must be in the order of rising mass. `widths` are those of their labels.
    pub fn new(levels: &[Level], widths: &[f64], arrows: &[Arrow]) -> Page {
        let groups: BTreeSet<_> = levels.iter().map(|level| level.group).collect();
        let members = |group| {
            (0..levels.len()).rev().filter(|&at| levels[at].group == group).collect::<Vec<_>>()
        };
        let columns: Vec<Vec<usize>> = groups.into_iter().map(members).collect();
        let tallest = columns.iter().map(Vec::len).max().unwrap_or(0);
        let height = LEAST_HEIGHT.max((tallest + 1) as f64 * LABEL_HEIGHT);
        let heaviest = levels.last().map(|level| level.mass).filter(|&mass| mass > 0.0);
        let heaviest = heaviest.unwrap_or(1.0).clamp(1e-30, 1e300);
        let step = tick_step(heaviest);
        let steps = (1.04 * heaviest / step).ceil();
        let y = |mass: f64| MARGIN + height * (1.0 - mass / (steps * step)).max(0.0);
        let advance = |at: usize| (widths[at] + LABEL_GAP).max(NARROWEST_LABEL).ceil();
        // A few columns are spread over a page of the usual shape.
        let usual = LEVEL_WIDTH + LEADER + NARROWEST_LABEL;
        let gap = COLUMN_GAP
            .max((LEAST_WIDTH - usual * columns.len() as f64) / (columns.len() + 1) as f64)
            .round();

        let (mut places, mut labels, mut x) =
            (vec![Place::default(); levels.len()], Vec::new(), LEFT + gap);
        for (column, members) in columns.iter().enumerate() {
            // States that the eye cannot tell apart share a row of labels, the lightest first.
            let mut rows: Vec<Vec<usize>> = Vec::new();
            for &at in members {
                let fits = |row: &&mut Vec<usize>| {
                    let width: f64 = row.iter().chain([&at]).map(|&at| advance(at)).sum();
                    width <= WIDEST_ROW && y(levels[at].mass) - y(levels[row[0]].mass) < DEGENERATE
                };
                match rows.last_mut().filter(fits) {
                    Some(row) => row.push(at),
                    None => rows.push(vec![at]),
                }
            }
            let wanted: Vec<f64> = rows.iter().map(|row| y(levels[row[0]].mass)).collect();
            let half = LABEL_HEIGHT / 2.0;
            let heights = spread(&wanted, MARGIN + half + 1.0, MARGIN + height - half - 1.0);
            let row_width = |row: &Vec<usize>| {
                row[1..].iter().map(|&at| advance(at)).sum::<f64>() + widths[row[0]].ceil()
            };
            let room = rows.iter().map(row_width).fold(0.0, f64::max) + LEADER;
            let is_label_left = has_arrows_on_the_right(levels, arrows, members[0]);
            let (level_x, mut patches) = (if is_label_left { x + room } else { x }, Vec::new());
            for (row, label_y) in rows.iter().zip(heights) {
                let start = if is_label_left {
                    level_x - LEADER - row_width(row)
                } else {
                    level_x + LEVEL_WIDTH + LEADER
                };
                let mut label_x = start;
                for &at in row.iter().rev() {
                    places[at] = Place {
                        column,
                        x: level_x,
                        y: y(levels[at].mass),
                        label_x,
                        label_y,
                        is_label_left,
                    };
                    label_x += advance(at);
                }
                patches.push(Patch {
                    x: start..start + row_width(row),
                    y: label_y - half..label_y + half,
                });
            }
            x += room + LEVEL_WIDTH + gap;
            labels.push(patches);
        }
        let ticks =
            (0..=steps as u32).map(|tick| f64::from(tick) * step).map(|mass| (mass, y(mass)));
        Page { right: x, bottom: MARGIN + height, ticks: ticks.collect(), places, labels }
    }
}

/// Whether most arrows meet the column of this level from the right, so that its labels go left.
fn has_arrows_on_the_right(levels: &[Level], arrows: &[Arrow], level: usize) -> bool {
    let group = levels[level].group;
    let ends = arrows.iter().flat_map(|arrow| [(arrow.from, arrow.to), (arrow.to, arrow.from)]);
    let in_group = ends.filter(|&(end, _)| levels[end].group == group);
    in_group.map(|(_, other)| levels[other].group.cmp(&group) as i32).sum::<i32>() > 0
}

/// 1, 2 or 5 times a power of ten, for at most ten steps.
fn tick_step(heaviest: f64) -> f64 {
    let power = 10_f64.powf((heaviest / 10.0).log10().floor());
    let steps = [1.0, 2.0, 5.0].map(|factor| factor * power);
    steps.into_iter().find(|step| heaviest / step <= 10.0).unwrap_or(10.0 * power)
}

/// The heights nearest to the ascending `wanted` that are a label apart: labels that would touch
/// join into a stack, which is centred on what its members want.
fn spread(wanted: &[f64], first: f64, last: f64) -> Vec<f64> {
    let offset = |index: usize| index as f64 * LABEL_HEIGHT;
    let mut stacks: Vec<(f64, usize)> = Vec::new();
    for (index, y) in wanted.iter().enumerate() {
        let (mut sum, mut count) = (y - offset(index), 1);
        while let Some(above) = stacks.pop_if(|above| above.0 / above.1 as f64 > sum / count as f64)
        {
            (sum, count) = (sum + above.0, count + above.1);
        }
        stacks.push((sum, count));
    }
    let lowest = last - offset(wanted.len().saturating_sub(1));
    let bases = stacks
        .iter()
        .flat_map(|&(sum, count)| vec![(sum / count as f64).min(lowest).max(first); count]);
    bases.enumerate().map(|(index, base)| base + offset(index)).collect()
}
