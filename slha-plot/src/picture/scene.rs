//! A picture as outlines, in pixels from the top left.

use tiny_skia::{Path, PathSegment, Point};

pub type Colour = [u8; 3];
pub const BLACK: Colour = [0; 3];

#[derive(Clone, Debug)]
pub struct Shape {
    pub path: Path,
    pub colour: Colour,
    /// The width of its line; none if it is filled.
    pub stroke: Option<f32>,
}

#[derive(Clone, Debug)]
pub enum Meaning {
    Axis,
    Decay,
    Level { code: i32, name: String },
}

#[derive(Clone, Debug)]
pub struct Part {
    pub meaning: Meaning,
    pub shapes: Vec<Shape>,
    /// Black letters, and where their origin is.
    pub label: Option<(Point, Path)>,
}

#[derive(Clone, Debug)]
pub struct Scene {
    pub width: f32,
    pub height: f32,
    pub parts: Vec<Part>,
}

impl Scene {
    /// Everything in the order of painting, for a format that has no use for the parts.
    pub fn shapes(&self) -> impl Iterator<Item = Shape> {
        self.parts.iter().flat_map(|part| {
            let label = part.label.clone().and_then(|(at, path)| {
                path.transform(tiny_skia::Transform::from_translate(at.x, at.y))
            });
            part.shapes.iter().cloned().chain(label.map(|path| Shape {
                path,
                colour: BLACK,
                stroke: None,
            }))
        })
    }
}

/// The segments of a path, with no quadratic curve among them.
pub fn cubic_segments(path: &Path) -> impl Iterator<Item = PathSegment> {
    path.segments().scan(Point::zero(), |last, segment| {
        let toward = |from: Point, to: Point| {
            Point::from_xy((from.x + 2.0 * to.x) / 3.0, (from.y + 2.0 * to.y) / 3.0)
        };
        let segment = match segment {
            PathSegment::QuadTo(control, end) => {
                PathSegment::CubicTo(toward(*last, control), toward(end, control), end)
            }
            other => other,
        };
        if let PathSegment::MoveTo(end)
        | PathSegment::LineTo(end)
        | PathSegment::CubicTo(_, _, end) = segment
        {
            *last = end;
        }
        Some(segment)
    })
}
