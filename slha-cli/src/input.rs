//! Reading the files that commands are given.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::Args;
use slha::{Reader, Slha, Unpacked, Warning};

use crate::terminal;

/// More would bury the command's own output.
const MOST_WARNINGS: usize = 5;

#[derive(Args, Clone)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Treat a warning as an error: stop at the first one, and write nothing
    #[arg(long, global = true)]
    pub strict: bool,
    /// Do not print warnings about lines of the input that look wrong
    #[arg(long, global = true)]
    pub quiet: bool,
    /// Refuse a spectrum that is larger than this, in MiB
    #[arg(long, global = true, value_name = "MIB", default_value_t = 64)]
    max_size: u16,
}

pub struct Input {
    pub point: Slha,
    pub is_json: bool,
    /// An LHE file from its start, if that is what this is.
    pub events: Option<Box<dyn Read>>,
}

/// Keeps what is read, since a pipe cannot be opened again for its events.
struct Recording<R> {
    stream: R,
    record: Vec<u8>,
}

impl<R: Read> Read for Recording<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        self.record.extend_from_slice(&buffer[..count]);
        Ok(count)
    }
}

pub fn is_stdin(path: &Path) -> bool {
    path == "-"
}

pub fn name(path: &Path) -> &Path {
    if is_stdin(path) { Path::new("stdin") } else { path }
}

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if is_stdin(path) {
        Ok(Box::new(io::stdin()))
    } else {
        Ok(Box::new(
            File::open(path)
                .with_context(|| format!("{}: cannot open the file", path.display()))?,
        ))
    }
}

/// Standard input can be read only once, and a second read would look like an empty file.
pub fn check_one_stdin<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<()> {
    if paths.into_iter().filter(|path| is_stdin(path)).count() > 1 {
        bail!("only one input can be `-`");
    }
    Ok(())
}

impl Reading {
    pub fn max_bytes(&self) -> usize {
        usize::from(self.max_size) << 20
    }

    pub fn reader(&self) -> Reader {
        Reader::new().strict(self.strict).max_size(self.max_bytes())
    }

    pub fn read_silently(&self, path: &Path) -> Result<Input> {
        let name = name(path);
        let stream = Unpacked::new(open(path)?).with_context(|| name.display().to_string())?;
        if stream.start().trim_ascii_start().starts_with(b"{") && !stream.is_tar() {
            let json = BufReader::new(stream.take(4 * self.max_bytes() as u64));
            let mut point: Slha = serde_json::from_reader(json).with_context(|| {
                format!("{}: cannot read this as JSON from `slha convert`", name.display())
            })?;
            point.set_strict(self.strict);
            return Ok(Input { point, is_json: true, events: None });
        }
        // Only a read by path can be written back in place. A descriptor such as /dev/stdin may not
        // start again when it is opened again.
        if !is_stdin(path) && path.is_file() && !path.starts_with("/dev/fd") && path != "/dev/stdin"
        {
            let point: Slha = self.reader().read(path)?;
            let events = point.is_from_event_file().then(|| Box::new(stream) as Box<dyn Read>);
            return Ok(Input { point, is_json: false, events });
        }
        let mut recording = Recording { stream, record: Vec::new() };
        let point: Slha = self.reader().name(name).read_from(&mut recording)?;
        let events = io::Cursor::new(recording.record).chain(recording.stream);
        let events = point.is_from_event_file().then(|| Box::new(events) as Box<dyn Read>);
        Ok(Input { point, is_json: false, events })
    }

    /// Reads a file, and reports its doubtful lines.
    pub fn read_input(&self, path: &Path) -> Result<Input> {
        let input = self.read_silently(path)?;
        self.report(input.point.warnings(), input.point.warning_count());
        Ok(input)
    }

    pub fn report(&self, warnings: &[Warning], count: usize) {
        if !self.quiet {
            warnings.iter().take(MOST_WARNINGS).for_each(terminal::warning);
        }
        self.note(
            (count > MOST_WARNINGS)
                .then(|| format!("there are {count} warnings; `slha check` lists them")),
        );
    }

    /// Prints what is doubtful about an answer, or with `--strict` fails.
    pub fn warn_of(&self, warnings: &[Warning]) -> Result<()> {
        if let Some(first) = warnings.first().filter(|_| self.strict) {
            bail!("{first}");
        }
        warnings.iter().filter(|_| !self.quiet).for_each(terminal::warning);
        Ok(())
    }

    /// Prints what a conversion or a fill has to say. `--quiet` leaves out the notes.
    pub fn report_edits(&self, point: &Slha) {
        let (notes, warnings): (Vec<_>, Vec<_>) =
            point.edit_warnings().iter().partition(|warning| warning.kind().is_note());
        notes.into_iter().filter(|_| !self.quiet).for_each(terminal::note);
        warnings.into_iter().for_each(terminal::warning);
    }

    pub fn note(&self, note: Option<String>) {
        note.into_iter().filter(|_| !self.quiet).for_each(terminal::note);
    }

    pub fn read(&self, path: &Path) -> Result<Slha> {
        Ok(self.read_input(path)?.point)
    }
}
