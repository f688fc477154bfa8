//! Helpers that several test files share. Each uses only some.

#![allow(dead_code, unused_imports)]

pub mod downstream;
pub mod events;
pub mod invariants;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

pub use invariants::contents;
use proptest::test_runner::{Config, RngSeed};
use slha::{Document, ErrorKind, Slha, Value, WarningKind, Writer};

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn sample() -> Slha {
    Slha::read(project("samples/mssm.slha")).unwrap()
}

/// One of the generators' files in `tests/spectra`.
pub fn spectrum(name: &str) -> Slha {
    Slha::read(project("tests/spectra").join(name)).unwrap()
}

/// All that the edits of a document have said.
pub fn said(point: &Document) -> String {
    point.edit_warnings().iter().map(|warning| format!("{}\n", warning.message())).collect()
}

/// Fails unless the numbers in memory are those that the document's text gives.
#[track_caller]
pub fn assert_in_step(point: &Document) {
    let text = Writer::new().full_precision(true).to_bytes(point);
    assert_eq!(contents(point), contents(&Slha::parse(text).unwrap()));
}

/// Parses input that must give no warning.
#[track_caller]
pub fn clean(input: impl AsRef<[u8]>) -> Slha {
    let point = Slha::parse(input).unwrap();
    assert_eq!(point.warnings(), []);
    point
}

pub fn warnings(point: &Document) -> Vec<(usize, WarningKind)> {
    point.warnings().iter().map(|warning| (warning.line(), warning.kind())).collect()
}

#[track_caller]
pub fn number(point: &Document, query: &str) -> Option<f64> {
    point
        .get(query)
        .unwrap()
        .map(|value| value.as_number().unwrap_or_else(|| panic!("{query} is {value:?}")))
}

#[track_caller]
pub fn text(point: &Document, query: &str) -> String {
    match point.get(query).unwrap() {
        Some(Value::Text(text)) => text,
        other => panic!("{query} is {other:?}"),
    }
}

pub fn canonical(point: &Document) -> String {
    Writer::new().canonical(true).to_string(point)
}

pub fn compress(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The folder of real files, which is not part of the project.
pub fn corpus() -> PathBuf {
    let folder = std::env::var_os("SLHA_CORPUS").expect("set SLHA_CORPUS to the corpus folder");
    assert!(Path::new(&folder).join("expected.tsv").is_file(), "{folder:?} has no expected.tsv");
    folder.into()
}

/// Each corpus file's name within the corpus, and its path.
pub fn corpus_files() -> Vec<(String, PathBuf)> {
    let sources = fs::read_to_string(corpus().join("SOURCES.tsv")).unwrap();
    let names = sources.lines().skip(1).map(|line| line.split('\t').next().unwrap());
    let files: Vec<_> = names.map(|name| (name.to_owned(), corpus().join(name))).collect();
    assert!(files.len() > 100);
    files
}

pub struct Expected {
    pub file: String,
    pub query: String,
    pub value: String,
}

pub fn expected(folder: &Path) -> Vec<Expected> {
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let row = |line: &str| {
        let [file, query, value] =
            line.split('\t').map(str::to_owned).collect::<Vec<_>>().try_into().unwrap();
        Expected { file, query, value }
    };
    table.lines().skip(1).map(row).collect()
}

impl Expected {
    #[track_caller]
    pub fn check(&self, point: &Document) {
        let Expected { file, query, value } = self;
        let found = match point.get(query) {
            Err(error) if error.kind() == ErrorKind::NoSuchScale => None,
            found => found.unwrap(),
        };
        let wanted = match value.strip_prefix("text ") {
            Some(text) => Some(Value::Text(text.to_owned())),
            None if value == "absent" => None,
            None => {
                match value.split(' ').map(|number| number.parse().unwrap()).collect::<Vec<f64>>() {
                    one if one.len() == 1 => Some(Value::Number(one[0])),
                    several => Some(Value::Numbers(several)),
                }
            }
        };
        // Compared as text, so that NaN equals NaN and 0 differs from -0.
        assert_eq!(format!("{found:?}"), format!("{wanted:?}"), "{file} {query}");
    }
}

/// Builds an example with the Cargo that runs the tests, and returns a command that runs it.
pub fn example(name: &str) -> Command {
    let mut build = Command::new(env!("CARGO"));
    build
        .args(["build", "--quiet", "--message-format=json", "--example", name])
        .current_dir(project(""));
    let output = build.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let messages =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    let executable = messages
        .filter_map(|message| Some(message.unwrap()["executable"].as_str()?.to_owned()))
        .last();
    Command::new(executable.unwrap())
}

/// For a property test, with a fixed seed.
pub fn config(cases: u32) -> Config {
    // PROPTEST_CASES asks for a longer run.
    let cases =
        if std::env::var_os("PROPTEST_CASES").is_some() { Config::default().cases } else { cases };
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
