//! Runs a plan, and writes its table.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::Path;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result, bail, ensure};

use super::finished::{Finished, Order};
use super::folders::{Keep, Scratch};
use super::journal::{self, Journal, RecordShape, ScanIdentity, hex};
use super::plan::Plan;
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
}

enum Sink<W: Write + Send> {
    Journal(Journal),
    Table(TableWriter<W>),
}

struct Collector<'a, 'r, W: Write + Send> {
    sink: Sink<W>,
    order: Order,
    report: &'a mut Report<'r>,
    is_strict: bool,
}

fn write_row(table: &mut TableWriter<impl Write + Send>, point: &Finished) -> Result<()> {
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
    fn take(&mut self, point: Finished) -> Result<()> {
        if let Sink::Journal(journal) = &mut self.sink {
            journal.record(&point)?;
        }
        self.report.count(&point, self.is_strict)?;
        let failures = self.report.failures();
        (self.report.tell)(Event::Finished(failures));
        self.order.push(point, &mut |point| match &mut self.sink {
            Sink::Journal(_) => Ok(()),
            Sink::Table(table) => write_row(table, point),
        })
    }

    fn awaited(&self) -> u64 {
        self.order.next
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
        self.remarks.iter().cloned().for_each(&mut *tell);
        let names = self.template.variables.iter().map(|variable| variable.name.as_str()).collect();
        let mut report = Report::new(names, &self.scan.columns, tell);
        let path = output.path.and_then(journal::path_beside);
        ensure!(path.is_some() || !output.resume, "--resume needs a file for the table; give -o");

        if let Some((table, runner)) = output.path.zip(self.runner.as_ref()) {
            ensure!(
                !runner.line.runs(table),
                "{}: the table would replace the program",
                table.display()
            );
        }

        // Otherwise nothing is made until the output and the journal have been found in order.
        let holds_table = |keep: &&Keep| output.path.is_some_and(|path| keep.holds(path));
        self.keep.iter().filter(holds_table).try_for_each(Keep::create)?;
        let table = || TableWriter::with_headings(self.format, &self.headings, open()?);
        let numbers = self.indices.start + 1..self.indices.end + 1;
        let (sink, order) = match (table()?, path) {
            (table, None) => (Sink::Table(table), Order::from(numbers.start)),
            (_, Some(path)) => {
                let (variables, columns) = (self.template.variables.len(), self.scan.columns.len());
                let mut journal = Journal::open(path, RecordShape { numbers, variables, columns })?;
                let order = self.take_up(&mut journal, output.resume, &mut report)?;
                (Sink::Journal(journal), order)
            }
        };
        self.keep.iter().try_for_each(Keep::create)?;
        let scratch = self.runner.as_ref().map(|_| Scratch::new(self.keep.as_ref())).transpose()?;
        let replaced = self.keep.as_ref().and_then(|keep| keep.replaced(order.next));
        replaced.into_iter().map(Event::Note).for_each(&mut *report.tell);
        let done = report.points();
        (report.tell)(Event::Started(done));
        let mut collector =
            Collector { sink, order, report: &mut report, is_strict: self.scan.strict };
        let worker = Worker { plan: self, scratch: scratch.as_ref(), stop };
        self.run_rest(&worker, &mut collector).inspect_err(|_| collector.tell_of_journal())?;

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
                let (order, _) = journal.replay(&mut |point| write_row(&mut table, point))?;
                ensure!(
                    order.next > self.indices.end,
                    "the journal has lost point {}; the same command with --resume does it again",
                    order.next
                );
                table
            }
        };
        report.close();
        table.finish().context("cannot write the table")
    }

    /// Starts the journal, or counts the points that it has.
    fn take_up(
        &self,
        journal: &mut Journal,
        resume: bool,
        report: &mut Report<'_>,
    ) -> Result<Order> {
        let program = self.runner.as_ref().map(|runner| hex(runner.line.digest()));
        let scan = ScanIdentity { identity: &self.identity, program };
        if !(resume && journal.resume(&scan, report.tell)?) {
            journal.restart(&scan, report.tell)?;
        }
        let (order, damage) = journal.replay(&mut |point| report.count(point, false))?;
        order.early.values().try_for_each(|point| report.count(point, false))?;
        let (done, all) = (report.points(), self.points());
        let note =
            (done > 0).then(|| Event::Note(format!("{done} of {all} points are done already")));
        damage.map(Event::Warning).into_iter().chain(note).for_each(&mut *report.tell);
        Ok(order)
    }

    fn run_rest<W: Write + Send>(
        &self,
        worker: &Worker<'_>,
        collector: &mut Collector<'_, '_, W>,
    ) -> Result<()> {
        let done: BTreeSet<_> = collector.order.early.keys().copied().collect();
        let points = self.grid.points(collector.order.next - 1..self.indices.end)?;
        let points =
            points.filter(|point| !point.as_ref().is_ok_and(|point| done.contains(&point.number)));
        let jobs =
            self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        let jobs = self.points().min(jobs.min(MOST_JOBS) as u64) as usize;
        pool::run(points, jobs, worker.stop, |point| worker.finish(point), collector)
    }
}
