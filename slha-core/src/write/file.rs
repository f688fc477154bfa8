//! Writing to a path, with the events of an LHE file where the path asks for them.

use std::io::Read;
use std::path::Path;

use crate::container::output::OutputFile;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::document::Document;
use crate::write::events::EventFile;
use crate::write::writer::Writer;
use crate::write::{home, preserving};

impl Writer {
    /// Writes a file, with the guards of [`OutputFile`].
    ///
    /// If the document was read from an LHE file and the name ends in `.lhe` or `.lhe.gz`, the
    /// output is that file with only its SLHA text changed. Otherwise it is the SLHA text alone.
    ///
    /// # Errors
    /// [`ErrorKind::CannotWrite`], also if the file with the events has changed since it was read;
    /// [`ErrorKind::WouldOverwriteEvents`] if the path holds an LHE file, which only
    /// [`write_in_place`](Self::write_in_place) replaces. An old file is then unchanged.
    pub fn write(&self, document: &Document, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let has_events = document.is_from_event_file()
            && OutputFile::extension(path).is_some_and(|e| e == "lhe");
        document.check_writable()?;
        self.fill(document, path, OutputFile::create(path)?, has_events)
    }

    /// Replaces the file that the document was read from. An LHE file keeps every byte outside its
    /// SLHA text, and a gzipped file stays so.
    ///
    /// # Errors
    /// [`ErrorKind::CannotWrite`], also if the file has changed since this document read or wrote it,
    /// or if the document is not the whole of a file that was read by its path. One point of a scan is
    /// not, and nor is text from memory or a stream, whatever its [name](crate::Reader::name).
    pub fn write_in_place(&self, document: &Document) -> Result<()> {
        let source = &document.store.source;
        let Some(path) = source.home.path() else {
            let message = "only a regular file that was read whole, by its path, can be changed in place; \
                           write to a path instead";
            return Err(Error::new(ErrorKind::CannotWrite, message).in_file(document.path()));
        };
        document.check_writable()?;
        let has_events = document.is_from_event_file();
        if !has_events {
            home::check_unchanged(path, source)?;
        }
        self.fill(document, path, OutputFile::in_place(path)?, has_events)
    }

    /// Writes the LHE file `events`, which may be gzipped, with the document in the place of its
    /// SLHA text. The events are streamed, so their number does not matter.
    ///
    /// # Errors
    /// As for [`write`](Self::write); [`ErrorKind::NotSlha`] if `events` has no SLHA text.
    pub fn write_with_events(
        &self,
        document: &Document,
        events: impl Read,
        path: impl AsRef<Path>,
    ) -> Result<()> {
        let (path, source) = (path.as_ref(), &document.store.source);
        document.check_writable()?;
        let out = OutputFile::create(path)?;
        EventFile::open(events, source)
            .and_then(|events| self.fill_with_events(document, events, out))
            .map_err(|error| error.or_in_file(path))
    }

    fn fill(
        &self,
        document: &Document,
        path: &Path,
        mut out: OutputFile,
        has_events: bool,
    ) -> Result<()> {
        let source = &document.store.source;
        if has_events {
            let written = home::events(source)
                .and_then(|events| self.fill_with_events(document, events, out));
            written.map_err(|error| match error.kind() {
                ErrorKind::CannotRead => error.in_file(source.home.path()),
                _ => error.or_in_file(path),
            })?;
            home::note_write(source, path, None);
        } else {
            let text = self.text(&document.store);
            out.put(&self.encoded(&text, source))?;
            out.finish()?;
            home::note_write(source, path, Some(&text));
        }
        Ok(())
    }

    fn fill_with_events(
        &self,
        document: &Document,
        events: EventFile<'_>,
        mut out: OutputFile,
    ) -> Result<()> {
        let store = &document.store;
        let numbers = (!self.canonical).then(|| preserving::source_line_numbers(store));
        out.put(&events.header_with(&self.text(store), &store.source, numbers)?)?;
        events.copy_rest(&mut out)?;
        out.finish()
    }
}

impl Document {
    /// Writes a file in which only what was edited differs from the source. See [`Writer::write`].
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("point.slha");
    /// point.write(&path)?;
    /// assert_eq!(slha::Slha::read(&path)?, point);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        Writer::new().write(self, path)
    }

    /// Replaces the file that this was read from. See [`Writer::write_in_place`].
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("point.slha");
    /// # std::fs::write(&path, "BLOCK MASS\n 25 125 # h0\n")?;
    /// let mut point = slha::Slha::read(&path)?;
    /// point.set("MASS:25", "124")?;
    /// point.write_in_place()?;
    /// assert_eq!(std::fs::read_to_string(&path)?, "BLOCK MASS\n 25 124 # h0\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_in_place(&self) -> Result<()> {
        Writer::new().write_in_place(self)
    }
}
