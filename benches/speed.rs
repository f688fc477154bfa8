//! Editing and writing, on the sample or on the files in `SLHA_BENCH_FILES`
//! (a list like `PATH`). docs/details/performance.md has the figures.

use std::fmt;
use std::hint::black_box;
use std::path::PathBuf;

use divan::Bencher;
use slha::{Slha, Writer, pdg};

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
