//! `slha merge`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::Writer;

use crate::input::{self, Reading};
use crate::output::{self, Target};
use crate::status::Status;
use crate::terminal;

/// Combine several files into one, such as a spectrum and its decays
///
/// If two files have the same row or a decay table for the same particle, the later file wins.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(
    after_help = "Example:\n  slha merge spectrum.slha decays.slha -o point.slha\n\nNothing is converted between SLHA1 and SLHA2. To fill a MadGraph card, use `slha fill`."
)]
pub struct Merge {
    /// The SLHA file to start from
    first: PathBuf,
    /// The SLHA files to add to it, in order
    #[arg(required = true)]
    later: Vec<PathBuf>,
    /// Write the result to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Merge {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        input::check_one_stdin(self.later.iter().chain([&self.first]))?;
        let mut input = reading.read_input(&self.first)?;
        let target = Target::of(self.output.as_deref(), &self.first, &input);
        target.note_lost_events(&input, reading);
        let keeps_events = output::has_extension(self.output.as_deref(), &["lhe"]);
        for path in &self.later {
            let later = reading.read_input(path)?;
            input.point.overlay(&later.point);
            if keeps_events && input.events.is_some() && later.events.is_some() {
                let name = input::name(path).display();
                terminal::warning(format_args!(
                    "{name}: only the first LHE file's events are kept"
                ));
            }
            input.events = input.events.or(later.events);
        }
        input.point.check_writable()?;
        input.point.edit_warnings().iter().for_each(terminal::warning);
        target.write(&Writer::new(), &input.point, input.events).map(|()| Status::Fine)
    }
}
