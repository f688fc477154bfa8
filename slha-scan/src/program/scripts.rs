//! Which words of a command are found from the user's folder.
//!
//! The program is, and so is the script or command that follows an interpreter or launcher. Any other word
//! names a file in the point's folder, so that no program can write over one of the user's.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// Without a version, as `python3.12` has.
const INTERPRETERS: &str = "awk bash csh dash gawk gnuplot ipython java julia ksh lua math \
    MathKernel node octave perl pypy python R root root.exe Rscript ruby sage sh tclsh tcsh wolfram \
    WolframKernel wolframscript zsh";
const LAUNCHERS: &str =
    "env ionice mpiexec mpirun nice nohup setsid srun stdbuf taskset time timeout uv xvfb-run";
const SCRIPT_EXTENSIONS: [&str; 9] = ["awk", "bash", "jar", "jl", "pl", "py", "rb", "sh", "wls"];

fn is_among(word: &str, programs: &str) -> bool {
    let name = Path::new(word).file_name().and_then(OsStr::to_str).unwrap_or_default();
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    programs.split(' ').any(|program| program == name)
}

/// The place of the script among the words that follow an interpreter.
fn script(interpreter: &str, rest: &[String], is_file: &impl Fn(&str) -> bool) -> Option<usize> {
    // These bring the code themselves. For a shell, `-e` is a plain option.
    let is_code = |word: &str| {
        word == "-c"
            || word.starts_with("-m")
            || word.starts_with("-e") && !interpreter.ends_with("sh")
    };
    let first =
        rest.iter().position(|word| is_code(word) || !word.starts_with('-') && !word.contains('='));
    // Python has options with a value of their own, and modules that run a script.
    let mut before_markers = rest.iter().take_while(|word| *word != "-c" && !word.contains('{'));
    first.filter(|&at| is_file(&rest[at])).or_else(|| {
        before_markers.position(|word| has_extension(word.as_ref(), &["py"]) && is_file(word))
    })
}

/// The place of the command among the words that follow a launcher, as in `mpirun -np 2` and `uv run`.
fn launched(rest: &[String]) -> Option<usize> {
    let is_setting = |word: &String| {
        word.starts_with(|c: char| c == '-' || c.is_ascii_digit())
            || word.contains('=')
            || word == "run"
    };
    rest.iter().position(|word| !is_setting(word))
}

/// The places of the words after the first that name what is run.
pub fn places(words: &[String], is_file: &impl Fn(&str) -> bool) -> Vec<usize> {
    let (mut at, mut found) = (0, Vec::new());
    while is_among(&words[at], LAUNCHERS)
        && let Some(next) = launched(&words[at + 1..])
    {
        at += 1 + next;
        // The launcher looks for any other on the PATH.
        found.extend((words[at].contains(['/', '.']) && is_file(&words[at])).then_some(at));
    }
    if is_among(&words[at], INTERPRETERS) {
        found.extend(script(&words[at], &words[at + 1..], is_file).map(|next| at + 1 + next));
    }
    found
}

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

pub fn is_executable(path: &Path) -> bool {
    let starts: [&[u8]; 3] = [b"#!", b"\x7FELF", b"\xCF\xFA\xED\xFE"];
    let start = if path.is_file() { start_of(path) } else { Vec::new() };
    starts.iter().any(|magic| start.starts_with(magic))
}

/// Whether a file is a program or a script.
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

#[cfg(test)]
mod tests {
    /// Each word with a `*` is to be found from the user's folder.
    #[test]
    fn only_what_is_run_is_the_users_own() {
        let files = [
            "gen.py", "out.py", "gen.m", "spec.m", "plain", "x.awk", "out.root", "run", "./run",
            "gen.x", "run.sh",
        ];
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
            "nice *./run gen.x",
            "driver {in} ./run",
            "tool run {in} out.py",
            "nice tool --format root out.root",
            "tool spec.m",
            "tool --format math spec.m",
            "tool root out.root",
            "./make-job {in} run.sh",
            "./make-job run.sh {in}",
            "nice make-job ./run {in}",
            "sh -c text run.sh",
        ] {
            let marked: Vec<_> = command.split(' ').collect();
            let words: Vec<_> =
                marked.iter().map(|word| word.trim_start_matches('*').to_owned()).collect();
            let expected: Vec<_> = (0..words.len()).filter(|&at| words[at] != marked[at]).collect();
            assert_eq!(super::places(&words, &|word| files.contains(&word)), expected, "{command}");
        }
    }
}
