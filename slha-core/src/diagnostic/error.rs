//! What stops a read, a look-up, an edit or a write.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use crate::diagnostic::position::{Position, printable};
use crate::diagnostic::warning::{Warning, WarningKind};

/// `Result` with this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input could not be opened (SLHALib's error 1).
    CannotOpen,
    /// The input was opened, but reading or decompressing it failed.
    CannotRead,
    /// A strict read met a line that a lenient one warns of (SLHALib's error 2).
    BadLine(WarningKind),
    /// The input has text, but no block, decay table or cross section.
    NotSlha,
    /// The input holds several spectra. [`Reader::points`](crate::Reader::points) reads those.
    SeveralSpectra,
    /// The input is UTF-16 with a broken character.
    BadEncoding,
    /// The input passes one of the limits of the [`Reader`](crate::Reader).
    TooLarge,
    /// The output could not be written. A file that was there is unchanged.
    CannotWrite,
    /// The output path holds an LHE file, whose events a write would destroy.
    WouldOverwriteEvents,
    /// A query does not follow the syntax, or names no member, no particle or a whole block.
    BadQuery,
    /// A run-time index is outside its range.
    OutOfRange,
    /// The block does not occur at the scale asked for.
    NoSuchScale,
    /// Several values answer the query, by one name or in different conventions, or only
    /// variations or parts of a sum do.
    Ambiguous,
    /// The edit would not read back as what was asked for, or it would warn and the document is
    /// [strict](crate::Document::set_strict). The document is unchanged.
    BadEdit,
    /// Neither the schema nor the document knows a particle's name, or whether it is its own
    /// antiparticle.
    UnknownParticle,
    /// Values that a struct requires are not in the document, or a card needs some that the spectrum lacks.
    MissingValues,
    /// The input is an archive, or is compressed with something other than gzip.
    Archive,
    /// A spectrum cannot be put in the convention that was asked for, or that a card has.
    CannotConvert,
}

/// A failure, with the file, line and column where it has them.
///
/// It prints as `file:line:column: cause`, also when `main` returns it.
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    message: String,
    path: Option<PathBuf>,
    line: Option<usize>,
    column: Option<usize>,
    point: Option<usize>,
    text: Option<String>,
    io: Option<io::Error>,
    /// The known name that the message offers for an unknown one.
    suggestion: Option<String>,
}

/// The name that an error offers in place of an unknown one.
pub fn suggestion(error: &Error) -> Option<&str> {
    error.0.suggestion.as_deref()
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Error {
        let message = message.into();
        let (path, line, column, text, io) = (None, None, None, None, None);
        Error(Box::new(Details {
            kind,
            message,
            path,
            line,
            column,
            point: None,
            text,
            io,
            suggestion: None,
        }))
    }

    pub(crate) fn bad_edit(message: impl Into<String>) -> Error {
        Error::new(ErrorKind::BadEdit, message)
    }

    /// A warning about an edit, as the error of a strict document.
    pub(crate) fn strictly(warning: &Warning, outcome: &str) -> Error {
        let message =
            format!("{outcome}, since strict mode allows no warning: {}", warning.message());
        let mut error = Error::bad_edit(message).in_file(warning.path());
        error.0.line = Some(warning.line()).filter(|&line| line > 0);
        error
    }

    pub(crate) fn from_io(kind: ErrorKind, action: &str, cause: io::Error) -> Error {
        let mut error = Error::new(kind, format!("cannot {action}: {cause}"));
        error.0.io = Some(cause);
        error
    }

    pub(crate) fn in_file(mut self, path: Option<&Path>) -> Error {
        self.0.path = path.map(Path::to_owned);
        self
    }

    pub(crate) fn or_in_file(mut self, path: &Path) -> Error {
        self.0.path.get_or_insert_with(|| path.to_owned());
        self
    }

    pub(crate) fn on_line(mut self, line: impl Into<Option<usize>>) -> Error {
        self.0.line = line.into().or(self.0.line);
        self
    }

    pub(crate) fn suggesting(mut self, name: Option<&str>) -> Error {
        self.0.suggestion = name.map(str::to_owned);
        self
    }

    pub(crate) fn in_point(mut self, point: usize) -> Error {
        self.0.point = Some(point);
        self
    }

    /// Which of an input's many spectra is at fault, from 1.
    pub fn point(&self) -> Option<usize> {
        self.0.point
    }

    /// The cause, to match on.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause in words, without the file and line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The file, if it is known.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The line, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.column
    }

    /// The line's text, for [`ErrorKind::BadLine`].
    pub fn text(&self) -> Option<&str> {
        self.0.text.as_deref()
    }

    /// The operating system's error, if there was one.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_ref()
    }
}

impl From<Warning> for Error {
    fn from(warning: Warning) -> Error {
        let kind = ErrorKind::BadLine(warning.kind());
        let mut error =
            Error::new(kind, warning.message()).in_file(warning.path()).on_line(warning.line());
        error.0.column = Some(warning.column());
        error.0.text = Some(warning.text().to_owned());
        error
    }
}

/// It keeps the message, and the kind of the system's error if there was one.
impl From<Error> for io::Error {
    fn from(error: Error) -> io::Error {
        let kind = match (error.io_error(), error.kind()) {
            (Some(cause), _) => cause.kind(),
            (
                _,
                ErrorKind::BadQuery
                | ErrorKind::OutOfRange
                | ErrorKind::BadEdit
                | ErrorKind::WouldOverwriteEvents,
            ) => io::ErrorKind::InvalidInput,
            _ => io::ErrorKind::InvalidData,
        };
        io::Error::new(kind, error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let position = Position { path: self.path(), line: self.line(), column: self.column() };
        let point = self.point().map(|point| format!("point {point}: ")).unwrap_or_default();
        write!(f, "{position}{point}{}", printable(self.message()))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} [{:?}]", self.kind())
    }
}

impl std::error::Error for Error {}
