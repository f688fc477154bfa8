//! A document as plain data, with all that a program can ask of it. Unlike a snapshot it is never
//! stored, so it can change with any release.

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use hashbrown::HashSet;

use crate::bindings::snapshot::{ExactLines, restore_digits, written};
use crate::container::encoding::Encoding;
use crate::container::lhe::EventFileRef;
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::{WARNING_KINDS, Warning};
use crate::read::reader::Reader;
use crate::store::document::Document;
use crate::store::home::{FileState, Home};
use crate::store::source::Source;
use crate::store::strays::UnreadLine;

/// Its kind, file, line, column, text and message.
pub type PackedWarning = (usize, Option<OsString>, usize, usize, String, String);
/// Its owner, file, number and text.
pub type PackedLine = (Vec<u8>, Option<OsString>, usize, Vec<u8>);
/// The path of a document's own file, that file's stamp and the digest of its text.
pub type PackedHome = (OsString, u64, u64);

#[derive(Debug)]
pub struct Packed<'a> {
    /// Decoded, and without the events of an LHE file.
    pub text: Cow<'a, [u8]>,
    /// Bytes that show the file's encoding.
    pub encoding: Vec<u8>,
    pub name: Option<OsString>,
    pub lines_before: usize,
    pub is_strict: bool,
    /// The home and the fields of the `EventFileRef`, for an LHE file.
    pub events: Option<(Option<PackedHome>, u64, usize, Option<usize>)>,
    /// None if reading the text gives it all.
    pub history: Option<History>,
}

/// The exact lines, the reader's warnings with the number of those omitted, the edits' warnings and the
/// unread lines.
pub type History = (ExactLines, Vec<PackedWarning>, usize, Vec<PackedWarning>, Vec<PackedLine>);

fn owned(path: Option<&Path>) -> Option<OsString> {
    path.map(Into::into)
}

fn pack_warnings(warnings: &[Warning]) -> Vec<PackedWarning> {
    let pack = |warning: &Warning| {
        let kind = WARNING_KINDS.iter().position(|&kind| kind == warning.kind).unwrap_or_default();
        let Warning { line, column, text, message, .. } = warning.clone();
        (kind, owned(warning.path()), line, column, text, message)
    };
    warnings.iter().map(pack).collect()
}

fn unpack_warnings(warnings: Vec<PackedWarning>) -> Vec<Warning> {
    let unpack = |(kind, path, line, column, text, message): PackedWarning| {
        let path = path.map(|path| PathBuf::from(path).into());
        Some(Warning { kind: *WARNING_KINDS.get(kind)?, path, line, column, text, message })
    };
    warnings.into_iter().filter_map(unpack).collect()
}

fn pack_home(source: &Source) -> Option<PackedHome> {
    let FileState { stamp, text } = source.home.state(&source.text);
    Some((source.home.path()?.into(), stamp, text))
}

impl<'a> Packed<'a> {
    /// Of a document that has not changed since it was read or made.
    pub fn as_read(document: &'a Document) -> Packed<'a> {
        let source = &document.store.source;
        let events = source.event_file.map(|EventFileRef { fingerprint, end, second }| {
            (pack_home(source), fingerprint, end, second)
        });
        Packed {
            text: Cow::Borrowed(&source.text),
            encoding: source.encoding.sample(),
            name: owned(source.path()),
            lines_before: source.lines_before,
            is_strict: document.store.is_strict,
            events,
            history: None,
        }
    }

    /// Of any document. It comes back as if it had been read from its own output, with all digits.
    pub fn as_edited(document: &'a Document) -> Packed<'a> {
        let ((text, exact_lines), store) = (written(document), &document.store);
        let unread = store.unread.iter().map(|line| {
            (line.owner.to_vec(), owned(line.path.as_deref()), line.number, line.text.clone())
        });
        let history = (
            exact_lines,
            pack_warnings(&store.warnings),
            store.omitted_warnings,
            pack_warnings(&store.edit_warnings),
            unread.collect(),
        );
        Packed { text: text.into(), history: Some(history), ..Packed::as_read(document) }
    }

    pub fn unpack(self, document: &mut Document) -> Result<()> {
        let mut source = Source::default();
        source.set_path(self.name.as_deref().map(Path::new));
        (source.text, source.encoding) = (self.text.into_owned(), Encoding::detect(&self.encoding));
        source.lines_before = self.lines_before;
        if let Some((home, fingerprint, end, second)) = self.events {
            source.event_file = Some(EventFileRef { fingerprint, end, second });
            if let Some((path, stamp, text)) = home {
                source.home = Home::new(path.into(), FileState { stamp, text });
            }
        }
        Reader::without_limits().reread_source(document, &source)?;
        document.store.is_strict = self.is_strict;
        let Some((exact_lines, warnings, omitted, edit_warnings, unread)) = self.history else {
            return Ok(());
        };
        restore_digits(document, &exact_lines);
        let store = &mut document.store;
        (store.warnings, store.omitted_warnings) = (unpack_warnings(warnings), omitted);
        store.edit_warnings = unpack_warnings(edit_warnings);
        let unpack = |(owner, path, number, text): PackedLine| UnreadLine {
            owner: owner.into(),
            path: path.map(|path| PathBuf::from(path).into()),
            number,
            text,
        };
        store.unread = unread.into_iter().map(unpack).collect();
        // A new table may stand before the stray lines of the one that it replaced.
        if let Some(strays) = &mut store.strays {
            let owners: HashSet<_> = store.unread.iter().map(|line| &line.owner).collect();
            strays.with_rows.retain(|label| owners.contains(label));
        }
        Ok(())
    }
}

/// About how many bytes the document has when it is written.
pub fn size_hint(document: &Document) -> usize {
    document.store.size_hint()
}
