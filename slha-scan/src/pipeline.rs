//! Parses batches of points on a pool of threads, and reports them in the order of the input.

use std::collections::VecDeque;
use std::sync::{Arc, mpsc};

use anyhow::Result;
use globset::{Glob, GlobSet};
use rayon::ThreadPool;
use slha::Slha;

use crate::job::{Job, Whole};
use crate::meter::Extent;
use crate::rows::{Outcome, check_headings};
use crate::scan::{Joined, Scan};
use crate::sources::{Input, Sources};

const BATCH_JOBS: usize = 64;
const BATCH_BYTES: usize = 1 << 20;
const MOST_THREADS: usize = 1024;

impl Scan {
    /// Fails if a column has no name of its own, or a glob is malformed.
    pub fn validate(&self) -> Result<()> {
        check_headings(&self.headings())?;
        self.filter().map(drop)
    }

    fn filter(&self) -> Result<GlobSet> {
        let globs = self.globs.iter().map(|glob| Glob::new(glob));
        Ok(GlobSet::new(globs.collect::<Result<Vec<_>, _>>()?)?)
    }

    /// The size of the inputs, which is where the meter will end. `None` if one is a stream or a
    /// pipe. This walks the directories, so it is best done beside the run.
    pub fn extent<'a>(
        &self,
        inputs: impl IntoIterator<Item = Result<Input<'a>>>,
    ) -> Option<Extent> {
        // With these options, every file is pushed and none is opened.
        let scan = Scan { joined: Joined::Refuse, separator: None, ..self.clone() };
        let (filter, mut extent) = (self.filter().ok()?, Extent::default());
        let push = &mut |job| {
            if let Job::Whole(Whole::File(path)) = job {
                extent.files += 1;
                extent.bytes += path.metadata().map_or(0, |metadata| metadata.len());
            }
            Ok(())
        };
        let mut sources = Sources { scan: &scan, filter: &filter, push };
        for input in inputs {
            let Input::Path(path) = input.ok()? else { return None };
            if path.metadata().is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir()) {
                return None;
            }
            sources.input(Input::Path(path)).ok()?;
        }
        Some(extent)
    }

    /// Reads every point of the inputs in flat memory, and gives `report` each outcome, in order and
    /// on this thread. An error from it, or among the inputs, ends the run and is returned.
    pub fn run<'a>(
        &self,
        inputs: impl IntoIterator<Item = Result<Input<'a>>>,
        mut report: impl FnMut(Outcome) -> Result<()>,
    ) -> Result<()> {
        self.validate()?;
        let threads = self.jobs.map_or(0, |jobs| jobs.get().min(MOST_THREADS));
        let shared = Shared {
            scan: Arc::new(self.clone()),
            filter: self.filter()?,
            pool: rayon::ThreadPoolBuilder::new().num_threads(threads).build()?,
        };
        shared.run(&mut report, |sources| {
            inputs.into_iter().try_for_each(|input| sources.input(input?))
        })
    }
}

struct Shared {
    scan: Arc<Scan>,
    filter: GlobSet,
    pool: ThreadPool,
}

type Report<'a> = dyn FnMut(Outcome) -> Result<()> + 'a;

impl Shared {
    /// Reports every point that `feed` finds.
    fn run(
        &self,
        report: &mut Report<'_>,
        feed: impl FnOnce(&mut Sources<'_>) -> Result<()>,
    ) -> Result<()> {
        let mut pipeline = Pipeline {
            shared: self,
            report,
            batch: Vec::new(),
            batch_bytes: 0,
            running: VecDeque::new(),
        };
        feed(&mut Sources {
            scan: &self.scan,
            filter: &self.filter,
            push: &mut |job| pipeline.push(job),
        })?;
        pipeline.start_batch();
        while !pipeline.running.is_empty() {
            pipeline.report_oldest()?;
        }
        Ok(())
    }
}

/// The outcomes of a batch, or the files in it that turned out to hold many points.
type Batch = Vec<Result<Outcome, Whole>>;

struct Pipeline<'a, 'r> {
    shared: &'a Shared,
    report: &'a mut Report<'r>,
    batch: Vec<Job>,
    batch_bytes: usize,
    running: VecDeque<(usize, mpsc::Receiver<Batch>)>,
}

impl Pipeline<'_, '_> {
    fn push(&mut self, job: Job) -> Result<()> {
        self.batch_bytes += match &job {
            Job::Text(_, text) => text.size(),
            Job::Whole(Whole::Member { bytes, .. }) => bytes.len(),
            Job::Whole(Whole::File(_)) | Job::Fault(_) => 0,
        };
        self.batch.push(job);
        if self.batch.len() < BATCH_JOBS && self.batch_bytes < BATCH_BYTES {
            return Ok(());
        }
        self.start_batch();
        // Enough to keep every thread busy, and a bound on memory.
        let most = 4 * self.shared.pool.current_num_threads();
        while self.running.len() > most
            || self.running.iter().map(|batch| batch.0).sum::<usize>() > 2 * most * BATCH_BYTES
        {
            self.report_oldest()?;
        }
        Ok(())
    }

    fn start_batch(&mut self) {
        let (batch, scan, (sender, receiver)) =
            (std::mem::take(&mut self.batch), self.shared.scan.clone(), mpsc::channel());
        self.running.push_back((std::mem::take(&mut self.batch_bytes), receiver));
        self.shared.pool.spawn_fifo(move || {
            let mut point = Slha::new();
            // Nobody listens once the run has stopped.
            _ = sender.send(batch.into_iter().map(|job| scan.read(job, &mut point)).collect());
        });
    }

    fn report_oldest(&mut self) -> Result<()> {
        let Some((_, receiver)) = self.running.pop_front() else { return Ok(()) };
        receiver.recv()?.into_iter().try_for_each(|outcome| match outcome {
            Ok(outcome) => (self.report)(outcome),
            Err(whole) => self.shared.run(self.report, |sources| sources.stream(whole)),
        })
    }
}
