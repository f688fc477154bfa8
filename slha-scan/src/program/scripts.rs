//! Which words of a command name a program or a script. Those are found from the user's folder. Any
//! other word may be a subcommand, or a file that each point must write for itself.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::{self, Path};

/// Without a version, as `python3.12` has.
const INTERPRETERS: &str = "awk bash csh dash gawk gnuplot ipython java julia ksh lua math \
    MathKernel node octave perl pypy python R root root.exe Rscript ruby sage sh tclsh tcsh wolfram \
    WolframKernel wolframscript zsh";
/// They take options, and then a command.
const LAUNCHERS: &str =
    "env ionice mpiexec mpirun nice nohup setsid srun stdbuf taskset time timeout xvfb-run";
const SCRIPT_EXTENSIONS: [&str; 9] = ["awk", "bash", "jar", "jl", "pl", "py", "rb", "sh", "wls"];
/// Generators write their results in these languages too.
const SCRIPT_OR_DATA_EXTENSIONS: [&str; 4] = ["C", "m", "R", "wl"];

fn start_of(path: &Path) -> Vec<u8> {
    /// What Linux reads of a script's first line.
    const LENGTH: u64 = 256;
    let mut start = Vec::new();
    _ = File::open(path).and_then(|file| file.take(LENGTH).read_to_end(&mut start));
    start
}

fn has_extension(path: &Path, among: &[&str]) -> bool {
    path.extension().and_then(OsStr::to_str).is_some_and(|extension| among.contains(&extension))
}

fn is_executable(path: &Path) -> bool {
    let starts: [&[u8]; 3] = [b"#!", b"\x7FELF", b"\xCF\xFA\xED\xFE"];
    let start = if path.is_file() { start_of(path) } else { Vec::new() };
    starts.iter().any(|magic| start.starts_with(magic))
}

fn is_among(word: &str, programs: &str) -> bool {
    let name = Path::new(word).file_name().and_then(OsStr::to_str).unwrap_or_default();
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    programs.split(' ').any(|program| program == name)
}

/// Whether a file is a program or a script wherever it stands in a command.
pub fn is_program(path: &Path) -> bool {
    path.is_file() && has_extension(path, &SCRIPT_EXTENSIONS) || is_executable(path)
}

/// Why the system would not find the interpreter on a script's first line.
pub fn fault_of_first_line(script: &Path) -> Option<String> {
    let start = start_of(script);
    let line =
        start.strip_prefix(b"#!").filter(|_| cfg!(unix))?.split(|&byte| byte == b'\n').next()?;
    let interpreter =
        str::from_utf8(line).ok()?.split([' ', '\t']).find(|word| !word.is_empty())?;
    if interpreter.ends_with('\r') || interpreter.ends_with("/env") && line.ends_with(b"\r") {
        return Some("its lines end as on Windows; convert it, as `dos2unix` does".to_owned());
    }
    (!Path::new(interpreter).exists())
        .then(|| format!("its first line asks for `{interpreter}`, which is not there"))
}

/// What the next word of a command may be.
#[derive(Clone, Copy)]
enum Expected {
    /// A launcher such as `uv run` may take a script.
    Anything,
    /// Any file is the interpreter's script.
    Script,
    /// After an option's value, or a word that may not be meant as an interpreter.
    LikelyScript,
    Argument,
}

/// Goes through the arguments of a command.
pub struct Search {
    expected: Expected,
    is_after_option: bool,
    /// Until the command that it launches.
    is_after_launcher: bool,
}

impl Search {
    pub fn after(program: &str) -> Search {
        let expected =
            if is_among(program, INTERPRETERS) { Expected::Script } else { Expected::Anything };
        Search { expected, is_after_option: false, is_after_launcher: is_among(program, LAUNCHERS) }
    }

    /// Takes the next word, and tells whether `file`, which it names, is a program or a script.
    pub fn take(&mut self, word: &str, file: Option<&Path>, has_marker: bool) -> bool {
        let is_script = file.is_some_and(|file| match self.expected {
            Expected::Anything => has_extension(file, &SCRIPT_EXTENSIONS),
            Expected::Script => true,
            Expected::LikelyScript => {
                is_program(file) || has_extension(file, &SCRIPT_OR_DATA_EXTENSIONS)
            }
            Expected::Argument => false,
        });
        let is_interpreter = is_among(word, INTERPRETERS);
        let is_flag = word.starts_with('-') && word.len() == 2;
        self.expected = match self.expected {
            _ if is_interpreter && self.is_after_launcher => Expected::Script,
            // Not in `--format root`.
            _ if is_interpreter && !self.is_after_option => Expected::LikelyScript,
            _ if is_script || has_marker => Expected::Argument,
            // A text or a module stands for the script. A module such as a profiler may take one.
            Expected::Script if word == "-c" => Expected::Argument,
            Expected::Script if word.starts_with("-m") => Expected::Anything,
            Expected::Script if !is_flag => Expected::LikelyScript,
            same => same,
        };
        self.is_after_option = word.starts_with('-');
        let is_path = word.contains(path::is_separator) || word.contains('.');
        // Its own arguments are options, numbers and variables.
        self.is_after_launcher &= is_among(word, LAUNCHERS)
            || word.contains('=')
            || word.starts_with(|c: char| c == '-' || c.is_ascii_digit());
        is_script || is_path && file.is_some_and(is_executable)
    }
}

#[cfg(test)]
mod tests {
    use super::Search;

    /// Each word with a `*` is to be found from the user's folder, which has a file for every word.
    #[test]
    fn only_programs_and_scripts_are_the_users_own() {
        let folder = tempfile::tempdir().unwrap();
        for name in ["gen.py", "out.py", "gen.m", "spec.m", "plain", "x.awk", "out.root"] {
            std::fs::write(folder.path().join(name), "text").unwrap();
        }
        for name in ["run", "gen.x"] {
            std::fs::write(folder.path().join(name), "#!/bin/sh").unwrap();
        }
        for command in [
            "python3.12 -u *gen.py {in} out.py",
            "python3 -W ignore *gen.py out.py",
            "python3 -m module spec.m",
            "python3 -mmodule plain",
            "python3 -m cProfile -o plain *gen.py out.py",
            "perl -eprint plain",
            "setsid -w sh *plain",
            "stdbuf -oL math -script *gen.m",
            "nice *./run root out.root",
            "/usr/bin/bash -e *plain spec.m",
            "bash *run run",
            "awk -v a=1 -f *x.awk",
            "math -script *gen.m spec.m",
            "uv run *gen.py out.py",
            "env CARD={in} python3 *gen.py",
            "mpirun -np 2 math -script *gen.m",
            "nice *./run *gen.x",
            "driver {in} *./run",
            "tool run {in} out.py",
            "nice tool --format root out.root",
            "tool spec.m",
            "tool --format math spec.m",
            "tool root out.root",
        ] {
            let mut words = command.split(' ');
            let mut search = Search::after(words.next().unwrap());
            for marked in words {
                let word = marked.trim_start_matches('*');
                let file = Some(folder.path().join(word)).filter(|file| file.is_file());
                let is_found = search.take(word, file.as_deref(), word.contains("{in}"));
                assert_eq!(is_found, word != marked, "{word} in {command}");
            }
        }
    }
}
