//! From one file or one point's text to its outcome.

use std::fmt::Display;
use std::path::PathBuf;

use slha::{ErrorKind, PointText, Slha, Value, WarningKind};

use crate::rows::{Column, Outcome, Row};
use crate::scan::{Joined, Scan};

/// A larger file likely holds many points, and is streamed.
const LARGEST_SINGLE_FILE: usize = 2 << 20;

pub enum Job {
    File(PathBuf),
    /// With its source.
    Text(String, PointText),
    Fault(String),
}

pub fn no_spectrum(source: impl Display) -> String {
    format!("{source}: there is no spectrum in it")
}

impl Scan {
    /// Gives back the path of a file that may hold many points.
    pub(crate) fn read(&self, job: Job, point: &mut Slha) -> Result<Outcome, PathBuf> {
        let reader = self.reader();
        let read = match job {
            Job::Fault(message) => return Ok(Outcome::Fault(message)),
            Job::Text(source, text) => reader.reparse_point(point, &text).map(|()| source),
            Job::File(path) => {
                match reader.max_size(LARGEST_SINGLE_FILE.min(self.max_size)).reread(point, &path) {
                    Err(error)
                        if matches!(
                            error.kind(),
                            ErrorKind::SeveralSpectra | ErrorKind::TooLarge | ErrorKind::Archive
                        ) =>
                    {
                        return Err(path);
                    }
                    read => {
                        self.has_read(&path, 0);
                        read.map(|()| path.to_string_lossy().into_owned())
                    }
                }
            }
        };
        Ok(read.map_or_else(
            |error| Outcome::Fault(error.to_string()),
            |source| self.outcome(source, point),
        ))
    }

    pub(crate) fn outcome(&self, source: String, point: &Slha) -> Outcome {
        if point.blocks().next().is_none()
            && point.decay_tables().next().is_none()
            && point.cross_sections().iter().next().is_none()
        {
            return Outcome::Fault(no_spectrum(source));
        }
        let joined = point.warnings().iter().find(|w| w.kind() == WarningKind::JoinedSpectra);
        if let Some(warning) = joined.filter(|_| self.joined != Joined::Blend) {
            return Outcome::Fault(warning.to_string());
        }
        if self.skip_invalid && !point.spinfo().errors().is_empty() {
            return Outcome::Invalid(source);
        }
        match self.columns.iter().map(|column| self.value(column, point)).collect() {
            Ok(values) => {
                let notes = self.columns.iter().map(|column| column.query.scale_note(point));
                let scale_notes =
                    notes.enumerate().filter_map(|(at, note)| Some((at, note?))).collect();
                let of_column = |(at, column): (usize, &Column)| {
                    column.query.warnings(point).into_iter().map(move |warning| (at, warning))
                };
                let query_warnings: Vec<_> =
                    self.columns.iter().enumerate().flat_map(of_column).collect();
                if let Some((_, warning)) = query_warnings.first().filter(|_| self.strict) {
                    return Outcome::Fault(warning.to_string());
                }
                Outcome::Row(Row {
                    source,
                    values,
                    warning: point.warnings().first().cloned(),
                    scale_notes,
                    query_warnings,
                })
            }
            Err(cause) => Outcome::Fault(format!("{source}: {cause}")),
        }
    }

    fn value(&self, column: &Column, point: &Slha) -> Result<Option<Value>, String> {
        match column.query.get(point) {
            Ok(Some(value))
                if self.typed_columns && !column.is_text && value.as_number().is_none() =>
            {
                Err(format!(
                    "{0} is `{value}`, which is not one number; store it with `--text {0}`",
                    column.name
                ))
            }
            Err(error) if error.kind() == ErrorKind::NoSuchScale => Ok(None),
            found => found.map_err(|error| error.message().to_owned()),
        }
    }
}
