//! A document as plain data from which it comes back with the same values and the same output.

use std::ops::Range;
use std::path::{Path, PathBuf};

use hashbrown::HashMap;

use crate::container::lhe::EventFileRef;
use crate::diagnostic::error::Result;
use crate::read::reader::Reader;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::home::{FileState, Home};
use crate::store::sections::Kind;
use crate::text::fields::Fields;
use crate::text::lines;
use crate::write::writer::Writer;

/// Users store these in pickles, so their meaning is fixed.
#[derive(Debug)]
pub struct Snapshot {
    /// What `write` puts in a file.
    pub file: Vec<u8>,
    /// The lines of it that have a rounded number, by their number from 1, with all digits.
    pub exact_lines: ExactLines,
    pub is_strict: bool,
    /// The absolute path of its own file, with that file's stamp and the digest of its text.
    pub home: Option<(PathBuf, u64, u64)>,
    /// Of an LHE file: the digest of the bytes before the SLHA text, and where that text ends.
    pub events: Option<(u64, usize)>,
}

impl Snapshot {
    pub fn of(document: &Document) -> Snapshot {
        let (rounded, exact_lines) = written(document);
        let source = &document.store.source;
        let home = source.home.path().map(|path| {
            let FileState { stamp, text } = source.home.state(&source.text);
            (path.to_owned(), stamp, text)
        });
        Snapshot {
            file: source.encoding.encode(rounded),
            exact_lines,
            is_strict: document.store.is_strict,
            home,
            events: source.event_file.map(|origin| (origin.fingerprint, origin.end)),
        }
    }

    /// `name` is the file that messages speak of.
    pub fn restore(&self, document: &mut Document, name: Option<&Path>) -> Result<()> {
        name.into_iter()
            .fold(Reader::without_limits(), Reader::name)
            .reparse(document, &self.file)?;
        document.store.is_strict = self.is_strict;
        let source = &mut document.store.source;
        if let Some((path, stamp, text)) = self.home.clone() {
            source.home = Home::new(path, FileState { stamp, text });
        }
        source.event_file =
            self.events.map(|(fingerprint, end)| EventFileRef { fingerprint, end, second: None });

        restore_digits(document, &self.exact_lines);
        Ok(())
    }
}

/// Lines by their number from 1, with all digits.
pub type ExactLines = Vec<(usize, Vec<u8>)>;

/// The text as it is written, and those of its lines that have a rounded number.
pub(super) fn written(document: &Document) -> (Vec<u8>, ExactLines) {
    let [rounded, exact] =
        [false, true].map(|full| Writer::new().full_precision(full).text(&document.store));
    let pairs = (1..).zip(lines::lines(&rounded).zip(lines::lines(&exact)));
    let exact_lines =
        pairs.filter(|(_, (a, b))| a != b).map(|(number, (_, (line, _)))| (number, line.to_vec()));
    let exact_lines = exact_lines.collect();
    (rounded, exact_lines)
}

/// Gives a document that was read from such a text its digits back.
pub(super) fn restore_digits(document: &mut Document, exact_lines: &ExactLines) {
    let lines_before = document.store.source.lines_before;
    let exact: HashMap<_, _> =
        exact_lines.iter().map(|(number, line)| (lines_before + number, line)).collect();
    let (store, mut changes) = (&mut document.store, Vec::new());
    for (id, _) in store.sections.iter().filter(|_| !exact.is_empty()) {
        for line in store.lines(id) {
            changes.extend(
                exact.get(&line.number).map(|exact| (id, line.index, unrounded(line.text, exact))),
            );
        }
    }
    for (id, index, draft) in &changes {
        store.replace_line(*id, *index, draft);
        if let (Kind::Block(_), 0) = (&store.sections[*id].kind, index) {
            let (scale, block_id) = (
                store.block_header(*id).and_then(|header| header.scale_value()),
                store.sections[*id].block_id,
            );
            store.sections[*id].set_scale(scale);
            store.catalog.link(&mut store.sections, block_id);
        }
    }
    (0..document.defs().blocks.len())
        .filter(|_| !changes.is_empty())
        .for_each(|block| document.reload(block));
}

/// The line with the digits of `exact`, marked so that the writer rounds them again.
fn unrounded(line: &[u8], exact: &[u8]) -> Draft {
    let (old, new, mut draft) = (values(line), values(exact), Draft::from_text(line));
    for ((index, span), (_, digits)) in old.into_iter().zip(new).rev() {
        if line[span.clone()] != exact[digits.clone()] {
            let digits = Draft { text: exact[digits].to_vec(), unrounded: 1 };
            draft = draft.spliced(span, index..index + 1, &digits);
        }
    }
    draft
}

/// Each field's index and span, without any `Q=`, since a long scale is glued to it and a short one is not.
fn values(line: &[u8]) -> Vec<(usize, Range<usize>)> {
    let fields = Fields::split(line);
    let spans = (0..fields.len()).map(|index| (index, fields.span_after_equals(index)));
    spans.filter(|(_, span)| !span.is_empty()).collect()
}
