//! Opens a document's own file again, if that is still what the document last saw.

use std::fs::File;
use std::path::Path;

use crate::container::encoding::Encoding;
use crate::container::identity::{digest, stamp};
use crate::container::unpacked::{Unpacked, read_up_to};
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::home::FileState;
use crate::store::source::Source;
use crate::write::events::EventFile;

/// No document has more text, so a longer file is another.
const LONGEST_TEXT: usize = 1 << 31;

fn changed(home: &Path) -> Error {
    let message = "the file has changed since it was read, so nothing is written; read it again";
    Error::new(ErrorKind::CannotWrite, message).in_file(Some(home))
}

fn open(home: &Path) -> Result<(File, u64)> {
    // A pipe in its place would make `open` wait.
    let file =
        home.is_file().then(|| File::open(home).ok()).flatten().ok_or_else(|| changed(home))?;
    let stamp = stamp(&file.metadata().map_err(|_| changed(home))?);
    Ok((file, stamp))
}

fn text_digest(file: File) -> Result<u64> {
    let mut text = Vec::new();
    read_up_to(&mut Unpacked::text(file)?, &mut text, LONGEST_TEXT)?;
    Encoding::detect(&text).decode(&mut text)?;
    Ok(digest(&text))
}

/// Fails unless the file has the text that the document last read from it or wrote to it.
pub fn check_unchanged(home: &Path, source: &Source) -> Result<()> {
    let expected = source.home.state(&source.text).text;
    if text_digest(open(home)?.0).is_ok_and(|found| found == expected) {
        Ok(())
    } else {
        Err(changed(home))
    }
}

/// The events that the document came with.
pub fn events(source: &Source) -> Result<EventFile<'static>> {
    let Some(home) = source.home.path() else {
        let message = "the events cannot be kept, since they came from a stream; read the file by \
                       its path, or pass them to `Writer::write_with_events`";
        return Err(Error::new(ErrorKind::CannotWrite, message));
    };
    let ((file, stamp), state) = (open(home)?, source.home.state(&source.text));
    let events = EventFile::open(file, source).ok();
    events
        .filter(|events| stamp == state.stamp && events.is_origin_of(source, state))
        .ok_or_else(|| changed(home))
}

/// Follows a write to `path`, so that a document's own change of its file does not count as one.
/// `text` is what was written, unless it went into an event file.
pub fn note_write(source: &Source, path: &Path, text: Option<&[u8]>) {
    let is_home = |home: &&Path| {
        *home == path
            || home.file_name() == path.file_name()
                && home
                    .canonicalize()
                    .is_ok_and(|home| path.canonicalize().is_ok_and(|path| path == home))
    };
    let Some((file, stamp)) = source.home.path().filter(is_home).and_then(|home| open(home).ok())
    else {
        return;
    };
    let in_events = || Some(EventFile::open(file, source).ok()?.text_digest());
    if let Some(text) = text.map(digest).or_else(in_events) {
        source.home.remember(FileState { stamp, text });
    }
}
