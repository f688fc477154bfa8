//! Counts the outcomes of a scan, and picks what its user should hear of them.

use std::collections::HashSet;

use crate::rows::{Column, Outcome, Row};

/// The points of a scan mostly share their quirks.
const MOST_WARNINGS: u64 = 5;

/// Something to tell the user, other than a bad point.
#[derive(Clone, Debug)]
pub enum Remark {
    /// A point's first doubtful line, or the first warning of a kind about a column.
    Warning(slha::Warning),
    /// Which scale a column took.
    Scale(String),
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
    /// Bad points.
    pub faults: u64,
    /// Each column's name, until it has had a value.
    always_absent: Vec<Option<String>>,
    /// The columns whose choice of scale has been told.
    noted: HashSet<usize>,
    /// The kinds of warning that have been told of each column.
    warned_kinds: HashSet<(usize, slha::WarningKind)>,
}

impl Tally {
    /// For a scan with these columns.
    pub fn new(columns: &[Column]) -> Tally {
        let always_absent = columns.iter().map(|column| Some(column.name.clone())).collect();
        Tally { always_absent, ..Tally::default() }
    }

    /// Counts a point, and gives the remarks on it that are still news.
    pub fn count(&mut self, outcome: &Outcome) -> Vec<Remark> {
        match outcome {
            Outcome::Row(row) => return self.row(row),
            Outcome::Invalid(_) => self.invalid += 1,
            Outcome::Fault(_) => self.faults += 1,
        }
        Vec::new()
    }

    pub(crate) fn row(&mut self, row: &Row) -> Vec<Remark> {
        self.rows += 1;
        self.with_warnings += u64::from(row.warning.is_some());
        for (name, _) in
            self.always_absent.iter_mut().zip(&row.values).filter(|(_, value)| value.is_some())
        {
            *name = None;
        }
        let warning = row
            .warning
            .iter()
            .filter(|_| self.with_warnings <= MOST_WARNINGS)
            .cloned()
            .map(Remark::Warning);
        let scales = row.scale_notes.iter().filter(|(column, _)| self.noted.insert(*column));
        let of_values = row
            .query_warnings
            .iter()
            .filter(|(column, warning)| self.warned_kinds.insert((*column, warning.kind())));
        warning
            .chain(of_values.map(|(_, warning)| Remark::Warning(warning.clone())))
            .chain(scales.map(|(_, note)| Remark::Scale(format!("{}: {note}", row.source))))
            .collect()
    }

    /// The number of points.
    pub fn points(&self) -> u64 {
        self.rows + self.invalid + self.faults
    }

    /// What is suspect about the whole scan, once it has ended.
    pub fn closing_warnings(&self) -> Vec<String> {
        match (self.points(), self.rows) {
            (0, _) => vec!["no input file was found".to_owned()],
            (_, 0) => Vec::new(),
            _ => self
                .always_absent
                .iter()
                .flatten()
                .map(|name| format!("{name} is absent from every point"))
                .collect(),
        }
    }
}
