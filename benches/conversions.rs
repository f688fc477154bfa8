//! Each conversion beside a read of the same file: the spectra of the tests, or those in
//! `SLHA_BENCH_FILES` (a list like `PATH`). docs/details/performance.md has the figures.

mod turns;

use std::hint::black_box;

use slha::Slha;

const FILES: &str = "tests/spectra/spheno-cmssm.slha1:tests/spectra/spheno-cmssm.slha2";

fn main() {
    let list = std::env::var_os("SLHA_BENCH_FILES").unwrap_or(FILES.into());
    println!("    read   parse to_slha1 to_slha2 µs; the slower in reads");
    for path in std::env::split_paths(&list) {
        let (bytes, point) = (std::fs::read(&path).unwrap(), Slha::read(&path).unwrap());
        let [read, parse, one, two] = turns::median_microseconds([
            &mut || drop(black_box(Slha::read(&path).unwrap())),
            &mut || drop(black_box(Slha::parse(black_box(&bytes)).unwrap())),
            &mut || drop(black_box(point.to_slha1().unwrap())),
            &mut || drop(black_box(point.to_slha2().unwrap())),
        ]);
        println!(
            "{read:8.1}{parse:8.1}{one:9.1}{two:9.1}{:7.1}  {}",
            one.max(two) / read,
            path.display()
        );
    }
}
