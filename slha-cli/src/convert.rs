//! `slha convert`

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use slha::{OutputFile, Writer};

use crate::input::{self, Reading};
use crate::output::{self, Target};
use crate::status::Status;
use crate::terminal;

const AFTER_HELP: &str = "\
Examples:
  slha convert SPheno.spc --to slha1 -o prospino.slha
  slha convert point.slha -o point.json
  slha convert events.lhe.gz -o point.slha

slha1 and slha2 are two conventions for a supersymmetric spectrum. The conversion says what it
drops, and refuses what the convention cannot say. For a MadGraph card, see `slha fill`.

Without --to, the output's extension decides. On standard output, SLHA becomes JSON,
and JSON and LHE become SLHA.";

/// Convert between SLHA1 and SLHA2, to and from JSON, or take the SLHA out of an LHE file
#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct Convert {
    file: PathBuf,
    /// The format to write
    #[arg(long, value_enum)]
    to: Option<Format>,
    /// Write here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The SLHA text as it is
    Slha,
    /// Sfermions numbered by flavour, with STOPMIX and AU: for Prospino, Herwig and Pythia
    Slha1,
    /// Sfermions numbered by mass, with USQMIX and TU
    Slha2,
    Json,
}

impl Convert {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let (mut input, path) = (reading.read_input(&self.file)?, self.output.as_deref());
        let converted = match self.to {
            Some(Format::Slha1) => Some(input.point.to_slha1()?),
            Some(Format::Slha2) => Some(input.point.to_slha2()?),
            Some(Format::Slha | Format::Json) | None => None,
        };
        if let Some(converted) = converted {
            reading.report_edits(&converted);
            if converted.edit_warnings().is_empty() {
                reading.note(Some("there was nothing to convert".to_owned()));
            }
            // The events would keep the old codes.
            if input.events.take().is_some()
                && (output::has_extension(path, &["lhe"])
                    || output::check_apart(path, &self.file).is_err())
            {
                bail!(
                    "{}: the events cannot be converted; write the spectrum to an SLHA file",
                    input::name(&self.file).display()
                );
            }
            return Target::of(path, &self.file, &input)
                .write(&Writer::new(), &converted, None)
                .map(|()| Status::Fine);
        }
        let is_lhe = input.point.is_from_event_file();
        let is_json = match (self.to, path.and_then(OutputFile::extension)) {
            (Some(format), _) => matches!(format, Format::Json),
            (None, Some(extension)) => extension == "json",
            (None, None) => !input.is_json && !is_lhe,
        };
        if !is_json {
            // Taking the text out is no reason to rewrite the event file.
            if is_lhe {
                output::check_apart(path, &self.file)?;
            }
            let target = Target::of(path, &self.file, &input);
            return target.write(&Writer::new(), &input.point, input.events).map(|()| Status::Fine);
        }
        output::check_apart(path, &self.file)?;
        let json = terminal::safe_json(serde_json::to_string_pretty(&input.point)?);
        output::write_bytes(path, (json + "\n").as_bytes()).map(|()| Status::Fine)
    }
}
