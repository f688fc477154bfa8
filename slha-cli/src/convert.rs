//! `slha convert`

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use slha::{OutputFile, Writer};

use crate::input::Reading;
use crate::output::{self, Target};
use crate::status::Status;
use crate::terminal;

const AFTER_HELP: &str = "\
Without --to, the output's extension decides. On standard output, SLHA becomes JSON,
and JSON and LHE become SLHA.

Examples:
  slha convert point.slha -o point.json
  slha convert events.lhe.gz -o point.slha";

/// Convert to and from JSON, or take the SLHA out of an LHE file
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
    Slha,
    Json,
}

impl Convert {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let (input, path) = (reading.read_input(&self.file)?, self.output.as_deref());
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
