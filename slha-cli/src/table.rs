//! `slha table`

use std::io::{self, BufRead, BufReader};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use slha_scan::{Column, Definition, Expression, Input, Joined, Outcome, Scan, TableWriter};

use crate::expressions::{self, parsed};
use crate::input::{self, Reading};
use crate::output::Destination;
use crate::progress::Progress;
use crate::status::Status;
use crate::tabular::{Tabular, column};
use crate::{get, output};

const EXAMPLES: &str = "\
A point that cannot be read is reported, gives no row, and makes the exit status 1.
With --strict, the first such point or the first warning stops the command.

Examples:
  slha table -q mh=MASS:25 -q MINPAR:3 --glob '*.spc' scan/ -o scan.csv
  slha table scan/ -q c=MASS:chargino1 -q n=MASS:lsp:abs --let 'gap=c - n' --where 'gap < 20'
  slha table -q MASS:25 --skip-invalid --files-from job7.txt -o part7.parquet";

/// Collect values from many files into one table
///
/// The table has one row for each spectrum (a point), and one column for each --query. To make the
/// spectra as well, use `slha scan`.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = format!("{}\n\n{}\n\n{EXAMPLES}", get::QUERIES, expressions::HELP))]
pub struct Table {
    /// What to read: SLHA files with one or many spectra, directories, gzip and tar archives,
    /// or - for standard input
    #[arg(value_name = "INPUT", required_unless_present = "files_from", verbatim_doc_comment)]
    inputs: Vec<PathBuf>,
    /// Add a column with this value, such as MASS:h0 (see Queries below). Write mh=MASS:h0 to
    /// call the column mh. Repeat the option for more columns
    #[arg(short, long = "query", value_name = "[NAME=]QUERY", required_unless_present_any = ["definitions", "cuts"], value_parser = column, verbatim_doc_comment)]
    queries: Vec<Column>,
    /// Add a column that is calculated from the others, such as 'gap=mgl - mlsp'
    #[arg(long = "let", value_name = "NAME=EXPR", value_parser = parsed::<Definition>)]
    definitions: Vec<Definition>,
    /// Keep only the points that meet this condition, such as 'mh > 123'
    #[arg(long = "where", value_name = "EXPR", allow_hyphen_values = true, value_parser = parsed::<Expression>)]
    cuts: Vec<Expression>,
    /// Also read the inputs that are listed in this file, one on each line
    #[arg(long, value_name = "LIST")]
    files_from: Option<PathBuf>,
    /// In directories and archives, read only the files whose name, or path inside the
    /// directory or archive, matches this pattern, such as '*.spc'
    #[arg(long, value_name = "PATTERN", verbatim_doc_comment)]
    glob: Vec<String>,
    /// The line that separates the spectra in a file with many. By default it is
    /// ENDOFPARAMETERPOINT or ENDOFPARAMETERFILE
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = clap::builder::NonEmptyStringValueParser::new(), verbatim_doc_comment)]
    separator: Option<String>,
    /// Also separate spectra that have no such line between them, as in files joined by `cat`
    #[arg(long)]
    split: bool,
    /// If a file seems to hold several spectra with no such line between them, read it as one
    /// point all the same. Later values then replace earlier ones
    #[arg(long, conflicts_with = "split", verbatim_doc_comment)]
    no_split: bool,
    /// Leave out the points that their generator marked as invalid (key 4 of SPINFO or DCINFO)
    #[arg(long)]
    skip_invalid: bool,
    #[command(flatten)]
    tabular: Tabular,
    /// How many threads read the files. By default there is one for each processor core
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

fn as_input(path: &Path) -> Input<'static> {
    if input::is_stdin(path) {
        Input::Stream(input::name(path).to_owned(), Box::new(io::stdin()))
    } else {
        Input::Path(path.to_owned())
    }
}

fn listed_inputs(list: &Path) -> Result<impl Iterator<Item = Result<Input<'static>>>> {
    Ok(BufReader::new(input::open(list)?).lines().filter_map(move |line| {
        let line =
            line.with_context(|| format!("{}: cannot read the list", input::name(list).display()));
        line.map(|line| {
            let line = line.trim_start_matches('\u{feff}');
            (!line.trim().is_empty()).then(|| as_input(Path::new(line)))
        })
        .transpose()
    }))
}

fn all_inputs(
    paths: &[PathBuf],
    list: Option<&Path>,
) -> Result<impl Iterator<Item = Result<Input<'static>>>> {
    let listed = list.map(listed_inputs).transpose()?;
    Ok(paths.iter().map(|path| Ok(as_input(path))).chain(listed.into_iter().flatten()))
}

impl Table {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let (path, format) = (self.tabular.output.as_deref(), self.tabular.format()?);
        let mut scan = self.scan(reading, format)?;
        input::check_one_stdin(self.inputs.iter().chain(&self.files_from))?;
        for input in
            self.inputs.iter().chain(&self.files_from).filter(|path| !input::is_stdin(path))
        {
            output::check_apart(path, input)?;
            // A mistyped argument is no bad point.
            input
                .metadata()
                .with_context(|| format!("{}: cannot open the input", input.display()))?;
        }

        let inputs = all_inputs(&self.inputs, self.files_from.as_deref())?;
        let mut writer = TableWriter::new(format, &scan, Destination::create(path)?)?;
        let mut progress = Progress::new(&scan, reading, self.tabular.is_on_terminal());
        // A list in a pipe can be read only once.
        if self.files_from.as_ref().is_none_or(|list| !input::is_stdin(list) && list.is_file()) {
            let (scan_again, paths, list) =
                (scan.clone(), self.inputs.clone(), self.files_from.clone());
            scan.meter = progress
                .measure(move || scan_again.extent(all_inputs(&paths, list.as_deref()).ok()?));
        }
        let outcome = scan.run(inputs, |outcome| {
            progress.count(&outcome)?;
            if let Outcome::Row(row) = &outcome { writer.write(row) } else { Ok(()) }
        });
        progress.finish(outcome.and_then(|()| writer.finish()?.finish()))
    }

    fn scan(&self, reading: &Reading, format: slha_scan::Format) -> Result<Scan> {
        let mut scan = Scan::new(self.queries.clone());
        for name in &self.tabular.text {
            let column = scan.columns.iter_mut().find(|column| column.name == *name);
            column.with_context(|| format!("--text names no column `{name}`"))?.is_text = true;
        }
        (scan.strict, scan.max_size) = (reading.strict, reading.max_bytes());
        (scan.globs, scan.separator) = (self.glob.clone(), self.separator.clone());
        (scan.skip_invalid, scan.jobs) = (self.skip_invalid, self.jobs);
        scan.joined = match (self.split, self.no_split) {
            (true, _) => Joined::Split,
            (_, true) => Joined::Blend,
            _ => Joined::Refuse,
        };
        scan.typed_columns = format == slha_scan::Format::Parquet;
        scan.ignored = self.tabular.output.as_ref().and_then(|path| path.canonicalize().ok());
        scan.derive(&self.definitions, &self.cuts)?;
        scan.validate().map(|()| scan)
    }
}
