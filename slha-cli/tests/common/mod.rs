//! Runs the command in a folder of its own.

#![allow(dead_code)]

#[path = "../../../tests/common/downstream.rs"]
pub mod downstream;

use std::fs;
use std::io::Write;
use std::path::PathBuf;

pub const SAMPLE: &str = include_str!("../../../samples/mssm.slha");

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> std::process::Command {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_slha"));
        command
            .args(words(arguments))
            .current_dir(&self.0)
            .env_remove("CLICOLOR_FORCE")
            .env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    pub fn pipe(&self, stdin: impl AsRef<[u8]>, arguments: &str) -> Run {
        let output = assert_cmd::Command::from_std(self.command(arguments))
            .write_stdin(stdin.as_ref())
            .output()
            .unwrap();
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Run { status: output.status.code().unwrap(), out, err }
    }

    /// The output of a run that must succeed in silence.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let run = self.run(arguments);
        assert!(run.status == 0 && run.err.is_empty(), "{arguments}: {run:?}");
        run.out
    }

    #[track_caller]
    pub fn trouble(&self, arguments: &str, words: &str) {
        let run = self.run(arguments);
        assert!(run.status == 2 && run.err.contains(words), "{arguments}: {run:?}");
    }
}

/// Split at blanks, except for a scan's command, which may have quotes.
fn words(arguments: &str) -> Vec<String> {
    if arguments.starts_with("scan ") {
        shell_words::split(arguments).unwrap()
    } else {
        arguments.split(' ').map(str::to_owned).collect()
    }
}

pub fn project(path: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "..", path].iter().collect()
}

pub fn corpus() -> PathBuf {
    std::env::var_os("SLHA_CORPUS").expect("set SLHA_CORPUS to the corpus folder").into()
}

/// With one blank between words, whatever the alignment.
pub fn squeezed(text: &str) -> Vec<String> {
    text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

pub fn point(mass: impl std::fmt::Display) -> String {
    format!("BLOCK MASS\n 25 {mass}\n")
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn tar(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (name, bytes) in members {
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        archive.append_data(&mut header, name, *bytes).unwrap();
    }
    archive.into_inner().unwrap()
}
