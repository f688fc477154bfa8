//! The lines and rows of a section, whether it is still source text or has been edited.

use std::collections::BTreeSet;
use std::hash::BuildHasher;

use hashbrown::HashMap;
use smallvec::SmallVec;

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::{BlockDef, BlockKind};
use crate::schema::key::{Key, sorted};
use crate::schema::slot;
use crate::store::Store;
use crate::store::body::{Body, Line};
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Entry;
use crate::syntax::header::{BlockHeader, DecayHeader, Label, ProcessHeader, decay_label};
use crate::syntax::line::{LineKind, classify, is_end_mark};
use crate::syntax::members;
use crate::syntax::shape::Shape;
use crate::text::scale::{SAME_SCALE, is_within};
use crate::text::{format, lines};

/// Up to these sizes, a section is searched line by line and not through an index.
const SMALL_BYTES: usize = 4096;
const SMALL_LINES: usize = 64;

/// A parsed row, and where it is.
#[derive(Clone, Debug)]
pub struct Located<'a> {
    pub section: Id,
    pub line: Line<'a>,
    pub entry: Entry<'a>,
}

pub fn key_hash(key: &[i32]) -> u64 {
    foldhash::fast::FixedState::default().hash_one(key)
}

/// Where a row is: its section and its index there.
pub type Place = (Id, usize);

impl Located<'_> {
    pub fn place(&self) -> Place {
        (self.section, self.line.index)
    }
}

/// The hash under which a line is indexed; none for a line that is no readable row.
pub fn line_hash(shape: Shape, line: Line<'_>) -> Option<u64> {
    let is_row = line.index > 0 && classify(line.text) == LineKind::Row;
    Some(key_hash(&shape.comparable(&is_row.then(|| shape.parse(line.text).key)??)))
}

fn has_key(row: &Located<'_>, shape: Shape, key: &[i32]) -> bool {
    row.entry.key.as_ref().is_some_and(|found| *shape.comparable(found) == *key)
}

/// Whether a row plainly starts with another integer than this one, so that it need not be parsed.
fn starts_with_other_digits(line: &[u8], integer: &[u8]) -> bool {
    let start = line.trim_ascii_start();
    let (digits, rest) =
        start.split_at(start.iter().take_while(|byte| byte.is_ascii_digit()).count());
    matches!((digits, rest), ([b'1'..=b'9', ..], [b' ' | b'\t', ..])) && digits != integer
}

impl Store {
    #[inline(always)]
    pub fn shape(&self, id: Id) -> Shape {
        match self.sections[id].kind {
            Kind::Block(Some(block)) => self.block_shape(block),
            Kind::Block(None) | Kind::Loose => Shape::Free,
            Kind::Decay(_) => Shape::Channel,
            Kind::CrossSection => Shape::CrossSection,
        }
    }

    #[inline(always)]
    pub fn block_shape(&self, block: usize) -> Shape {
        match &self.defs.blocks[block] {
            def if def.kind == BlockKind::Info => Shape::Info,
            def if def.columns.is_empty() => Shape::Members(self.defs.block_index(block)),
            def => Shape::Columns(def.columns),
        }
    }

    pub fn body(&self, id: Id) -> &Body {
        let section = &self.sections[id];
        section
            .body
            .get_or_init(|| Box::new(Body::new(self.source.slice(&section.span), section.line)))
    }

    /// From the header to the last row.
    pub fn lines(&self, id: Id) -> impl Iterator<Item = Line<'_>> {
        let section = &self.sections[id];
        let body = section.body.get();
        let source = if body.is_some() { &[] } else { self.source.slice(&section.span) };
        let unedited = lines::lines(source).enumerate().map(|(index, (text, ending))| Line {
            index,
            text,
            ending,
            number: section.line + index,
            unrounded: 0,
            has_new_comment: false,
            keeps_layout: false,
        });
        let indices = 0..body.map_or(0, |body| body.end());
        unedited.chain(indices.filter_map(move |index| body?.line(index)))
    }

    /// The comment and blank lines after the last row.
    pub fn trailer(&self, id: Id) -> impl Iterator<Item = &[u8]> {
        lines::lines(self.source.slice(&self.sections[id].trailer)).map(|(text, _)| text)
    }

    pub fn header(&self, id: Id) -> Line<'_> {
        let empty = Line {
            index: 0,
            text: b"",
            ending: b"",
            number: 0,
            unrounded: 0,
            has_new_comment: false,
            keeps_layout: false,
        };
        self.lines(id).next().unwrap_or(empty)
    }

    pub fn block_header(&self, id: Id) -> Option<BlockHeader<'_>> {
        BlockHeader::parse(self.header(id).text, self.defs)
    }

    /// The rows of this one section.
    pub fn rows(&self, id: Id) -> impl Iterator<Item = Located<'_>> {
        Store::rows_among(id, self.shape(id), self.lines(id).skip(1))
    }

    fn rows_among<'a>(
        id: Id,
        shape: Shape,
        lines: impl Iterator<Item = Line<'a>>,
    ) -> impl Iterator<Item = Located<'a>> {
        let rows = lines.filter(|line| classify(line.text) == LineKind::Row);
        rows.map(move |line| Located { section: id, line, entry: shape.parse(line.text) })
    }

    /// A head and the sections merged with it, in the file's order.
    pub fn occurrences(&self, head: Id) -> SmallVec<[Id; 2]> {
        let chain = std::iter::successors(Some(head), |&id| self.sections[id].merged);
        let mut all: SmallVec<_> = chain.collect();
        all.reverse();
        all
    }

    pub fn merged_rows(&self, head: Id) -> impl Iterator<Item = Located<'_>> {
        self.occurrences(head).into_iter().flat_map(|id| self.rows(id))
    }

    /// The rows of this one section that have a key, in the file's order.
    pub fn find_in(&self, id: Id, key: &[i32]) -> Vec<Located<'_>> {
        let (shape, section) = (self.shape(id), &self.sections[id]);
        let key = shape.comparable(key);
        let is_small = section
            .body
            .get()
            .map_or(section.span.len() <= SMALL_BYTES, |body| body.end() <= SMALL_LINES);
        if is_small {
            return self.search(id, shape, &key);
        }
        // The index has hashes and not keys, so each row that it gives is compared after all.
        let (body, hash) = (self.body(id), key_hash(&key));
        let keys = body.keys.get_or_init(|| {
            let hashes =
                self.lines(id).filter_map(|line| Some((line_hash(shape, line)?, line.index)));
            let mut keys = BTreeSet::new();
            keys.extend(hashes);
            keys
        });
        let lines = keys.range((hash, 0)..=(hash, usize::MAX)).filter_map(|&(_, at)| body.line(at));
        let rows = lines.map(|line| Located { section: id, line, entry: shape.parse(line.text) });
        rows.filter(|row| has_key(row, shape, &key)).collect()
    }

    /// Like [`Store::find_in`], line by line and in any shape. The key is in comparable form.
    pub fn search(&self, id: Id, shape: Shape, key: &[i32]) -> Vec<Located<'_>> {
        let first =
            key.first().filter(|_| matches!(shape, Shape::Free | Shape::Members(_) | Shape::Info));
        let first = first.map(|&first| format::integer(first));
        let may_match = |line: &Line<'_>| {
            first.is_none_or(|first| !starts_with_other_digits(line.text, &first))
        };
        let rows = Store::rows_among(id, shape, self.lines(id).skip(1).filter(may_match));
        rows.filter(|row| has_key(row, shape, key)).collect()
    }

    /// The rows of an entry, over a head and the sections merged with it. A key that has none has
    /// those of its [other spellings](BlockDef::shared_key).
    pub fn find(&self, head: Id, key: &[i32]) -> Vec<Located<'_>> {
        let rows = self.find_exactly(head, key);
        if rows.is_empty() { self.find_respelt(head, key) } else { rows }
    }

    /// The rows of the same entry under other keys than this.
    pub fn find_respelt(&self, head: Id, key: &[i32]) -> Vec<Located<'_>> {
        let Some((def, shared)) = self.def(head).and_then(|def| Some((def, def.shared_key(key)?)))
        else {
            return Vec::new();
        };
        if def.keyed_by_particle {
            let opposite = key[0].checked_neg().filter(|&opposite| opposite != key[0]);
            return opposite.map(|code| self.find_exactly(head, &[code])).unwrap_or_default();
        }
        let is_respelt =
            |other: &Key| **other != *key && def.shared_key(other).as_ref() == Some(&shared);
        self.merged_rows(head)
            .filter(|row| row.entry.key.as_ref().is_some_and(is_respelt))
            .collect()
    }

    /// What the schema says of a block.
    pub fn def(&self, id: Id) -> Option<&'static BlockDef> {
        self.sections[id].declared().map(|block| &self.defs.blocks[block])
    }

    pub fn find_exactly(&self, head: Id, key: &[i32]) -> Vec<Located<'_>> {
        let section = &self.sections[head];
        // A later decay table replaces an earlier one whole.
        if section.merged.is_none() || matches!(section.kind, Kind::Decay(_)) {
            return self.find_in(head, key);
        }
        self.occurrences(head).iter().flat_map(|&id| self.find_in(id, key)).collect()
    }

    /// The cross-section headers, in the file's order.
    pub fn processes(&self) -> impl Iterator<Item = (Id, ProcessHeader<'_>)> {
        let sections = self.sections.iter().filter(|(_, s)| matches!(s.kind, Kind::CrossSection));
        sections.filter_map(|(id, _)| Some((id, ProcessHeader::parse(self.header(id).text)?)))
    }

    /// Those at this energy and with this final state in any order.
    pub fn find_processes(
        &self,
        energy: f64,
        final_state: &[i32],
    ) -> impl Iterator<Item = (Id, ProcessHeader<'_>)> + use<'_> {
        let by_final_state = self.processes.get_or_init(|| {
            let mut map = HashMap::<_, Vec<Id>>::new();
            for (id, header) in self.processes() {
                map.entry(sorted(&header.final_state)).or_default().push(id);
            }
            map
        });
        let ids = by_final_state.get(&sorted(final_state)).into_iter().flatten();
        ids.filter_map(|&id| Some((id, ProcessHeader::parse(self.header(id).text)?)))
            .filter(move |(_, header)| is_within(SAME_SCALE, header.energy, energy))
    }

    /// The sections of the process that a header names, with its beams.
    pub fn sections_of_process(&self, process: &ProcessHeader<'_>) -> Vec<Id> {
        let same = self.find_processes(process.energy, &process.final_state);
        same.filter(|(_, other)| other.beams == process.beams).map(|(id, _)| id).collect()
    }

    /// Whether a section is a bare `Block`, which ends the one before it.
    pub fn is_end_mark(&self, id: Id) -> bool {
        matches!(self.sections[id].kind, Kind::Loose) && is_end_mark(self.header(id).text)
    }

    /// Fills a block's slots from a head and the sections merged with it.
    pub fn decode(&self, head: Id, values: &mut [f64]) {
        let Shape::Members(block) = self.shape(head) else { return };
        let clear = |values: &mut [f64]| {
            values.fill(slot::UNSET);
            if let Some(slot) = block.scale_slot {
                values[slot] = slot::new(self.sections[head].scale());
            }
        };
        let particle_of = |entry: &Entry<'_>| block.particle_of(entry.key.as_deref()?);
        let store_own_rows = |values: &mut [f64]| {
            let mut has_antiparticle = false;
            for row in self.merged_rows(head) {
                has_antiparticle |= particle_of(&row.entry).is_some();
                if let Some(slot) = members::slot_of(&row.entry, block) {
                    members::store(&row.entry, slot, block, values);
                }
            }
            has_antiparticle
        };
        clear(values);
        // An antiparticle's row counts unless the particle has its own, so it must be stored first.
        // Such rows are rare, and only they cost a second and third parse.
        if store_own_rows(values) {
            clear(values);
            for row in self.merged_rows(head) {
                let code = particle_of(&row.entry);
                if let Some(slot) = code.and_then(|code| block.slot_of(&Key::from_slice(&[code]))) {
                    members::store(&row.entry, slot, block, values);
                }
            }
            store_own_rows(values);
        }
        members::fill_mirrors(block, values);
    }
}

impl Store {
    /// Of a block or decay table.
    pub fn label(&self, id: Id) -> Option<Label> {
        match self.sections[id].kind {
            Kind::Block(_) => Some(self.block_header(id)?.label),
            Kind::Decay(_) => {
                let header = DecayHeader::parse(self.header(id).text)?;
                Some(decay_label(header.keyword, header.tag, header.parent))
            }
            Kind::Loose | Kind::CrossSection => None,
        }
    }

    /// A warning about a whole line of this document.
    pub fn warning_at(&self, kind: WarningKind, line: Line<'_>, message: String) -> Warning {
        Warning {
            path: self.source.path().map(Into::into),
            ..Warning::new(kind, line.number, line.text, 0, message)
        }
    }

    /// A warning about this document as a whole.
    pub fn general_warning(&self, kind: WarningKind, message: String) -> Warning {
        Warning {
            path: self.source.path().map(Into::into),
            ..Warning::new(kind, 0, b"", 0, message)
        }
    }

    /// Warns of a section at its header, or else of the whole document.
    pub fn warn_of(&mut self, kind: WarningKind, section: Option<Id>, message: String) {
        self.warn(match section {
            Some(section) => self.warning_at(kind, self.header(section), message),
            None => self.general_warning(kind, message),
        });
    }

    /// The number and text of a line that another program may take for this entry.
    pub fn stray(&self, id: Id, key: &[i32]) -> Option<&(usize, Vec<u8>)> {
        let strays = self.strays.as_ref()?;
        strays.lines.get(&(self.label(id)?, self.shape(id).comparable(key)))
    }

    pub fn has_stray_rows(&self, id: Id) -> bool {
        self.strays.as_ref().is_some_and(|strays| {
            self.label(id).is_some_and(|label| strays.with_rows.contains(&label))
        })
    }
}
