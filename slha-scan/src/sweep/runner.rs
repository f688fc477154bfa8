//! Hands a program its card, and finds its result.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Component, Path};
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Result, ensure};
use slha::OutputFile;

use crate::program::command::{CARD, CommandLine, RESULT};

const DEFAULT_CARD: &str = "in.slha";
const DEFAULT_RESULT: &str = "out.slha";
const LOG: &str = "run.log";
/// Fortran programs cut a file's name off at a fixed length, and few allow less.
const LONGEST_PATH: usize = 60;

#[derive(Debug)]
pub struct Runner {
    pub line: CommandLine,
    pub timeout: Option<Duration>,
    /// Names in a point's folder. They are the same if the program adds to its card.
    pub card: String,
    pub result: String,
    reads_stdin: bool,
    pub writes_stdout: bool,
}

/// Safe inside `sh -c`, and for Fortran's list-directed input.
fn is_plain(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_alphanumeric() || "/._-+".contains(c)) && !text.starts_with('-')
}

/// The template's own, for a program that looks for a fixed name.
fn card_name(template: &Path) -> &str {
    let name = template.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    let is_other_format = name.to_ascii_lowercase().ends_with(".gz")
        || OutputFile::extension(name)
            .is_some_and(|extension| ["json", "lhe"].contains(&extension.as_str()));
    let is_usable = is_plain(name) && ![DEFAULT_RESULT, LOG].contains(&name) && template.is_file();
    if is_usable && !is_other_format { name } else { DEFAULT_CARD }
}

/// The full path, which holds if the program changes its folder; but the name alone where the full
/// path might be cut off or split.
fn argument(folder: &Path, name: &str) -> String {
    let path = folder.join(name).into_os_string().into_string().ok();
    path.filter(|path| path.len() <= LONGEST_PATH && is_plain(path))
        .unwrap_or_else(|| name.to_owned())
}

impl Runner {
    pub fn new(
        command: &str,
        result: Option<&str>,
        timeout: Option<Duration>,
        template: &Path,
    ) -> Result<Runner> {
        let card = card_name(template).to_owned();
        let name = result.unwrap_or(DEFAULT_RESULT).trim_start_matches("./").replace(CARD, &card);
        let mut parts = Path::new(&name).components();
        ensure!(
            !name.is_empty() && parts.all(|part| matches!(part, Component::Normal(_))),
            "the result `{name}` must be inside the folder where the program runs, or one point \
             could be given another's"
        );
        ensure!(name != LOG, "`{LOG}` is the name of each point's log, and cannot be the result");
        let line = CommandLine::parse(command, &[&card, &name])?;
        ensure!(
            !line.reaches(template),
            "the command names {}, which is the same at every point; write {CARD} for the filled card",
            template.display()
        );
        let writes_stdout = result.is_none() && !line.mentions(RESULT);
        let reads_stdin = !line.mentions(CARD);
        Ok(Runner { line, timeout, card, result: name, reads_stdin, writes_stdout })
    }

    /// Writes the card, and gives the command for it. Its streams are files, since a pipe stalls a
    /// program that does not read its input, and stays open while any of its children lives.
    pub fn prepare(&self, folder: &Path, card: &[u8]) -> io::Result<Command> {
        let path = folder.join(&self.card);
        let mut file = File::create(&path)?;
        io::Write::write_all(&mut file, card)?;
        slha::__private::close(file)?;
        let mut command =
            self.line.with(&argument(folder, &self.card), &argument(folder, &self.result));
        let log = File::options().append(true).create_new(true).open(folder.join(LOG))?;
        let stdin = if self.reads_stdin { File::open(path)?.into() } else { Stdio::null() };
        let stdout = if self.writes_stdout {
            File::options().append(true).create_new(true).open(folder.join(&self.result))?
        } else {
            log.try_clone()?
        };
        command.current_dir(folder).env("PWD", folder).stdin(stdin).stdout(stdout).stderr(log);
        Ok(command)
    }

    /// Whether a name in a point's folder is one that the scan knows of.
    pub fn has_file(&self, name: &str) -> bool {
        [&self.card, &self.result, LOG].contains(&name)
    }

    /// The last lines that the program printed, for the end of a message.
    pub fn last_words(&self, folder: &Path) -> String {
        let said = tail(&folder.join(LOG))
            .or_else(|| tail(&folder.join(&self.result)).filter(|_| self.writes_stdout));
        said.map_or(String::new(), |said| format!("; its last words: {said}"))
    }
}

/// At most this many bytes.
pub fn end_of(path: &Path, bytes: u64) -> Option<Vec<u8>> {
    let (mut file, mut end) = (path.is_file().then(|| File::open(path).ok())??, Vec::new());
    file.seek(SeekFrom::Start(file.metadata().ok()?.len().saturating_sub(bytes))).ok()?;
    file.take(bytes).read_to_end(&mut end).ok().map(|_| end)
}

fn tail(path: &Path) -> Option<String> {
    const LINES: usize = 3;
    let end = end_of(path, 300)?;
    let end = String::from_utf8_lossy(&end);
    let lines = end.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    (!lines.is_empty()).then(|| lines[lines.len().saturating_sub(LINES)..].join(" | "))
}
