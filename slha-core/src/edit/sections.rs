//! Adding and removing whole sections, and where new ones go.

use crate::schema::defs::Twin;
use crate::schema::key::sorted;
use crate::store::Store;
use crate::store::arena::Table;
use crate::store::block_id::BlockId;
use crate::store::body::{Body, Draft};
use crate::store::document::Document;
use crate::store::sections::{Id, Kind, Section};
use crate::store::twins::OtherHalf;
use crate::syntax::header::{BlockHeader, DecayHeader, ProcessHeader, decay_label};
use crate::syntax::line::is_separator;
use crate::text::chars;
use crate::text::fields::Fields;
use crate::text::scale::SAME_SCALE;

impl Store {
    /// The id of the label in a block's header, if the document has ever had one like it.
    pub fn find_block_id(&self, header: &BlockHeader<'_>) -> Option<BlockId> {
        self.declared_block_id(header).or_else(|| self.catalog.find(&header.label))
    }

    pub fn block_id(&mut self, header: &BlockHeader<'_>) -> BlockId {
        self.declared_block_id(header).unwrap_or_else(|| self.catalog.find_or_add(&header.label))
    }

    fn declared_block_id(&self, header: &BlockHeader<'_>) -> Option<BlockId> {
        header
            .declared
            .filter(|&block| !self.defs.blocks[block].per_particle)
            .map(BlockId::declared)
    }

    /// The head at the same scale, or likewise without one.
    pub fn head_at(&self, block_id: BlockId, scale: Option<f64>) -> Option<Id> {
        match scale {
            Some(scale) => self.catalog.nearest(&self.sections, block_id, scale, SAME_SCALE),
            None => {
                let mut members = self.catalog.sections_of(&self.sections, block_id);
                members.find(|&id| self.sections[id].scale().is_none())
            }
        }
    }

    fn insert(&mut self, after: Id, kind: Kind, mut body: Body) -> Id {
        self.is_edited = true;
        body.unique_keys.is_complete = true;
        let mut section = Section::new(kind, 0, 0);
        section.body = Box::new(body).into();
        // The comments between two sections introduce the second, so they stay next to it.
        if after != self.sections.last() {
            section.trailer = std::mem::take(&mut self.sections[after].trailer);
        }
        self.sections.insert_after(after, section)
    }

    /// The section that a new leading block follows. None for other blocks, or if it is the first.
    fn place_of_leading(&self, block: usize) -> Option<Id> {
        let rank = |block: usize| self.defs.leading.iter().position(|&other| other == block);
        let place = rank(block)?;
        let blocks = self.sections.iter().take_while(|(_, s)| !matches!(s.kind, Kind::Decay(_)));
        let mut blocks = blocks.filter(|(_, section)| matches!(section.kind, Kind::Block(_)));
        let leading = blocks.clone().filter_map(|(id, s)| Some((id, rank(s.declared()?)?)));
        match leading.clone().find(|&(_, other)| other > place) {
            Some((later, _)) => self.sections[later].previous(),
            None => {
                leading.last().map(|(earlier, _)| earlier).or_else(|| blocks.next()?.1.previous())
            }
        }
    }

    /// The last section of this process, added with this header if there is none.
    pub fn ensure_process(&mut self, process: &ProcessHeader<'_>, header: &Draft) -> Id {
        if let Some(&id) = self.sections_of_process(process).last() {
            return id;
        }
        // Pythia 8 files the rows under whatever block or table came before, so none does.
        let after = self.sections.anchors().last_cross_section.unwrap_or(Id::PREAMBLE);
        let id = self.insert(after, Kind::CrossSection, Body::with_header(header));
        self.sections.anchors().last_cross_section = Some(id);
        if let Some(processes) = self.processes.get_mut() {
            processes.entry(sorted(&process.final_state)).or_default().push(id);
        }
        id
    }

    /// An empty decay table. It takes the place of the particle's last table, and the others go.
    pub fn new_table(&mut self, line: &Draft) -> Option<Id> {
        let header = DecayHeader::parse(&line.text)?;
        let table =
            Table::new(header.keyword, !header.tag.is_empty(), header.parent, header.width.number);
        Some(self.insert_table(table, header.tag, Body::with_header(line)))
    }

    pub fn insert_table(&mut self, table: Table, tag: &[u8], body: Body) -> Id {
        let label = decay_label(table.keyword, tag, table.parent);
        // A table that is made anew owes nothing to the lines that were meant for the old one.
        self.unread.retain(|line| line.owner != label);
        let block_id = self.catalog.find_or_add(&label);
        let (old, anchors) = (self.catalog.last(block_id), *self.sections.anchors());
        let after = old.or(anchors.last_decay).unwrap_or_else(|| self.end_of_spectrum());
        let end_mark = self.end_mark_after(after).filter(|_| old.is_none());
        let id = self.insert(end_mark.unwrap_or(after), Kind::Decay(table), body);
        if let Some(end_mark) = end_mark {
            self.end_with(id, &self.header(end_mark).to_draft());
        }
        let anchors = self.sections.anchors();
        anchors.first_decay.get_or_insert(id);
        if anchors.last_decay.is_none_or(|last| last == after) {
            anchors.last_decay = Some(id);
        }
        if old.is_some() {
            self.remove_all_of(block_id);
        }
        self.catalog.add(&mut self.sections, id, block_id);
        self.warn_of_stray(id, &[]);
        id
    }

    /// The last section before any closing `ENDOFPARAMETERFILE`, after which nothing is read.
    fn end_of_spectrum(&self) -> Id {
        let backwards =
            std::iter::successors(Some(self.sections.last()), |&id| self.sections[id].previous());
        let closing = backwards.take_while(|&id| matches!(self.sections[id].kind, Kind::Loose));
        let separators = closing.filter(|&id| {
            is_separator(&chars::visible(Fields::split_first(self.header(id).text).get(0)))
        });
        separators
            .filter_map(|id| self.sections[id].previous())
            .last()
            .unwrap_or(self.sections.last())
    }

    fn end_mark_after(&self, id: Id) -> Option<Id> {
        self.sections[id].next().filter(|&next| self.is_end_mark(next))
    }

    /// Puts this bare `Block` after a section, unless one is there.
    pub fn end_with(&mut self, id: Id, end_mark: &Draft) {
        if self.end_mark_after(id).is_none() {
            self.insert(id, Kind::Loose, Body::with_header(end_mark));
        }
    }

    /// Returns whether the label had any section.
    pub fn remove_all_of(&mut self, block_id: BlockId) -> bool {
        let members: Vec<Id> = self.catalog.sections_of(&self.sections, block_id).collect();
        self.catalog.remove(&mut self.sections, block_id, |_| true);
        members.iter().for_each(|&id| self.remove_section(id));
        self.tidy_arena();
        !members.is_empty()
    }

    /// The section must not be in the catalog.
    pub fn remove_section(&mut self, id: Id) {
        self.is_edited = true;
        self.forget_unread_rows(id);
        match &mut self.sections[id].kind {
            Kind::Decay(table) => {
                self.arena.release(table);
                let line = self.sections[id].line;
                self.edit_warnings
                    .retain(|warning| !warning.kind.is_about_ratios() || warning.line != line);
            }
            Kind::CrossSection => drop(self.processes.take()),
            Kind::Block(_) | Kind::Loose => {}
        }
        self.sections.remove(id);
    }
}

impl Document {
    /// The head with this header's name, arguments and scale, added with this line if there is none.
    pub(crate) fn ensure_block(&mut self, line: &Draft) -> Option<Id> {
        Some(self.ensure_header(line, &BlockHeader::parse(&line.text, self.defs())?, None))
    }

    /// Like [`Document::ensure_block`], with a new block after `neighbour`. The catalog has a block's copies
    /// in the file's order, so a later copy decides the place instead.
    pub(crate) fn ensure_block_after(&mut self, line: &Draft, neighbour: Id) -> Option<Id> {
        let header = BlockHeader::parse(&line.text, self.defs())?;
        let last = self.store.find_block_id(&header).and_then(|id| self.store.catalog.last(id));
        let mut earlier =
            std::iter::successors(Some(neighbour), |&id| self.store.sections[id].previous());
        let is_in_order = last.is_none_or(|last| earlier.any(|id| id == last));
        Some(self.ensure_header(line, &header, is_in_order.then_some(neighbour)))
    }

    fn ensure_header(&mut self, line: &Draft, header: &BlockHeader<'_>, place: Option<Id>) -> Id {
        let store = &mut self.store;
        let (block_id, scale) = (store.block_id(header), header.scale_value());
        if let Some(head) =
            store.catalog.last(block_id).and_then(|_| store.head_at(block_id, scale))
        {
            return head;
        }
        let anchors = *store.sections.anchors();
        let before_decays = || store.sections[anchors.first_decay?].previous();
        let ordinary =
            anchors.last_block.or_else(before_decays).unwrap_or_else(|| store.end_of_spectrum());
        let special =
            store.catalog.last(block_id).or_else(|| store.place_of_leading(header.declared?));
        let after = place.or(special).unwrap_or(ordinary);
        let id = store.insert(
            store.end_mark_after(after).unwrap_or(after),
            Kind::Block(header.declared),
            Body::with_header(line),
        );
        if after == ordinary {
            store.sections.anchors().last_block = Some(id);
        }
        store.sections[id].set_scale(scale);
        store.catalog.add(&mut store.sections, id, block_id);
        if let Some(earlier) =
            store.sections[id].earlier.and_then(|id| store.sections[id].body.get_mut())
        {
            earlier.values.take();
        }
        // The array shows an absent block as it does an empty one.
        if (scale.is_some() || store.sections[id].earlier.is_some())
            && let Some(block) = header.declared
        {
            self.reload(block);
        }
        id
    }

    /// The last head of a block whatever its scale, added with this line if there is none.
    pub(crate) fn ensure_any_scale(&mut self, line: &Draft, header: &BlockHeader<'_>) -> Id {
        let block_id = self.store.find_block_id(header).filter(|_| header.scale.is_none());
        let last = block_id.and_then(|block_id| self.store.catalog.last(block_id));
        last.unwrap_or_else(|| self.ensure_header(line, header, None))
    }

    /// Removes a block with its imaginary parts, which would otherwise join its next values. It goes
    /// at all its scales, or only at that of this head.
    pub(crate) fn remove_with_twin(&mut self, head: Id, all_scales: bool) {
        let twin = match self.store.def(head).map(|def| def.twin) {
            Some(Twin::Imaginary(twin)) if all_scales => self.last_of(twin),
            Some(Twin::Imaginary(twin)) => match self.store.other_half(head, twin) {
                OtherHalf::At(twin) => Some(twin),
                OtherHalf::Absent | OtherHalf::Elsewhere => None,
            },
            _ => {
                self.store.warn_of_undeclared_twin(head, all_scales);
                None
            }
        };
        for id in twin.into_iter().chain([head]) {
            if all_scales { self.remove_all_scales(id) } else { self.remove_scale(id) }
        }
    }

    /// Removes a block at all its scales.
    pub(crate) fn remove_all_scales(&mut self, any: Id) {
        let Section { block_id, .. } = self.store.sections[any];
        let declared = self.store.sections[any].declared();
        self.store.remove_all_of(block_id);
        if let Some(block) = declared {
            self.reload(block);
        }
    }

    /// Removes a head and the sections merged with it.
    pub(crate) fn remove_scale(&mut self, head: Id) {
        self.remove_of_block(head, &mut self.store.occurrences(head));
    }

    /// Removes some sections of the block that `any` is one of, and links and decodes the rest.
    pub(crate) fn remove_of_block(&mut self, any: Id, unwanted: &mut [Id]) {
        let store = &mut self.store;
        let (block_id, declared) = (store.sections[any].block_id, store.sections[any].declared());
        unwanted.sort_unstable();
        store
            .catalog
            .remove(&mut store.sections, block_id, |id| unwanted.binary_search(&id).is_ok());
        unwanted.iter().for_each(|&id| store.remove_section(id));
        if let Some(block) = declared {
            self.reload(block);
        }
    }
}
