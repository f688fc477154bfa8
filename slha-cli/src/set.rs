//! `slha set`

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::{ArgMatches, Args};
use slha::__private::unmended_warnings;
use slha::{Query, Writer};
use slha_scan::{Definition, Edit, Remark, apply_edits};

use crate::expressions::{self, parsed};
use crate::input::Reading;
use crate::output::Target;
use crate::status::Status;
use crate::{get, terminal};

const EXAMPLES: &str = "\
Examples:
  slha set card.slha MINPAR:3=20 MASS:25=125.10 -o new.slha
  slha set param_card.dat MT=172.5 WT=Auto -o new_card.dat
  slha set point.slha --let 'MASS:chargino1=abs([MASS:neutralino1]) + 5' -o new.slha
  slha set --in-place card.slha DECAY:6=Auto --remove DECAY:25 --remove EXTPAR";

/// Change, add or remove values, and leave the rest of the file as it is
///
/// The changed file is printed to standard output, unless you give --output or --in-place.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = format!("{}\n\n{}\n\n{EXAMPLES}", get::QUERIES, expressions::HELP))]
pub struct Set {
    /// The SLHA file to start from
    file: PathBuf,
    /// What to set and its new value, such as MASS:gluino=2000 (see Queries below). If the file
    /// lacks the row, block or decay table, it is added
    #[arg(value_name = "QUERY=VALUE", value_parser = assignment, required_unless_present_any = ["remove", "definitions"], verbatim_doc_comment)]
    assignments: Vec<(Query, String)>,
    /// Set a value to the result of an expression, which can use everything that is set earlier
    /// on the command line. With NAME=, later expressions can call the result NAME
    #[arg(long = "let", value_name = "[NAME=]QUERY=EXPR", value_parser = parsed::<Definition>, verbatim_doc_comment)]
    definitions: Vec<Definition>,
    /// Remove a row (MASS:25), a block (MASS) or a decay table (DECAY:25). Removals are done
    /// before anything is set
    #[arg(short, long, value_name = "QUERY", verbatim_doc_comment)]
    remove: Vec<Query>,
    /// Write the result to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Overwrite the input file with the result
    #[arg(short, long, conflicts_with = "output")]
    in_place: bool,
}

fn assignment(text: &str) -> Result<(Query, String)> {
    let (query, value) = text.split_once('=').context("expected QUERY=VALUE, as in MINPAR:3=20")?;
    Ok((query.parse()?, value.to_owned()))
}

impl Set {
    /// In the order of the command line, which only `matches` knows.
    fn edits(&self, matches: &ArgMatches) -> Vec<Edit> {
        let places = |id| matches.indices_of(id).into_iter().flatten();
        let sets =
            self.assignments.iter().map(|(query, value)| Edit::Set(query.clone(), value.clone()));
        let lets = self.definitions.iter().cloned().map(Edit::Let);
        let edits: BTreeMap<_, _> =
            places("assignments").zip(sets).chain(places("definitions").zip(lets)).collect();
        edits.into_values().collect()
    }

    pub fn run(self, reading: &Reading, matches: &ArgMatches) -> Result<Status> {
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

        apply_edits(&mut point, &self.edits(matches), &mut |remark| {
            match remark {
                Remark::Warning(warning) => reading.warn_of(&[warning])?,
                Remark::Note(note) | Remark::Fault(note) => reading.note(Some(note)),
            }
            Ok(())
        })?;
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
