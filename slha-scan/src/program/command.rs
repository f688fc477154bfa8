//! A command line, split into words once and run without a shell.

use std::ffi::OsString;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::{self, Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};
use sha2::{Digest, Sha256};

use super::scripts::{Search, fault_of_first_line, is_program};

pub const CARD: &str = "{in}";
pub const RESULT: &str = "{out}";

const SHELL_OPERATORS: [&str; 9] = ["|", "||", "&", "&&", ";", "<", ">", ">>", "2>&1"];

#[derive(Debug)]
enum Argument {
    Word(String),
    /// A file that the user named from their own folder.
    Path(PathBuf),
}

#[derive(Debug)]
pub struct CommandLine {
    /// As they were typed.
    pub words: Vec<String>,
    program: PathBuf,
    arguments: Vec<Argument>,
    /// The program, and the scripts and programs among its arguments.
    files: Vec<PathBuf>,
    /// What may not do what the user meant.
    pub warnings: Vec<String>,
}

/// Quotes around the whole command have kept the shell from expanding `~/`.
fn in_home(word: &str) -> Option<PathBuf> {
    Some(std::env::home_dir()?.join(word.strip_prefix("~/")?))
}

fn as_path(word: &str) -> PathBuf {
    in_home(word).unwrap_or_else(|| word.into())
}

/// A link is not followed, since a program may tell by its own path where its files are.
fn locate(word: &str) -> Result<PathBuf> {
    let path = as_path(word);
    let cause = match which::which(&path) {
        Ok(found) => match fault_of_first_line(&found) {
            Some(fault) => fault,
            None => return Ok(path::absolute(found)?),
        },
        Err(_) if word.contains('=') => {
            "to set a variable, start the command with `env`".to_owned()
        }
        Err(_) if !path.is_file() => "there is no such program".to_owned(),
        Err(_) if word.contains(path::is_separator) => "it is not executable".to_owned(),
        Err(_) => format!("it is not on the PATH; write `./{word}`"),
    };
    bail!("cannot run `{word}`: {cause}")
}

/// A word and the words in it, since it may be `--option=value` or a script for `sh -c`.
fn with_inner_words(word: &str) -> Vec<String> {
    let inner = shell_words::split(word).unwrap_or_default();
    let inner = inner.iter().flat_map(|part| part.split([';', '&', '|', '(', ')', '<', '>', '=']));
    let mut all: Vec<_> = [word].into_iter().chain(word.rsplit('=').next()).chain(inner).collect();
    all.dedup();
    all.into_iter().map(str::to_owned).collect()
}

/// The program or script that a word names from any folder.
fn fixed_program(word: &str) -> Option<PathBuf> {
    let path = as_path(word);
    let path = if word.contains(path::is_separator) { path } else { which::which(word).ok()? };
    (path.is_absolute() && is_program(&path)).then_some(path)
}

fn any_is(mut paths: impl Iterator<Item = impl AsRef<Path>>, file: &Path) -> bool {
    let Ok(file) = file.canonicalize() else { return false };
    paths.any(|path| path.as_ref().canonicalize().is_ok_and(|real| real == file))
}

impl CommandLine {
    /// `point_files` are those in each point's folder, whatever the user's has under their names.
    pub fn parse(text: &str, point_files: &[&str]) -> Result<CommandLine> {
        let words = shell_words::split(text).context("cannot split the command into words")?;
        let (first, rest) = words.split_first().context("the command is empty")?;
        let (program, mut arguments, mut warnings) = (locate(first)?, Vec::new(), Vec::new());
        let (mut search, mut files) = (Search::after(first), vec![program.clone()]);
        for word in rest {
            let path = as_path(word);
            let is_file = !point_files.contains(&word.trim_start_matches("./")) && path.is_file();
            let has_marker = word.contains(CARD) || word.contains(RESULT);
            let is_script = search.take(word, is_file.then_some(&path), has_marker);
            if is_script {
                files.push(path::absolute(&path)?)
            } else {
                files.extend(with_inner_words(word).iter().filter_map(|inner| fixed_program(inner)))
            }
            let is_here = is_file && path.is_relative();
            arguments.push(match in_home(word) {
                Some(path) => Argument::Path(path),
                None if is_here && is_script => Argument::Path(path::absolute(path)?),
                None if is_here => {
                    warnings.push(format!(
                        "the program runs in a new folder, where there is no `{word}`; if it is to \
                         read that file, write `$PWD/{word}` in double quotes"
                    ));
                    Argument::Word(word.clone())
                }
                None => Argument::Word(word.clone()),
            });
        }
        if let Some(operator) = rest.iter().find(|word| SHELL_OPERATORS.contains(&word.as_str())) {
            warnings.push(format!(
                "there is no shell, so `{operator}` is a plain argument; for one, use `sh -c '...'`"
            ));
        }
        Ok(CommandLine { words, program, arguments, files, warnings })
    }

    pub fn mentions(&self, marker: &str) -> bool {
        self.arguments
            .iter()
            .any(|argument| matches!(argument, Argument::Word(word) if word.contains(marker)))
    }

    pub fn runs(&self, file: &Path) -> bool {
        any_is(self.files.iter(), file)
    }

    /// Of the files that it runs, as far as they can be read.
    pub fn digest(&self) -> Sha256 {
        let mut digest = Sha256::new();
        for file in self.files.iter().filter_map(|path| File::open(path).ok()) {
            let mut reader = BufReader::new(file);
            while let Ok(bytes @ [_, ..]) = reader.fill_buf() {
                digest.update(bytes);
                let count = bytes.len();
                reader.consume(count);
            }
        }
        digest
    }

    /// Whether an argument leads to this file from any folder.
    pub fn reaches(&self, file: &Path) -> bool {
        let paths = self.arguments.iter().flat_map(|argument| match argument {
            Argument::Word(word) => with_inner_words(word).into_iter().map(PathBuf::from).collect(),
            Argument::Path(path) => vec![path.clone()],
        });
        any_is(paths.filter(|path| path.is_absolute()), file)
    }

    pub fn with(&self, card: &str, result: &str) -> Command {
        let mut command = Command::new(&self.program);
        command.args(self.arguments.iter().map(|argument| match argument {
            Argument::Word(word) => {
                let parts: Vec<_> =
                    word.split(CARD).map(|part| part.replace(RESULT, result)).collect();
                OsString::from(parts.join(card))
            }
            Argument::Path(path) => path.into(),
        }));
        command
    }
}
