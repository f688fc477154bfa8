//! Reading beside the floor, on the sample or on the files in `SLHA_BENCH_FILES` (a list like `PATH`).
//! docs/details/performance.md has the figures.

mod turns;

use std::hint::black_box;
use std::path::Path;

use slha::{Reader, Slha};

const WAYS: [&str; 4] = ["floor", "parse", "reparse", "read"];

fn main() {
    let list = std::env::var_os("SLHA_BENCH_FILES").unwrap_or("samples/mssm.slha".into());
    let times: Vec<_> =
        std::env::split_paths(&list).map(|path| median_microseconds(&path)).collect();
    for (way, name) in WAYS.iter().enumerate() {
        let cells: String = times.iter().map(|of_file| format!("{:8.1}", of_file[way])).collect();
        let product: f64 = times.iter().map(|of_file| of_file[way] / of_file[0]).product();
        println!(
            "{name:8}{cells} µs, {:.2} times the floor",
            product.powf(1.0 / times.len() as f64)
        );
    }
}

fn median_microseconds(path: &Path) -> [f64; 4] {
    let bytes = std::fs::read(path).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    let fields =
        text.lines().flat_map(|line| line.split('#').next().unwrap_or_default().split_whitespace());
    let numbers = fields.filter(|field| field.parse::<f64>().is_ok());
    let (integers, reals): (Vec<&str>, Vec<&str>) =
        numbers.partition(|field| field.parse::<i32>().is_ok());
    let (reader, mut reused) = (Reader::new(), Slha::new());

    turns::median_microseconds([
        &mut || _ = black_box(floor(black_box(&bytes), black_box(&integers), black_box(&reals))),
        &mut || drop(black_box(Slha::parse(black_box(&bytes)).unwrap())),
        &mut || reader.reparse(black_box(&mut reused), &bytes).unwrap(),
        &mut || drop(black_box(Slha::read(path).unwrap())),
    ])
}

/// What any reader must do: find the line ends, and convert numbers that are already split out.
fn floor(bytes: &[u8], integers: &[&str], reals: &[&str]) -> (usize, i32, u64) {
    // `count` would add up whole vectors, and never find where a line ends.
    let line_ends = memchr::memchr_iter(b'\n', bytes).fold(0, |sum, at| sum ^ at);
    let integers = integers.iter().fold(0, |sum, field| sum ^ field.parse::<i32>().unwrap());
    let reals = reals.iter().fold(0, |sum, field| sum ^ field.parse::<f64>().unwrap().to_bits());
    (line_ends, integers, reals)
}
