//! The editable lines of one section, copied from the source when first needed.

use std::collections::BTreeSet;

use once_cell::sync::OnceCell;

use crate::store::pending::{PendingLine, PendingReal, UniqueKeyIndex};
use crate::text::lines;

/// Comment lines of the source whose numbers were not looked up are numbered from here.
pub const UNKNOWN_LINES: usize = usize::MAX / 2;

/// One line as the rest of the crate sees it.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    /// Its place in the section; the header's is 0.
    pub index: usize,
    pub text: &'a [u8],
    pub ending: &'a [u8],
    /// Its line in the file; 0 for a new line, which is written in canonical form.
    pub number: usize,
    /// Bit n marks field n as a real that was set with more digits than the Accord's format has.
    /// The text keeps them all, and the writer rounds.
    pub unrounded: u32,
    /// Whether it is new, or its comment is.
    pub has_new_comment: bool,
    /// Whether it is new, but was laid out under another schema.
    pub keeps_layout: bool,
}

impl Line<'_> {
    pub fn source_line(&self) -> Option<usize> {
        (self.number > 0).then_some(self.number)
    }

    pub fn to_draft(self) -> Draft {
        Draft { text: self.text.to_vec(), unrounded: self.unrounded }
    }
}

/// The text of a line that is not yet in a section.
#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub text: Vec<u8>,
    pub unrounded: u32,
}

#[derive(Clone, Debug)]
struct Record {
    start: usize,
    len: usize,
    ending: u8,
    number: usize,
    unrounded: u32,
    has_new_comment: bool,
    keeps_layout: bool,
    removed: bool,
    pending: Option<PendingReal>,
}

#[derive(Clone, Debug, Default)]
pub struct Body {
    text: Vec<u8>,
    records: Vec<Record>,
    dead_bytes: usize,
    dead_records: usize,
    /// The hash of each row's key, with the row's index.
    pub keys: OnceCell<BTreeSet<(u64, usize)>>,
    pub unique_keys: UniqueKeyIndex,
    /// The members of a head that is not in the array.
    pub values: OnceCell<Box<[f64]>>,
}

impl Body {
    pub fn new(source: &[u8], first_line: usize) -> Body {
        let mut body = Body::default();
        // Room for a few edits, but in proportion: a merge may give a million small sections a body each.
        body.text.reserve(source.len() + source.len().min(256));
        body.records.reserve_exact(lines::count_endings(source));
        body.append_source(source, first_line);
        body
    }

    /// For a new section.
    pub fn with_header(header: &Draft) -> Body {
        let mut body = Body::default();
        body.push(header);
        body
    }

    pub fn append_source(&mut self, source: &[u8], first_line: usize) {
        for ((text, ending), number) in lines::lines(source).zip(first_line..) {
            let record = self.record(text, ending, number, 0);
            self.records.push(record);
        }
    }

    fn record(&mut self, text: &[u8], ending: &[u8], number: usize, unrounded: u32) -> Record {
        let start = self.text.len();
        self.text.extend_from_slice(text);
        self.text.extend_from_slice(ending);
        Record {
            start,
            len: text.len(),
            ending: ending.len() as u8,
            number,
            unrounded,
            has_new_comment: number == 0,
            keeps_layout: false,
            removed: false,
            pending: None,
        }
    }

    /// Makes room for so many bytes of new lines.
    pub fn reserve(&mut self, bytes: usize) {
        self.text.reserve(bytes);
    }

    /// One more than the last index.
    pub fn end(&self) -> usize {
        self.records.len()
    }

    pub fn has_line(&self, index: usize) -> bool {
        !self.records[index].removed
    }

    pub fn line(&self, index: usize) -> Option<Line<'_>> {
        let record = self.records.get(index).filter(|record| !record.removed)?;
        let (text, rest) = self.text[record.start..].split_at(record.len);
        let ending = &rest[..record.ending.into()];
        let &Record { number, unrounded, has_new_comment, keeps_layout, .. } = record;
        let (text, unrounded) = match &record.pending {
            Some(pending) => {
                let (text, is_long) = pending.spelt(text);
                (&text[..], unrounded | u32::from(*is_long) << pending.field)
            }
            None => (text, unrounded),
        };
        Some(Line { index, text, ending, number, unrounded, has_new_comment, keeps_layout })
    }

    /// A new line that has its columns already: its text without the number, and the number.
    #[inline]
    pub fn laid_out(&self, index: usize) -> Option<(&[u8], &PendingReal)> {
        let record = self.records.get(index).filter(|record| !record.removed)?;
        let pending =
            record.pending.as_ref().filter(|pending| pending.line_kind != PendingLine::AnyText)?;
        Some((&self.text[record.start..][..record.len], pending))
    }

    #[inline]
    pub fn pending_mut(&mut self, index: usize) -> Option<&mut PendingReal> {
        self.records[index].pending.as_mut()
    }

    /// Lets a number stand for a field of a line that is text.
    pub fn defer_real(&mut self, index: usize, pending: PendingReal) {
        let record = &mut self.records[index];
        record.unrounded &= !(1 << pending.field);
        record.pending = Some(pending);
    }

    /// Adds a line. `lay_out` appends its text, and returns where the number goes in the buffer.
    #[inline]
    pub fn push_pending(
        &mut self,
        value: f64,
        field: u8,
        line_kind: PendingLine,
        lay_out: impl FnOnce(&mut Vec<u8>) -> usize,
    ) -> usize {
        /// Growing step by step would cost more than the rows do.
        const USUAL_ROWS: usize = 12;
        if self.records.len() == 1 {
            self.records.reserve(USUAL_ROWS);
            self.text.reserve(32 * USUAL_ROWS);
        }
        let start = self.text.len();
        let at = lay_out(&mut self.text) - start;
        self.records.push(Record {
            start,
            len: self.text.len() - start,
            ending: 0,
            number: 0,
            unrounded: 0,
            has_new_comment: true,
            keeps_layout: false,
            removed: false,
            pending: Some(PendingReal::new(value, at..at, field, line_kind)),
        });
        self.records.len() - 1
    }

    /// Forgets all that depends on how the rows are read, for a section whose layout changes.
    pub fn forget_layout(&mut self) {
        for pending in self.records.iter_mut().filter_map(|record| record.pending.as_mut()) {
            pending.line_kind = PendingLine::AnyText;
        }
        self.unique_keys.forget();
        self.keys.take();
        self.values.take();
    }

    pub fn push(&mut self, draft: &Draft) -> usize {
        let record = self.record(&draft.text, b"", 0, draft.unrounded);
        self.records.push(record);
        self.records.len() - 1
    }

    pub fn replace(&mut self, index: usize, draft: &Draft) {
        let old = self.records[index].clone();
        let mut ending = [0; 2];
        let ending = &mut ending[..old.ending.into()];
        ending.copy_from_slice(&self.text[old.start + old.len..][..old.ending.into()]);
        let has_new_comment = old.has_new_comment
            || from_hash(&self.text[old.start..][..old.len]) != from_hash(&draft.text);
        let new = self.record(&draft.text, ending, old.number, draft.unrounded);
        self.records[index] = Record { has_new_comment, ..new };
        self.discard_text(old.len + usize::from(old.ending));
    }

    /// Replaces a new line by its text as it is to be written.
    pub fn fix_layout(&mut self, index: usize, draft: &Draft) {
        self.replace(index, draft);
        self.records[index].keeps_layout = true;
    }

    /// Other lines keep their indices, until [`Body::sweep`].
    pub fn remove(&mut self, index: usize) {
        self.records[index].removed = true;
        self.dead_records += 1;
        self.discard_text(self.records[index].len + usize::from(self.records[index].ending));
    }

    /// Moves each `(from, to)` line, where both columns hold the same indices.
    pub fn permute(&mut self, moves: &[(usize, usize)]) {
        let before = self.records.clone();
        for &(from, to) in moves {
            self.records[to] = before[from].clone();
        }
        self.keys.take();
    }

    /// Keeps memory in step with the content however many edits there are.
    fn discard_text(&mut self, len: usize) {
        self.dead_bytes += len;
        if self.dead_bytes <= self.text.len() / 2 + self.records.len() {
            return;
        }
        let mut text = Vec::with_capacity(self.text.len());
        for record in self.records.iter_mut().filter(|record| !record.removed) {
            let start = std::mem::replace(&mut record.start, text.len());
            text.extend_from_slice(&self.text[start..][..record.len + usize::from(record.ending)]);
        }
        (self.text, self.dead_bytes) = (text, 0);
    }

    /// Forgets removed lines once they are the majority. Returns whether indices changed.
    pub fn sweep(&mut self) -> bool {
        let is_due = self.dead_records > self.records.len() / 2;
        if is_due {
            self.records.retain(|record| !record.removed);
            self.dead_records = 0;
            self.keys.take();
        }
        is_due
    }
}

fn from_hash(line: &[u8]) -> &[u8] {
    &line[memchr::memchr(b'#', line).unwrap_or(line.len())..]
}
