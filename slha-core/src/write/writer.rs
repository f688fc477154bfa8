//! Options for writing, and output to memory or a stream.

use std::borrow::Cow;
use std::fmt;
use std::io::Write;

use crate::container::encoding::Encoding;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::diagnostic::warning::Warning;
use crate::store::Store;
use crate::store::document::Document;
use crate::store::source::Source;
use crate::text::chars;
use crate::write::{canonical, long_numbers, preserving};

/// Options for writing. [`Document::write`] and its kin use the defaults.
///
/// By default every byte that was not edited stays as it was read, and new lines have the
/// Accord's formats.
///
/// ```
/// let point = slha::Slha::parse("block mass # m\n25 1.25d2#h\n")?;
/// let text = slha::Writer::new().canonical(true).to_string(&point);
/// assert_eq!(text, "BLOCK mass   # m\n        25     1.25000000E+02   #h\n");
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Writer {
    pub(super) canonical: bool,
    full_precision: bool,
}

impl Writer {
    /// A writer that preserves the source.
    pub fn new() -> Writer {
        Writer::default()
    }

    /// Puts every line in the Accord's formats, and the sections in an order that strict readers
    /// need. Comments, unknown blocks and the exact value of every number that was read survive.
    ///
    /// ```
    /// let point = slha::Slha::parse("block mass\n 25 125 # h0\n")?;
    /// let text = slha::Writer::new().canonical(true).to_string(&point);
    /// assert!(text.ends_with("        25     1.25000000E+02   # h0\n"));
    /// # Ok::<(), slha::Error>(())
    /// ```
    #[must_use]
    pub fn canonical(mut self, canonical: bool) -> Writer {
        self.canonical = canonical;
        self
    }

    /// Writes reals that were set with all the digits they need, and not the Accord's nine.
    /// Some small ones then have no spelling that MadGraph reads; see [`warnings`](Self::warnings).
    #[must_use]
    pub fn full_precision(mut self, full_precision: bool) -> Writer {
        self.full_precision = full_precision;
        self
    }

    /// The bytes of the file.
    pub fn to_bytes(&self, document: &Document) -> Vec<u8> {
        if self.canonical {
            self.text(&document.store)
        } else {
            document.store.source.encoding.encode(self.text(&document.store))
        }
    }

    /// The text of the file. Bytes of a legacy code page are taken as Latin-1.
    pub fn to_string(&self, document: &Document) -> String {
        let mark = !self.canonical && document.store.source.encoding.marked;
        let text = self.text(&document.store);
        let mut text =
            String::from_utf8(text).unwrap_or_else(|e| chars::decode(e.as_bytes()).into_owned());
        if mark {
            text.insert(0, '\u{feff}');
        }
        text
    }

    /// Writes to a stream, and flushes it.
    pub fn write_to(&self, document: &Document, mut stream: impl Write) -> Result<()> {
        document.check_writable()?;
        let written = stream.write_all(&self.to_bytes(document)).and_then(|()| stream.flush());
        written.map_err(|cause| Error::from_io(ErrorKind::CannotWrite, "write the output", cause))
    }

    /// What other programs would misread in the output, by its lines: for now, numbers that have
    /// more than the 20 characters which MadGraph keeps.
    ///
    /// ```
    /// let point = slha::Slha::parse("DECAY 6 1.2345678901234567E-12\n")?;
    /// assert_eq!(slha::Writer::new().warnings(&point)[0].kind(), slha::WarningKind::LongNumber);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn warnings(&self, document: &Document) -> Vec<Warning> {
        long_numbers::warning(&self.text(&document.store)).into_iter().collect()
    }

    /// What [`to_bytes`](Self::to_bytes) makes of a text, without a copy for the usual encoding.
    pub(super) fn encoded<'a>(&self, text: &'a [u8], source: &Source) -> Cow<'a, [u8]> {
        if self.canonical || source.encoding == Encoding::default() {
            Cow::Borrowed(text)
        } else {
            Cow::Owned(source.encoding.encode(text.to_vec()))
        }
    }

    /// The output before it is encoded.
    pub(crate) fn text(&self, store: &Store) -> Vec<u8> {
        if self.canonical {
            canonical::write(store, self.full_precision)
        } else {
            preserving::write(store, self.full_precision)
        }
    }
}

impl Document {
    /// Writes to a stream what [`write`](Self::write) puts in a file.
    pub fn write_to(&self, stream: impl Write) -> Result<()> {
        Writer::new().write_to(self, stream)
    }

    /// The bytes that [`write`](Self::write) puts in a file. `to_string` gives them as text.
    pub fn to_bytes(&self) -> Vec<u8> {
        Writer::new().to_bytes(self)
    }
}

impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Writer::new().to_string(self))
    }
}
