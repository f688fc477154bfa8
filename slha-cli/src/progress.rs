//! Tells the user how far a scan is, and of the points that gave none.

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressStyle};
use slha_scan::{Column, Outcome, Remark, Tally};

use crate::input::Reading;
use crate::status::{self, Status};
use crate::terminal;

pub struct Progress {
    bar: ProgressBar,
    reading: Reading,
    tally: Tally,
}

impl Progress {
    pub fn new(columns: &[Column], reading: &Reading, rows_show: bool) -> Progress {
        // A stream's length is unknown, so there is no total. It shows only on a terminal.
        let style =
            ProgressStyle::with_template("{spinner} {human_pos} points in {elapsed} ({per_sec})");
        let bar = ProgressBar::new_spinner()
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
        let bar = if reading.quiet || rows_show { ProgressBar::hidden() } else { bar };
        Progress { bar, reading: reading.clone(), tally: Tally::new(columns) }
    }

    /// Fails at a bad point of a strict run.
    pub fn count(&mut self, outcome: &Outcome) -> Result<()> {
        self.bar.inc(1);
        match outcome {
            Outcome::Fault(message) if self.reading.strict => bail!("{message}"),
            Outcome::Fault(message) => self.bar.suspend(|| terminal::error(message)),
            Outcome::Row(_) | Outcome::Invalid(_) => {}
        }
        for remark in self.tally.count(outcome).into_iter().filter(|_| !self.reading.quiet) {
            self.bar.suspend(|| match remark {
                Remark::Doubt(warning) => terminal::warning(warning),
                Remark::Scale(note) => terminal::note(note),
            });
        }
        Ok(())
    }

    pub fn finish(self, outcome: Result<()>) -> Result<Status> {
        self.bar.finish_and_clear();
        let Tally { rows, with_warnings, invalid, faults, .. } = self.tally;
        match outcome {
            Err(error) if status::is_closed_pipe(&error) => {
                return Ok(Status::findings_if(faults > 0));
            }
            other => other?,
        }
        let is_empty = self.tally.points() == 0;
        if is_empty || !self.reading.quiet {
            self.tally.closing_warnings().into_iter().for_each(terminal::warning);
        }
        if faults > 0 || invalid + with_warnings > 0 && !self.reading.quiet {
            terminal::note(format_args!(
                "{rows} row(s), {with_warnings} of them from points with warnings; \
                 {faults} bad point(s); {invalid} skipped as invalid"
            ));
        }
        Ok(Status::findings_if(faults > 0 || is_empty))
    }
}
