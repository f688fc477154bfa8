//! `slha fmt`

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Args;
use slha::Writer;

use crate::input::{self, Reading};
use crate::output::Target;
use crate::status::Status;
use crate::terminal;

/// Tidy files into the standard SLHA layout, keeping every value and comment
///
/// The columns and numbers are laid out as the SLHA papers prescribe. One file is printed to
/// standard output; for several, give --in-place or --check.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(
    after_help = "Examples:\n  slha fmt card.slha -o tidy.slha\n  slha fmt --check cards/*.slha"
)]
pub struct Format {
    /// The SLHA files to tidy
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Only list the files that would change, and exit with status 1 if there are any
    #[arg(long, group = "mode")]
    check: bool,
    /// Overwrite each file with its tidy form
    #[arg(short, long, group = "mode")]
    in_place: bool,
    /// Write the result to this file instead of standard output
    #[arg(short, long, group = "mode", value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Format {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        ensure!(
            self.check || self.in_place || self.files.len() == 1,
            "several files need --check or --in-place"
        );
        input::check_one_stdin(&self.files)?;
        let statuses =
            self.files.iter().map(|path| terminal::or_trouble(self.format(reading, path)));
        Ok(statuses.max().unwrap_or(Status::Fine))
    }

    fn format(&self, reading: &Reading, path: &Path) -> Result<Status> {
        let (input, writer) = (reading.read_input(path)?, Writer::new().canonical(true));
        let differs = || writer.to_bytes(&input.point) != input.point.to_bytes();
        if self.check && differs() {
            terminal::print(&format!("{}\n", terminal::plain(input::name(path).display())))?;
            return Ok(Status::Findings);
        } else if self.in_place {
            let target = Target::in_place(path, &input)?;
            if differs() {
                target.write(&writer, &input.point, None)?;
            }
        } else if !self.check {
            let target = Target::of(self.output.as_deref(), path, &input);
            target.note_lost_events(&input, reading);
            target.write(&writer, &input.point, input.events)?;
        }
        Ok(Status::Fine)
    }
}
