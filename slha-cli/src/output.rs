//! Data on standard output, or in a file.

use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};
use slha::{Document, OutputFile, Writer};

use crate::input::{self, Input, Reading};
use crate::status::unless_closed;
use crate::terminal;

pub fn file_path(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| *path != "-")
}

pub fn has_extension(path: Option<&Path>, wanted: &[&str]) -> bool {
    path.and_then(OutputFile::extension)
        .is_some_and(|extension| wanted.contains(&extension.as_str()))
}

/// Where a document goes.
#[derive(Clone, Copy)]
pub enum Target<'a> {
    Stdout,
    File(&'a Path),
    /// The file that it was read from.
    InPlace(&'a Path),
}

impl<'a> Target<'a> {
    /// `output` may be another name of the input.
    pub fn of(output: Option<&'a Path>, path: &'a Path, input: &Input) -> Target<'a> {
        match file_path(output) {
            None => Target::Stdout,
            Some(output) if input.events.is_some() && is_same_file(output, path) => {
                Target::InPlace(path)
            }
            Some(output) => Target::File(output),
        }
    }

    pub fn in_place(path: &'a Path, input: &Input) -> Result<Target<'a>> {
        if input::is_stdin(path) || input.is_json || !path.is_file() {
            bail!(
                "{}: only an SLHA or LHE file can be changed in place",
                input::name(path).display()
            );
        }
        Ok(Target::InPlace(path))
    }

    /// Says that the events stay behind, where the user may expect otherwise.
    pub fn note_lost_events(self, input: &Input, reading: &Reading) {
        if matches!(self, Target::Stdout) && input.events.is_some() && !reading.quiet {
            terminal::note("this is the SLHA text alone; an output named .lhe keeps the events");
        }
    }

    /// Writes a document, and reports what other programs would misread in it.
    pub fn write(
        self,
        writer: &Writer,
        document: &Document,
        events: Option<Box<dyn Read>>,
    ) -> Result<()> {
        unless_closed(self.write_silently(writer, document, events))?;
        let name = match self {
            Target::Stdout => Path::new("stdout"),
            Target::File(path) | Target::InPlace(path) => path,
        };
        for warning in writer.warnings(document) {
            let (name, line) = (name.display(), warning.line());
            terminal::warning(format_args!(
                "{name}: line {line} of the SLHA text: {}",
                warning.message()
            ));
        }
        Ok(())
    }

    fn write_silently(
        self,
        writer: &Writer,
        document: &Document,
        events: Option<Box<dyn Read>>,
    ) -> Result<()> {
        match (self, events) {
            (Target::InPlace(_), _) => Ok(writer.write_in_place(document)?),
            (Target::File(path), _) if has_extension(Some(path), &["json"]) => {
                bail!("{}: the output is SLHA; `slha convert` makes JSON of it", path.display())
            }
            (Target::File(path), Some(events)) if has_extension(Some(path), &["lhe"]) => {
                Ok(writer.write_with_events(document, events, path)?)
            }
            (Target::File(path), _) => Ok(writer.write(document, path)?),
            (Target::Stdout, _) if io::stdout().is_terminal() => {
                let text = writer.to_string(document);
                terminal::print(
                    &text.lines().map(|line| terminal::plain(line) + "\n").collect::<String>(),
                )
            }
            (Target::Stdout, _) => write_bytes(None, &writer.to_bytes(document)),
        }
    }
}

pub fn write_bytes(path: Option<&Path>, bytes: &[u8]) -> Result<()> {
    let mut destination = Destination::create(path)?;
    let written = destination.write_all(bytes).context("cannot write the output");
    unless_closed(written.and_then(|()| destination.finish()))
}

pub enum Destination {
    Stdout(io::Stdout),
    File(OutputFile),
}

impl Destination {
    pub fn create(path: Option<&Path>) -> Result<Destination> {
        Ok(match file_path(path) {
            Some(path) => Destination::File(OutputFile::create(path)?),
            None => Destination::Stdout(io::stdout()),
        })
    }

    pub fn finish(self) -> Result<()> {
        match self {
            Destination::Stdout(_) => {
                slha::__private::finish_stdout().context("cannot write the output")
            }
            Destination::File(file) => Ok(file.finish()?),
        }
    }

    fn stream(&mut self) -> &mut dyn Write {
        match self {
            Destination::Stdout(stdout) => stdout,
            Destination::File(file) => file,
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

fn is_same_file(a: &Path, b: &Path) -> bool {
    a.is_file() && a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// For output of another format, which must not take the place of its input.
pub fn check_apart(output: Option<&Path>, input: &Path) -> Result<()> {
    if file_path(output).is_some_and(|output| is_same_file(output, input)) {
        bail!("{}: the output would replace this input; choose another path", input.display());
    }
    Ok(())
}
