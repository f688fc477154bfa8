//! The single pass over the text that finds the sections and fills the array and the arena.

use smallvec::SmallVec;

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::read::report::{At, Report};
use crate::read::state::{Open, Progress};
use crate::read::strays;
use crate::read::{input, quick, restart};
use crate::schema::definitions::Definitions;
use crate::schema::slot;
use crate::store::Store;
use crate::store::arena::Table;
use crate::store::block_id::BlockId;
use crate::store::catalog::Catalog;
use crate::store::document::Document;
use crate::store::rows::key_hash;
use crate::store::sections::{Id, Kind, Section};
use crate::store::strays::Strays;
use crate::syntax::entry::Fault;
use crate::syntax::header::{BlockHeader, DecayHeader, ProcessHeader, decay_label};
use crate::syntax::line::{self, Keyword, LineKind, classify};
use crate::syntax::shape::Shape;
use crate::syntax::{members, plain};
use crate::text::cursor::{Cursor, WINDOW};
use crate::text::fields::Fields;
use crate::text::{chars, lines};

#[derive(Clone, Copy)]
pub struct Limits {
    pub line_length: usize,
    pub lines: usize,
    pub sections: usize,
}

pub fn run(document: &mut Document, limits: Limits) -> Result<()> {
    let text = &document.store.source.text;
    if text.len() > limits.lines && lines::count_endings(text) > limits.lines {
        return Err(input::too_large(limits.lines, "lines"));
    }
    let (line, end) = (document.store.source.lines_before, document.store.source.text.len());
    // The cursor looks a fixed way ahead, also from the last line. The padding goes again at the end.
    document.store.source.text.extend_from_slice(&[b'\n'; WINDOW]);
    document.store.sections[Id::PREAMBLE].line = line + 1;
    let mut pass = Pass {
        report: Report::new(std::mem::take(&mut document.store.warnings)),
        document,
        start: 0,
        at: Progress { next: 0, end, line, rows_end: 0, max_line_length: limits.line_length },
        open: Open::new(Id::PREAMBLE, Shape::Free),
        has_section: false,
        has_strays: false,
        has_bad_rows: false,
        separator: None,
        to_reload: SmallVec::new(),
    };
    let mut last_row = None;
    loop {
        quick::read_rows(pass.document, &mut pass.open, &mut pass.at, &mut last_row);
        if pass.at.next == end {
            pass.document.store.source.text.truncate(end);
            return pass.finish();
        }
        pass.read_line()?;
        if pass.document.store.sections.len() > limits.sections + 1 {
            return Err(input::too_large(limits.sections, "sections").on_line(pass.at.line));
        }
    }
}

struct Pass<'a> {
    document: &'a mut Document,
    report: Report,
    /// The start of the current line.
    start: usize,
    at: Progress,
    open: Open,
    has_section: bool,
    has_strays: bool,
    has_bad_rows: bool,
    /// Blocks whose part of the array takes a second pass.
    to_reload: SmallVec<[usize; 2]>,
    /// The line of the first separator after a section.
    separator: Option<usize>,
}

/// What a header says of the section that it starts.
struct Start {
    kind: Kind,
    block_id: Option<BlockId>,
    scale: Option<f64>,
}

impl Start {
    fn of(kind: Kind) -> Start {
        Start { kind, block_id: None, scale: None }
    }

    fn block(
        catalog: &mut Catalog,
        defs: &Definitions,
        label: &[u8],
        declared: Option<usize>,
        scale: Option<f64>,
    ) -> Start {
        let block_id = match declared.filter(|&block| !defs.blocks[block].per_particle) {
            Some(block) => BlockId::declared(block),
            None => catalog.find_or_add(label),
        };
        Start { kind: Kind::Block(declared), block_id: Some(block_id), scale }
    }

    fn decay(
        catalog: &mut Catalog,
        keyword: Keyword,
        tag: &[u8],
        parent: i32,
        width: Option<f64>,
    ) -> Start {
        let block_id = catalog.find_or_add(&decay_label(keyword, tag, parent));
        let table = Table::new(keyword, !tag.is_empty(), parent, width);
        Start { kind: Kind::Decay(table), block_id: Some(block_id), scale: None }
    }
}

impl Pass<'_> {
    /// Reads a line that the hot loop has declined.
    fn read_line(&mut self) -> Result<()> {
        if let Some((start, with_ending)) = self.plain_header() {
            self.start = self.at.next;
            self.at.next = self.at.end.min(self.start + with_ending);
            self.at.line += 1;
            self.begin(start);
            self.at.rows_end = self.at.next;
            return Ok(());
        }
        let (len, with_ending) =
            lines::first_line(&self.document.store.source.text[self.at.next..self.at.end]);
        self.start = self.at.next;
        self.at.next += with_ending;
        self.at.line += 1;
        if len > self.at.max_line_length {
            let message = format!(
                "the line is longer than the limit of {} bytes; \
                 raise `Reader::max_line_length` if that is intended",
                self.at.max_line_length
            );
            return Err(Error::new(ErrorKind::TooLarge, message).on_line(self.at.line));
        }
        if self.other_line(len) != LineKind::Empty {
            self.at.rows_end = self.at.next;
        }
        Ok(())
    }

    #[inline(never)]
    fn other_line(&mut self, len: usize) -> LineKind {
        let kind = classify(&self.document.store.source.text[self.start..][..len]);
        match kind {
            LineKind::Empty => {}
            LineKind::Row if !self.is_loose() => self.row(len),
            LineKind::Row | LineKind::Foreign => self.foreign(len),
            LineKind::Header(_)
                if self.has_section
                    && line::is_end_mark(&self.document.store.source.text[self.start..][..len]) =>
            {
                self.begin(Start::of(Kind::Loose));
                self.open.is_reported = false;
            }
            LineKind::Header(keyword) => {
                let start = self.header(keyword, len);
                self.begin(start);
            }
        }
        kind
    }

    /// With the length of the line and its ending.
    fn plain_header(&mut self) -> Option<(Start, usize)> {
        let Store { source, catalog, defs, .. } = &mut self.document.store;
        let text = &source.text[self.at.next..];
        let mut cursor = Cursor::new(text)?;
        let header = plain::header(&mut cursor)?;
        let (len, with_ending) = lines::first_line(text);
        if len > self.at.max_line_length {
            return None;
        }
        let start = match header {
            plain::Header::Block { name, upper: Some(upper), scale } => {
                let declared = defs.index().by_short_header.get(&upper).copied();
                Start::block(catalog, defs, &upper.to_le_bytes()[..name.len()], declared, scale)
            }
            plain::Header::Block { name, scale, .. } => {
                let mut label = [0; 48];
                let label = label.get_mut(..name.len())?;
                label
                    .iter_mut()
                    .zip(name)
                    .for_each(|(upper, byte)| *upper = byte.to_ascii_uppercase());
                let known = defs.index().by_header.get(&*label).copied();
                let declared = known.filter(|&block| !defs.blocks[block].per_particle);
                Start::block(catalog, defs, label, declared, scale)
            }
            plain::Header::Decay { parent, width } => {
                Start::decay(catalog, Keyword::Decay, b"", parent, Some(width))
            }
            plain::Header::Process => Start::of(Kind::CrossSection),
        };
        Some((start, with_ending))
    }

    fn header(&mut self, keyword: Keyword, len: usize) -> Start {
        let Store { source, catalog, defs, .. } = &mut self.document.store;
        let (text, line, report) =
            (&source.text[self.start..][..len], self.at.line, &mut self.report);
        let start = match keyword {
            Keyword::Block => BlockHeader::parse(text, defs).map(|header| {
                if let Some(scale) = &header.scale {
                    report.scale(At { fields: &header.fields, line }, scale);
                }
                self.has_strays |= header.hidden_name(defs).is_some();
                if let Some(field) = header.hiding_word(defs) {
                    report.header_words(At { fields: &header.fields, line }, field);
                }
                Start::block(catalog, defs, &header.label, header.declared, header.scale_value())
            }),
            Keyword::Decay | Keyword::Decay1L => DecayHeader::parse(text).map(|header| {
                let DecayHeader { tag, parent, width, .. } = header;
                report.fault(At { fields: &width.fields, line }, width.fault, Shape::Channel);
                Start::decay(catalog, keyword, tag, parent, width.number)
            }),
            Keyword::XSection => ProcessHeader::parse(text).map(|header| {
                report.fault(
                    At { fields: &header.fields, line },
                    header.fault,
                    Shape::CrossSection,
                );
                Start::of(Kind::CrossSection)
            }),
        };
        start.unwrap_or_else(|| {
            self.has_strays = true;
            report.bad_header(At { fields: &Fields::split(text), line }, keyword);
            Start::of(Kind::Loose)
        })
    }

    /// One warning covers a run of loose lines, but a misspelt header always has its own.
    fn foreign(&mut self, len: usize) {
        let store = &self.document.store;
        let fields = Fields::split(&store.source.text[self.start..][..len]);
        let section = &store.sections[self.open.id];
        let from_header = &store.source.text[section.span.start as usize..];
        let header = &from_header[..lines::first_line(from_header).0];
        let word = chars::visible(fields.get(0));
        let is_separator = line::is_separator(&word);
        if is_separator {
            self.separator = self.separator.or(self.has_section.then_some(self.at.line));
        } else if !self.open.is_reported
            && classify(fields.line) == LineKind::Row
            && line::is_end_mark(header)
        {
            // With rows under it, a bare `Block` has more likely lost its name.
            self.report.bad_header(
                At { fields: &Fields::split(header), line: section.line },
                Keyword::Block,
            );
        } else if !self.open.is_reported || Keyword::resembling(&word).is_some() {
            self.report.unknown_line(At { fields: &fields, line: self.at.line });
        }
        drop(fields);
        // A separator is a section of its own, so that new sections can go before it.
        if !self.is_loose() || is_separator && self.has_section {
            self.begin(Start::of(Kind::Loose));
        }
        self.open.is_reported = !is_separator;
        self.has_strays |= !is_separator;
    }

    fn is_loose(&self) -> bool {
        matches!(self.document.store.sections[self.open.id].kind, Kind::Loose)
    }

    fn row(&mut self, len: usize) {
        let Document { store, values, .. } = &mut *self.document;
        let shape = self.open.shape;
        if matches!(shape, Shape::Free) {
            return;
        }
        let entry = shape.parse(&store.source.text[self.start..][..len]);
        let fault = entry.fault.filter(|_| !store.may_have_other_columns(self.open.id));
        self.report.fault(At { fields: &entry.fields, line: self.at.line }, fault, shape);
        store.has_rows_without_numbers |=
            matches!(shape, Shape::Members(_)) && (entry.number.is_none() || entry.fault.is_some());
        self.has_bad_rows |= matches!(fault, Some(Fault::Unreadable(_) | Fault::ExtraValue(_)));
        let Some(key) = &entry.key else { return };
        self.open.needs_reload |=
            matches!(shape, Shape::Members(block) if block.particle_of(key).is_some());
        let section = &mut store.sections[self.open.id];
        match (shape, &mut section.kind) {
            (_, Kind::Decay(table)) => {
                store.arena.push(table, entry.number, key, self.at.line - section.line);
            }
            (Shape::CrossSection, _) => {}
            (Shape::Members(block), _) if let Some(slot) = members::slot_of(&entry, block) => {
                let values = match self.open.offset {
                    Some(offset) => &mut values[offset..],
                    None => &mut store.scratch.values,
                };
                self.open.may_repeat_key |= members::store(&entry, slot, block, values);
                if block.def.named_by_comment {
                    store.scratch.key_hashes.push(key_hash(key));
                }
            }
            _ => store.scratch.key_hashes.push(key_hash(key)),
        }
    }

    #[inline(always)]
    fn begin(&mut self, Start { kind, block_id, scale }: Start) {
        self.close(self.start);
        let Document { store, values, .. } = &mut *self.document;
        let mut section = Section::new(kind, self.start as u32, self.at.line);
        section.set_scale(scale);
        store.sections.reserve_for_text(self.start, self.at.end);
        let id = store.sections.push(section);
        if let Some(block_id) = block_id {
            store.catalog.add(&mut store.sections, id, block_id);
            let earlier = store.sections[id].earlier;
            if earlier.is_some_and(|earlier| store.sections[earlier].earlier.is_none()) {
                store.scratch.repeated.push(block_id);
            }
        }
        self.open = Open::new(id, store.shape(id));
        self.open.is_reported = matches!(kind, Kind::Loose);
        self.has_section |= !self.open.is_reported;
        if let Shape::Channel = self.open.shape {
            store.arena.reserve_for_text(self.at.end - self.start);
        }
        let Shape::Members(block) = self.open.shape else { return };
        (self.open.offset, self.open.needs_reload) = (block.def.offset, !block.mirrors.is_empty());
        let Some(offset) = block.def.offset else {
            return block.unset.clone_into(&mut store.scratch.values);
        };
        // The array shows the last scale alone. If this one repeats an earlier scale, `merge` mends that.
        if store.sections[id].earlier.is_some() {
            values[offset..offset + block.def.len].fill(slot::UNSET);
        }
        if let Some(slot) = block.scale_slot {
            values[offset + slot] = slot::new(scale);
        }
    }

    /// Ends the open section where the next starts.
    #[inline(always)]
    fn close(&mut self, end: usize) {
        let store = &mut self.document.store;
        let rows_end = if self.open.id == Id::PREAMBLE { end } else { self.at.rows_end };
        let section = &mut store.sections[self.open.id];
        section.span.end = rows_end as u32;
        section.trailer = rows_end as u32..end as u32;
        // Equal hashes only suggest a repeated key. The rows are parsed again to be sure, which is rare.
        let hashes = &mut store.scratch.key_hashes;
        if hashes.len() > 1 {
            hashes.sort_unstable();
        }
        let may_repeat_key =
            self.open.may_repeat_key || hashes.windows(2).any(|pair| pair[0] == pair[1]);
        hashes.clear();
        if self.open.needs_reload {
            let block = store.sections[self.open.id].declared();
            self.to_reload.extend(block.filter(|block| !self.to_reload.contains(block)));
        }
        if may_repeat_key {
            self.report.repeated_keys(store, self.open.id);
        }
    }

    fn finish(mut self) -> Result<()> {
        self.close(self.at.next);
        let sections = &self.document.store.sections;
        if let Some(line) = self.separator
            && sections.iter().any(|(_, s)| s.line > line && !matches!(s.kind, Kind::Loose))
        {
            let message = "the input holds several spectra, and the first ends here; \
                           read it with `Reader::points` or `slha table`";
            return Err(Error::new(ErrorKind::SeveralSpectra, message).on_line(line));
        }
        let mut has_repeats = false;
        while let Some(block_id) = self.document.store.scratch.repeated.pop() {
            has_repeats |= self.merge(block_id);
        }
        self.to_reload.iter().for_each(|&block| self.document.reload(block));
        let store = &mut self.document.store;
        if has_repeats && let Some(header) = restart::first_in(&store.source.text, store.defs) {
            self.report.joined_spectra(&store.source, header);
        }
        if let Some(line) = store.source.event_file.and_then(|origin| origin.second) {
            self.report.repeated_slha(line);
        }
        if self.has_strays {
            let (strays, unread) = Strays::find(store);
            (store.strays, store.unread) = (Some(Box::new(strays)), unread);
        }
        if self.has_bad_rows {
            let mut bad_rows = strays::bad_rows(store);
            store.unread.append(&mut bad_rows);
        }
        (store.warnings, store.omitted_warnings) = self.report.finish(store.source.path());
        match store.warnings.first() {
            Some(first) if !self.has_section && self.has_strays => {
                let message = format!(
                    "this is not SLHA: it has no BLOCK, DECAY or XSECTION, and starts with {}",
                    chars::quoted(first.text().trim().as_bytes())
                );
                Err(Error::new(ErrorKind::NotSlha, message).on_line(first.line()))
            }
            _ => Ok(()),
        }
    }

    /// Joins those sections of a block that share a scale. Returns whether any do.
    fn merge(&mut self, block_id: BlockId) -> bool {
        let (store, mut has_repeats) = (&mut self.document.store, false);
        store.catalog.link(&mut store.sections, block_id);
        for id in store.catalog.sections_of(&store.sections, block_id) {
            if let Some(earlier) = store.sections[id].merged {
                self.report.repeated_section(store, id, earlier);
                has_repeats = true;
            }
        }
        let last = store.catalog.last(block_id).map(|id| &store.sections[id]);
        if let Some(block) = last.filter(|last| last.merged.is_some()).and_then(Section::declared) {
            self.document.reload(block);
        }
        has_repeats
    }
}
