//! `slha table`: `sources` finds the points, `pipeline` reads them on all cores, `report` counts
//! them, and `formats` writes the rows.

mod archive;
mod formats;
#[cfg(feature = "parquet")]
mod parquet;
mod pipeline;
mod report;
mod sources;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use clap::Args;
use globset::{Glob, GlobSetBuilder};
use slha::{Query, Slha, Value};

use crate::input::{self, Reading};
use crate::{Status, get, output};
use formats::Format;
use pipeline::{Pipeline, Settings};
use report::Report;

const EXAMPLES: &str = "\
A point that cannot be read is reported, gives no row, and makes the exit status 1.
With --strict, the first such point or doubtful line ends the run.

Examples:
  slha table -q mh=MASS:25 -q MINPAR:3 --glob '*.spc' scan/ -o scan.csv
  slha table -q MASS:25 --skip-invalid --files-from job7.txt -o part7.parquet";

/// Collect values from every point of a scan into one table
#[derive(Args)]
#[command(after_help = format!("{}\n\n{EXAMPLES}", get::QUERIES))]
pub struct Table {
    /// Files of one or many spectra, directories, gzip and tar archives, or - for standard input
    #[arg(value_name = "INPUT", required_unless_present = "files_from")]
    inputs: Vec<PathBuf>,
    /// A column
    #[arg(short, long = "query", value_name = "[NAME=]QUERY", required = true, value_parser = column)]
    queries: Vec<Column>,
    /// Also take the inputs that this file lists, one on each line
    #[arg(long, value_name = "LIST")]
    files_from: Option<PathBuf>,
    /// In directories and archives, take only the files whose name or inner path matches
    #[arg(long, value_name = "PATTERN")]
    glob: Vec<Glob>,
    /// The line between spectra [default: ENDOFPARAMETERPOINT or ENDOFPARAMETERFILE]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = clap::builder::NonEmptyStringValueParser::new())]
    separator: Option<String>,
    /// Also cut where a spectrum starts again, as in files joined by `cat`
    #[arg(long)]
    split: bool,
    /// Take a spectrum that seems to start again as one point, in which later entries override
    #[arg(long, conflicts_with = "split")]
    no_split: bool,
    /// Leave out the points that their generator marked invalid (SPINFO 4)
    #[arg(long)]
    skip_invalid: bool,
    /// Write here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// [default: by the output's extension, or else csv]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Store this column as text in Parquet, where columns are otherwise numbers
    #[arg(long, value_name = "NAME")]
    text: Vec<String>,
    /// The number of threads that parse [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

#[derive(Clone)]
struct Column {
    name: String,
    query: Query,
    /// Decided by the query and not by the data, so that all parts of a scan have one schema.
    is_text: bool,
}

struct Row {
    source: String,
    values: Vec<Option<Value>>,
}

fn column(text: &str) -> Result<Column> {
    let (name, query) = text.split_once('=').unwrap_or((text, text));
    let (query, mut probe) = (Query::parse(query)?, Slha::new());
    query.get(&probe)?;
    // A number that is set where the schema has text comes back as text.
    let is_text =
        query.set(&mut probe, 1).is_ok() && matches!(query.get(&probe), Ok(Some(Value::Text(_))));
    Ok(Column { name: name.to_owned(), query, is_text })
}

impl Table {
    pub fn run(mut self, reading: &Reading) -> Result<Status> {
        let path = self.output.as_deref();
        input::check_one_stdin(self.inputs.iter().chain(&self.files_from))?;
        self.inputs
            .iter()
            .chain(&self.files_from)
            .try_for_each(|input| output::check_apart(path, input))?;
        let mut names = vec![formats::SOURCE];
        for Column { name, .. } in &self.queries {
            ensure!(
                !name.is_empty() && !names.contains(&name.as_str()),
                "each column needs a name of its own, which `{name}` is not"
            );
            names.push(name);
        }
        for name in &self.text {
            let column = self.queries.iter_mut().find(|column| column.name == *name);
            column.with_context(|| format!("--text names no column `{name}`"))?.is_text = true;
        }
        let mut filter = GlobSetBuilder::new();
        self.glob.into_iter().for_each(|glob| _ = filter.add(glob));
        let format = self.format.map_or_else(|| Format::of(path), Ok)?;
        let mut report = Report::new(
            format.open(path, &self.queries)?,
            &self.queries,
            reading,
            formats::is_on_terminal(path),
        );
        let threads = rayon::ThreadPoolBuilder::new()
            .num_threads(self.jobs.map_or(0, |jobs| jobs.get().min(1024)));
        let settings = Arc::new(Settings {
            pool: threads.build()?,
            reading: reading.clone(),
            columns: self.queries,
            filter: filter.build()?,
            separator: self.separator,
            split: self.split,
            no_split: self.no_split,
            skip_invalid: self.skip_invalid,
            has_typed_columns: format.has_typed_columns(),
            old_output: path.and_then(|path| path.canonicalize().ok()),
        });
        let mut pipeline = Pipeline::new(settings, &mut report);
        let outcome = sources::feed(&mut pipeline, &self.inputs, self.files_from.as_deref())
            .and_then(|()| pipeline.finish());
        report.finish(outcome)
    }
}
