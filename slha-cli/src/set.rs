//! `slha set`

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use slha::__private::unmended_warnings;
use slha::{Query, Writer};

use crate::input::Reading;
use crate::output::Target;
use crate::status::Status;
use crate::{get, terminal};

const EXAMPLES: &str = "\
Examples:
  slha set card.slha MINPAR:3=20 MASS:25=125.10 -o new.slha
  slha set param_card.dat MT=172.5 WT=Auto -o new_card.dat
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
        let input = reading.read_silently(&self.file)?;
        let target = if self.in_place {
            Target::in_place(&self.file, &input)?
        } else {
            Target::of(self.output.as_deref(), &self.file, &input)
        };
        target.note_lost_events(&input, reading);
        let mut point = input.point;
        let had_long_number = reading.strict && !Writer::new().warnings(&point).is_empty();
        for query in &self.remove {
            if !query.remove(&mut point)? {
                let message = format!("nothing to remove: {}", query.absence(&point));
                ensure!(!reading.strict, "{message}");
                terminal::warning(message);
            }
        }

        for (query, value) in &self.assignments {
            query.set(&mut point, value).with_context(|| format!("cannot set {query}"))?;
            reading.note(query.scale_note(&point));
        }
        let unmended = unmended_warnings(&point);
        reading.report(&unmended, unmended.len() + point.warning_count() - point.warnings().len());
        let mut open = point.placeholders();
        open.retain(|name| self.assignments.iter().all(|(_, value)| value != name));
        reading.note((!open.is_empty()).then(|| format!("still to fill: {}", open.join(", "))));
        point.check_writable()?;
        if reading.strict
            && !had_long_number
            && let Some(warning) = Writer::new().warnings(&point).first()
        {
            bail!("{}", warning.message());
        }
        point.edit_warnings().iter().for_each(terminal::warning);
        target.write(&Writer::new(), &point, input.events).map(|()| Status::Fine)
    }
}
