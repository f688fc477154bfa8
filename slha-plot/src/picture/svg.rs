//! A scene as SVG, with a group for each level and each arrow.

use slha::__private::plain;
use tiny_skia::{Path, PathSegment, Point};

use crate::picture::scene::{Meaning, Part, Scene, Shape};

fn escaped(text: &str) -> String {
    let text = plain(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub fn write(Scene { width, height, parts }: &Scene) -> String {
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" stroke-linejoin="round">"#
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
    ];
    lines.extend(parts.iter().map(part));
    lines.join("\n") + "\n</svg>\n"
}

fn part(Part { meaning, shapes, label }: &Part) -> String {
    let start = match meaning {
        Meaning::Axis => r#"<g class="axis"><title>Mass in GeV</title>"#.to_owned(),
        Meaning::Decay => r#"<g class="decay">"#.to_owned(),
        Meaning::Level { code, name } => {
            format!(r#"<g class="level" id="pdg{code}"><title>{}</title>"#, escaped(name))
        }
    };
    let label = label.as_ref().map(|(at, path)| {
        format!(r#"<path transform="translate({})" d="{}"/>"#, point(*at), data(path))
    });
    start + &shapes.iter().map(shape).chain(label).collect::<String>() + "</g>"
}

fn shape(Shape { path, colour: [red, green, blue], stroke }: &Shape) -> String {
    let colour = format!("#{red:02X}{green:02X}{blue:02X}");
    match stroke {
        Some(width) => format!(
            r#"<path d="{}" fill="none" stroke="{colour}" stroke-width="{width:.2}"/>"#,
            data(path)
        ),
        None => format!(r#"<path d="{}" fill="{colour}"/>"#, data(path)),
    }
}

fn point(Point { x, y }: Point) -> String {
    let [x, y] = [x, y].map(|value| (100.0 * value).round() / 100.0 + 0.0);
    format!("{x} {y}")
}

fn data(path: &Path) -> String {
    let segment = |segment| match segment {
        PathSegment::MoveTo(end) => format!("M{}", point(end)),
        PathSegment::LineTo(end) => format!("L{}", point(end)),
        PathSegment::QuadTo(control, end) => format!("Q{} {}", point(control), point(end)),
        PathSegment::CubicTo(first, second, end) => {
            format!("C{} {} {}", point(first), point(second), point(end))
        }
        PathSegment::Close => "Z".to_owned(),
    };
    path.segments().map(segment).collect()
}
