//! `slha.table`: a scan on threads of its own, while the caller's waits without the GIL.
//!
//! The caller reads any pipe on the scan's behalf. A thread that waited for one could not be ended, and
//! after Ctrl-C it would take the next reader's data.

use std::io;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, mpsc};

use anyhow::{Context, bail, ensure};
use numpy::PyArray1;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use slha::Value;
use slha_scan::{
    Column, Definition, Expression, Fault, Input, Joined, Outcome, Remark, Row, Scan, Tally,
};

use crate::convert::Object;
use crate::errors::{self, OrRaise, WarningFields};
use crate::input::{Chunks, next_chunk};
use crate::points::receive;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Options {
    text: Vec<String>,
    definitions: Vec<(String, String)>,
    cuts: Vec<String>,
    globs: Vec<String>,
    separator: Option<String>,
    split: Option<bool>,
    skip_invalid: bool,
    strict: bool,
    max_size: Option<usize>,
    jobs: Option<NonZeroUsize>,
}

enum Cells {
    Numbers(Vec<f64>),
    Texts(Vec<Option<String>>),
}

#[derive(Default)]
struct Collected {
    sources: Vec<String>,
    columns: Vec<Cells>,
    bad: Vec<String>,
    invalid: Vec<String>,
    cut: u64,
    warnings: Vec<WarningFields>,
}

#[derive(Default)]
struct Shared {
    points: AtomicU64,
    is_cancelled: AtomicBool,
}

enum Message {
    /// From the input at this place, which is a pipe.
    NeedsBytes(usize),
    Done(Box<anyhow::Result<Collected>>),
}

fn remark(message: String, code: &'static str) -> WarningFields {
    (message, None, None, None, code)
}

impl Collected {
    fn push(&mut self, names: &[(String, bool)], Row { source, values, .. }: Row) {
        for ((cells, (name, _)), value) in self.columns.iter_mut().zip(names).zip(values) {
            match (cells, value) {
                (Cells::Texts(texts), value) => texts.push(value.map(|value| value.to_string())),
                (Cells::Numbers(numbers), Some(Value::Number(number))) => numbers.push(number),
                (Cells::Numbers(numbers), other) => {
                    numbers.push(f64::NAN);
                    self.bad.extend(other.map(|value| {
                        format!("{source}: {name} is `{value}`, which is not one number, so its row has NaN; pass text=[\"{name}\"] to keep it")
                    }));
                }
            }
        }
        self.sources.push(source);
    }
}

fn collect<'a>(
    scan: &Scan,
    inputs: impl Iterator<Item = Input<'a>>,
    shared: &Shared,
) -> anyhow::Result<Collected> {
    let names = scan.cells();
    let cells = |&(_, is_text): &(String, bool)| {
        if is_text { Cells::Texts(Vec::new()) } else { Cells::Numbers(Vec::new()) }
    };
    let mut all = Collected { columns: names.iter().map(cells).collect(), ..Collected::default() };
    let mut tally = Tally::new(scan);
    scan.run(inputs.map(Ok), |outcome| {
        ensure!(!shared.is_cancelled.load(Ordering::Relaxed), "the scan was interrupted");
        all.warnings.extend(tally.count(&outcome).into_iter().filter_map(|told| match told {
            Remark::Warning(warning) => Some(errors::fields(&warning)),
            Remark::Note(note) => Some(remark(note, "scale")),
            // All of them are listed.
            Remark::Fault(_) => None,
        }));
        shared.points.store(tally.points(), Ordering::Relaxed);
        match outcome {
            Outcome::Row(row) => all.push(&names, row),
            Outcome::Cut { .. } => all.cut += 1,
            Outcome::Invalid(source) => all.invalid.push(source),
            Outcome::Fault(Fault { error: Some(error), .. }) if scan.strict => bail!(error),
            Outcome::Fault(fault) => all.bad.push(fault.message),
        }
        match all.bad.first() {
            Some(first) if scan.strict => bail!("{first}"),
            _ => Ok(()),
        }
    })?;
    if tally.with_warnings > 1 {
        all.warnings.push(remark(
            format!("{} of {} rows are from points with warnings", tally.with_warnings, tally.rows),
            "more-warnings",
        ));
    }
    all.warnings
        .extend(tally.closing_warnings().into_iter().map(|(code, message)| remark(message, code)));
    Ok(all)
}

fn derive(scan: &mut Scan, options: &Options) -> anyhow::Result<()> {
    let parse =
        |text: &String| text.parse::<Expression>().with_context(|| format!("cannot read `{text}`"));
    let definition = |(name, text): &(String, String)| {
        Ok(Definition { target: name.clone(), expression: parse(text)? })
    };
    let definitions =
        options.definitions.iter().map(definition).collect::<anyhow::Result<Vec<_>>>()?;
    scan.derive(&definitions, &options.cuts.iter().map(parse).collect::<anyhow::Result<Vec<_>>>()?)
}

fn scan(py: Python<'_>, queries: Vec<(String, String)>, options: Options) -> PyResult<Scan> {
    let columns = queries.iter().map(|(name, query)| Column::new(name, query));
    let mut scan = Scan::new(columns.collect::<Result<_, _>>().or_raise()?);
    scan.columns
        .iter_mut()
        .for_each(|column| column.is_text |= options.text.contains(&column.name));
    derive(&mut scan, &options)
        .map_err(|cause| errors::raised(py, "SlhaError", (format!("{cause:#}"),)))?;
    (scan.globs, scan.separator, scan.jobs) = (options.globs, options.separator, options.jobs);
    (scan.strict, scan.skip_invalid) = (options.strict, options.skip_invalid);
    scan.max_size = options.max_size.unwrap_or(scan.max_size);
    scan.joined = options
        .split
        .map_or(Joined::Refuse, |split| if split { Joined::Split } else { Joined::Blend });
    Ok(scan)
}

/// The sources, an array or a list of texts for each column, the bad and the invalid points, the
/// number of those that were cut, and the warnings.
type Fields<'py> =
    (Vec<String>, Vec<Object<'py>>, Vec<String>, Vec<String>, u64, Vec<WarningFields>);

/// Each path, and for a pipe the function that gives its next bytes.
type Paths<'py> = Vec<(PathBuf, Option<Object<'py>>)>;

/// Fails with what the caller's functions raise, or with Ctrl-C.
fn run(
    scan: Scan,
    paths: &Paths<'_>,
    progress: &Object<'_>,
    shared: &Arc<Shared>,
) -> PyResult<anyhow::Result<Collected>> {
    let (py, theirs) = (progress.py(), shared.clone());
    let ((sender, messages), (chunks, incoming)) = (mpsc::channel(), mpsc::channel());
    let inputs: Vec<_> = paths.iter().map(|(path, pipe)| (path.clone(), pipe.is_some())).collect();
    std::thread::Builder::new().spawn(move || {
        let chunk_of = &|place| {
            let chunk =
                sender.send(Message::NeedsBytes(place)).ok().and_then(|()| incoming.recv().ok());
            chunk.unwrap_or_else(|| Err(io::ErrorKind::BrokenPipe.into()))
        };
        let inputs = inputs.into_iter().enumerate().map(|(place, (path, is_pipe))| {
            if is_pipe {
                Input::Stream(path, Box::new(Chunks::new(move || chunk_of(place))))
            } else {
                Input::Path(path)
            }
        });
        _ = sender.send(Message::Done(Box::new(collect(&scan, inputs, &theirs))));
    })?;
    // The numpy crate would panic without it, and it loads while the scan runs.
    py.import("numpy")?;
    let report = &mut || progress.call1((shared.points.load(Ordering::Relaxed),)).map(drop);
    let messages = Mutex::new(messages);
    loop {
        match receive(py, &messages, report)? {
            None => return Ok(Err(anyhow::anyhow!("the scan ended without a result"))),
            Some(Message::Done(all)) => return Ok(*all),
            Some(Message::NeedsBytes(place)) => {
                report()?;
                let chunk = match paths[place].1.as_ref().map_or(Ok(Vec::new()), next_chunk) {
                    Ok(chunk) => Ok(chunk),
                    // Like a file that cannot be read, that is a bad point.
                    Err(error) if error.is_instance_of::<PyOSError>(py) => {
                        Err(io::Error::other(error.value(py).to_string()))
                    }
                    Err(error) => return Err(error),
                };
                _ = chunks.send(chunk);
            }
        }
    }
}

/// `progress` is called now and then with the number of points so far.
#[pyfunction]
pub fn table<'py>(
    paths: Paths<'py>,
    queries: Vec<(String, String)>,
    options: Options,
    progress: &Object<'py>,
) -> PyResult<Fields<'py>> {
    let (py, shared) = (progress.py(), Arc::new(Shared::default()));
    let outcome = run(scan(py, queries, options)?, &paths, progress, &shared);
    shared.is_cancelled.store(true, Ordering::Relaxed);
    let all = outcome?;
    let all = all.map_err(|cause| match cause.downcast_ref::<Arc<slha::Error>>() {
        // A bad point is a `SlhaError`, even if its file cannot be opened.
        Some(error) => errors::slha_error(py, error),
        None => errors::raised(py, "SlhaError", (format!("{cause:#}"),)),
    })?;
    let columns = all.columns.into_iter().map(|cells| match cells {
        Cells::Numbers(numbers) => Ok(PyArray1::from_vec(py, numbers).into_any()),
        Cells::Texts(texts) => texts.into_bound_py_any(py),
    });
    Ok((
        all.sources,
        columns.collect::<PyResult<_>>()?,
        all.bad,
        all.invalid,
        all.cut,
        all.warnings,
    ))
}
