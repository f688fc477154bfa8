//! Passes rows on, and tells the user of progress and of the points that gave none.

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressStyle};

use super::formats::Sink;
use super::{Column, Row};
use crate::input::Reading;
use crate::{Status, output, terminal};

/// The points of a scan mostly share their quirks.
const MOST_WARNINGS: u64 = 5;

pub struct Report {
    sink: Box<dyn Sink>,
    progress: ProgressBar,
    reading: Reading,
    /// Each column's name, until it has had a value.
    always_absent: Vec<Option<String>>,
    rows: u64,
    with_warnings: u64,
    invalid: u64,
    faults: u64,
}

impl Report {
    pub fn new(
        sink: Box<dyn Sink>,
        columns: &[Column],
        reading: &Reading,
        rows_show: bool,
    ) -> Report {
        // A stream's length is unknown, so there is no total. It shows only on a terminal.
        let style =
            ProgressStyle::with_template("{spinner} {human_pos} points in {elapsed} ({per_sec})");
        let progress = ProgressBar::new_spinner()
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
        let progress = if reading.quiet || rows_show { ProgressBar::hidden() } else { progress };
        let always_absent = columns.iter().map(|column| Some(column.name.clone())).collect();
        Report {
            sink,
            progress,
            reading: reading.clone(),
            always_absent,
            rows: 0,
            with_warnings: 0,
            invalid: 0,
            faults: 0,
        }
    }

    pub fn row(&mut self, row: &Row, warning: Option<String>) -> Result<()> {
        self.progress.inc(1);
        self.rows += 1;
        if let Some(warning) = warning {
            self.with_warnings += 1;
            if self.with_warnings <= MOST_WARNINGS && !self.reading.quiet {
                self.progress.suspend(|| terminal::warning(warning));
            }
        }
        for (name, _) in
            self.always_absent.iter_mut().zip(&row.values).filter(|(_, value)| value.is_some())
        {
            *name = None;
        }
        self.sink.write(row)
    }

    pub fn invalid(&mut self) {
        self.progress.inc(1);
        self.invalid += 1;
    }

    pub fn fault(&mut self, message: String) -> Result<()> {
        if self.reading.strict {
            bail!(message);
        }
        self.progress.inc(1);
        self.faults += 1;
        self.progress.suspend(|| terminal::error(message));
        Ok(())
    }

    pub fn finish(self, outcome: Result<()>) -> Result<Status> {
        self.progress.finish_and_clear();
        let Report { rows, with_warnings, invalid, faults, .. } = self;
        match outcome.and_then(|()| self.sink.finish()) {
            Err(error) if output::is_closed_pipe(&error) => {
                return Ok(Status::findings_if(faults > 0));
            }
            other => other?,
        }
        let is_empty = rows + invalid + faults == 0;
        if is_empty {
            terminal::warning("no input file was found");
        }
        for name in self.always_absent.iter().flatten().filter(|_| rows > 0 && !self.reading.quiet)
        {
            terminal::warning(format_args!("{name} is absent from every point"));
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
