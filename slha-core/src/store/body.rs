//! The editable lines of one section, copied from the source when first needed.

use std::collections::BTreeSet;

use once_cell::sync::OnceCell;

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

#[derive(Clone, Copy, Debug)]
struct Record {
    start: usize,
    len: usize,
    ending: u8,
    number: usize,
    unrounded: u32,
    has_new_comment: bool,
    removed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Body {
    text: Vec<u8>,
    records: Vec<Record>,
    dead_bytes: usize,
    dead_records: usize,
    /// The hash of each row's key, with the row's index.
    pub keys: OnceCell<BTreeSet<(u64, usize)>>,
    /// The members of a head that is not in the array.
    pub values: OnceCell<Box<[f64]>>,
}

impl Body {
    pub fn new(source: &[u8], first_line: usize) -> Body {
        let mut body = Body::default();
        body.text.reserve(source.len() + 256);
        body.append_source(source, first_line);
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
            removed: false,
        }
    }

    /// One more than the last index.
    pub fn end(&self) -> usize {
        self.records.len()
    }

    pub fn line(&self, index: usize) -> Option<Line<'_>> {
        let record = self.records.get(index).filter(|record| !record.removed)?;
        let (text, rest) = self.text[record.start..].split_at(record.len);
        let ending = &rest[..record.ending.into()];
        let &Record { number, unrounded, has_new_comment, .. } = record;
        Some(Line { index, text, ending, number, unrounded, has_new_comment })
    }

    pub fn push(&mut self, draft: &Draft) -> usize {
        let record = self.record(&draft.text, b"", 0, draft.unrounded);
        self.records.push(record);
        self.records.len() - 1
    }

    pub fn replace(&mut self, index: usize, draft: &Draft) {
        let old = self.records[index];
        let mut ending = [0; 2];
        let ending = &mut ending[..old.ending.into()];
        ending.copy_from_slice(&self.text[old.start + old.len..][..old.ending.into()]);
        let has_new_comment = old.has_new_comment
            || from_hash(&self.text[old.start..][..old.len]) != from_hash(&draft.text);
        let new = self.record(&draft.text, ending, old.number, draft.unrounded);
        self.records[index] = Record { has_new_comment, ..new };
        self.discard_text(old);
    }

    /// Other lines keep their indices, until [`Body::sweep`].
    pub fn remove(&mut self, index: usize) {
        self.records[index].removed = true;
        self.dead_records += 1;
        self.discard_text(self.records[index]);
    }

    /// Moves each `(from, to)` line, where both columns hold the same indices.
    pub fn permute(&mut self, moves: &[(usize, usize)]) {
        let before = self.records.clone();
        for &(from, to) in moves {
            self.records[to] = before[from];
        }
        self.keys.take();
    }

    /// Keeps memory in step with the content however many edits there are.
    fn discard_text(&mut self, record: Record) {
        self.dead_bytes += record.len + usize::from(record.ending);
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
