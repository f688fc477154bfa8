//! `slha merge`

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::{Slha, Writer};

use crate::input::{self, Reading};
use crate::{Status, output, terminal};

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
            let last_scale =
                |point: &Slha, name: &str| point.block(name).and_then(|block| block.scale());
            let names: BTreeSet<_> =
                later.blocks().map(|block| block.name().to_uppercase()).collect();
            let before: Vec<_> = names.iter().map(|name| last_scale(&point, name)).collect();
            point.overlay(&later);
            for (name, before) in names.iter().zip(before) {
                if let (Some(old), Some(new)) = (before, last_scale(&point, name))
                    && (old - new).abs() > 1e-6 * old.abs()
                {
                    terminal::warning(format_args!(
                        "{name} is now at Q = {old} and at Q = {new}; the two are not joined"
                    ));
                }
            }
        }
        output::write_document(self.output.as_deref(), &Writer::new(), &point)
            .map(|()| Status::Fine)
    }
}
