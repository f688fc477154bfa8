//! Reading and writing beside the floor, on the sample or on the files in `SLHA_BENCH_FILES`
//! (a list like `PATH`). docs/performance.md has the figures.

use std::fmt;
use std::hint::black_box;
use std::path::PathBuf;

use divan::Bencher;
use slha::{Reader, Slha, Writer, pdg};

fn main() {
    divan::main();
}

struct Input {
    path: PathBuf,
    bytes: Vec<u8>,
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.file_name().unwrap_or_default().display().fmt(f)
    }
}

impl Input {
    fn parse(&self) -> Slha {
        Slha::parse(&self.bytes).unwrap()
    }
}

fn inputs() -> Vec<Input> {
    let list = std::env::var_os("SLHA_BENCH_FILES").unwrap_or("samples/mssm.slha".into());
    std::env::split_paths(&list)
        .map(|path| Input { bytes: std::fs::read(&path).unwrap(), path })
        .collect()
}

/// What any reader must do: find the line ends, and convert numbers that are already split out.
#[divan::bench(args = inputs())]
fn floor(bencher: Bencher, input: &Input) {
    let text = String::from_utf8_lossy(&input.bytes);
    let fields =
        text.lines().flat_map(|line| line.split('#').next().unwrap_or_default().split_whitespace());
    let numbers = fields.filter(|field| field.parse::<f64>().is_ok());
    let (integers, reals): (Vec<&str>, Vec<&str>) =
        numbers.partition(|field| field.parse::<i32>().is_ok());
    bencher.bench(|| {
        // `count` would add up whole vectors, and never find where a line ends.
        let line_ends =
            memchr::memchr_iter(b'\n', black_box(&input.bytes)).fold(0, |sum, at| sum ^ at);
        let integers =
            black_box(&integers).iter().fold(0, |sum, field| sum ^ field.parse::<i32>().unwrap());
        let reals = black_box(&reals)
            .iter()
            .fold(0, |sum, field| sum ^ field.parse::<f64>().unwrap().to_bits());
        (line_ends, integers, reals)
    });
}

#[divan::bench(args = inputs())]
fn parse(input: &Input) {
    drop(black_box(input.parse()));
}

#[divan::bench(args = inputs())]
fn parse_reusing(bencher: Bencher, input: &Input) {
    let (reader, mut point) = (Reader::new(), Slha::new());
    bencher.bench_local(|| reader.reparse(black_box(&mut point), &input.bytes).unwrap());
}

#[divan::bench(args = inputs())]
fn read_file(input: &Input) {
    drop(black_box(Slha::read(&input.path).unwrap()));
}

fn edit(point: &mut Slha) {
    point.minpar_mut().set_tb(12.345678912);
    point.sminputs_mut().set_mt(172.5);
    point.mass_mut().set_mh0(125.1);
}

#[divan::bench(args = inputs())]
fn three_edits(bencher: Bencher, input: &Input) {
    bencher.with_inputs(|| input.parse()).bench_local_refs(edit);
}

#[divan::bench(args = inputs())]
fn write_edited(bencher: Bencher, input: &Input) {
    let mut point = input.parse();
    edit(&mut point);
    bencher.bench(|| drop(black_box(point.to_bytes())));
}

#[divan::bench(args = inputs())]
fn write_canonical(bencher: Bencher, input: &Input) {
    let (writer, point) = (Writer::new().canonical(true), input.parse());
    bencher.bench(|| drop(black_box(writer.to_bytes(&point))));
}

/// Not inlined, so that its machine code can be found by name.
#[inline(never)]
fn stop_mass(point: &Slha) -> Option<f64> {
    point.mass().msf().at::<1, 3, 3>()
}

#[divan::bench]
fn typed_getter(bencher: Bencher) {
    let point = inputs()[0].parse();
    bencher.bench(|| stop_mass(black_box(&point)));
}

#[divan::bench]
fn typed_setter(bencher: Bencher) {
    let mut point = inputs()[0].parse();
    bencher.bench_local(|| _ = point.mass_mut().set_mh0(black_box(125.123456789)));
}

#[divan::bench]
fn branching_ratio(bencher: Bencher) {
    let point = Slha::read("samples/mssm.slha").unwrap();
    bencher.bench(|| black_box(&point).decays().br(pdg::GLUINO, [pdg::STOP1, -pdg::TOP]));
}
