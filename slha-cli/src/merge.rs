//! `slha merge`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::Writer;

use crate::input::{self, Reading};
use crate::{Status, output};

/// Join files; later entries and decay tables override earlier ones
#[derive(Args)]
#[command(after_help = "Example:\n  slha merge spectrum.slha decays.slha -o point.slha")]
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
        let mut point = reading.read(&self.first)?;
        for path in &self.later {
            let later = reading.read(path)?;
            point.overlay(&later);
        }
        output::write_document(self.output.as_deref(), &Writer::new(), &point)
            .map(|()| Status::Fine)
    }
}
