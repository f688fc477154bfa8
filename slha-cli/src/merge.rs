//! `slha merge`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::Writer;

use crate::input::{self, Reading};
use crate::output::{self, Target};
use crate::status::Status;
use crate::terminal;

/// Join files; later entries and decay tables override earlier ones
#[derive(Args)]
#[command(
    after_help = "Example:\n  slha merge spectrum.slha decays.slha -o point.slha\n\nNothing is converted. To give a card the values of a spectrum, use `slha fill`."
)]
pub struct Merge {
    first: PathBuf,
    #[arg(required = true)]
    later: Vec<PathBuf>,
    /// Write here, and not to standard output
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
