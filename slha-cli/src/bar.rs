//! Progress bars. They show only on a terminal.

use std::fmt::Write;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressState, ProgressStyle};

/// The clock goes on while a slow point runs.
pub const TICK: Duration = Duration::from_millis(250);

pub fn new(is_hidden: bool) -> ProgressBar {
    let bar = if is_hidden { ProgressBar::hidden() } else { ProgressBar::no_length() };
    bar.with_finish(ProgressFinish::AndClear)
}

pub fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}

fn clock(seconds: u64) -> String {
    match (seconds / 86_400, seconds / 3600, seconds / 60 % 60, seconds % 60) {
        (days @ 4.., ..) => format!("{days} days"),
        (_, 0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (_, hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

/// A bar with `counts` and the time left. That is by the mean pace since the position `start`,
/// because the recent pace swings widely where a point takes minutes.
pub fn with_total(counts: &str, start: u64) -> ProgressStyle {
    let times = move |state: &ProgressState, out: &mut dyn Write| {
        let (spent, done) = (state.elapsed(), state.pos().saturating_sub(start));
        let left = state.len().unwrap_or(0).saturating_sub(state.pos());
        let left =
            (done > 0).then(|| (spent.as_secs_f64() * left as f64 / done as f64).ceil() as u64);
        _ = write!(
            out,
            "in {}, {} left",
            clock(spent.as_secs()),
            left.map_or("?".to_owned(), clock)
        );
    };
    style(&format!("{{wide_bar:.cyan/dim}} {{percent:>3}}% {counts} {{times}}"))
        .with_key("times", times)
}
