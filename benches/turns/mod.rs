//! Times several ways in turn, in short rounds. Timed one after the other, as a benchmark harness would,
//! their ratio would mostly show how busy the machine was.

use std::time::Instant;

const ROUNDS: usize = 501;
const CALLS_PER_ROUND: u32 = 10;

pub fn median_microseconds<const N: usize>(mut ways: [&mut dyn FnMut(); N]) -> [f64; N] {
    let mut times = [(); N].map(|()| Vec::new());
    for _ in 0..ROUNDS {
        for (way, times) in ways.iter_mut().zip(&mut times) {
            let start = Instant::now();
            (0..CALLS_PER_ROUND).for_each(|_| way());
            times.push(start.elapsed() / CALLS_PER_ROUND);
        }
    }
    times.map(|mut times| times.select_nth_unstable(ROUNDS / 2).1.as_secs_f64() * 1e6)
}
