//! Which words of a command are found from the user's folder.
//!
//! The program is, and so is the script or command that follows an interpreter or launcher. Any other word,
//! and one that could as well be an option's value, names a file in the point's folder, so that no program
//! can write over one of the user's.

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

/// What a word of a command names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Named {
    /// A file of the user's that [`is_program`].
    Program,
    /// Any other file of the user's.
    File,
    /// A program that is installed.
    OnPath,
    Nothing,
}

/// The place of the script among the words that follow an interpreter.
fn script(interpreter: &str, rest: &[String], named: &impl Fn(&str) -> Named) -> Option<usize> {
    // These bring the code themselves. For a shell, `-e` is a plain option.
    let is_code = |word: &str| {
        word == "-c"
            || word.contains([' ', '(']) && named(word) == Named::Nothing
            || word.starts_with("-m")
            || word.starts_with("-e") && !interpreter.ends_with("sh")
    };
    let rest = &rest[..rest.iter().position(|word| is_code(word)).unwrap_or(rest.len())];
    let first = rest.iter().position(|word| !word.starts_with('-') && !word.contains('='))?;
    if matches!(named(&rest[first]), Named::Program | Named::File) {
        return Some(first);
    }
    // That was an option's value, as in `python3 -W ignore`.
    let mut before_markers = rest.iter().take_while(|word| !word.contains('{'));
    before_markers.position(|word| named(word) == Named::Program).filter(|_| first > 0)
}

/// The places of the words after the first that name what is run.
pub fn places(words: &[String], named: &impl Fn(&str) -> Named) -> Vec<usize> {
    let (mut at, mut found) = (0, Vec::new());
    let end = words.iter().position(|word| word.starts_with('{')).unwrap_or(words.len()).max(1);
    // A launcher looks for a bare name on the PATH.
    let is_users = |word: &str| named(word) == Named::Program && word.contains(['/', '.']);
    let is_command = |at: &usize| is_users(&words[*at]) || named(&words[*at]) == Named::OnPath;
    let follows_option = |at: usize| words[at - 1].starts_with('-') && !words[at - 1].contains('=');
    while is_among(&words[at], LAUNCHERS)
        && let Some(next) = (at + 1..end).find(is_command)
    {
        // As in `time -o run.sh cat`.
        if is_users(&words[next])
            && follows_option(next)
            && (next + 1..end).any(|at| is_command(&at))
        {
            break;
        }
        at = next;
        found.extend(is_users(&words[at]).then_some(at));
    }
    if let Some(interpreter) = (at..end).find(|&at| is_among(&words[at], INTERPRETERS)) {
        let script = script(&words[interpreter], &words[interpreter + 1..], named)
            .map(|next| interpreter + 1 + next);
        // Among another program's arguments, `root` may be a format and a later word an output.
        let is_sure = |&script: &usize| {
            interpreter == at
                || named(&words[script]) == Named::Program
                    && !follows_option(interpreter)
                    && !follows_option(script)
        };
        found.extend(script.filter(is_sure));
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
    use super::Named;

    /// Each word with a `*` is to be found from the user's folder.
    #[test]
    fn only_what_is_run_is_the_users_own() {
        let named = |word: &str| match word {
            "gen.py" | "out.py" | "x.awk" | "run" | "./run" | "gen.x" | "run.sh" => Named::Program,
            "gen.m" | "spec.m" | "plain" | "out.root" => Named::File,
            "python3" | "sh" | "math" | "tool" | "root" => Named::OnPath,
            _ => Named::Nothing,
        };
        for command in [
            "python3.12 -u *gen.py {in} out.py",
            "python3 -W ignore *gen.py out.py",
            "python3 -m module spec.m",
            "python3 -mmodule plain",
            "python3 -m cProfile -o plain gen.py out.py",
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
            "nice tool ./run {in}",
            "time -o out.root *./run {in}",
            "timeout -s KILL 5 python3 *gen.py",
            "./wrap python3 *gen.py {in} out.py",
            "python3 -m module out.py {in}",
            "sh -c text run.sh",
            "python3 -uc f(x) run.sh",
            "python3 -cf(x) plain",
            "./make-job --shell sh -o run.sh {in}",
            "./make-job --shell sh run.sh",
            "./make-job root -o run.sh",
            "time -o run.sh tool {in}",
            "time -o run.sh python3 *gen.py",
            "setsid -w *./run {in}",
            "setsid -w ./run run.sh",
        ] {
            let marked: Vec<_> = command.split(' ').collect();
            let words: Vec<_> =
                marked.iter().map(|word| word.trim_start_matches('*').to_owned()).collect();
            let expected: Vec<_> = (0..words.len()).filter(|&at| words[at] != marked[at]).collect();
            assert_eq!(super::places(&words, &named), expected, "{command}");
        }
    }
}
