//! Levels, arrows and the axis as shapes.

use tiny_skia::{Path, PathBuilder, Transform};

use crate::picture::layout::{LEADER, LEFT, LEVEL_WIDTH, MARGIN, Page, Place};
use crate::picture::letters::{Letters, Style};
use crate::picture::levels::{Arrow, Group, Level};
use crate::picture::routes::{self, Point};
use crate::picture::scene::{BLACK, Colour, Meaning, Part, Scene, Shape};

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [Colour; 7] = [
    [0x00, 0x72, 0xB2],
    [0x00, 0x9E, 0x73],
    [0xD5, 0x5E, 0x00],
    [0xE6, 0x9F, 0x00],
    [0x00, 0x00, 0x00],
    [0xCC, 0x79, 0xA7],
    [0x56, 0xB4, 0xE9],
];
const NUMBER_SIZE: f32 = 17.0;

pub fn draw(levels: &[Level], arrows: &[Arrow]) -> Scene {
    let labels: Vec<_> = levels.iter().map(|level| Letters::symbol(&level.label)).collect();
    let widths: Vec<_> = labels.iter().map(|label| f64::from(label.width())).collect();
    let page = Page::new(levels, &widths, arrows);
    let mut parts = vec![axis(&page)];
    let mut counts = vec![[0.0_f64; 2]; page.labels.len()];
    for &Arrow { from, to, br } in arrows {
        let (from, to) = (page.places[from], page.places[to]);
        let count = &mut counts[from.column.min(to.column)][usize::from(from.column == to.column)];
        // Steps of the golden ratio spread any number of lanes evenly.
        let lane = (0.5 + 0.618 * *count).fract();
        *count += 1.0;
        parts.push(arrow(&routes::route(&page, from, to, lane), br));
    }
    parts.extend(
        levels
            .iter()
            .zip(&page.places)
            .zip(labels)
            .map(|((particle, &place), label)| level(particle, place, label)),
    );
    Scene { width: (page.right + MARGIN) as f32, height: (page.bottom + MARGIN) as f32, parts }
}

fn polyline(points: &[Point]) -> Option<Path> {
    let mut path = PathBuilder::new();
    for (index, &(x, y)) in points.iter().enumerate() {
        if index == 0 { path.move_to(x as f32, y as f32) } else { path.line_to(x as f32, y as f32) }
    }
    path.finish()
}

fn line(points: &[Point], colour: Colour, width: f32) -> Option<Shape> {
    Some(Shape { path: polyline(points)?, colour, stroke: Some(width) })
}

fn letters(letters: Letters, transform: Transform) -> Option<Shape> {
    Some(Shape { path: letters.into_path()?.transform(transform)?, colour: BLACK, stroke: None })
}

fn axis(page: &Page) -> Part {
    let (right, bottom) = (page.right, page.bottom);
    let frame = [(LEFT, MARGIN), (right, MARGIN), (right, bottom), (LEFT, bottom), (LEFT, MARGIN)];
    let mut shapes = vec![line(&frame, BLACK, 1.0)];
    let top = page.ticks.last().map_or(1.0, |tick| tick.0);
    // Long numbers are given in a power of ten.
    let power = if (0.1..1e5).contains(&top) { 0 } else { top.log10().floor() as i32 };
    for (index, &(mass, y)) in page.ticks.iter().enumerate() {
        let halfway = page.ticks.get(index + 1).map(|next| ((y + next.1) / 2.0, 3.5));
        for (y, length) in [(y, 7.0)].into_iter().chain(halfway) {
            shapes.push(line(&[(LEFT, y), (LEFT + length, y)], BLACK, 0.8));
            shapes.push(line(&[(right, y), (right - length, y)], BLACK, 0.8));
        }
        // Rounds away the error of multiplying a step such as 0.1.
        let number = format!("{:.2e}", mass / 10_f64.powi(power)).parse().unwrap_or(mass);
        let number = Letters::default().text(&number.to_string(), NUMBER_SIZE, Style::Upright);
        let place = Transform::from_translate(LEFT as f32 - 7.0 - number.width(), y as f32 + 5.5);
        shapes.push(letters(number, place));
    }
    let size = NUMBER_SIZE + 2.0;
    let mut title = Letters::default().text("Mass [", size, Style::Upright);
    if power != 0 {
        title =
            title.text("10", size, Style::Upright).scripts("", &format!("{power} "), 0.7 * size);
    }
    let title = title.text("GeV]", size, Style::Upright);
    let start = ((MARGIN + bottom) as f32 + title.width()) / 2.0;
    shapes.push(letters(title, Transform::from_rotate(-90.0).post_translate(21.0, start)));
    Part { meaning: Meaning::Axis, shapes: shapes.into_iter().flatten().collect(), label: None }
}

/// The point at a distance from `from` on the way to `to`, but no more than halfway.
fn toward(from: Point, to: Point, distance: f64) -> Point {
    let share = (distance / (to.0 - from.0).hypot(to.1 - from.1)).min(0.5);
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

/// Darker and thicker for a larger branching ratio.
fn arrow(corners: &[Point], br: f64) -> Part {
    const ROUNDING: f64 = 9.0;
    const HEAD: f64 = 7.5;
    let (colour, width) =
        ([(205.0 - 115.0 * br.min(1.0)) as u8; 3], 0.55 + 0.55 * br.min(1.0) as f32);
    let mut shapes = Vec::new();
    if let (Some(&start), &[.., before, tip]) = (corners.first(), corners) {
        let (mut path, base) = (PathBuilder::new(), toward(tip, before, HEAD));
        path.move_to(start.0 as f32, start.1 as f32);
        for &[before, corner, after] in corners.array_windows() {
            let (from, to) = (toward(corner, before, ROUNDING), toward(corner, after, ROUNDING));
            path.line_to(from.0 as f32, from.1 as f32);
            path.quad_to(corner.0 as f32, corner.1 as f32, to.0 as f32, to.1 as f32);
        }
        path.line_to(base.0 as f32, base.1 as f32);
        shapes.extend(path.finish().map(|path| Shape { path, colour, stroke: Some(width) }));
        let side = (0.33 * (tip.1 - base.1), 0.33 * (base.0 - tip.0));
        let head = polyline(&[
            tip,
            (base.0 + side.0, base.1 + side.1),
            (base.0 - side.0, base.1 - side.1),
        ]);
        shapes.extend(head.map(|path| Shape { path, colour, stroke: None }));
    }
    Part { meaning: Meaning::Decay, shapes, label: None }
}

fn level(
    level: &Level,
    Place { column, x, y, label_x, label_y, is_label_left }: Place,
    label: Letters,
) -> Part {
    // A family has the same colour in every plot.
    let position = match level.group {
        Group::Family(family) => family,
        Group::Other(_) => column + 4,
    };
    let (colour, end) = (COLOURS[position % COLOURS.len()], x + LEVEL_WIDTH);
    let (edge, side) = if is_label_left { (x, -1.0) } else { (end, 1.0) };
    let leader = [(edge + 2.0 * side, y), (edge + (LEADER - 3.0) * side, label_y)];
    let shapes = [line(&[(x, y), (end, y)], colour, 2.2), line(&leader, colour, 0.6)];
    Part {
        meaning: Meaning::Level { code: level.code, name: level.label.clone() },
        shapes: shapes.into_iter().flatten().collect(),
        label: label
            .into_path()
            .map(|path| (tiny_skia::Point::from_xy(label_x as f32, label_y as f32), path)),
    }
}
