//! Counts the finished points, and picks what the user should hear of them.

use anyhow::{Result, bail};
use slha::Value;

use super::finished::{Done, Finished, Status};
use super::point::Item;
use crate::scan::Scan;
use crate::tally::{Remark, Tally};

/// Of each kind of message. The points of a sweep mostly fail alike.
pub const MOST_SHOWN: u64 = 5;

/// News of a sweep.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The points start to run, with this many done by an earlier run.
    Started(u64),
    /// One more point has finished, and this many have failed or timed out so far.
    Finished(u64),
    /// So many more points have been cut.
    Cut(u64),
    /// Why a point failed or timed out.
    Failure(String),
    /// A doubtful line, or a column that looks wrong. `--quiet` leaves these out.
    MinorWarning(String),
    /// Something that may have cost a number or a file, which even a quiet user should hear of.
    Warning(String),
    /// Something that the user may not expect.
    Note(String),
}

pub struct Report<'a> {
    pub tell: &'a mut dyn FnMut(Event),
    /// Those of the varied values.
    names: Vec<&'a str>,
    tally: Tally,
    counts: [u64; Status::ALL.len()],
    cut: u64,
    warnings: u64,
    sameness: Sameness,
}

/// A program that reads another file than its card gives a whole table of one point.
#[derive(Default)]
struct Sameness {
    first: Option<(Vec<Value>, Vec<Option<Value>>)>,
    inputs_differ: bool,
    results_differ: bool,
}

impl Sameness {
    fn see(&mut self, Finished { varied, row, .. }: &Finished) {
        let (inputs, results) =
            self.first.get_or_insert_with(|| (varied.clone(), row.values.clone()));
        self.inputs_differ |= inputs != varied;
        self.results_differ |= *results != row.values;
    }

    fn is_suspect(&self) -> bool {
        let mut results = self.first.iter().flat_map(|first| &first.1).flatten();
        self.inputs_differ
            && !self.results_differ
            && results.any(|value| value.as_number().is_some())
    }
}

impl<'a> Report<'a> {
    pub fn new(names: Vec<&'a str>, scan: &Scan, tell: &'a mut dyn FnMut(Event)) -> Self {
        Report {
            tell,
            names,
            tally: Tally::new(scan),
            counts: Default::default(),
            cut: 0,
            warnings: 0,
            sameness: Sameness::default(),
        }
    }

    /// With those that are cut.
    pub fn points(&self) -> u64 {
        self.counts.iter().sum::<u64>() + self.cut
    }

    pub fn failures(&self) -> u64 {
        self.counts[Status::Failed as usize] + self.counts[Status::Timeout as usize]
    }

    fn describe(&self, point: &Finished, what: &dyn std::fmt::Display) -> String {
        const MOST_VALUES: usize = 6;
        let pair = |(name, value): (&&str, &Value)| format!("{name}={value}");
        let values: Vec<_> =
            self.names.iter().zip(&point.varied).map(pair).take(MOST_VALUES).collect();
        let more = if self.names.len() > MOST_VALUES { ", ..." } else { "" };
        format!("point {} ({}{more}): {what}", point.number, values.join(", "))
    }

    /// Fails at a failed point if it `is_strict`.
    pub fn count(&mut self, done: &Done, is_strict: bool) -> Result<()> {
        match done {
            Item::Point(point) => return self.count_point(point, is_strict),
            Item::Cut(numbers) => self.cut += numbers.end - numbers.start,
        }
        Ok(())
    }

    fn count_point(&mut self, point: &Finished, is_strict: bool) -> Result<()> {
        self.counts[point.status as usize] += 1;
        if point.status == Status::Ok {
            self.sameness.see(point);
        }
        if matches!(point.status, Status::Ok | Status::Invalid) {
            for remark in self.tally.row(&point.row) {
                let event = match remark {
                    Remark::Warning(warning) => Event::MinorWarning(self.describe(point, &warning)),
                    Remark::Note(note) | Remark::Fault(note) => {
                        Event::Note(self.describe(point, &note))
                    }
                };
                (self.tell)(event);
            }
        }
        let Some(remark) = &point.remark else { return Ok(()) };
        let (count, event) = match point.status {
            Status::Ok => {
                self.warnings += 1;
                (self.warnings, Event::Warning(self.describe(point, remark)))
            }
            Status::Invalid => {
                let note = self.describe(point, &format_args!("invalid: {remark}"));
                (self.counts[Status::Invalid as usize], Event::Note(note))
            }
            _ if is_strict => bail!(self.describe(point, remark)),
            _ => (self.failures(), Event::Failure(self.describe(point, remark))),
        };
        if count <= MOST_SHOWN {
            (self.tell)(event);
        }
        Ok(())
    }

    /// Sums up, if anything was amiss.
    pub fn close(&mut self) {
        if self.tally.rows > 0 {
            self.tally
                .closing_warnings()
                .into_iter()
                .map(|(_, message)| Event::MinorWarning(message))
                .for_each(&mut *self.tell);
        }
        if self.sameness.is_suspect() {
            let message = "every point gave the same values; do they depend on what is varied?";
            (self.tell)(Event::MinorWarning(message.to_owned()));
        }
        let counts = Status::ALL.iter().zip(self.counts).filter(|&(_, count)| count > 0);
        let mut parts: Vec<_> =
            counts.map(|(status, count)| format!("{count} {}", status.name())).collect();
        parts.extend((self.cut > 0).then(|| format!("{} cut", self.cut)));
        let doubtful = self.tally.with_warnings;
        parts.extend((doubtful > 0).then(|| format!("{doubtful} with lines that look wrong")));
        parts.extend((self.warnings > 0).then(|| format!("{} with warnings", self.warnings)));
        if self.counts[Status::Ok as usize] < self.points() || doubtful + self.warnings > 0 {
            let summary = format!("{} point(s): {}", self.points(), parts.join(", "));
            let is_all_cut = self.cut == self.points();
            (self.tell)(if is_all_cut { Event::Warning(summary) } else { Event::Note(summary) });
        }
    }
}
