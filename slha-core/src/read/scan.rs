//! The single pass over the text that finds the sections and fills the array and the arena.

use crate::document::Document;
use crate::error::{Error, ErrorKind, Result};
use crate::read::report::{At, Report};
use crate::slot;
use crate::store::Store;
use crate::store::arena::Table;
use crate::store::catalog::Family;
use crate::store::rows::key_hash;
use crate::store::sections::{Id, Kind, Section};
use crate::syntax::entry::Shape;
use crate::syntax::header::{BlockHeader, DecayHeader, ProcessHeader, decay_label};
use crate::syntax::line::{Keyword, LineKind, classify};
use crate::syntax::members;
use crate::text::fields::Fields;
use crate::text::{chars, lines};

pub fn scan(document: &mut Document, max_line_length: usize) -> Result<()> {
    let line = document.store.source.lines_before as u32;
    document.store.sections[Id::PREAMBLE].line = line + 1;
    let report = Report { warnings: std::mem::take(&mut document.store.warnings) };
    let mut scanner = Scanner {
        document,
        report,
        line,
        start: 0,
        next: 0,
        open: Open::new(Id::PREAMBLE, Shape::Free),
        rows_end: 0,
        has_section: false,
    };
    while scanner.next < scanner.document.store.source.text.len() {
        scanner.read_line(max_line_length)?;
    }
    scanner.finish()
}

struct Scanner<'a> {
    document: &'a mut Document,
    report: Report,
    /// The current line's number, its start, and the start of the next.
    line: u32,
    start: usize,
    next: usize,
    open: Open,
    /// The end of the open section's last line that is no comment.
    rows_end: usize,
    has_section: bool,
}

/// The section that rows go to.
struct Open {
    id: Id,
    shape: Shape,
    /// Where its members go; with none, to scratch space, only to be checked.
    offset: Option<usize>,
    may_repeat_key: bool,
    /// Whether it is loose text that has had its warning.
    is_reported: bool,
}

impl Open {
    fn new(id: Id, shape: Shape) -> Open {
        Open { id, shape, offset: None, may_repeat_key: false, is_reported: false }
    }
}

impl Scanner<'_> {
    fn read_line(&mut self, max_line_length: usize) -> Result<()> {
        let text = &self.document.store.source.text[self.next..];
        let (len, with_ending) = lines::first_line(text);
        (self.line, self.start, self.next) = (self.line + 1, self.next, self.next + with_ending);
        if len > max_line_length {
            let message = format!(
                "the line is longer than the limit of {max_line_length} bytes; \
                 raise `Reader::max_line_length` if that is intended"
            );
            return Err(Error::new(ErrorKind::TooLarge, message).on_line(self.line as usize));
        }
        match classify(&text[..len]) {
            LineKind::Empty => return Ok(()),
            LineKind::Row if self.open.id != Id::PREAMBLE => self.row(len),
            LineKind::Row | LineKind::Foreign => self.foreign(len),
            LineKind::Header(keyword) => self.header(keyword, len),
        }
        self.rows_end = self.next;
        Ok(())
    }

    fn header(&mut self, keyword: Keyword, len: usize) {
        self.close(self.start);
        let is_well_formed = match keyword {
            Keyword::Block => self.open_block(len),
            Keyword::Decay | Keyword::Decay1L => self.open_decay(len),
            Keyword::XSection => self.open_cross_section(len),
        };
        self.has_section |= is_well_formed.is_some();
        if is_well_formed.is_none() {
            let fields = Fields::split(&self.document.store.source.text[self.start..][..len]);
            self.report.bad_header(At { fields: &fields, line: self.line }, keyword);
            drop(fields);
            self.begin(Kind::Loose, None, None);
        }
    }

    fn open_block(&mut self, len: usize) -> Option<()> {
        let Store { source, catalog, tables, .. } = &mut self.document.store;
        let header = BlockHeader::parse(&source.text[self.start..][..len], tables)?;
        if let Some(scale) = &header.scale {
            self.report.scale(At { fields: &header.fields, line: self.line }, scale);
        }
        let (declared, scale) = (header.declared, header.scale_value());
        let family = match declared.filter(|&block| !tables.blocks[block].per_particle) {
            Some(block) => Family::declared(block),
            None => catalog.find_or_add(&header.label),
        };
        drop(header);
        self.begin(Kind::Block(declared), Some(family), scale);
        if let Shape::Members(block) = self.open.shape {
            self.open.offset = block.table.offset;
            let Document { store, values } = &mut *self.document;
            let values = match block.table.offset {
                Some(offset) => &mut values[offset..],
                None => {
                    store.scratch.values.resize(block.table.len, slot::UNSET);
                    &mut store.scratch.values
                }
            };
            values[..block.table.len].fill(slot::UNSET);
            if let Some(slot) = block.scale_slot {
                values[slot] = slot::new(scale);
            }
        }
        Some(())
    }

    fn open_decay(&mut self, len: usize) -> Option<()> {
        let Store { source, catalog, .. } = &mut self.document.store;
        let DecayHeader { keyword, tag, parent, width } =
            DecayHeader::parse(&source.text[self.start..][..len])?;
        if let Some(fault) = width.fault {
            self.report.fault(At { fields: &width.fields, line: self.line }, fault, Shape::Channel);
        }
        let family = catalog.find_or_add(&decay_label(keyword, tag, parent));
        let table = Table::new(keyword, !tag.is_empty(), parent, width.number);
        drop(width);
        self.begin(Kind::Decay(table), Some(family), None);
        Some(())
    }

    fn open_cross_section(&mut self, len: usize) -> Option<()> {
        let header = ProcessHeader::parse(&self.document.store.source.text[self.start..][..len])?;
        if let Some(fault) = header.fault {
            let at = At { fields: &header.fields, line: self.line };
            self.report.fault(at, fault, Shape::CrossSection);
        }
        drop(header);
        self.begin(Kind::CrossSection, None, None);
        Some(())
    }

    /// One warning covers a run of loose lines, but a misspelt header always has its own.
    fn foreign(&mut self, len: usize) {
        let fields = Fields::split(&self.document.store.source.text[self.start..][..len]);
        if self.open.is_reported && Keyword::resembling(&chars::visible(fields.get(0))).is_none() {
            return;
        }
        self.report.unknown_line(At { fields: &fields, line: self.line });
        drop(fields);
        if !matches!(self.document.store.sections[self.open.id].kind, Kind::Loose) {
            self.close(self.start);
            self.begin(Kind::Loose, None, None);
        }
        self.open.is_reported = true;
    }

    fn row(&mut self, len: usize) {
        let Document { store, values } = &mut *self.document;
        let shape = self.open.shape;
        if matches!(shape, Shape::Free) {
            return;
        }
        let entry = shape.parse(&store.source.text[self.start..][..len]);
        if let Some(fault) = entry.fault {
            self.report.fault(At { fields: &entry.fields, line: self.line }, fault, shape);
        }
        let Some(key) = &entry.key else { return };
        let section = &mut store.sections[self.open.id];
        match (shape, &mut section.kind) {
            (_, Kind::Decay(table)) => {
                store.arena.push(table, entry.number, key, (self.line - section.line) as usize);
            }
            (Shape::CrossSection, _) => {}
            (Shape::Members(block), _) if let Some(slot) = members::slot_of(&entry, block) => {
                let values = match self.open.offset {
                    Some(offset) => &mut values[offset..],
                    None => &mut store.scratch.values,
                };
                self.open.may_repeat_key |= members::store(&entry, slot, block, values);
            }
            _ => store.scratch.key_hashes.push(key_hash(key)),
        }
    }

    fn begin(&mut self, kind: Kind, family: Option<Family>, scale: Option<f64>) {
        let store = &mut self.document.store;
        let mut section = Section::new(kind, self.start as u32, self.line);
        section.set_scale(scale);
        let id = store.sections.insert_after(self.open.id, section);
        if let Some(family) = family {
            store.catalog.add(&mut store.sections, id, family);
            let earlier = store.sections[id].earlier;
            if earlier.is_some_and(|earlier| store.sections[earlier].earlier.is_none()) {
                store.scratch.repeated.push(family);
            }
        }
        self.open = Open::new(id, store.shape(id));
        self.open.is_reported = matches!(kind, Kind::Loose);
    }

    /// Ends the open section where the next starts.
    fn close(&mut self, end: usize) {
        let store = &mut self.document.store;
        let rows_end = if self.open.id == Id::PREAMBLE { end } else { self.rows_end };
        let section = &mut store.sections[self.open.id];
        section.span.end = rows_end as u32;
        section.trailer = rows_end as u32..end as u32;
        let hashes = &mut store.scratch.key_hashes;
        hashes.sort_unstable();
        let may_repeat_key =
            self.open.may_repeat_key || hashes.windows(2).any(|pair| pair[0] == pair[1]);
        hashes.clear();
        if may_repeat_key {
            self.report.repeated_keys(store, self.open.id);
        }
    }

    fn finish(mut self) -> Result<()> {
        self.close(self.next);
        while let Some(family) = self.document.store.scratch.repeated.pop() {
            self.merge(family);
        }
        let store = &mut self.document.store;
        store.warnings = self.report.finish(store.source.path());
        match store.warnings.first() {
            Some(first) if !self.has_section => {
                let message = format!(
                    "this is not SLHA: it has no BLOCK, DECAY or XSECTION, and starts with {}",
                    chars::quoted(first.text().trim().as_bytes())
                );
                Err(Error::new(ErrorKind::NotSlha, message).on_line(first.line()))
            }
            _ => Ok(()),
        }
    }

    /// Joins those sections of a family that share a scale.
    fn merge(&mut self, family: Family) {
        let store = &mut self.document.store;
        store.catalog.link(&mut store.sections, family);
        for id in store.catalog.members(&store.sections, family) {
            if let Some(earlier) = store.sections[id].merged {
                self.report.repeated_section(store, id, earlier);
            }
        }
        let last = store.catalog.last(family).map(|id| &store.sections[id]);
        if let Some(block) = last.filter(|last| last.merged.is_some()).and_then(Section::declared) {
            self.document.reload(block);
        }
    }
}
