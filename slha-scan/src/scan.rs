//! The options of a scan.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
use slha::Reader;

use crate::derived::Derived;
use crate::expression::definition::Definition;
use crate::expression::parsed::Expression;
use crate::meter::Meter;
use crate::rows::{Column, Heading, Kind};

pub const MAX_SIZE: usize = 64 << 20;

/// What to collect from each point, and how to find the points.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scan {
    /// Each needs a name of its own.
    pub columns: Vec<Column>,
    /// Makes a point with a doubtful line a fault.
    pub strict: bool,
    /// The most bytes of one spectrum.
    pub max_size: usize,
    /// In directories and archives, only files whose name or inner path matches one of these count.
    pub globs: Vec<String>,
    /// The line between spectra, if it is not `ENDOFPARAMETERPOINT` or `ENDOFPARAMETERFILE`.
    pub separator: Option<String>,
    /// What to do with spectra that have no line between them.
    pub joined: Joined,
    /// Gives no row for points that their generator marked invalid.
    pub skip_invalid: bool,
    /// Makes a point a fault if a column that is not `is_text` would get anything but one number.
    pub typed_columns: bool,
    /// The number of threads that parse; by default, one for each core.
    pub jobs: Option<NonZeroUsize>,
    /// A file to pass over in directories, such as an earlier run's table.
    pub ignored: Option<PathBuf>,
    /// Counts the files as they are read, at the price of a system call for each.
    pub meter: Option<Arc<Meter>>,
    pub(crate) derived: Derived,
}

/// What to do where a spectrum starts again with no separator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joined {
    /// It is a fault.
    Refuse,
    /// Each is a point.
    Split,
    /// They are one point, in which later entries override.
    Blend,
}

impl Scan {
    /// A scan with the default options.
    pub fn new(columns: Vec<Column>) -> Scan {
        Scan {
            columns,
            strict: false,
            max_size: MAX_SIZE,
            globs: Vec::new(),
            separator: None,
            joined: Joined::Refuse,
            skip_invalid: false,
            typed_columns: false,
            jobs: None,
            ignored: None,
            meter: None,
            derived: Derived::default(),
        }
    }

    /// Adds columns that are worked out from the others, and keeps only the points for which all `cuts`
    /// are true. No column may be added or removed afterwards.
    pub fn derive(&mut self, definitions: &[Definition], cuts: &[Expression]) -> Result<()> {
        self.derived = Derived::new(&self.columns, definitions, cuts)?;
        Ok(())
    }

    /// Those of the table, whose first column is each row's source.
    pub(crate) fn headings(&self) -> Vec<Heading> {
        let derived = self.derived.columns.iter().map(|(name, _)| Heading::new(name, Kind::Number));
        let given = self.columns.iter().map(Column::heading);
        [Heading::new("source", Kind::Text)].into_iter().chain(given).chain(derived).collect()
    }

    /// The name of each value in a row, and whether it is text.
    pub fn cells(&self) -> Vec<(String, bool)> {
        self.headings()
            .into_iter()
            .skip(1)
            .map(|heading| (heading.name, heading.kind == Kind::Text))
            .collect()
    }

    /// Tells the meter of a file, of which it has counted some bytes already.
    pub(crate) fn has_read(&self, path: &Path, counted: u64) {
        if let Some(meter) = &self.meter {
            meter.finish_file(
                path.metadata().map_or(0, |metadata| metadata.len().saturating_sub(counted)),
            );
        }
    }

    pub(crate) fn reader(&self) -> Reader {
        Reader::new().strict(self.strict).max_size(self.max_size)
    }
}
