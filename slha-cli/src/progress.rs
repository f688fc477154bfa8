//! Tells the user how far `table` is, and of the points that gave no row.

use std::fmt::Write;
use std::sync::{Arc, mpsc};

use anyhow::{Result, bail};
use indicatif::{HumanBytes, HumanCount, ProgressBar, ProgressState};
use slha_scan::{Extent, Meter, Outcome, Remark, Scan, Tally};

use crate::bar;
use crate::input::Reading;
use crate::status::{self, Status};
use crate::terminal;

pub struct Progress {
    bar: ProgressBar,
    reading: Reading,
    tally: Tally,
    meter: Arc<Meter>,
    /// The bar counts points until this brings the size of the input, and bytes from then on.
    total: Option<mpsc::Receiver<Extent>>,
    has_total: bool,
}

impl Progress {
    pub fn new(scan: &Scan, reading: &Reading, rows_show: bool) -> Progress {
        let style = bar::style("{spinner} {human_pos} points in {elapsed} ({per_sec})");
        let bar = bar::new(reading.quiet || rows_show).with_style(style);
        let (reading, tally) = (reading.clone(), Tally::new(scan));
        Progress { bar, reading, tally, meter: Arc::default(), total: None, has_total: false }
    }

    /// If the bar shows, finds the total on a thread of its own, so that the rows start at once. The
    /// scan has to feed the meter.
    pub fn measure(
        &mut self,
        extent: impl FnOnce() -> Option<Extent> + Send + 'static,
    ) -> Option<Arc<Meter>> {
        if self.bar.is_hidden() {
            return None;
        }
        let (sender, receiver) = mpsc::channel();
        std::thread::Builder::new().spawn(move || extent().map(|total| sender.send(total))).ok()?;
        self.total = Some(receiver);
        Some(self.meter.clone())
    }

    fn advance(&mut self) {
        if let Some(total) = self.total.as_ref().and_then(|total| total.try_recv().ok()) {
            let meter = self.meter.clone();
            let counts = move |_: &ProgressState, out: &mut dyn Write| {
                _ = match (meter.read(), total.files) {
                    (read, 1) => {
                        write!(out, "{}/{}", HumanBytes(read.bytes), HumanBytes(total.bytes))
                    }
                    (read, all) => {
                        write!(out, "{}/{} files", HumanCount(read.files), HumanCount(all))
                    }
                };
            };
            self.bar.set_style(bar::with_total("{counts}", 0).with_key("counts", counts));
            self.bar.update(|state| {
                state.set_len(total.bytes);
                state.set_pos(self.meter.read().bytes);
            });
            (self.total, self.has_total) = (None, true);
        }
        if self.has_total {
            self.bar.set_position(self.meter.read().bytes)
        } else {
            self.bar.inc(1)
        }
    }

    /// Fails at a bad point of a strict run.
    pub fn count(&mut self, outcome: &Outcome) -> Result<()> {
        self.advance();
        if let (Outcome::Fault(fault), true) = (outcome, self.reading.strict) {
            bail!("{}", fault.message);
        }
        for remark in self.tally.count(outcome) {
            self.bar.suspend(|| match remark {
                Remark::Fault(message) => terminal::error(message),
                _ if self.reading.quiet => {}
                Remark::Warning(warning) => terminal::warning(warning),
                Remark::Note(note) => terminal::note(note),
            });
        }
        Ok(())
    }

    pub fn finish(self, outcome: Result<()>) -> Result<Status> {
        self.bar.finish_and_clear();
        let Tally { rows, with_warnings, invalid, cut, faults, .. } = self.tally;
        match outcome {
            Err(error) if status::is_closed_pipe(&error) => {
                return Ok(Status::findings_if(faults > 0));
            }
            other => other?,
        }
        let is_empty = self.tally.points() == 0;
        if is_empty || !self.reading.quiet {
            self.tally
                .closing_warnings()
                .into_iter()
                .for_each(|(_, message)| terminal::warning(message));
        }
        if faults > 0 || invalid + with_warnings > 0 && !self.reading.quiet {
            terminal::note(format_args!(
                "{rows} row(s), {with_warnings} of them from points with warnings; \
                 {faults} bad point(s); {invalid} skipped as invalid"
            ));
        }
        self.reading
            .note((cut > 0).then(|| format!("{cut} of {} point(s) were cut", self.tally.points())));
        Ok(Status::findings_if(faults > 0 || is_empty))
    }
}
