//! A command line, split into words once and run without a shell.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{self, Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};
use sha2::{Digest, Sha256};

pub const CARD: &str = "{in}";
pub const RESULT: &str = "{out}";

const SHELL_OPERATORS: [&str; 9] = ["|", "||", "&", "&&", ";", "<", ">", ">>", "2>&1"];
const SCRIPT_EXTENSIONS: [&str; 13] =
    ["awk", "bash", "C", "jar", "jl", "m", "pl", "py", "R", "rb", "sh", "wl", "wls"];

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
    /// What may not do what the user meant.
    pub warnings: Vec<String>,
}

/// Quotes around the whole command have kept the shell from expanding `~/`.
fn in_home(word: &str) -> Option<PathBuf> {
    Some(std::env::home_dir()?.join(word.strip_prefix("~/")?))
}

/// A link is not followed, since a program may tell by its own path where its files are.
fn locate(word: &str) -> Result<PathBuf> {
    let path = in_home(word).unwrap_or_else(|| word.into());
    let cause = match which::which(&path) {
        Ok(found) => return Ok(path::absolute(found)?),
        Err(_) if word.contains('=') => {
            "to set a variable, start the command with `env`".to_owned()
        }
        Err(_) if !path.is_file() => "there is no such program".to_owned(),
        Err(_) if word.contains(path::is_separator) => "it is not executable".to_owned(),
        Err(_) => format!("it is not on the PATH; write `./{word}`"),
    };
    bail!("cannot run `{word}`: {cause}")
}

/// A script for an interpreter, or a program behind `nice` or `mpirun`. Any other file may be one
/// that the program writes, which each point needs for itself.
fn is_program(path: &Path) -> bool {
    let mut start = [0; 4];
    _ = File::open(path).and_then(|mut file| file.read_exact(&mut start));
    let extension = path.extension().and_then(OsStr::to_str).unwrap_or_default();
    SCRIPT_EXTENSIONS.contains(&extension)
        || matches!(start, [b'#', b'!', ..] | [0x7F, b'E', b'L', b'F'] | [0xCF, 0xFA, 0xED, 0xFE])
}

fn any_is<'a>(mut paths: impl Iterator<Item = &'a Path>, file: &Path) -> bool {
    let Ok(file) = file.canonicalize() else { return false };
    paths.any(|path| path.canonicalize().is_ok_and(|own| own == file))
}

impl CommandLine {
    /// `own_files` are those in each point's folder, whatever the user's has under their names.
    pub fn parse(text: &str, own_files: &[&str]) -> Result<CommandLine> {
        let words = shell_words::split(text).context("cannot split the command into words")?;
        let (first, rest) = words.split_first().context("the command is empty")?;
        let (program, mut arguments, mut warnings) = (locate(first)?, Vec::new(), Vec::new());
        for word in rest {
            let path = Path::new(word);
            let is_here =
                path.is_relative() && !own_files.contains(&word.as_str()) && path.is_file();
            arguments.push(match in_home(word) {
                Some(path) => Argument::Path(path),
                None if is_here && is_program(path) => Argument::Path(path::absolute(path)?),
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
        Ok(CommandLine { words, program, arguments, warnings })
    }

    pub fn mentions(&self, marker: &str) -> bool {
        self.arguments
            .iter()
            .any(|own| matches!(own, Argument::Word(word) if word.contains(marker)))
    }

    /// The program, and the scripts and programs among its arguments.
    fn files(&self) -> impl Iterator<Item = &Path> {
        let paths = self.arguments.iter().map(|argument| match argument {
            Argument::Word(word) => Path::new(word),
            Argument::Path(path) => path,
        });
        let paths = paths.filter(|path| path.is_absolute() && path.is_file() && is_program(path));
        [self.program.as_path()].into_iter().chain(paths)
    }

    pub fn runs(&self, file: &Path) -> bool {
        any_is(self.files(), file)
    }

    /// Of those files, as far as they can be read.
    pub fn digest(&self) -> Sha256 {
        let mut digest = Sha256::new();
        for file in self.files().filter_map(|path| File::open(path).ok()) {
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
        let paths = self.arguments.iter().map(|argument| match argument {
            Argument::Word(word) => Path::new(word.rsplit('=').next().unwrap_or(word)),
            Argument::Path(path) => path,
        });
        any_is(paths.filter(|path| path.is_absolute()), file)
    }

    pub fn with(&self, card: &str, result: &str) -> Command {
        let mut command = Command::new(&self.program);
        command.args(self.arguments.iter().map(|argument| match argument {
            Argument::Word(word) => {
                let parts: Vec<_> =
                    word.split(CARD).map(|own| own.replace(RESULT, result)).collect();
                OsString::from(parts.join(card))
            }
            Argument::Path(path) => path.into(),
        }));
        command
    }
}
