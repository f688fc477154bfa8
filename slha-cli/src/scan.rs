//! `slha scan`

use std::io::{self, Write};
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use clap::Args;
use indicatif::ProgressBar;
use slha_scan::{
    Column, Definition, Event, Expression, Output, Plan, Random, Shard, Sheet, Sweep, Vary,
};

use crate::expressions::{self, parsed};
use crate::input::{self, Reading};
use crate::interruption::Interruption;
use crate::output::{self, Destination};
use crate::status::{self, Status};
use crate::tabular::{Tabular, column};
use crate::{bar, terminal};

const VALUES: &str = "\
VALUES in --vary can be:
  5,10,40                          a list
  100..2000:50                     steps of 50: 100, 150, 200 and so on, up to 2000
  100..2000/20                     20 evenly spaced values, including both ends
  1e-3..10/5/log                   5 values, evenly spaced on a logarithmic scale
  100..2000  1e-3..10/log          a range for --random to draw from, evenly or logarithmically
  If the template has lists in MadGraph's form, scan:[100, 200], those are varied too.

A QUERY names one value in a file, such as MINPAR:3 or MASS:gluino. `slha get --help` lists the
kinds of query.";

const EXAMPLES: &str = "\
Each row of the table has the point's number, the varied values, a status and the --query columns.
The status is ok, invalid (the program rejected the point), failed or timeout. If any point fails
or times out, the exit status is 1.

Examples:
  slha scan in.slha --vary m0=MINPAR:1=100..2000/20 --vary m12=MINPAR:2=300..900:100 \\
      --run 'SPheno {in}' --result SPheno.spc -q mh=MASS:25 -o scan.csv
  slha scan in.slha --vary m0=MINPAR:1=100..2000 --random 1000 --seed 1 --shard 3/20 \\
      --run 'softpoint.x leshouches' --timeout 60 -q mh=MASS:25 -o part3.parquet --resume
  slha scan T5.slha --vary MGLU=800..2400:100 --vary MLSP=0..1600:100 \\
      --where 'MLSP < MGLU - 175' --let 'MCHI=(MGLU + MLSP) / 2' \\
      --keep cards --name 'T5_{MGLU}_{MLSP}'
  slha scan param_card.dat --points points.csv --keep cards";

/// Vary values in an input file, run a program on each version, and make a table
///
/// A point is one choice of the varied values. For each point, slha writes them into a copy of the
/// template. That copy is the point's card. slha runs your program on the card, and reads the
/// values that you ask for from the SLHA file that the program writes, which is the point's result.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = format!("{VALUES}\n\n{}\n\n{EXAMPLES}", expressions::HELP))]
pub struct Scan {
    /// The SLHA input file that each point's card is made from
    template: PathBuf,
    /// Add a column with this value from each result, such as MASS:h0. Write mh=MASS:h0 to call
    /// the column mh. Repeat the option for more columns
    #[arg(short, long = "query", value_name = "[NAME=]QUERY", value_parser = column, verbatim_doc_comment)]
    queries: Vec<Column>,
    #[command(flatten)]
    tabular: Tabular,
    /// Continue an interrupted scan that had the same --output, and skip its finished points.
    /// If there was none, start from the first point
    #[arg(long, requires = "output", verbatim_doc_comment)]
    resume: bool,
    /// With --resume, also rerun the points that failed or timed out
    #[arg(long, requires = "resume")]
    retry: bool,
    #[command(flatten)]
    points: Points,
    #[command(flatten)]
    running: Running,
}

#[derive(Args)]
#[command(next_help_heading = "Points")]
struct Points {
    /// What to vary and its values, such as tanb=MINPAR:3=5,10,40, where tanb names the column.
    /// Repeat the option for a grid of all combinations; the last one changes fastest
    #[arg(long, value_name = "[NAME=]QUERY=VALUES", value_parser = parsed::<Vary>, verbatim_doc_comment)]
    vary: Vec<Vary>,
    /// Set a value in each card by a formula, which can use the varied values and any earlier
    /// --let, such as 'MINPAR:5=-2 * m0'
    #[arg(long = "let", value_name = "[NAME=]QUERY=EXPR", value_parser = parsed::<Definition>, verbatim_doc_comment)]
    definitions: Vec<Definition>,
    /// Run only the points that meet this condition, such as 'm0 < m12'. The points keep the
    /// numbers that they have in the whole grid
    #[arg(long = "where", value_name = "EXPR", allow_hyphen_values = true, value_parser = parsed::<Expression>, verbatim_doc_comment)]
    cuts: Vec<Expression>,
    /// Take the points from a CSV file, or from one that NumPy's savetxt wrote. Its first line
    /// has a query for each column, and each further line is a point
    #[arg(long, value_name = "FILE", verbatim_doc_comment)]
    points: Option<PathBuf>,
    /// Draw N random points from the ranges and lists of --vary, instead of making a grid
    #[arg(long, value_name = "N", conflicts_with = "points")]
    random: Option<NonZeroU64>,
    /// The seed for --random. The same seed always gives the same points
    #[arg(long, value_name = "S", default_value_t = 0, requires = "random")]
    seed: u64,
    /// Split the points into N parts and run only part I, from 1 to N. On a cluster, give each
    /// job its own part, such as 3/20
    #[arg(long, value_name = "I/N", verbatim_doc_comment)]
    shard: Option<Shard>,
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
struct Running {
    /// The command to run for each point, such as 'SPheno {in}'. It runs in a new folder, and
    /// without a shell. {in} stands for the card's file and {out} for the result's. Without
    /// {in}, the card is sent to standard input. Without {out} or --result, the result is read
    /// from standard output. Repeat the option to run several programs in order
    #[arg(long, value_name = "COMMAND", verbatim_doc_comment)]
    run: Vec<String>,
    /// The name of the file that the program writes, such as SPheno.spc, if the program chooses
    /// it. If you repeat the option, the files are merged in order
    #[arg(long, value_name = "NAME", requires = "run", verbatim_doc_comment)]
    result: Vec<String>,
    /// Copy this file or folder into each point's folder before the program runs
    #[arg(long, value_name = "PATH", requires = "run")]
    copy: Vec<PathBuf>,
    /// Stop a point's programs after this time: seconds (90, 0.5), minutes (10m) or hours (2h)
    #[arg(long, value_name = "SECONDS", requires = "run", value_parser = duration)]
    timeout: Option<Duration>,
    /// Save each point's files and log in this folder. Without --run, save just the cards
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// How to name each point in the --keep folder, such as 'T5_{MGLU}_{MLSP}', where the
    /// braces hold varied values. The default is '{point}', the point's number
    #[arg(long, value_name = "PATTERN", requires = "keep", verbatim_doc_comment)]
    name: Option<String>,
    /// How many points to run at the same time. By default, one for each processor core
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

fn duration(text: &str) -> Result<Duration> {
    let in_unit = |(unit, seconds)| Some((text.strip_suffix(unit)?, seconds));
    let units = [('s', 1.0), ('m', 60.0), ('h', 3600.0)];
    let (number, unit) = units.into_iter().find_map(in_unit).unwrap_or((text, 1.0));
    let time =
        number.parse().ok().and_then(|count: f64| Duration::try_from_secs_f64(count * unit).ok());
    time.filter(|time| !time.is_zero()).context("expected a time above 0, as in 90, 10m or 2h")
}

/// Lifts the bar for rows that go to the same terminal.
struct Rows(Destination, Option<ProgressBar>);

impl Write for Rows {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Rows(stream, Some(bar)) => {
                bar.suspend(|| stream.write_all(bytes)).map(|()| bytes.len())
            }
            Rows(stream, None) => stream.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

impl Scan {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let plan = self.plan(reading)?;
        let interruption = Interruption::watch().context("cannot watch for Ctrl-C")?;
        let status = terminal::or_trouble(self.execute(&plan, &interruption, reading.quiet));
        interruption.pass_on();
        Ok(status)
    }

    fn plan(&self, reading: &Reading) -> Result<Plan> {
        let (Points { vary, definitions, cuts, points, random, seed, shard }, running) =
            (&self.points, &self.running);
        let inputs = || [&self.template].into_iter().chain(points);
        input::check_one_stdin(inputs())?;
        inputs().try_for_each(|path| output::check_apart(self.tabular.output.as_deref(), path))?;
        // Placeholders are doubtful lines, so `--strict` applies to the filled card.
        let mut lenient = reading.clone();
        lenient.strict = false;
        let card = lenient.read_silently(&self.template)?.point;

        let mut sweep = Sweep::new(input::name(&self.template));
        if let Some(path) = points {
            let name = input::name(path).display().to_string();
            sweep.sheet = Some(Sheet::read(&name, input::open(path)?)?);
        }
        (sweep.vary, sweep.shard) = (vary.clone(), shard.unwrap_or_default());
        sweep.random = random.map(|count| Random { count, seed: *seed });
        (sweep.definitions, sweep.cuts) = (definitions.clone(), cuts.clone());
        (sweep.commands, sweep.results) = (running.run.clone(), running.result.clone());
        (sweep.copies, sweep.kept_name) = (running.copy.clone(), running.name.clone());
        (sweep.timeout, sweep.jobs, sweep.keep) =
            (running.timeout, running.jobs, running.keep.clone());
        (sweep.columns, sweep.text) = (self.queries.clone(), self.tabular.text.clone());
        (sweep.strict, sweep.max_size) = (reading.strict, reading.max_bytes());
        sweep.format = self.tabular.format()?;
        sweep.plan(card)
    }

    fn execute(&self, plan: &Plan, interruption: &Interruption, is_quiet: bool) -> Result<Status> {
        let path = output::file_path(self.tabular.output.as_deref());
        let (bar, mut has_failures) = (bar::new(is_quiet).with_style(bar::style("")), false);
        let tell = &mut |event| match event {
            Event::Started(done) => {
                bar.set_style(bar::with_total("{human_pos}/{human_len} points{msg}", done));
                bar.reset_elapsed();
                bar.update(|state| {
                    state.set_len(plan.points());
                    state.set_pos(done);
                });
                bar.enable_steady_tick(bar::TICK);
            }
            Event::Finished(failures) => {
                if failures > 0 {
                    bar.set_message(format!(" ({failures} failed)"));
                }
                bar.inc(1);
            }
            Event::Cut(count) => bar.inc(count),
            Event::Failure(cause) => {
                has_failures = true;
                bar.suspend(|| terminal::error(cause));
            }
            Event::Warning(text) => bar.suspend(|| terminal::warning(text)),
            Event::MinorWarning(text) if !is_quiet => bar.suspend(|| terminal::warning(text)),
            Event::Note(text) if !is_quiet => bar.suspend(|| terminal::note(text)),
            _ => {}
        };
        let shared_bar = self.tabular.is_on_terminal().then(|| bar.clone());
        let open = || Ok(Rows(Destination::create(path)?, shared_bar.clone()));
        let ran = plan.run(
            Output { path, resume: self.resume, retry: self.retry },
            open,
            &interruption.stop,
            tell,
        );
        bar.finish_and_clear();
        status::unless_closed(ran.and_then(|rows| rows.0.finish()))?;
        Ok(Status::findings_if(has_failures))
    }
}
