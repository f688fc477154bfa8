//! The sections of a document, linked in the file's order so that inserting one moves no other.

use std::num::NonZeroU32;
use std::ops::{Index, IndexMut, Range};

use once_cell::sync::OnceCell;

use crate::schema::slot;
use crate::store::arena::Table;
use crate::store::block_id::BlockId;
use crate::store::body::Body;

/// About as many as a spectrum without decays has.
const USUAL_SECTIONS: usize = 24;

#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(NonZeroU32);

impl Id {
    /// Whatever comes before the first header. Every document has this section.
    pub const PREAMBLE: Id = Id(NonZeroU32::MIN);

    fn from_index(index: usize) -> Id {
        Id(NonZeroU32::MIN.saturating_add(index as u32))
    }

    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// Lines under no header.
    Loose,
    /// With the schema's block, if it is declared.
    Block(Option<usize>),
    Decay(Table),
    CrossSection,
}

#[derive(Clone, Debug)]
pub struct Section {
    pub kind: Kind,
    /// The source from the header to the last row. Once there is a body, that counts instead.
    pub span: Range<u32>,
    /// The comments after the last row. They mostly introduce the next section, so new rows and
    /// sections go before them.
    pub trailer: Range<u32>,
    /// The header's line; 0 for a new section.
    pub line: usize,
    pub body: OnceCell<Box<Body>>,
    pub block_id: BlockId,
    scale: f64,
    /// The section before this one in its block.
    pub earlier: Option<Id>,
    /// The section before this one in its block and at its scale.
    pub merged: Option<Id>,
    /// Whether a later section is merged with this one. The last of them is their "head".
    pub superseded: bool,
    previous: Option<Id>,
    next: Option<Id>,
}

impl Section {
    #[inline(always)]
    pub fn new(kind: Kind, start: u32, line: usize) -> Section {
        Section {
            kind,
            span: start..start,
            trailer: start..start,
            line,
            body: OnceCell::new(),
            block_id: BlockId::default(),
            scale: slot::UNSET,
            earlier: None,
            merged: None,
            superseded: false,
            previous: None,
            next: None,
        }
    }

    pub fn scale(&self) -> Option<f64> {
        slot::get(self.scale)
    }

    pub fn set_scale(&mut self, scale: Option<f64>) {
        self.scale = slot::new(scale);
    }

    pub fn declared(&self) -> Option<usize> {
        match self.kind {
            Kind::Block(declared) => declared,
            _ => None,
        }
    }

    pub fn previous(&self) -> Option<Id> {
        self.previous
    }

    pub fn next(&self) -> Option<Id> {
        self.next
    }
}

/// The neighbours of the next new section of each kind.
#[derive(Clone, Copy, Debug, Default)]
pub struct Anchors {
    /// The last block before the decays.
    pub last_block: Option<Id>,
    pub first_decay: Option<Id>,
    pub last_decay: Option<Id>,
    pub last_cross_section: Option<Id>,
}

#[derive(Clone, Debug)]
pub struct Sections {
    all: Vec<Section>,
    last: Id,
    free: Vec<Id>,
    anchors: Option<Anchors>,
}

impl Sections {
    pub fn new() -> Sections {
        let mut all = Vec::with_capacity(USUAL_SECTIONS);
        all.push(Section::new(Kind::Loose, 0, 1));
        Sections { all, last: Id::PREAMBLE, free: Vec::new(), anchors: None }
    }

    pub fn clear(&mut self) {
        self.all.clear();
        self.all.push(Section::new(Kind::Loose, 0, 1));
        self.last = Id::PREAMBLE;
        self.free.clear();
        self.anchors = None;
    }

    /// Makes room for one more section once `read` of `all` bytes are read, and for as many as the rest
    /// seems to have. Sections are large beside their lines, so doubling would waste much memory.
    #[inline(always)]
    pub fn reserve_for_text(&mut self, read: usize, all: usize) {
        let len = self.all.len();
        if len == self.all.capacity() {
            let expected = len.saturating_mul(all - read) / read.max(1);
            self.all.reserve_exact(expected.clamp(len.div_ceil(2), 2 * len));
        }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn last(&self) -> Id {
        self.last
    }

    /// In the file's order.
    pub fn iter(&self) -> impl Iterator<Item = (Id, &Section)> + Clone {
        std::iter::successors(Some(Id::PREAMBLE), |&id| self[id].next).map(|id| (id, &self[id]))
    }

    /// [`Sections::insert_after`] the last, while no section has been removed.
    #[inline(always)]
    pub fn push(&mut self, section: Section) -> Id {
        let (previous, id) = (self.last, Id::from_index(self.all.len()));
        self[previous].next = Some(id);

        self.all.push(Section { previous: Some(previous), ..section });
        self.last = id;
        id
    }

    pub fn insert_after(&mut self, previous: Id, mut section: Section) -> Id {
        let next = self[previous].next;
        (section.previous, section.next) = (Some(previous), next);
        let id = self.free.pop().unwrap_or(Id::from_index(self.all.len()));
        match self.all.get_mut(id.index()) {
            Some(free) => *free = section,
            None => self.all.push(section),
        }
        self[previous].next = Some(id);
        match next {
            Some(next) => self[next].previous = Some(id),
            None => self.last = id,
        }
        id
    }

    /// Drops a section's header and rows, and keeps its trailer.
    pub fn remove(&mut self, id: Id) {
        let Section { previous, next, ref trailer, .. } = self[id];
        let trailer = trailer.clone();
        self[id] = Section { trailer, previous, next, ..Section::new(Kind::Loose, 0, 0) };
        let Some(previous) = previous else { return };
        // A trailer is one span, so two cannot be joined. Then this section stays, empty, to hold its own.
        if self[previous].trailer.is_empty() {
            self[previous].trailer = std::mem::take(&mut self[id].trailer);
        }
        if !self[id].trailer.is_empty() {
            return;
        }
        self[previous].next = next;
        match next {
            Some(next) => self[next].previous = Some(previous),
            None => self.last = previous,
        }
        self.free.push(id);
        if let Some(anchors) = &mut self.anchors {
            let moves = [
                (&mut anchors.last_block, Some(previous)),
                (&mut anchors.first_decay, next),
                (&mut anchors.last_decay, Some(previous)),
                (&mut anchors.last_cross_section, Some(previous)),
            ];
            for (anchor, neighbour) in moves.into_iter().filter(|(anchor, _)| **anchor == Some(id))
            {
                *anchor = neighbour;
            }
        }
    }

    pub fn anchors(&mut self) -> &mut Anchors {
        let known = self.anchors.unwrap_or_else(|| self.find_anchors());
        self.anchors.insert(known)
    }

    fn find_anchors(&self) -> Anchors {
        let mut anchors = Anchors::default();
        for (id, section) in self.iter() {
            match section.kind {
                Kind::Block(_) if anchors.first_decay.is_none() => anchors.last_block = Some(id),
                Kind::Decay(_) => {
                    anchors.first_decay.get_or_insert(id);
                    anchors.last_decay = Some(id);
                }
                Kind::CrossSection => anchors.last_cross_section = Some(id),
                Kind::Block(_) | Kind::Loose => {}
            }
        }
        anchors
    }

    pub fn tables_mut(&mut self) -> impl Iterator<Item = &mut Table> {
        self.all.iter_mut().filter_map(|section| match &mut section.kind {
            Kind::Decay(table) => Some(table),
            _ => None,
        })
    }
}

impl Index<Id> for Sections {
    type Output = Section;

    fn index(&self, id: Id) -> &Section {
        &self.all[id.index()]
    }
}

impl IndexMut<Id> for Sections {
    fn index_mut(&mut self, id: Id) -> &mut Section {
        &mut self.all[id.index()]
    }
}
