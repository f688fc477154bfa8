//! A read through the C interface beside one in Rust, on the sample or on the files in
//! `SLHA_BENCH_FILES` (a list like `PATH`). docs/details/performance.md has the figures.

use std::ffi::{CString, c_char, c_void};
use std::hint::black_box;
use std::time::Instant;

use slha::Slha;
use slha_c as _;

const ROUNDS: usize = 5001;

unsafe extern "C" {
    fn slha_read(path: *const c_char) -> *mut c_void;
    fn slha_free(doc: *mut c_void);
}

fn microseconds(job: &dyn Fn()) -> f64 {
    let start = Instant::now();
    job();
    1e6 * start.elapsed().as_secs_f64()
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn main() {
    let list = std::env::var_os("SLHA_BENCH_FILES").unwrap_or("../samples/mssm.slha".into());
    for path in std::env::split_paths(&list) {
        let name = CString::new(path.to_str().unwrap()).unwrap();
        let in_rust = || drop(black_box(Slha::read(&path).unwrap()));
        // SAFETY: the name ends with a NUL, and the document is freed once.
        let in_c = || unsafe {
            let doc = slha_read(name.as_ptr());
            assert!(!doc.is_null());
            slha_free(doc);
        };
        // In turn, so that a slow spell of the machine meets both.
        let (rust, c) = (0..ROUNDS).map(|_| (microseconds(&in_rust), microseconds(&in_c))).unzip();
        let (rust, c) = (median(rust), median(c));
        println!("{}: Rust {rust:.1} µs, C {c:.1} µs, ratio {:.2}", path.display(), c / rust);
    }
}
