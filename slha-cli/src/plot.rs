//! `slha plot`

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use clap::Args;
use slha_plot::Format;

use crate::input::{self, Reading};
use crate::status::Status;
use crate::{diff, output, terminal};

/// Draw the mass spectrum and its decays as SVG, PDF or PNG
///
/// Each particle is a line at the height of its mass, and arrows show its main decays.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(
    after_help = "Example:\n  slha plot point.slha --min-br 0.2 --max-mass 2000 -o spectrum.pdf"
)]
pub struct Plot {
    /// The SLHA file to draw
    file: PathBuf,
    /// Write the picture to this file, whose name ends in .svg, .pdf or .png. Without this
    /// option, SVG is printed to standard output
    #[arg(short, long, value_name = "FILE", verbatim_doc_comment)]
    output: Option<PathBuf>,
    /// Draw an arrow only if at least this fraction of the heavier particle's decays give the
    /// lighter one
    #[arg(long, value_name = "RATIO", default_value = "0.1", value_parser = diff::bound, verbatim_doc_comment)]
    min_br: f64,
    /// Leave out particles that are heavier than this, in GeV. By default, only those that are
    /// far heavier than all the rest are left out
    #[arg(long, value_name = "GEV", value_parser = diff::bound, verbatim_doc_comment)]
    max_mass: Option<f64>,
}

impl Plot {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let point = reading.read(&self.file)?;
        let path = self.output.as_deref();
        output::check_apart(path, &self.file)?;
        let format = path.map_or(Ok(Format::Svg), Format::of).map_err(|cause| anyhow!(cause))?;
        let picture = slha_plot::Plot { min_br: self.min_br, max_mass: self.max_mass }.draw(&point);
        picture.warnings(&point).into_iter().for_each(terminal::warning);
        let name = input::name(&self.file).display();
        let bytes = picture
            .to_bytes(format)
            .with_context(|| format!("{name}: there is no mass to plot"))?;
        picture.notes(&point).into_iter().for_each(terminal::note);
        if let Some(note) = picture.note() {
            terminal::note(note + "; see --max-mass");
        }
        output::write_bytes(path, &bytes).map(|()| Status::Fine)
    }
}
