//! Runs a plan, and writes its table.

use std::io::Write;
use std::path::Path;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result, bail, ensure};

use super::finished::{Done, Stretches};
use super::folders::Scratch;
use super::identity::hex;
use super::journal::{self, Journal, RecordShape, ScanIdentity};
use super::keep::Keep;
use super::plan::Plan;
use super::point::Item;
use super::pool::{self, Receiver};
use super::report::{Event, Report};
use super::worker::Worker;
use crate::formats::TableWriter;
use crate::rows::Label;

const MOST_JOBS: usize = 4096;

/// Where a sweep's table goes.
#[derive(Clone, Copy, Debug)]
pub struct Output<'a> {
    /// With a file, the rows go to a journal beside it, and the table is written at the end.
    pub path: Option<&'a Path>,
    /// Goes on from the journal, if there is one.
    pub resume: bool,
    /// In going on, also does the points again that failed or timed out.
    pub retry: bool,
}

enum Sink<W: Write + Send> {
    Journal(Journal),
    Table(TableWriter<W>),
}

struct Collector<'a, 'r, W: Write + Send> {
    sink: Sink<W>,
    report: &'a mut Report<'r>,
    is_strict: bool,
}

fn write_row(table: &mut TableWriter<impl Write + Send>, done: &Done) -> Result<()> {
    let Item::Point(point) = done else { return Ok(()) };
    table.write_labelled(Label::Number(point.number), &point.cells())
}

impl<W: Write + Send> Collector<'_, '_, W> {
    /// After an error, which would otherwise seem to have cost the whole sweep.
    fn tell_of_journal(&mut self) {
        let done = self.report.points();
        if matches!(self.sink, Sink::Journal(_)) && done > 0 {
            let note = format!("{done} point(s) are done; the same command with --resume goes on");
            (self.report.tell)(Event::Note(note));
        }
    }
}

impl<W: Write + Send> Receiver for Collector<'_, '_, W> {
    fn take(&mut self, done: &Done) -> Result<()> {
        if let Sink::Journal(journal) = &mut self.sink {
            journal.record(done)?;
        }
        self.report.count(done, self.is_strict)?;
        let event = match done {
            Item::Point(_) => Event::Finished(self.report.failures()),
            Item::Cut(numbers) => Event::Cut(numbers.end - numbers.start),
        };
        (self.report.tell)(event);
        Ok(())
    }

    fn take_in_order(&mut self, done: &Done) -> Result<()> {
        if let Sink::Table(table) = &mut self.sink { write_row(table, done) } else { Ok(()) }
    }

    fn rest(&mut self) -> Result<()> {
        if let Sink::Table(table) = &mut self.sink { table.flush() } else { Ok(()) }
    }
}

impl Plan {
    /// Runs the points, and writes their table to a stream from `open`, which it gives back. That
    /// is called early too, and its stream dropped, if the table is to be written at the end.
    ///
    /// Once `stop` is set, the programs are ended and an error is returned. Any error sets it.
    pub fn run<W: Write + Send>(
        &self,
        output: Output<'_>,
        open: impl Fn() -> Result<W>,
        stop: &AtomicBool,
        tell: &mut dyn FnMut(Event),
    ) -> Result<W> {
        let path = output.path.and_then(journal::path_beside);
        if let Some(ambiguity) = self.grid.sheet.as_ref().and_then(|sheet| sheet.ambiguity.as_ref())
        {
            let has_begun =
                path.as_ref().is_some_and(|path| path.metadata().is_ok_and(|file| file.len() > 0));
            ensure!(output.resume && has_begun, "{ambiguity}");
            tell(Event::Warning(format!(
                "{ambiguity}. This scan goes on as it began, so check the values in its table"
            )));
        }
        self.remarks.iter().cloned().for_each(&mut *tell);
        let names = self.template.variables.iter().map(|variable| variable.name.as_str()).collect();
        let mut report = Report::new(names, &self.scan, tell);
        ensure!(path.is_some() || !output.resume, "--resume needs a file for the table; give -o");

        if let Some((table, runner)) = output.path.zip(self.runner.as_ref()) {
            ensure!(
                !runner.steps.iter().any(|step| step.line.runs(table)),
                "{}: the table would replace the program",
                table.display()
            );
            runner.copies.check_apart(table, "the table")?;
        }

        let first_random =
            path.as_deref().filter(|_| output.resume).and_then(journal::first_random);
        let keep = self
            .keep
            .as_ref()
            .map(|folder| Keep::new(self, folder, first_random, stop))
            .transpose()?;
        // Otherwise nothing is made until the output and the journal have been found in order.
        let holds_table = |keep: &&Keep| output.path.is_some_and(|path| keep.holds(path));
        keep.iter().filter(holds_table).try_for_each(Keep::create)?;
        let table = || TableWriter::with_headings(self.format, &self.headings, open()?);
        let (sink, done) = match (table()?, path) {
            (table, None) => (Sink::Table(table), Stretches::default()),
            (_, Some(path)) => {
                let (variables, columns) = (self.template.variables.len(), self.scan.columns.len());
                let mut journal = Journal::open(
                    path,
                    RecordShape { numbers: self.numbers.clone(), variables, columns },
                )?;
                let done = self.take_up(&mut journal, output, &mut report)?;
                (Sink::Journal(journal), done)
            }
        };
        keep.iter().try_for_each(Keep::create)?;
        let scratch = self.runner.as_ref().map(|_| Scratch::new(keep.as_ref())).transpose()?;
        let started = Event::Started(report.points());
        (report.tell)(started);
        let mut collector = Collector { sink, report: &mut report, is_strict: self.scan.strict };
        let worker = Worker { plan: self, keep: keep.as_ref(), scratch: scratch.as_ref(), stop };
        let ran = self.run_rest(&worker, &done, &mut collector);
        keep.iter()
            .filter_map(Keep::note_of_replaced)
            .map(Event::Note)
            .for_each(&mut *collector.report.tell);
        ran.inspect_err(|_| collector.tell_of_journal())?;

        let (sink, done, all) = (collector.sink, report.points(), self.points());
        let table = match sink {
            Sink::Table(_) if done < all => bail!("stopped after {done} of {all} points"),
            Sink::Journal(_) if done < all => {
                bail!(
                    "stopped after {done} of {all} points; the same command with --resume goes on"
                )
            }
            Sink::Table(table) => table,
            Sink::Journal(journal) => {
                let mut table = table()?;
                journal.replay_in_order(&mut |done| write_row(&mut table, done))?;
                table
            }
        };
        report.close();
        table.finish().context("cannot write the table")
    }

    /// Starts the journal, or counts the points that it has. Returns those that need not run.
    fn take_up(
        &self,
        journal: &mut Journal,
        output: Output<'_>,
        report: &mut Report<'_>,
    ) -> Result<Stretches> {
        let program = self.runner.as_ref().map(|runner| hex(runner.digest()));
        let scan = ScanIdentity { identity: &self.identity, program };
        if !(output.resume && journal.resume(&scan, report.tell)?) {
            journal.restart(&scan, report.tell)?;
        }
        let (mut numbers, mut retried) = (Stretches::default(), 0u64);
        let damage = journal.replay(&mut |done| {
            if output.retry && matches!(&done, Item::Point(point) if point.status.is_failure()) {
                retried += 1;
                return Ok(());
            }
            numbers.insert(done.numbers());
            report.count(&done, false)
        })?;
        let (done, all) = (report.points(), self.points());
        let notes = [
            (done > 0).then(|| format!("{done} of {all} points are done already")),
            (retried > 0).then(|| format!("{retried} point(s) that failed or timed out run again")),
        ];
        damage
            .map(Event::Warning)
            .into_iter()
            .chain(notes.into_iter().flatten().map(Event::Note))
            .for_each(&mut *report.tell);
        Ok(numbers)
    }

    fn run_rest<W: Write + Send>(
        &self,
        worker: &Worker<'_>,
        done: &Stretches,
        collector: &mut Collector<'_, '_, W>,
    ) -> Result<()> {
        let points = self.stream(done.gaps(self.numbers.clone()))?;
        let jobs =
            self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        let jobs = self.points().min(jobs.min(MOST_JOBS) as u64) as usize;
        pool::run(points, jobs, worker.stop, |point| worker.finish(&point), collector)
    }
}
