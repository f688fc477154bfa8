//! Time and memory at the usual size, and at 10 and 100 times that. Items per second stay level
//! if the cost is linear.

use std::hint::black_box;

use divan::{AllocProfiler, Bencher};
use slha::Slha;

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

const SIZES: [i32; 3] = [1_000, 10_000, 100_000];

fn main() {
    divan::main();
}

fn read(bencher: Bencher, size: i32, start: &str, item: fn(i32) -> String) {
    let text: String = [start.to_owned()].into_iter().chain((1..=size).map(item)).collect();
    bencher.counter(size as usize).bench(|| drop(black_box(Slha::parse(&text).unwrap())));
}

fn edit(bencher: Bencher, size: i32, change: fn(&mut Slha, i32)) {
    bencher.counter(size as usize).bench(|| {
        let mut point = Slha::parse("DECAY 6 1\n").unwrap();
        (1..=size).for_each(|n| change(&mut point, n));
        drop(black_box(point.to_bytes()));
    });
}

#[divan::bench(args = SIZES, sample_count = 10)]
fn read_channels(bencher: Bencher, size: i32) {
    read(bencher, size, "DECAY 6 1\n", |n| {
        format!("     1.00000000E-05    2 {n:9}         5   # BR\n")
    });
}

#[divan::bench(args = SIZES, sample_count = 10)]
fn read_tables(bencher: Bencher, size: i32) {
    read(bencher, size, "", |n| format!("DECAY {n:9}     1.00000000E+00   # table\n 1.0 2 24 5\n"));
}

#[divan::bench(args = SIZES, sample_count = 10)]
fn read_unknown_blocks(bencher: Bencher, size: i32) {
    read(bencher, size, "", |n| {
        format!("BLOCK B{n}   # block\n     1     1.00000000E+00   # row\n")
    });
}

#[divan::bench(args = SIZES, sample_count = 10)]
fn read_scales(bencher: Bencher, size: i32) {
    read(bencher, size, "", |n| {
        format!("BLOCK GAUGE Q= {n}.0\n     3     1.00000000E+00   # g3\n")
    });
}

#[divan::bench(args = SIZES, sample_count = 10)]
fn read_warnings(bencher: Bencher, size: i32) {
    read(bencher, size, "BLOCK MASS\n", |n| format!(" {n} 1,5\n"));
}

#[divan::bench(args = SIZES, sample_count = 5)]
fn edit_one_value(bencher: Bencher, size: i32) {
    edit(bencher, size, |point, n| _ = point.minpar_mut().set_tb(n.into()));
}

#[divan::bench(args = SIZES, sample_count = 5)]
fn add_rows(bencher: Bencher, size: i32) {
    edit(bencher, size, |point, n| point.set(format!("MASS:{n}"), 1.0).unwrap());
}

#[divan::bench(args = SIZES, sample_count = 5)]
fn add_blocks(bencher: Bencher, size: i32) {
    edit(bencher, size, |point, n| point.set(format!("B{n}:1"), 1.0).unwrap());
}

#[divan::bench(args = SIZES, sample_count = 5)]
fn add_scales(bencher: Bencher, size: i32) {
    edit(bencher, size, |point, n| _ = point.gauge_mut().add_scale(n.into()).set_g3(1.0));
}

#[divan::bench(args = SIZES, sample_count = 5)]
fn add_channels(bencher: Bencher, size: i32) {
    edit(bencher, size, |point, n| _ = point.decays_mut().table(6).unwrap().set_br(0.5, [n, 5]));
}

#[divan::bench(args = SIZES, sample_count = 5)]
fn add_tables(bencher: Bencher, size: i32) {
    edit(bencher, size, |point, n| _ = point.decays_mut().new_table(n, 1.0));
}
