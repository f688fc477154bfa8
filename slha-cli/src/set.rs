//! `slha set`

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use slha::{Query, Writer};

use crate::input::Reading;
use crate::output::Target;
use crate::status::Status;
use crate::{get, terminal};

const EXAMPLES: &str = "\
Examples:
  slha set card.slha MINPAR:3=20 MASS:25=125.10 -o new.slha
  slha set --in-place card.slha DECAY:6=Auto --remove DECAY:25 --remove EXTPAR";

/// Change, add or remove values, and keep every other byte
#[derive(Args)]
#[command(after_help = format!("{}\n\n{EXAMPLES}", get::QUERIES))]
pub struct Set {
    file: PathBuf,
    /// A missing row, block or table is added
    #[arg(value_name = "QUERY=VALUE", value_parser = assignment, required_unless_present = "remove")]
    assignments: Vec<(Query, String)>,
    /// Remove an entry, a block (`MASS`) or a table (`DECAY:25`), before setting anything
    #[arg(short, long, value_name = "QUERY")]
    remove: Vec<Query>,
    /// Write here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file
    #[arg(short, long, conflicts_with = "output")]
    in_place: bool,
}

fn assignment(text: &str) -> Result<(Query, String)> {
    let (query, value) = text.split_once('=').context("expected QUERY=VALUE, as in MINPAR:3=20")?;
    Ok((query.parse()?, value.to_owned()))
}

impl Set {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let input = reading.read_input(&self.file)?;
        let target = match self.in_place {
            true => Target::in_place(&self.file, &input)?,
            false => Target::of(self.output.as_deref(), &self.file, &input),
        };
        target.note_lost_events(&input, reading);
        let mut point = input.point;
        for query in &self.remove {
            if !query.remove(&mut point)? {
                terminal::warning(format_args!(
                    "nothing to remove: {}",
                    get::absence(&point, query)
                ));
            }
        }
        for (query, value) in &self.assignments {
            let (before, was_absent) =
                (point.blocks().count(), matches!(query.get(&point), Ok(None)));
            let hint =
                was_absent.then(|| get::absence(&point, query)).filter(|hint| hint.ends_with('?'));
            query.set(&mut point, value).with_context(|| format!("cannot set {query}"))?;
            if let Some(hint) = hint.filter(|_| point.blocks().count() > before) {
                terminal::warning(format_args!("adding a new block, since {hint}"));
            }
        }
        point.edit_warnings().iter().for_each(terminal::warning);
        target.write(&Writer::new(), &point, input.events).map(|()| Status::Fine)
    }
}
