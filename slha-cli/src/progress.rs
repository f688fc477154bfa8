//! Tells the user how far a scan is, and of the points that gave none.

use std::collections::HashSet;

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressStyle};
use slha_scan::{Column, Outcome, Row};

use crate::input::Reading;
use crate::status::{self, Status};
use crate::terminal;

/// The points of a scan mostly share their quirks.
const MOST_WARNINGS: u64 = 5;

pub struct Progress {
    bar: ProgressBar,
    reading: Reading,
    /// Each column's name, until it has had a value.
    always_absent: Vec<Option<String>>,
    /// The columns whose choice of scale has been told.
    noted: HashSet<usize>,
    rows: u64,
    with_warnings: u64,
    invalid: u64,
    faults: u64,
}

impl Progress {
    pub fn new(columns: &[Column], reading: &Reading, rows_show: bool) -> Progress {
        // A stream's length is unknown, so there is no total. It shows only on a terminal.
        let style =
            ProgressStyle::with_template("{spinner} {human_pos} points in {elapsed} ({per_sec})");
        let bar = ProgressBar::new_spinner()
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
        let bar = if reading.quiet || rows_show { ProgressBar::hidden() } else { bar };
        let always_absent = columns.iter().map(|column| Some(column.name.clone())).collect();
        Progress {
            bar,
            reading: reading.clone(),
            always_absent,
            noted: HashSet::new(),
            rows: 0,
            with_warnings: 0,
            invalid: 0,
            faults: 0,
        }
    }

    /// Fails at a bad point of a strict run.
    pub fn count(&mut self, outcome: &Outcome) -> Result<()> {
        self.bar.inc(1);
        match outcome {
            Outcome::Row(row) => self.row(row),
            Outcome::Invalid(_) => self.invalid += 1,
            Outcome::Fault(message) if self.reading.strict => bail!("{message}"),
            Outcome::Fault(message) => {
                self.faults += 1;
                self.bar.suspend(|| terminal::error(message));
            }
        }
        Ok(())
    }

    fn row(&mut self, row: &Row) {
        self.rows += 1;
        if let Some(warning) = &row.warning {
            self.with_warnings += 1;
            if self.with_warnings <= MOST_WARNINGS && !self.reading.quiet {
                self.bar.suspend(|| terminal::warning(warning));
            }
        }
        for (_, note) in row.scale_notes.iter().filter(|(column, _)| self.noted.insert(*column)) {
            self.bar.suspend(|| self.reading.note(Some(format!("{}: {note}", row.source))));
        }
        for (name, _) in
            self.always_absent.iter_mut().zip(&row.values).filter(|(_, value)| value.is_some())
        {
            *name = None;
        }
    }

    pub fn finish(self, outcome: Result<()>) -> Result<Status> {
        self.bar.finish_and_clear();
        let Progress { rows, with_warnings, invalid, faults, .. } = self;
        match outcome {
            Err(error) if status::is_closed_pipe(&error) => {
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
