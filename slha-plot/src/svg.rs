//! The drawing as SVG, with nothing in it that a converter to PDF would lose.

use slha::__private::plain;

use crate::layout::{LEADER, LEFT, LEVEL_WIDTH, LONGEST_NAME, MARGIN, Page, Place};
use crate::levels::{Arrow, Label, Level};

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [&str; 7] =
    ["#0072B2", "#009E73", "#D55E00", "#E69F00", "#000000", "#CC79A7", "#56B4E9"];

fn escaped(text: &str) -> String {
    let text = plain(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub fn draw(page: &Page, levels: &[Level], arrows: &[Arrow]) -> String {
    let (width, height) = (page.right + MARGIN, page.bottom + MARGIN);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif" font-size="15">"#
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
    ];
    lines.extend(
        arrows
            .iter()
            .map(|arrow| self::arrow(page.places[arrow.from], page.places[arrow.to], arrow.br)),
    );
    lines.extend(levels.iter().zip(&page.places).map(|(level, &place)| self::level(level, place)));
    lines.extend(axis(page));
    lines.join("\n") + "\n</svg>\n"
}

fn axis(page: &Page) -> Vec<String> {
    let (right, width, height) = (page.right, page.right - LEFT, page.bottom - MARGIN);
    let mut lines = vec![
        format!(
            r#"<rect x="{LEFT}" y="{MARGIN}" width="{width}" height="{height}" fill="none" stroke="black"/>"#
        ),
        format!(
            r#"<text transform="translate(18 {}) rotate(-90)" text-anchor="middle" font-size="17">Mass / GeV</text>"#,
            MARGIN + height / 2.0
        ),
    ];
    for &(mass, y) in &page.ticks {
        // Rounds away the error of multiplying a step such as 0.1.
        let short = format!("{mass:.2e}").parse().unwrap_or(mass);
        let number =
            if short < 1e5 { slha::Value::Number(short).to_string() } else { format!("{short:e}") };
        lines.push(format!(
            r#"<path d="M{LEFT} {y:.1}h6M{right} {y:.1}h-6" stroke="black"/><text x="{}" y="{:.1}" text-anchor="end">{number}</text>"#,
            LEFT - 6.0,
            y + 5.0
        ));
    }
    lines
}

/// Darker and thicker for a larger branching ratio.
fn arrow(from: Place, to: Place, br: f64) -> String {
    let ((x1, y1), (x2, y2)) =
        ((from.x + LEVEL_WIDTH / 2.0, from.y), (to.x + LEVEL_WIDTH / 2.0, to.y));
    let (length, angle) = ((x2 - x1).hypot(y2 - y1), (y2 - y1).atan2(x2 - x1).to_degrees());
    let (opacity, thickness, head) =
        (0.2 + 0.5 * br.min(1.0), 0.5 + 0.6 * br.min(1.0), length.min(7.0));
    format!(
        r#"<g class="decay" transform="translate({x2:.1} {y2:.1}) rotate({angle:.2})" opacity="{opacity:.2}"><path d="M-{head:.1} 0H-{length:.1}" stroke="black" stroke-width="{thickness:.2}" stroke-dasharray="4 3"/><path d="M0 0l-{head:.1} 2.4v-4.8z"/></g>"#
    )
}

fn level(level: &Level, Place { column, x, y, label_x, label_y }: Place) -> String {
    let (colour, end) = (COLOURS[column % COLOURS.len()], x + LEVEL_WIDTH);
    let label = match &level.label {
        Label::Symbol(symbol) => self::symbol(symbol),
        Label::Name(name) => {
            text(0.0, 5.0, "", &name.chars().take(LONGEST_NAME).collect::<String>())
        }
    };
    format!(
        r#"<g class="level" id="pdg{}"><path d="M{x} {y:.1}H{end}" stroke="{colour}" stroke-width="2.2"/><path d="M{} {y:.1}L{} {label_y:.1}" stroke="{colour}" stroke-width="0.6"/><g transform="translate({label_x} {label_y:.1})">{label}</g></g>"#,
        level.code,
        end + 1.0,
        end + LEADER - 2.0,
    )
}

/// Twice: first with a white outline, which keeps arrows from running through the letters.
fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    let element =
        |halo| format!(r#"<text x="{x}" y="{y}"{attributes}{halo}>{}</text>"#, escaped(content));
    element(r#" stroke="white" stroke-width="4" stroke-linejoin="round""#) + &element("")
}

/// Each part is placed by itself, since fonts differ in how they stack scripts and accents.
fn symbol(symbol: &str) -> String {
    let (rest, upper) = symbol.split_once('^').unwrap_or((symbol, ""));
    let (base, lower) = rest.split_once('_').unwrap_or((rest, ""));
    let letter = base.trim_start_matches('~');
    let after = match letter {
        "W" => 15.0,
        _ if letter.starts_with(char::is_uppercase) => 12.5,
        "t" => 6.5,
        _ => 9.0,
    };
    let mut parts = text(0.0, 5.0, r#" font-style="italic" font-size="16""#, letter);
    for (y, script) in
        [(9.0, lower), (-1.5, upper)].into_iter().filter(|(_, script)| !script.is_empty())
    {
        parts += &text(after, y, r#" font-size="11""#, script);
    }
    if base.starts_with('~') {
        let is_tall = letter.starts_with(|c: char| c.is_uppercase() || "bdt".contains(c));
        let y = if is_tall { -7.5 } else { -4.5 };
        parts += &format!(
            r#"<path d="M1.8 {y}q1.5 -2.4 3 -0.8t3 -0.8" fill="none" stroke="black" stroke-width="0.9"/>"#
        );
    }
    parts
}
