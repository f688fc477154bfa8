//! A command line, split into words once and run without a shell.

use std::ffi::OsString;
use std::path::{self, Component, Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::scripts::{self, Named, fault_of_first_line, is_executable, is_program};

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
    /// A relative path is one in the point's folder.
    program: PathBuf,
    arguments: Vec<Argument>,
    /// The program, and the scripts and programs among its arguments.
    pub files: Vec<PathBuf>,
    /// The user's programs that an argument may mean to run or to write. Each point gets a copy, which serves both.
    pub to_copy: Vec<PathBuf>,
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
    /// `is_the_points` tells the files in each point's folder, whatever the user's has under their names.
    pub fn parse(text: &str, is_the_points: &dyn Fn(&Path) -> bool) -> Result<CommandLine> {
        let words = shell_words::split(text).context("cannot split the command into words")?;
        let (first, rest) = words.split_first().context("the command is empty")?;
        let is_in_point =
            first.contains('/') && is_the_points(first.trim_start_matches("./").as_ref());
        let program = if is_in_point { first.into() } else { locate(first)? };
        let (mut arguments, mut warnings) = (Vec::new(), Vec::new());
        let is_users = |word: &str| {
            !is_the_points(word.trim_start_matches("./").as_ref()) && as_path(word).is_file()
        };
        let named = |word: &str| match is_users(word) {
            true if is_program(&as_path(word)) => Named::Program,
            true => Named::File,
            false if which::which(word).is_ok() => Named::OnPath,
            false => Named::Nothing,
        };
        let scripts = scripts::places(&words, &named);
        let (mut files, mut to_copy, mut may_be_script) = (
            Vec::from_iter((!is_in_point).then(|| program.clone())),
            Vec::new(),
            scripts.is_empty(),
        );
        for (at, word) in (1..).zip(rest) {
            let path = as_path(word);
            may_be_script &= !word.contains(CARD) && !word.contains(RESULT);
            let is_here = is_users(word) && path.is_relative();
            let runs = is_here && (is_executable(&path) || may_be_script && is_program(&path));
            // No point has a file outside its folder.
            if scripts.contains(&at)
                || runs && path.components().any(|part| part == Component::ParentDir)
            {
                files.push(path::absolute(&path)?);
                arguments.push(Argument::Path(path::absolute(path)?));
                continue;
            }
            files.extend(with_inner_words(word).iter().filter_map(|inner| fixed_program(inner)));
            if runs {
                files.push(path::absolute(&path)?);
                to_copy.push(path);
            } else if is_here {
                warnings.push(format!(
                    "the program runs in a new folder, where there is no `{word}` at first; if it is to read \
                     your own file, and not one that is written there, add `--copy {word}`"
                ));
            }
            arguments
                .push(in_home(word).map_or_else(|| Argument::Word(word.clone()), Argument::Path));
        }
        if let Some(operator) = rest.iter().find(|word| SHELL_OPERATORS.contains(&word.as_str())) {
            warnings.push(format!(
                "there is no shell, so `{operator}` is a plain argument; for one, use `sh -c '...'`"
            ));
        }
        Ok(CommandLine { words, program, arguments, files, to_copy, warnings })
    }

    pub fn mentions(&self, marker: &str) -> bool {
        self.arguments
            .iter()
            .any(|argument| matches!(argument, Argument::Word(word) if word.contains(marker)))
    }

    /// Whether an argument names this file in the point's folder.
    pub fn names(&self, file: &Path) -> bool {
        self.arguments.iter().any(|argument| matches!(argument, Argument::Word(word) if file == word.trim_start_matches("./")))
    }

    pub fn runs(&self, file: &Path) -> bool {
        any_is(self.files.iter(), file)
    }

    /// Whether an argument leads to this file from any folder.
    pub fn reaches(&self, file: &Path) -> bool {
        let paths = self.arguments.iter().flat_map(|argument| match argument {
            Argument::Word(word) => with_inner_words(word).into_iter().map(PathBuf::from).collect(),
            Argument::Path(path) => vec![path.clone()],
        });
        any_is(paths.filter(|path| path.is_absolute()), file)
    }

    pub fn with(&self, folder: &Path, card: &str, result: &str) -> Command {
        let mut command = Command::new(folder.join(&self.program));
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
