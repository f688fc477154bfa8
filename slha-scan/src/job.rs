//! From one file or one point's text to its outcome.

use std::fmt::Display;
use std::path::PathBuf;

use slha::{ErrorKind, PointText, Slha, Value, WarningKind};

use crate::rows::{Column, Fault, Outcome, Row};
use crate::scan::{Joined, Scan};

/// A larger file likely holds many points, and is streamed.
pub const LARGEST_SINGLE_FILE: usize = 2 << 20;

/// A file that is taken for one spectrum until it turns out otherwise.
pub enum Whole {
    File(PathBuf),
    /// With the number of archives around it.
    Member {
        name: PathBuf,
        bytes: Vec<u8>,
        depth: usize,
    },
}

pub enum Job {
    Whole(Whole),
    /// With its source.
    Text(String, PointText),
    Fault(String),
}

pub fn no_spectrum(source: impl Display) -> String {
    format!("{source}: there is no spectrum in it")
}

impl Scan {
    /// Gives back a file that may hold many points.
    pub(crate) fn read(&self, job: Job, point: &mut Slha) -> Result<Outcome, Whole> {
        let reader = self.reader();
        let read = match job {
            Job::Fault(message) => return Ok(Outcome::fault(message)),
            Job::Text(source, text) => reader.reparse_point(point, &text).map(|()| source),
            Job::Whole(whole) => {
                let reader = reader.max_size(LARGEST_SINGLE_FILE.min(self.max_size));
                let (name, read) = match &whole {
                    Whole::File(path) => (path, reader.reread(point, path)),
                    Whole::Member { name, bytes, .. } => {
                        (name, reader.name(name).reparse(point, bytes))
                    }
                };
                let may_be_many =
                    [ErrorKind::SeveralSpectra, ErrorKind::TooLarge, ErrorKind::Archive];
                if read.as_ref().is_err_and(|error| may_be_many.contains(&error.kind())) {
                    return Err(whole);
                }
                if let Whole::File(path) = &whole {
                    self.has_read(path, 0);
                }
                read.map(|()| name.to_string_lossy().into_owned())
            }
        };
        Ok(read.map_or_else(Outcome::from, |source| self.outcome(source, point)))
    }

    pub(crate) fn check_is_one_spectrum(&self, source: &str, point: &Slha) -> Result<(), String> {
        if point.blocks().next().is_none()
            && point.decay_tables().next().is_none()
            && point.cross_sections().iter().next().is_none()
        {
            return Err(no_spectrum(source));
        }
        let joined = point.warnings().iter().find(|w| w.kind() == WarningKind::JoinedSpectra);
        joined
            .filter(|_| self.joined != Joined::Blend)
            .map_or(Ok(()), |warning| Err(warning.to_string()))
    }

    pub(crate) fn outcome(&self, source: String, point: &Slha) -> Outcome {
        if let Err(message) = self.check_is_one_spectrum(&source, point) {
            return Outcome::fault(message);
        }
        let rejection = point.program_errors().into_iter().next().map(|error| error.warning);
        if self.skip_invalid && rejection.is_some() {
            return Outcome::Invalid(source);
        }
        let queries = || self.columns.iter().chain(&self.derived.queries);
        let mut values = match queries().map(|column| self.value(column, point)).collect() {
            Ok(values) => values,
            Err(cause) => {
                return Outcome::Fault(Fault {
                    message: format!("{source}: {cause}"),
                    error: None,
                    of_query: Some(cause),
                });
            }
        };
        let notes = queries().map(|column| column.query.scale_note(point));
        let scale_notes = notes.enumerate().filter_map(|(at, note)| Some((at, note?))).collect();
        let of_column = |(at, column): (usize, &Column)| {
            column.query.warnings(point).into_iter().map(move |warning| (at, warning))
        };
        let query_warnings: Vec<_> = queries().enumerate().flat_map(of_column).collect();
        if let Some((_, warning)) = query_warnings.first().filter(|_| self.strict) {
            return Outcome::fault(warning.to_string());
        }
        let passes =
            self.derived.complete(&mut values).map_err(|cause| format!("{source}: {cause}"));
        let warning = point.warnings().first().cloned();
        let row = Row { source, values, warning, rejection, scale_notes, query_warnings };
        match passes {
            Ok(true) => Outcome::Row(row),
            Err(cause) if self.strict => Outcome::fault(cause),
            other => Outcome::Cut { row, undecided: other.err() },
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
