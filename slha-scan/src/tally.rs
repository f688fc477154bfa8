//! Counts the outcomes of a scan, and picks what its user should hear of them.

use std::collections::{HashMap, HashSet};

use crate::rows::{Fault, Outcome, Row};
use crate::scan::Scan;

/// The points of a scan mostly share their quirks.
const MOST_WARNINGS: u64 = 5;

/// Something to tell the user.
#[derive(Clone, Debug)]
pub enum Remark {
    /// A point's first doubtful line, or the first warning of a kind about a column.
    Warning(slha::Warning),
    /// Such as which scale a query took.
    Note(String),
    /// Why a point gives no row.
    Fault(String),
}

/// What a scan has met so far.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    /// Points that gave a row.
    pub rows: u64,
    /// Those of them that have doubtful lines.
    pub with_warnings: u64,
    /// Points that were skipped as invalid.
    pub invalid: u64,
    /// Points that did not pass the cuts, or of which that cannot be told.
    pub cut: u64,
    /// Bad points.
    pub faults: u64,
    /// The points that a cut cannot tell of.
    undecided: Cases,
    /// The rows of points that their program rejects.
    rejected: Cases,
    /// Each column's name, until it has had a value.
    always_absent: Vec<Option<String>>,
    /// The columns whose choice of scale has been told.
    noted: HashSet<usize>,
    /// The kinds of warning that have been told of each column.
    warned_kinds: HashSet<(usize, slha::WarningKind)>,
    /// How often each cause has left a query without an answer.
    query_faults: HashMap<String, u64>,
}

#[derive(Clone, Debug, Default)]
struct Cases {
    count: u64,
    first: Option<String>,
}

impl Cases {
    fn add(&mut self, case: Option<&impl ToString>) {
        if let Some(case) = case {
            self.count += 1;
            self.first.get_or_insert_with(|| case.to_string());
        }
    }

    fn message(&self, what: &str) -> Option<String> {
        Some(format!("{} {what}; the first is {}", self.count, self.first.as_ref()?))
    }
}

impl Tally {
    /// For this scan's columns.
    pub fn new(scan: &Scan) -> Tally {
        Tally {
            always_absent: scan.cells().into_iter().map(|(name, _)| Some(name)).collect(),
            ..Tally::default()
        }
    }

    /// Counts a point, and gives the remarks on it that are still news.
    pub fn count(&mut self, outcome: &Outcome) -> Vec<Remark> {
        match outcome {
            Outcome::Row(row) => {
                self.rejected.add(row.rejection.as_ref());
                self.row(row)
            }
            Outcome::Cut { row, undecided } => {
                self.cut += 1;
                self.undecided.add(undecided.as_ref());
                self.of_queries(row)
            }
            Outcome::Invalid(_) => {
                self.invalid += 1;
                Vec::new()
            }
            Outcome::Fault(fault) => self.fault(fault).into_iter().collect(),
        }
    }

    fn fault(&mut self, Fault { message, of_query, .. }: &Fault) -> Option<Remark> {
        const MOST_ALIKE: u64 = 3;
        /// A cause may quote a point's own values, so that no two are alike.
        const MOST_REMEMBERED: usize = 1000;
        self.faults += 1;
        let Some(cause) = of_query else { return Some(Remark::Fault(message.clone())) };
        if self.query_faults.len() == MOST_REMEMBERED {
            self.query_faults.clear();
        }
        let count = self.query_faults.entry(cause.clone()).or_default();
        *count += 1;
        let ending = if *count == MOST_ALIKE {
            " (further points with this cause are only counted)"
        } else {
            ""
        };
        (*count <= MOST_ALIKE).then(|| Remark::Fault(format!("{message}{ending}")))
    }

    pub(crate) fn row(&mut self, row: &Row) -> Vec<Remark> {
        self.rows += 1;
        self.with_warnings += u64::from(row.warning.is_some());
        for (name, _) in
            self.always_absent.iter_mut().zip(&row.values).filter(|(_, value)| value.is_some())
        {
            *name = None;
        }
        let warning = row.warning.clone().filter(|_| self.with_warnings <= MOST_WARNINGS);
        warning.map(Remark::Warning).into_iter().chain(self.of_queries(row)).collect()
    }

    fn of_queries(&mut self, row: &Row) -> Vec<Remark> {
        let scales = row.scale_notes.iter().filter(|(column, _)| self.noted.insert(*column));
        let warnings = row
            .query_warnings
            .iter()
            .filter(|(column, warning)| self.warned_kinds.insert((*column, warning.kind())));
        warnings
            .map(|(_, warning)| Remark::Warning(warning.clone()))
            .chain(scales.map(|(_, note)| Remark::Note(format!("{}: {note}", row.source))))
            .collect()
    }

    /// The number of points.
    pub fn points(&self) -> u64 {
        self.rows + self.invalid + self.cut + self.faults
    }

    /// What is suspect about the whole scan, once it has ended, each after a word for its kind.
    pub fn closing_warnings(&self) -> Vec<(&'static str, String)> {
        let absent = self.always_absent.iter().flatten().filter(|_| self.rows > 0);
        let others = [
            ("absent", (self.points() == 0).then(|| "no input file was found".to_owned())),
            (
                "undecided",
                self.undecided.message(
                    "point(s) are left out, since they lack a number that the condition \
                         needs",
                ),
            ),
            (
                "invalid",
                self.rejected.message(
                    "row(s) are of invalid points, which their own generator rejected and which \
                     can be skipped",
                ),
            ),
        ];
        absent
            .map(|name| ("absent", format!("{name} is absent from every point")))
            .chain(others.into_iter().filter_map(|(kind, message)| Some((kind, message?))))
            .collect()
    }
}
