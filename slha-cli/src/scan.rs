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
Values:
  5,10,40            a list
  100..2000:50       100, 150, 200 and so on, up to 2000
  100..2000/20       20 even steps, with both ends
  1e-3..10/5/log     5 steps of one factor
  100..2000          a range to draw from with --random; also LO..HI/log
MadGraph's scan:[...] lists in the template are varied too. `slha get --help` lists the queries.";

const EXAMPLES: &str = "\
The table has the columns point, the varied values, status (ok, invalid, failed or timeout) and the
queries. A point that fails or times out makes the exit status 1.

Examples:
  slha scan in.slha --vary m0=MINPAR:1=100..2000/20 --vary m12=MINPAR:2=300..900:100 \\
      --run 'SPheno {in}' --result SPheno.spc -q mh=MASS:25 -o scan.csv
  slha scan in.slha --vary m0=MINPAR:1=100..2000 --random 1000 --seed 1 --shard 3/20 \\
      --run 'softpoint.x leshouches' --timeout 60 -q mh=MASS:25 -o part3.parquet --resume
  slha scan T5.slha --vary MGLU=800..2400:100 --vary MLSP=0..1600:100 --where 'MLSP < MGLU - 175' \\
      --let 'MCHI=(MGLU + MLSP) / 2' --keep cards --name 'T5_{MGLU}_{MLSP}'
  slha scan param_card.dat --points points.csv --keep cards";

/// Fill a template for many points, run a program on each, and collect a table
#[derive(Args)]
#[command(after_help = format!("{VALUES}\n\n{}\n\n{EXAMPLES}", expressions::HELP))]
pub struct Scan {
    /// The card that each point starts from
    template: PathBuf,
    /// A column, from each point's result
    #[arg(short, long = "query", value_name = "[NAME=]QUERY", value_parser = column)]
    queries: Vec<Column>,
    #[command(flatten)]
    tabular: Tabular,
    /// Go on with an interrupted scan to the same --output, if there is one
    #[arg(long, requires = "output")]
    resume: bool,
    /// In resuming, also do the points again that failed or timed out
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
    /// An entry and its values. Several make a grid, with the last one fastest
    #[arg(long, value_name = "[NAME=]QUERY=VALUES", value_parser = parsed::<Vary>)]
    vary: Vec<Vary>,
    /// An entry that is worked out from the varied values, or from an earlier --let
    #[arg(long = "let", value_name = "[NAME=]QUERY=EXPR", value_parser = parsed::<Definition>)]
    definitions: Vec<Definition>,
    /// Do only the points for which this is true. They keep their numbers
    #[arg(long = "where", value_name = "EXPR", allow_hyphen_values = true, value_parser = parsed::<Expression>)]
    cuts: Vec<Expression>,
    /// A CSV file, or one from NumPy's savetxt, with queries as its header, and a point on each line
    #[arg(long, value_name = "FILE")]
    points: Option<PathBuf>,
    /// Draw this many points from the ranges and lists, in place of a grid
    #[arg(long, value_name = "N", conflicts_with = "points")]
    random: Option<NonZeroU64>,
    /// The same seed gives the same points
    #[arg(long, value_name = "S", default_value_t = 0, requires = "random")]
    seed: u64,
    /// Do only the I-th of N parts of the points, from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
struct Running {
    /// The program, run without a shell in a new folder for each point. {in} is the card and {out}
    /// the result; without them, these are its standard input and output. Several run in order
    #[arg(long, value_name = "COMMAND")]
    run: Vec<String>,
    /// The result's name, if the program picks it. Several are merged in order
    #[arg(long, value_name = "NAME", requires = "run")]
    result: Vec<String>,
    /// Put a copy of this file or folder in each point's folder first
    #[arg(long, value_name = "PATH", requires = "run")]
    copy: Vec<PathBuf>,
    /// End a point's programs after this time: 90, 0.5, 10m, 2h
    #[arg(long, value_name = "SECONDS", requires = "run", value_parser = duration)]
    timeout: Option<Duration>,
    /// Save each point's files and log here; without --run, its card
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// What a point is called there, as in 'T5_{MGLU}_{MLSP}' [default: {point}, its number]
    #[arg(long, value_name = "PATTERN", requires = "keep")]
    name: Option<String>,
    /// The number of points at a time [default: one for each core]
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
