//! `slha fill`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::{Document, Writer};

use crate::input::{self, Reading};
use crate::output::Target;
use crate::status::Status;

const AFTER_HELP: &str = "\
Examples:
  slha fill Cards/param_card_default.dat SPheno.spc -o Cards/param_card.dat
  slha fill card.dat spectrum.slha decays.slha --allow FRALPHA -o new.dat

The card keeps its layout and gains no block. What it spells otherwise than the spectrum is
converted, and every row that keeps the card's value is listed. If that is a mixing, a new
particle's mass, mu, tan beta, or a third-generation Yukawa or trilinear coupling, nothing is
written unless you allow it.";

/// Give a card, such as MadGraph's, the values and decay tables of a spectrum
#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct Fill {
    /// The card, whose keys say what is wanted
    card: PathBuf,
    /// Where the values come from; a later file overrides an earlier one
    #[arg(required = true, value_name = "SPECTRUM")]
    spectra: Vec<PathBuf>,
    /// Let a block (FRALPHA), an entry (MASS:1000021) or `all` keep the card's value, if the spectrum has none
    #[arg(long, value_name = "BLOCK[:KEY]")]
    allow: Vec<String>,
    /// Write here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Fill {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        input::check_one_stdin(self.spectra.iter().chain([&self.card]))?;
        let mut card = reading.read_input(&self.card)?;
        let spectra =
            self.spectra.iter().map(|path| reading.read(path)).collect::<Result<Vec<_>>>()?;
        let spectra: Vec<&Document> = spectra.iter().map(|spectrum| &**spectrum).collect();
        let allow: Vec<&str> = self.allow.iter().map(String::as_str).collect();
        card.point.fill_from(&spectra, &allow)?;
        reading.report_edits(&card.point);

        let target = Target::of(self.output.as_deref(), &self.card, &card);
        target.note_lost_events(&card, reading);
        target.write(&Writer::new(), &card.point, card.events).map(|()| Status::Fine)
    }
}
