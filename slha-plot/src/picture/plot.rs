//! The options of a plot, and its result.

use std::path::Path;

use slha::{Document, Value};

use crate::picture::scene::Scene;
use crate::picture::{drawing, levels, pdf, png, svg};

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
    /// Heavier particles are left out. By default, those that are decoupled.
    pub max_mass: Option<f64>,
}

impl Default for Plot {
    fn default() -> Plot {
        Plot { min_br: 0.1, max_mass: None }
    }
}

/// A kind of picture file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// For the web and notebooks.
    Svg,
    /// For a paper.
    Pdf,
    /// For slides, at three times the size.
    Png,
}

impl Format {
    /// By a file's extension. It is SVG unless that names another kind of picture.
    pub fn of(path: &Path) -> Result<Format, String> {
        match slha::OutputFile::extension(path).as_deref() {
            Some("pdf") => Ok(Format::Pdf),
            Some("png") => Ok(Format::Png),
            Some(
                other @ ("eps" | "ps" | "jpg" | "jpeg" | "gif" | "tif" | "tiff" | "webp" | "bmp"),
            ) => Err(format!("{}: a plot is SVG, PDF or PNG, not {other}", path.display())),
            _ => Ok(Format::Svg),
        }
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
    /// Those whose mass is text, such as a placeholder.
    pub unknown: Vec<i32>,
    /// Those that are taken for ghosts or Goldstone bosons.
    pub unphysical: Vec<i32>,
    /// Those that have a decay table, and no mass.
    pub without_mass: Vec<i32>,
    scene: Option<Scene>,
}

impl Plot {
    /// Draws the masses and decays of a document of any schema.
    pub fn draw(&self, point: &Document) -> Picture {
        let selection = levels::select(point, self.max_mass);
        let levels::Selection { levels, too_heavy, unusable, unknown, unphysical, without_mass } =
            selection;
        let scene = (!levels.is_empty())
            .then(|| drawing::draw(&levels, &levels::arrows(point, &levels, self.min_br)));
        Picture {
            svg: scene.as_ref().map(svg::write),
            too_heavy,
            unusable,
            unknown,
            unphysical,
            without_mass,
            scene,
        }
    }
}

impl Picture {
    /// The bytes of a file; `None` if there is no mass to plot.
    pub fn to_bytes(&self, format: Format) -> Option<Vec<u8>> {
        match format {
            Format::Svg => self.svg.clone().map(String::into_bytes),
            Format::Pdf => self.scene.as_ref().map(pdf::write),
            Format::Png => self.scene.as_ref().and_then(png::write),
        }
    }

    /// A sentence for each particle that cannot be drawn, and for each warning about the labels.
    pub fn warnings(&self, point: &Document) -> Vec<String> {
        let unusable = self.unusable.iter().map(|&(code, mass)| (code, format!("the mass {mass}")));
        let unknown = self.unknown.iter().map(|&code| (code, "no number for its mass".to_owned()));
        let sentence =
            |(code, what)| format!("{} has {what}, and is left out", point.particle_name(code));
        let of_flavours = point.flavour_warnings().into_iter().map(|warning| warning.to_string());
        unusable.chain(unknown).map(sentence).chain(of_flavours).collect()
    }

    /// A sentence for each kind of particle that is left out by design.
    pub fn notes(&self, point: &Document) -> Vec<String> {
        let kinds = [
            (&self.unphysical, "as ghosts or Goldstone bosons"),
            (&self.without_mass, "for want of a mass"),
        ];
        let sentence = |(codes, cause): (&Vec<i32>, &str)| {
            let names: Vec<_> = codes.iter().map(|&code| point.particle_name(code)).collect();
            (!names.is_empty()).then(|| format!("left out {cause}: {}", names.join(", ")))
        };
        kinds.into_iter().filter_map(sentence).collect()
    }

    /// A sentence on the particles that are too heavy, if there are any.
    pub fn note(&self) -> Option<String> {
        let (count, mass) = (self.too_heavy.len(), Value::Number(self.too_heavy.first()?.1));
        Some(format!("{count} particle(s) of {mass} GeV or more are left out"))
    }
}
