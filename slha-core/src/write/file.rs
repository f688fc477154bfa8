//! Writing to a path, with the events of an LHE file where the path asks for them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::container::output::{OutputFile, holds_events};
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::document::Document;
use crate::write::events::EventFile;
use crate::write::preserving;
use crate::write::writer::Writer;

impl Writer {
    /// Writes a file, with the guards of [`OutputFile`].
    ///
    /// If the document was read from an LHE file and the name ends in `.lhe` or `.lhe.gz`, the
    /// output is that file with only its SLHA text changed. Otherwise it is the SLHA text alone.
    ///
    /// # Errors
    /// [`ErrorKind::CannotWrite`], also if the events cannot be read again;
    /// [`ErrorKind::WouldOverwriteEvents`] if the path holds an LHE file, which only
    /// [`write_in_place`](Self::write_in_place) replaces. An old file is then unchanged.
    pub fn write(&self, document: &Document, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let has_events = document.is_from_event_file()
            && OutputFile::extension(path).is_some_and(|e| e == "lhe");
        self.fill(document, OutputFile::create(path)?, has_events).map_err(|e| e.or_in_file(path))
    }

    /// Replaces the file that the document was read from. An LHE file keeps every byte outside its
    /// SLHA text, and a gzipped file stays so.
    ///
    /// # Errors
    /// [`ErrorKind::CannotWrite`], also if the document did not come from a regular file.
    pub fn write_in_place(&self, document: &Document) -> Result<()> {
        let Some(path) = document.path().filter(|path| path.is_file()) else {
            let message = "only a regular file can be changed in place";
            return Err(Error::new(ErrorKind::CannotWrite, message).in_file(document.path()));
        };
        let has_events = document.is_from_event_file();
        let out = match !has_events && holds_events(path) {
            true => OutputFile::create(path)?,
            false => OutputFile::in_place(path)?,
        };
        self.fill(document, out, has_events).map_err(|error| error.or_in_file(path))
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
        let out = OutputFile::create(path)?;
        EventFile::open(events, source)
            .and_then(|events| self.fill_with_events(document, events, out))
            .map_err(|error| error.or_in_file(path))
    }

    fn fill(&self, document: &Document, mut out: OutputFile, has_events: bool) -> Result<()> {
        if !has_events {
            out.put(&self.to_bytes(document))?;
            return out.finish();
        }
        let (source, path) = (&document.store.source, document.path());
        let file = path.filter(|path| path.is_file()).and_then(|path| File::open(path).ok());
        let events = file.and_then(|file| EventFile::open(file, source).ok());
        let Some(events) = events.filter(|events| events.is_origin_of(source)) else {
            let message = "the events cannot be kept, since they came from a stream or their file \
                           has changed; pass them to `Writer::write_with_events`";
            return Err(Error::new(ErrorKind::CannotWrite, message));
        };
        self.fill_with_events(document, events, out).map_err(|error| match error.kind() {
            ErrorKind::CannotRead => error.in_file(path),
            _ => error,
        })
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
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        Writer::new().write(self, path)
    }

    /// Replaces the file that this was read from. See [`Writer::write_in_place`].
    pub fn write_in_place(&self) -> Result<()> {
        Writer::new().write_in_place(self)
    }
}
