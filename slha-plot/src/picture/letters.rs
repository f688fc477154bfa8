//! Text as outlines of the Computer Modern fonts that are built in, as papers have them.

use std::borrow::Cow;
use std::sync::LazyLock;

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, MetadataProvider};
use tiny_skia::{Path, PathBuilder};

const LONGEST_NAME: usize = 16;
const SYMBOL_SIZE: f32 = 19.0;
const SCRIPT_SIZE: f32 = 13.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Upright,
    Italic,
}

static FONTS: LazyLock<[Cow<'static, [u8]>; 2]> = LazyLock::new(|| {
    ["KaTeX_Main-Regular.ttf", "KaTeX_Math-Italic.ttf"]
        .map(|name| ratex_katex_fonts::ttf_bytes(name).unwrap_or_default())
});

/// Letters from left to right, with the start of the baseline at the origin.
#[derive(Default)]
pub struct Letters {
    outlines: PathBuilder,
    /// Where the next letter starts.
    x: f32,
    y: f32,
}

impl OutlinePen for Letters {
    fn move_to(&mut self, x: f32, y: f32) {
        self.outlines.move_to(self.x + x, self.y - y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.outlines.line_to(self.x + x, self.y - y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.outlines.quad_to(self.x + x1, self.y - y1, self.x + x, self.y - y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let (left, base) = (self.x, self.y);
        self.outlines.cubic_to(left + x1, base - y1, left + x2, base - y2, left + x, base - y);
    }

    fn close(&mut self) {
        self.outlines.close();
    }
}

impl Letters {
    pub fn width(&self) -> f32 {
        self.x
    }

    pub fn into_path(self) -> Option<Path> {
        self.outlines.finish()
    }

    pub fn text(mut self, text: &str, size: f32, style: Style) -> Letters {
        for letter in text.chars() {
            // Only the italic font has small Greek letters, and only the upright one digits and signs.
            let first = usize::from(style == Style::Italic && letter.is_alphabetic());
            _ = [(first, letter), (1 - first, letter), (0, '?')]
                .into_iter()
                .find_map(|(font, letter)| self.letter(&FONTS[font], letter, size));
        }
        self
    }

    fn letter(&mut self, font: &[u8], letter: char, size: f32) -> Option<()> {
        let (font, size) = (FontRef::new(font).ok()?, Size::new(size));
        let glyph = font.charmap().map(letter)?;
        font.outline_glyphs().get(glyph)?.draw(size, self).ok()?;
        self.x += font.glyph_metrics(size, LocationRef::default()).advance_width(glyph)?;
        Some(())
    }

    /// Scripts stand one above the other.
    pub fn scripts(mut self, lower: &str, upper: &str, size: f32) -> Letters {
        let (start, base, mut end) = (self.x, self.y, self.x);
        for (script, shift) in [(lower, if upper.is_empty() { 0.27 } else { 0.36 }), (upper, -0.55)]
        {
            (self.x, self.y) = (start, base + shift * size);
            self = self.text(&script.replace('-', "\u{2212}"), size, Style::Italic);
            end = end.max(self.x);
        }
        Letters { x: end, y: base, ..self }
    }

    /// A symbol such as `~χ_1^0` or a name such as `x1+`, with its middle at the height of the origin.
    pub fn symbol(symbol: &str) -> Letters {
        let symbol: String = symbol.chars().take(LONGEST_NAME).collect();
        let unsigned = symbol.trim_end_matches(['+', '-']);
        let (rest, upper) = symbol.split_once('^').unwrap_or(symbol.split_at(unsigned.len()));
        let (base, lower) = rest.split_once('_').unwrap_or((rest, ""));
        let name = base.trim_start_matches('~');
        let (size, style) = match name.chars().count() {
            1 => (SYMBOL_SIZE, Style::Italic),
            _ => (SYMBOL_SIZE - 2.0, Style::Upright),
        };
        let baseline = 0.25 * size;
        let mut letters = Letters { y: baseline, ..Letters::default() }.text(name, size, style);
        let (width, bounds) =
            (letters.x, letters.outlines.clone().finish().map(|path| path.bounds()));
        if let Some(bounds) = bounds.filter(|_| base.starts_with('~')) {
            // The accent is made for a letter as high as `x`, and is half an em wide.
            let slant = if style == Style::Italic { 0.07 * size } else { 0.0 };
            (letters.x, letters.y) =
                (width / 2.0 - 0.25 * size + slant, (bounds.top() + 0.46 * size).min(baseline));
            letters = letters.text("\u{2dc}", size, Style::Upright);
        }
        let x = bounds.map_or(width, |bounds| bounds.right().max(width));
        Letters { x, y: baseline, ..letters }.scripts(lower, upper, SCRIPT_SIZE)
    }
}
