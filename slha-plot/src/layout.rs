//! Where levels, labels and ticks go, in pixels from the top left.

use std::collections::BTreeSet;

use crate::levels::{Label, Level};

pub const LEFT: f64 = 72.0;
pub const MARGIN: f64 = 14.0;
pub const LEVEL_WIDTH: f64 = 40.0;
/// From a level to its label, for the line that joins them.
pub const LEADER: f64 = 14.0;
pub const LONGEST_NAME: usize = 16;
const LABEL_HEIGHT: f64 = 21.0;
/// Levels closer than this look like one.
const DEGENERATE: f64 = 4.0;
const WIDEST_ROW: f64 = 100.0;
const LEAST_HEIGHT: f64 = 480.0;

#[derive(Clone, Copy, Default)]
pub struct Place {
    pub column: usize,
    /// The level's left end.
    pub x: f64,
    pub y: f64,
    pub label_x: f64,
    pub label_y: f64,
}

pub struct Page {
    pub right: f64,
    pub bottom: f64,
    /// The mass and height of each.
    pub ticks: Vec<(f64, f64)>,
    /// One for each level.
    pub places: Vec<Place>,
}

impl Page {
    /// The levels must be in the order of rising mass.
    pub fn new(levels: &[Level]) -> Page {
        let groups: BTreeSet<_> = levels.iter().map(|level| level.group).collect();
        let members = |group| {
            (0..levels.len()).rev().filter(|&at| levels[at].group == group).collect::<Vec<_>>()
        };
        let columns: Vec<Vec<usize>> = groups.into_iter().map(members).collect();
        let tallest = columns.iter().map(Vec::len).max().unwrap_or(0);
        let height = LEAST_HEIGHT.max((tallest + 1) as f64 * LABEL_HEIGHT);
        let heaviest = levels.last().map_or(1.0, |level| level.mass).clamp(1e-30, 1e300);
        let step = tick_step(heaviest);
        let steps = (1.04 * heaviest / step).ceil();
        let y = |mass: f64| MARGIN + height * (1.0 - mass / (steps * step)).max(0.0);

        let (mut places, mut x) = (vec![Place::default(); levels.len()], LEFT + 20.0);
        for (column, members) in columns.iter().enumerate() {
            // States that the eye cannot tell apart share a row of labels.
            let mut rows: Vec<Vec<usize>> = Vec::new();
            for &at in members {
                let fits = |row: &&mut Vec<usize>| {
                    let width: f64 =
                        row.iter().chain([&at]).map(|&at| label_width(&levels[at].label)).sum();
                    width <= WIDEST_ROW && y(levels[at].mass) - y(levels[row[0]].mass) < DEGENERATE
                };
                match rows.last_mut().filter(fits) {
                    Some(row) => row.push(at),
                    None => rows.push(vec![at]),
                }
            }
            let wanted: Vec<f64> = rows.iter().map(|row| y(levels[row[0]].mass)).collect();
            let heights =
                spread(&wanted, MARGIN + LABEL_HEIGHT / 2.0, MARGIN + height - LABEL_HEIGHT / 2.0);
            let mut right = x;
            for (row, label_y) in rows.iter().zip(heights) {
                let mut label_x = x + LEVEL_WIDTH + LEADER;
                for &at in row {
                    places[at] = Place { column, x, y: y(levels[at].mass), label_x, label_y };
                    label_x += label_width(&levels[at].label);
                }
                right = right.max(label_x);
            }
            x = right + 20.0;
        }
        let ticks =
            (0..=steps as u32).map(|tick| f64::from(tick) * step).map(|mass| (mass, y(mass)));
        Page { right: x, bottom: MARGIN + height, ticks: ticks.collect(), places }
    }
}

/// Generous, since the viewer picks the font.
fn label_width(label: &Label) -> f64 {
    match label {
        Label::Symbol(_) => 25.0,
        Label::Name(name) => 8.0 + 9.0 * name.chars().count().min(LONGEST_NAME) as f64,
    }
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
