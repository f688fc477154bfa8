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

If the spectrum has no value for a row of the card, the row keeps its old value, and a message
lists it. Some old values would change the physics: a mixing, a new particle's mass, mu, tan beta,
or a third-generation Yukawa or trilinear coupling. If one of those is missing, nothing is written
unless you name it with --allow.";

/// Copy a spectrum's values and decays into a card, such as MadGraph's param_card
///
/// A card is an SLHA file that another program takes as its input. It keeps its layout, and no
/// block is added to it. Where the card and the spectrum use different conventions, the values are
/// converted.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = AFTER_HELP)]
pub struct Fill {
    /// The card to fill. Its rows decide which values are copied
    card: PathBuf,
    /// The SLHA files to take the values from. If several have a value, the last one wins
    #[arg(required = true, value_name = "SPECTRUM")]
    spectra: Vec<PathBuf>,
    /// Keep the card's old value here if the spectrum has none. Give a block (FRALPHA), one row
    /// (MASS:1000021), or `all`
    #[arg(long, value_name = "BLOCK[:KEY]", verbatim_doc_comment)]
    allow: Vec<String>,
    /// Write the result to this file instead of standard output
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
