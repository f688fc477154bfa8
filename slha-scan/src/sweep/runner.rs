//! Hands the programs their card, and finds their results.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Component, Path};
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Result, ensure};
use sha2::{Digest, Sha256};
use slha::OutputFile;

use super::copies::Copies;
use super::options::Sweep;
use crate::program::command::{CARD, CommandLine, RESULT};

const DEFAULT_CARD: &str = "in.slha";
const DEFAULT_RESULT: &str = "out.slha";
const LOG: &str = "run.log";
/// Fortran programs cut a file's name off at a fixed length, and few allow less.
const LONGEST_PATH: usize = 60;

#[derive(Debug)]
pub struct Runner {
    pub steps: Vec<Step>,
    pub timeout: Option<Duration>,
    /// Names in a point's folder. The card is among the results if a program adds to it.
    pub card: String,
    pub results: Vec<String>,
    /// Whether the results are what the programs print, one for each.
    pub takes_stdout: bool,
    pub copies: Copies,
}

/// One of a point's programs.
#[derive(Debug)]
pub struct Step {
    pub line: CommandLine,
    /// The one of the results that is its `{out}` or its standard output.
    result: String,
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

fn result_name(typed: &str, card: &str) -> Result<String> {
    let name = typed.trim_start_matches("./").replace(CARD, card);
    let mut parts = Path::new(&name).components();
    ensure!(
        !name.is_empty() && parts.all(|part| matches!(part, Component::Normal(_))),
        "the result `{name}` must be inside the folder where the program runs, or one point \
         could be given another's"
    );
    ensure!(name != LOG, "`{LOG}` is the name of each point's log, and cannot be the result");
    Ok(name)
}

impl Runner {
    /// `None` if the sweep has no program.
    pub fn new(sweep: &Sweep) -> Result<Option<Runner>> {
        if sweep.commands.is_empty() {
            return Ok(None);
        }
        let card = card_name(&sweep.name).to_owned();
        let mut results = sweep
            .results
            .iter()
            .map(|typed| result_name(typed, &card))
            .collect::<Result<Vec<_>>>()?;
        let is_named = !results.is_empty();
        if !is_named {
            results.push(DEFAULT_RESULT.to_owned());
        }
        let mut copies = Copies::default();
        sweep.copies.iter().try_for_each(|source| copies.add(source))?;
        sweep.keep.iter().try_for_each(|keep| copies.check_apart(keep, "--keep"))?;
        let mut lines = Vec::<CommandLine>::new();
        for command in &sweep.commands {
            // An earlier program may write what it names.
            let is_the_points = |path: &Path| {
                path == &card
                    || results.iter().any(|name| path == name)
                    || copies.has(path)
                    || path.is_relative() && lines.iter().any(|line| line.names(path))
            };
            lines.push(CommandLine::parse(command, &is_the_points)?);
        }
        lines
            .iter()
            .flat_map(|line| &line.to_copy)
            .try_for_each(|file| copies.add_in_place(file))?;

        let has_marker = lines.iter().any(|line| line.mentions(RESULT));
        let takes_stdout = !is_named && !has_marker;
        if takes_stdout {
            results.extend((2..=lines.len()).map(|number| format!("out{number}.slha")));
        }
        ensure!(
            !has_marker || [1, lines.len()].contains(&results.len()),
            "it is not clear which --result {RESULT} stands for; write the file's name in its place"
        );
        let step = |(line, result): (_, &String)| Step { line, result: result.clone() };
        let steps = lines.into_iter().zip(results.iter().cycle()).map(step).collect();
        results.dedup();
        let runner = Runner { steps, timeout: sweep.timeout, card, results, takes_stdout, copies };
        runner.check(&sweep.name).map(|()| Some(runner))
    }

    fn check(&self, template: &Path) -> Result<()> {
        ensure!(
            !self.steps.iter().any(|step| step.line.reaches(template)),
            "the command names {}, which is the same at every point; write {CARD} for the filled card",
            template.display()
        );
        let mut names = self.results.iter().map(String::as_str).chain([&self.card, LOG]);
        match names.find(|name| self.copies.has(name.as_ref())) {
            Some(name) => anyhow::bail!(
                "a copy of `{name}` would pass for each point's own card, result or log; leave it out of --copy"
            ),
            None => Ok(()),
        }
    }

    /// Of the files that run and those that are copied, as far as they can be read.
    pub fn digest(&self) -> Sha256 {
        let mut digest = Sha256::new();
        let programs: Vec<_> = self.steps.iter().flat_map(|step| &step.line.files).collect();
        let others = self.copies.sources().filter(|source| !programs.contains(source));
        for file in programs.iter().copied().chain(others).filter_map(|path| File::open(path).ok())
        {
            let mut reader = BufReader::new(file);
            while let Ok(bytes @ [_, ..]) = reader.fill_buf() {
                digest.update(bytes);
                let count = bytes.len();
                reader.consume(count);
            }
        }
        digest
    }

    /// Puts the card and the copies in a point's folder.
    pub fn furnish(&self, folder: &Path, card: &[u8]) -> Result<()> {
        let mut file = File::create(folder.join(&self.card))?;
        io::Write::write_all(&mut file, card)?;
        slha::__private::close(file)?;
        self.copies.put_in(folder)
    }

    /// Its streams are files, since a pipe stalls a program that does not read its input, and stays open
    /// while any of its children lives. `longest` is the longest path that any point's folder has.
    pub fn command(&self, step: &Step, folder: &Path, longest: &Path) -> io::Result<Command> {
        // The full path holds if the program changes its folder, but a long one might be cut off or split.
        // All points get the same form.
        let argument = |name: &str| {
            let fits = longest
                .join(name)
                .to_str()
                .is_some_and(|path| path.len() <= LONGEST_PATH && is_plain(path));
            if fits { folder.join(name).to_string_lossy().into_owned() } else { name.to_owned() }
        };
        let mut command = step.line.with(folder, &argument(&self.card), &argument(&step.result));
        let appending = |name| File::options().append(true).create(true).open(folder.join(name));
        let log = appending(LOG)?;
        // An earlier program may have moved the card away.
        let card =
            (!step.line.mentions(CARD)).then(|| File::open(folder.join(&self.card)).ok()).flatten();
        let stdout = if self.takes_stdout { appending(&step.result)? } else { log.try_clone()? };
        command
            .current_dir(folder)
            .env("PWD", folder)
            .stdin(card.map_or_else(Stdio::null, Stdio::from));
        command.stdout(stdout).stderr(log);
        Ok(command)
    }

    /// Whether a name in a point's folder is one that the scan knows of.
    pub fn has_file(&self, name: &str) -> bool {
        [&self.card, LOG].contains(&name)
            || self.results.iter().any(|result| result == name)
            || self.copies.has(name.as_ref())
    }

    /// The last lines that were printed, for the end of a message.
    pub fn last_words(&self, step: &Step, folder: &Path) -> String {
        let said = tail(&folder.join(LOG))
            .or_else(|| tail(&folder.join(&step.result)).filter(|_| self.takes_stdout));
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
