//! A spectrum as a picture, for the front ends of the `slha` crate. Only that crate's API is stable.
//!
//! `levels` picks what is drawn, `layout` places it, and `svg` writes it.

mod layout;
mod levels;
mod svg;

use slha::Document;

/// A state this many times heavier than the median is taken as decoupled.
const DECOUPLED: f64 = 20.0;
/// No page holds more.
const MOST_LEVELS: usize = 300;

/// Options for a plot.
///
/// ```
/// let point = slha::Slha::parse("BLOCK MASS\n 25 125\n 1000021 2000\n")?;
/// let picture = slha_plot::Plot { max_mass: Some(500.0), ..Default::default() }.draw(&point);
/// assert!(picture.svg.unwrap().starts_with("<svg") && picture.too_heavy == [(1000021, 2000.0)]);
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Plot {
    /// An arrow is drawn where at least this share of decays gives the lighter particle.
    pub min_br: f64,
    /// Heavier particles are left out. By default, 20 times the median mass.
    pub max_mass: Option<f64>,
}

impl Default for Plot {
    fn default() -> Plot {
        Plot { min_br: 0.1, max_mass: None }
    }
}

/// A drawing, and the code and mass of each particle that it leaves out.
#[derive(Clone, Debug)]
pub struct Picture {
    /// `None` if there is no mass to plot.
    pub svg: Option<String>,
    /// By rising mass.
    pub too_heavy: Vec<(i32, f64)>,
    /// Those whose mass is NaN or infinite.
    pub unusable: Vec<(i32, f64)>,
}

impl Plot {
    /// Draws the masses and decays of a document of any schema.
    pub fn draw(&self, point: &Document) -> Picture {
        let mut unusable = Vec::new();
        let mut levels = levels::levels(point, &mut unusable);
        let typical =
            levels.get(levels.len() / 2).map(|level| level.mass).filter(|&mass| mass > 0.0);
        let limit = self.max_mass.or(typical.map(|mass| DECOUPLED * mass)).unwrap_or(f64::INFINITY);
        let kept = levels.partition_point(|level| level.mass <= limit).min(MOST_LEVELS);
        let too_heavy = levels.drain(kept..).map(|level| (level.code, level.mass)).collect();
        let svg = (kept > 0).then(|| {
            let arrows = levels::arrows(point, &levels, self.min_br);
            svg::draw(&layout::Page::new(&levels), &levels, &arrows)
        });
        Picture { svg, too_heavy, unusable }
    }
}
