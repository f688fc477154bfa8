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

Without --to, the extension of the output file decides the format. If you name no output file
either, SLHA is printed as JSON, and JSON or an LHE file is printed as SLHA.

To make a param_card for MadGraph, use `slha fill`.";

/// Convert between SLHA1, SLHA2 and JSON, or take the SLHA text out of an LHE file
///
/// SLHA1 and SLHA2 are two conventions for writing a supersymmetric spectrum, and some programs
/// read only one of them. The conversion tells you what it leaves out. It stops with an error if
/// the spectrum cannot be written in the convention that you ask for.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = AFTER_HELP)]
pub struct Convert {
    /// The file to convert: SLHA, JSON, or a Les Houches event (LHE) file
    file: PathBuf,
    /// The format to write
    #[arg(long, value_enum)]
    to: Option<Format>,
    /// Write the result to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// SLHA text, in the convention that the input has
    Slha,
    /// Sfermions numbered by flavour (STOPMIX, AU), for Prospino, Herwig and Pythia
    Slha1,
    /// Sfermions numbered by mass (USQMIX, TU)
    Slha2,
    /// JSON, which slha can read back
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
