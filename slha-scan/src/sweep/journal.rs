//! The record of finished points beside a table, from which a killed sweep goes on.
//! docs/internals.md has its format, which every later release must read.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs::{self, File, TryLockError};
use std::io::{BufRead, BufReader, Seek, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value as Json, json};

use super::finished::{Done, Finished, Order, Stretches};
use super::identity::{Identity, RANDOM};
use super::point::Item;
use super::records;
use super::report::Event;

const FORMAT_KEY: &str = "slha_scan_journal";
const FORMAT: u64 = 1;
/// A killed process loses no record. This bounds what a crash of the machine loses.
const SYNC_INTERVAL: Duration = Duration::from_secs(5);

/// What a journal's points come from.
pub struct ScanIdentity<'a> {
    pub identity: &'a Identity,
    /// The digest of its files. Mending a program and going on is the user's to decide.
    pub program: Option<String>,
}

/// What a record of a sweep looks like.
#[derive(Clone, Debug)]
pub struct RecordShape {
    pub numbers: Range<u64>,
    pub variables: usize,
    pub columns: usize,
}

pub struct Journal {
    path: PathBuf,
    file: File,
    layout: RecordShape,
    synced: Instant,
}

impl RecordShape {
    fn fits(&self, done: &Done) -> bool {
        let numbers = done.numbers();
        let has_cells = |point: &Finished| {
            (point.varied.len(), point.row.values.len()) == (self.variables, self.columns)
        };
        self.numbers.start <= numbers.start
            && numbers.end <= self.numbers.end
            && match done {
                Item::Point(point) => has_cells(point),
                Item::Cut(_) => true,
            }
    }
}

/// The number of random points that the sweep of a journal began with.
pub fn first_random(path: &Path) -> Option<u64> {
    let header = BufReader::new(File::open(path).ok()?).lines().next()?.ok()?;
    serde_json::from_str::<Json>(&header).ok()?["scan"][RANDOM].as_u64()
}

/// `None` for a device or a pipe. The name is hidden, so that a folder of parts reads as one table.
pub fn path_beside(table: &Path) -> Option<PathBuf> {
    let folder = table.parent().and_then(|folder| folder.canonicalize().ok()).unwrap_or_default();
    let is_descriptor = folder.starts_with("/proc")
        || folder == Path::new("/dev")
        || folder == Path::new("/dev/fd");
    let name =
        [".".as_ref(), table.file_name()?, ".resume".as_ref()].into_iter().collect::<OsString>();
    let is_file = !is_descriptor && (table.is_file() || !table.exists());
    is_file.then(|| table.with_file_name(name))
}

impl Journal {
    /// Fails if another sweep has it open.
    pub fn open(path: PathBuf, layout: RecordShape) -> Result<Journal> {
        let file = File::options().read(true).append(true).create(true).open(&path);
        let file = file.with_context(|| format!("{}: cannot open the journal", path.display()))?;
        // Some network file systems have no locks, and a sweep has to run there too.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            bail!("{}: another scan is writing this table; give each its own", path.display());
        }
        Ok(Journal { path, file, layout, synced: Instant::now() })
    }

    /// Its whole lines, each with its ending. A kill may have cut the last one short.
    fn lines(&self) -> Result<impl Iterator<Item = Result<Vec<u8>>>> {
        (&self.file).rewind()?;
        let mut reader = BufReader::new(&self.file);
        Ok(std::iter::from_fn(move || {
            let mut line = Vec::new();
            let read = reader.read_until(b'\n', &mut line).with_context(|| self.cannot("read"));
            read.map(|_| line.ends_with(b"\n").then_some(line)).transpose()
        }))
    }

    fn cannot(&self, verb: &str) -> String {
        format!("{}: cannot {verb} the journal", self.path.display())
    }

    fn append(&mut self, record: &Json) -> Result<()> {
        self.file
            .write_all(format!("{record}\n").as_bytes())
            .with_context(|| self.cannot("write"))?;
        if self.synced.elapsed() > SYNC_INTERVAL {
            self.file.sync_data().with_context(|| self.cannot("write"))?;
            self.synced = Instant::now();
        }
        Ok(())
    }

    /// Empties it. The points of an unfinished sweep are set aside, since `--resume` is easy to forget.
    pub fn restart(&mut self, scan: &ScanIdentity<'_>, tell: &mut dyn FnMut(Event)) -> Result<()> {
        let mut lines = self.lines()?;
        let header =
            lines.next().transpose()?.and_then(|line| serde_json::from_slice::<Json>(&line).ok());
        let total = header.and_then(|header| header["points"].as_u64()).unwrap_or(u64::MAX);
        let (mut seen, mut done) = (Stretches::default(), 0u64);
        for numbers in
            lines.map_while(Result::ok).filter_map(|line| Some(records::parse(&line)?.numbers()))
        {
            done += if seen.insert(numbers.clone()) { numbers.end - numbers.start } else { 0 };
        }
        // There are more if `--random` has grown, and then nothing tells how many were wanted.
        if done > 0 && done != total {
            let name = |number| self.path.with_added_extension(format!("{number}"));
            let aside = (1..u32::MAX).map(name).find(|name| !name.exists()).unwrap_or_default();
            fs::copy(&self.path, &aside).with_context(|| self.cannot("copy"))?;
            tell(Event::Warning(format!(
                "without --resume this starts over, though an earlier scan finished {done} point(s); \
                 to go on with that one, rename {} to {}",
                aside.display(),
                self.path.display()
            )));
        }
        self.file.set_len(0).with_context(|| self.cannot("write"))?;
        let points = self.layout.numbers.end - self.layout.numbers.start;
        self.append(&json!({FORMAT_KEY: FORMAT, "points": points, "program": scan.program, "scan": scan.identity.to_json()}))
    }

    /// Whether there is a sweep to go on with. Fails if it is another one.
    pub fn resume(&mut self, scan: &ScanIdentity<'_>, tell: &mut dyn FnMut(Event)) -> Result<bool> {
        let Some(header) = self.lines()?.next().transpose()? else { return Ok(false) };
        let (header, path) =
            (serde_json::from_slice(&header).unwrap_or(Json::Null), self.path.display());
        match header[FORMAT_KEY].as_u64() {
            Some(FORMAT) => {}
            Some(other) => {
                bail!("{path}:1: this journal has format {other}; it needs a later slha")
            }
            None => bail!("{path}:1: this is not the journal of a scan; leave out --resume"),
        }
        let mut changed = scan.identity.changes_since(&header["scan"]);
        if changed.is_empty() && !header["scan"][RANDOM].is_null() {
            let mut records =
                self.lines()?.map_while(Result::ok).filter_map(|line| records::parse(&line));
            let has_shrunk = records.any(|done| done.numbers().end > self.layout.numbers.end);
            changed.extend(has_shrunk.then(|| RANDOM.to_owned()));
        }
        ensure!(
            changed.is_empty(),
            "{path}: cannot resume, since this has changed: {}; restore it, or leave out --resume to \
             start over",
            changed.join(", ")
        );
        if header["program"] != json!(scan.program) {
            tell(Event::Warning(format!(
                "{path}: the program has changed since this scan began, and the points that are done \
                 keep their results; leave out --resume to start over"
            )));
        }
        let whole = self.lines()?.map(|line| Ok(line?.len() as u64)).sum::<Result<u64>>()?;
        self.file.set_len(whole).with_context(|| self.cannot("write"))?;
        Ok(true)
    }

    pub fn record(&mut self, done: &Done) -> Result<()> {
        self.append(&records::to_json(done))
    }

    /// Gives `visit` what became of each point, in the order of finishing. A later record takes the place
    /// of a failure. Returns a message if a line was damaged.
    pub fn replay(&self, visit: &mut dyn FnMut(Done) -> Result<()>) -> Result<Option<String>> {
        let mut damage = None;
        let mut each_record = |visit: &mut dyn FnMut(Done) -> Result<()>| {
            for (number, line) in (1u64..).zip(self.lines()?).skip(1) {
                match records::parse(&line?).filter(|done| self.layout.fits(done)) {
                    Some(done) => visit(done)?,
                    None => _ = damage.get_or_insert(number),
                }
            }
            anyhow::Ok(())
        };
        let (mut failures, mut retried) = (Stretches::default(), HashMap::new());
        each_record(&mut |done| {
            if let Item::Point(point) = done {
                let has_failed_before = failures.has(point.number);
                if point.status.is_failure() {
                    failures.insert(point.number..point.number + 1);
                }
                retried.extend(has_failed_before.then_some((point.number, point)));
            }
            Ok(())
        })?;
        let mut seen = Stretches::default();
        each_record(&mut |done| {
            if !seen.insert(done.numbers()) {
                return Ok(());
            }
            visit(retried.remove(&done.numbers().start).map_or(done, Item::Point))
        })?;
        let path = self.path.display();
        Ok(damage.map(|line| format!("{path}:{line}: this line is damaged, and does not count")))
    }

    /// Gives `emit` all points in the order of their numbers.
    pub fn replay_in_order(&self, emit: &mut dyn FnMut(&Done) -> Result<()>) -> Result<()> {
        let mut order = Order::from(self.layout.numbers.start);
        self.replay(&mut |done| order.push(done.numbers(), done, emit))?;
        ensure!(
            order.next == self.layout.numbers.end,
            "the journal has lost point {}; the same command with --resume does it again",
            order.next
        );
        Ok(())
    }
}
