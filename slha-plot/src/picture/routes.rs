//! The way of an arrow: a taut string from one level to another, through the gaps between labels.

use std::ops::Range;

use crate::picture::layout::{LEVEL_WIDTH, MARGIN, Page, Patch, Place};

pub type Point = (f64, f64);

/// Between an arrow and a label, with room for its rounded corners.
const CLEARANCE: f64 = 2.5;
/// How much further out the last lane runs.
const LANES: f64 = 12.0;

/// A place that the string must pass, anywhere in a range of heights.
struct Gate {
    x: f64,
    heights: Range<f64>,
}

/// The gates at the ends of a column's labels, in the gap that is the shortest way from `from` to
/// `to`. Each lane keeps its own distance, so that arrows round a label side by side.
fn gates(labels: &[Patch], bottom: f64, (from, to): (Point, Point), lane: f64) -> Vec<Gate> {
    let ends = labels.iter().flat_map(|patch| [patch.x.start - CLEARANCE, patch.x.end + CLEARANCE]);
    let mut ends: Vec<f64> = ends.collect();
    ends.sort_by(f64::total_cmp);
    ends.dedup();
    let mut best: Option<(f64, Vec<Gate>)> = None;
    for (above, below) in (0..=labels.len()).map(|at| labels.split_at(at)) {
        // At `x`, only the rows that reach so far are in the way.
        let gate = |&x: &f64| {
            let reaches =
                |patch: &&Patch| (patch.x.start - CLEARANCE..=patch.x.end + CLEARANCE).contains(&x);
            let top = above.iter().rfind(reaches).map_or(MARGIN, |patch| patch.y.end + CLEARANCE);
            let end = below.iter().find(reaches).map_or(bottom, |patch| patch.y.start - CLEARANCE);
            let distance = lane * LANES.min((end - top) / 2.0);
            let keep = |is_label: bool| if is_label { distance } else { 0.0 };
            Some(Gate { x, heights: top + keep(top > MARGIN)..end - keep(end < bottom) })
                .filter(|_| top < end)
        };
        let Some(gates) = ends.iter().map(gate).collect::<Option<Vec<_>>>() else { continue };
        let way = pulled(from, &gates, to);
        let length: f64 = way.array_windows().map(|[a, b]| (b.0 - a.0).hypot(b.1 - a.1)).sum();
        if best.as_ref().is_none_or(|(shortest, _)| length < *shortest) {
            best = Some((length, gates));
        }
    }
    best.map(|(_, gates)| gates).unwrap_or_default()
}

fn height_at(x: f64, a: Point, b: Point) -> f64 {
    a.1 + (b.1 - a.1) * (x - a.0) / (b.0 - a.0)
}

/// The shortest way through gates that are in order from left to right: straight, but for the gate
/// that the straight line misses by most, and likewise on both sides of that one.
fn pulled(from: Point, gates: &[Gate], to: Point) -> Vec<Point> {
    let post = |gate: &Gate| {
        let height = height_at(gate.x, from, to);
        let nearest = height.max(gate.heights.start).min(gate.heights.end);
        ((nearest - height).abs(), (gate.x, nearest))
    };
    match gates.iter().map(post).enumerate().max_by(|a, b| a.1.0.total_cmp(&b.1.0)) {
        Some((at, (miss, post))) if miss > 0.01 => {
            let mut way = pulled(from, &gates[..at], post);
            way.pop();
            way.extend(pulled(post, &gates[at + 1..], to));
            way
        }
        _ => vec![from, to],
    }
}

/// The corners of an arrow. `lane` is between 0 and 1, and keeps arrows apart.
pub fn route(page: &Page, from: Place, to: Place, lane: f64) -> Vec<Point> {
    if from.column == to.column {
        let x = from.x + LEVEL_WIDTH * (0.15 + 0.7 * lane);
        return vec![(x, from.y), (x, to.y)];
    }
    let is_rightward = from.column < to.column;
    let (left, right) = if is_rightward { (from, to) } else { (to, from) };
    let (start, end) =
        ((left.x + 0.5 * LEVEL_WIDTH, left.y), (right.x + 0.5 * LEVEL_WIDTH, right.y));
    let (first, past) = (
        left.column + usize::from(left.is_label_left),
        right.column + usize::from(right.is_label_left),
    );
    let (mut all, mut last) = (Vec::new(), start);
    for labels in &page.labels[first..past] {
        let crossed = gates(labels, page.bottom, (last, end), lane);
        // The next column is approached from where the string leaves this one.
        last = pulled(last, &crossed, end).into_iter().nth_back(1).unwrap_or(last);
        all.extend(crossed);
    }
    let mut way = pulled(start, &all, end);
    if !is_rightward {
        way.reverse();
    }
    way
}
