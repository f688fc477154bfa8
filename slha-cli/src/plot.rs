//! `slha plot`

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::input::{self, Reading};
use crate::status::Status;
use crate::{diff, output, terminal};

/// Draw the mass spectrum and its decays as SVG
#[derive(Args)]
#[command(
    after_help = "Example:\n  slha plot point.slha --min-br 0.2 --max-mass 2000 -o spectrum.svg"
)]
pub struct Plot {
    file: PathBuf,
    /// Write here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw an arrow where at least this share of decays gives the lighter particle
    #[arg(long, value_name = "RATIO", default_value = "0.1", value_parser = diff::bound)]
    min_br: f64,
    /// Leave out heavier particles [default: 20 times the median mass]
    #[arg(long, value_name = "GEV", value_parser = diff::bound)]
    max_mass: Option<f64>,
}

impl Plot {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let point = reading.read(&self.file)?;
        let path = self.output.as_deref();
        output::check_apart(path, &self.file)?;
        let is_other_format = output::has_extension(path, &["pdf", "png", "eps", "jpg", "jpeg"]);
        ensure!(!is_other_format, "plots are SVG; convert one with rsvg-convert or Inkscape");
        let picture = slha_plot::Plot { min_br: self.min_br, max_mass: self.max_mass }.draw(&point);
        for (code, mass) in picture.unusable {
            let name = point.particle_name(code);
            terminal::warning(format_args!("{name} has the mass {mass}, and is left out"));
        }
        let name = input::name(&self.file).display();
        let svg = picture.svg.with_context(|| format!("{name}: there is no mass to plot"))?;
        if let Some(&(_, lightest)) = picture.too_heavy.first() {
            let (count, mass) = (picture.too_heavy.len(), slha::Value::Number(lightest));
            terminal::note(format_args!(
                "{count} particle(s) of {mass} GeV or more are left out; see --max-mass"
            ));
        }
        output::write_bytes(path, svg.as_bytes()).map(|()| Status::Fine)
    }
}
