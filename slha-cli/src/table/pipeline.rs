//! Parses batches of points on a pool of threads, and reports them in the order of the input.

use std::collections::VecDeque;
use std::fmt::Display;
use std::path::PathBuf;
use std::sync::{Arc, mpsc};

use anyhow::Result;
use globset::GlobSet;
use slha::{ErrorKind, PointText, Slha, Value, WarningKind};

use super::report::Report;
use super::{Column, Row, sources};
use crate::input::Reading;

const BATCH_JOBS: usize = 64;
const BATCH_BYTES: usize = 512 << 10;
/// A larger file likely holds many points, and is streamed.
const LARGEST_SINGLE_FILE: usize = 2 << 20;

pub struct Settings {
    pub pool: rayon::ThreadPool,
    pub reading: Reading,
    pub columns: Vec<Column>,
    pub filter: GlobSet,
    pub separator: Option<String>,
    pub split: bool,
    pub no_split: bool,
    pub skip_invalid: bool,
    pub has_typed_columns: bool,
    /// An earlier run's table, which may lie among the inputs.
    pub old_output: Option<PathBuf>,
}

pub enum Job {
    File(PathBuf),
    /// With its source.
    Text(String, PointText),
    Fault(String),
}

enum Outcome {
    /// With the point's first warning.
    Row(Row, Option<String>),
    Invalid,
    Fault(String),
    /// The file may hold many points.
    Stream(PathBuf),
}

pub struct Pipeline<'a> {
    pub settings: Arc<Settings>,
    report: &'a mut Report,
    batch: Vec<Job>,
    batch_bytes: usize,
    running: VecDeque<(usize, mpsc::Receiver<Vec<Outcome>>)>,
}

impl<'a> Pipeline<'a> {
    pub fn new(settings: Arc<Settings>, report: &'a mut Report) -> Pipeline<'a> {
        Pipeline { settings, report, batch: Vec::new(), batch_bytes: 0, running: VecDeque::new() }
    }

    pub fn push(&mut self, job: Job) -> Result<()> {
        if let Job::Text(_, text) = &job {
            self.batch_bytes += text.size();
        }
        self.batch.push(job);
        if self.batch.len() < BATCH_JOBS && self.batch_bytes < BATCH_BYTES {
            return Ok(());
        }
        self.start_batch();
        // Enough to keep every thread busy, and a bound on memory.
        let most = 4 * self.settings.pool.current_num_threads();
        while self.running.len() > most
            || self.running.iter().map(|batch| batch.0).sum::<usize>() > 2 * most * BATCH_BYTES
        {
            self.report_oldest()?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<()> {
        self.start_batch();
        while !self.running.is_empty() {
            self.report_oldest()?;
        }
        Ok(())
    }

    fn start_batch(&mut self) {
        let (batch, settings, (sender, receiver)) =
            (std::mem::take(&mut self.batch), self.settings.clone(), mpsc::channel());
        self.running.push_back((std::mem::take(&mut self.batch_bytes), receiver));
        self.settings.pool.spawn_fifo(move || {
            let mut point = Slha::new();
            // Nobody listens once the run has stopped.
            let _ =
                sender.send(batch.into_iter().map(|job| settings.run(job, &mut point)).collect());
        });
    }

    fn report_oldest(&mut self) -> Result<()> {
        let Some((_, receiver)) = self.running.pop_front() else { return Ok(()) };
        for outcome in receiver.recv()? {
            match outcome {
                Outcome::Row(row, warning) => self.report.row(&row, warning)?,
                Outcome::Invalid => self.report.invalid(),
                Outcome::Fault(message) => self.report.fault(message)?,
                Outcome::Stream(path) => {
                    let mut inner = Pipeline::new(self.settings.clone(), self.report);
                    sources::stream_file(&mut inner, &path)?;
                    inner.finish()?;
                }
            }
        }
        Ok(())
    }
}

pub fn no_spectrum(source: impl Display) -> String {
    format!("{source}: there is no spectrum in it")
}

impl Settings {
    fn run(&self, job: Job, point: &mut Slha) -> Outcome {
        let reader = self.reading.reader();
        let read = match job {
            Job::Fault(message) => return Outcome::Fault(message),
            Job::Text(source, text) => reader.reparse_point(point, &text).map(|()| source),
            Job::File(path) => match reader
                .max_size(LARGEST_SINGLE_FILE.min(self.reading.max_bytes()))
                .reread(point, &path)
            {
                Err(error)
                    if matches!(
                        error.kind(),
                        ErrorKind::SeveralSpectra | ErrorKind::TooLarge | ErrorKind::Archive
                    ) =>
                {
                    return Outcome::Stream(path);
                }
                read => read.map(|()| path.to_string_lossy().into_owned()),
            },
        };
        let source = match read {
            Ok(source) => source,
            Err(error) => return Outcome::Fault(error.to_string()),
        };
        if point.blocks().next().is_none()
            && point.decay_tables().next().is_none()
            && point.cross_sections().iter().next().is_none()
        {
            return Outcome::Fault(no_spectrum(source));
        }
        let joined = point.warnings().iter().find(|w| w.kind() == WarningKind::JoinedSpectra);
        if let Some(warning) = joined.filter(|_| !self.no_split) {
            return Outcome::Fault(warning.to_string());
        }
        if self.skip_invalid && !point.spinfo().errors().is_empty() {
            return Outcome::Invalid;
        }
        match self.columns.iter().map(|column| self.value(column, point)).collect() {
            Ok(values) => Outcome::Row(
                Row { source, values },
                point.warnings().first().map(ToString::to_string),
            ),
            Err(cause) => Outcome::Fault(format!("{source}: {cause}")),
        }
    }

    fn value(&self, column: &Column, point: &Slha) -> Result<Option<Value>, String> {
        match column.query.get(point) {
            Ok(Some(value))
                if self.has_typed_columns && !column.is_text && value.as_number().is_none() =>
            {
                Err(format!(
                    "{0} is `{value}`, which is not one number; store it with `--text {0}`",
                    column.name
                ))
            }
            Err(error) if error.kind() == ErrorKind::NoSuchScale => Ok(None),
            found => found.map_err(|error| error.message().to_owned()),
        }
    }
}
