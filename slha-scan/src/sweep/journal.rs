//! The record of finished points beside a table, from which a killed sweep goes on.
//! docs/scan.md has its format, which every later release must read.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs::{self, File, TryLockError};
use std::io::{BufRead, BufReader, Seek, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value as Json, json};
use sha2::{Digest, Sha256};
use slha::Value;

use super::finished::{Finished, Order, Status};
use super::report::Event;
use crate::rows::Row;

const FORMAT_KEY: &str = "slha_scan_journal";
const FORMAT: u64 = 1;
/// A killed process loses no record. This bounds what a crash of the machine loses.
const SYNC_INTERVAL: Duration = Duration::from_secs(5);

/// All that decides a table's rows, each under the name that the user knows it by. An option that is
/// not given has no entry, so a later release can add options.
pub type Identity = BTreeMap<&'static str, Json>;

/// What a journal's points come from.
pub struct ScanIdentity<'a> {
    pub identity: &'a Identity,
    /// The digest of its files. Mending a program and going on is the user's to decide.
    pub program: Option<String>,
}

pub fn hex(digest: Sha256) -> String {
    digest.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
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

/// Text is a string. Numbers are an array of strings, since JSON has no NaN.
fn encode(value: &Value) -> Json {
    match value {
        Value::Number(_) | Value::Numbers(_) => value.to_string().split(' ').collect(),
        other => other.to_string().into(),
    }
}

fn decode(json: &Json) -> Option<Value> {
    if let Some(text) = json.as_str() {
        return Some(Value::Text(text.to_owned()));
    }
    let numbers = json.as_array()?.iter().map(|number| number.as_str()?.parse().ok());
    let numbers: Vec<f64> = numbers.collect::<Option<_>>()?;
    Some(if let [number] = numbers[..] { Value::Number(number) } else { Value::Numbers(numbers) })
}

impl RecordShape {
    fn parse(&self, line: &[u8]) -> Option<Finished> {
        let (number, status, varied, values, remark): (u64, String, Vec<_>, Vec<Option<_>>, _) =
            serde_json::from_slice(line).ok()?;
        let value =
            |json: &Option<Json>| json.as_ref().map_or(Some(None), |cell| decode(cell).map(Some));
        let fits = self.numbers.contains(&number)
            && (varied.len(), values.len()) == (self.variables, self.columns);
        fits.then_some(Finished {
            number,
            varied: varied.iter().map(decode).collect::<Option<_>>()?,
            status: Status::ALL.into_iter().find(|known| known.name() == status)?,
            remark,
            row: Row::of(values.iter().map(value).collect::<Option<_>>()?),
        })
    }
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
        let done = lines.map_while(Result::ok).count() as u64;
        if (1..total).contains(&done) {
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
        self.append(&json!({FORMAT_KEY: FORMAT, "points": points, "program": scan.program, "scan": scan.identity}))
    }

    /// Whether there is a sweep to go on with. Fails if it is another one.
    pub fn resume(&mut self, scan: &ScanIdentity<'_>, tell: &mut dyn FnMut(Event)) -> Result<bool> {
        let identity = scan.identity;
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
        let earlier = header["scan"].as_object().into_iter().flat_map(|all| all.keys());
        let mut changed: Vec<_> =
            earlier.map(String::as_str).chain(identity.keys().copied()).collect();
        changed.retain(|&key| header["scan"].get(key) != identity.get(key));
        changed.sort_unstable();
        changed.dedup();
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

    pub fn record(&mut self, point: &Finished) -> Result<()> {
        let varied: Vec<_> = point.varied.iter().map(encode).collect();
        let values: Vec<_> =
            point.row.values.iter().map(|value| value.as_ref().map(encode)).collect();
        self.append(&json!([point.number, point.status.name(), varied, values, point.remark]))
    }

    /// Gives `emit` the points in order, up to the first that is missing. Returns the later ones,
    /// and a message if a line was damaged.
    pub fn replay(
        &self,
        emit: &mut dyn FnMut(&Finished) -> Result<()>,
    ) -> Result<(Order, Option<String>)> {
        let (mut order, mut damage) = (Order::from(self.layout.numbers.start), None);
        for (number, line) in (1u64..).zip(self.lines()?).skip(1) {
            match self.layout.parse(&line?) {
                Some(point) if order.has(point.number) => {}
                Some(point) => order.push(point, emit)?,
                None => _ = damage.get_or_insert(number),
            }
        }
        let path = self.path.display();
        Ok((
            order,
            damage.map(|line| format!("{path}:{line}: this line is damaged, and does not count")),
        ))
    }
}
