//! Data on standard output, or in a file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use slha::{Document, Writer};
use tempfile::NamedTempFile;

use crate::input::{self, Input};
use crate::terminal;

/// A reader such as `head` may stop listening, which is no fault.
pub fn unless_closed(outcome: io::Result<()>) -> Result<()> {
    match outcome {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write the output"),
    }
}

fn file_path(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| *path != "-")
}

pub fn write_document(path: Option<&Path>, writer: &Writer, document: &Document) -> Result<()> {
    match file_path(path) {
        Some(path) if path.extension().is_some_and(|extension| extension == "json") => {
            bail!("{}: the output is SLHA; `slha convert` makes JSON of it", path.display())
        }
        Some(path) => Ok(writer.write(document, path)?),
        None if io::stdout().is_terminal() => {
            let lines: String = writer
                .to_string(document)
                .lines()
                .map(|line| terminal::plain(line) + "\n")
                .collect();
            terminal::print(&lines)
        }
        None => write_bytes(None, &writer.to_bytes(document)),
    }
}

pub fn check_replaceable(path: &Path, input: &Input) -> Result<()> {
    if input::is_stdin(path) || input.is_json {
        bail!("{}: only an SLHA file can be changed in place", input::name(path).display());
    }
    Ok(())
}

pub fn write_bytes(path: Option<&Path>, bytes: &[u8]) -> Result<()> {
    let mut destination = Destination::create(path)?;
    unless_closed(destination.write_all(bytes))?;
    destination.finish()
}

pub enum Destination {
    Stream(Box<dyn Write + Send>),
    /// A hidden file beside the path, until it is finished.
    File(NamedTempFile, PathBuf),
}

impl Destination {
    pub fn create(path: Option<&Path>) -> Result<Destination> {
        let Some(path) = file_path(path) else {
            return Ok(Destination::Stream(Box::new(io::stdout())));
        };
        let context = || format!("{}: cannot write the file", path.display());
        let old = fs::metadata(path).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return Ok(Destination::Stream(Box::new(File::create(path).with_context(context)?)));
        }
        let target =
            path.canonicalize().or_else(|_| std::path::absolute(path)).with_context(context)?;
        let folder = target.parent().unwrap_or(&target);
        let file = tempfile::Builder::new()
            .prefix(".slha-")
            .make_in(folder, |path| File::create_new(path))
            .with_context(context)?;
        old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))
            .with_context(context)?;
        Ok(Destination::File(file, target))
    }

    pub fn finish(mut self) -> Result<()> {
        unless_closed(self.flush())?;
        let Destination::File(file, target) = self else { return Ok(()) };
        let context = || format!("{}: cannot write the file", target.display());
        file.as_file().sync_all().with_context(context)?;
        file.persist(&target).map(drop).with_context(context)
    }

    fn stream(&mut self) -> &mut dyn Write {
        match self {
            Destination::Stream(stream) => stream,
            Destination::File(file, _) => file,
        }
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream().flush()
    }
}

/// For output of another format, which must not take the place of its input.
pub fn check_apart(output: Option<&Path>, input: &Path) -> Result<()> {
    let output =
        file_path(output).and_then(|path| path.canonicalize().ok()).filter(|path| path.is_file());
    if output.is_some() && output == input.canonicalize().ok() {
        bail!("{}: the output would replace this input; choose another path", input.display());
    }
    Ok(())
}
