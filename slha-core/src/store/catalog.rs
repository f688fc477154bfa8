//! Finds sections by name and scale.
//!
//! "Block" here is all the sections with one label, so it may also be the decay tables of one particle.
//! Within a block, sections at one scale are merged under the last, their *head*.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};
use once_cell::sync::OnceCell;

use crate::store::block_id::BlockId;
use crate::store::sections::{Id, Kind, Sections};
use crate::text::scale::{is_within, rank, same_scale};

#[derive(Clone, Copy, Debug)]
struct Labelled {
    start: u32,
    end: u32,
    block_id: BlockId,
}

#[derive(Clone, Debug)]
pub struct Catalog {
    declared: usize,
    last: Vec<Option<Id>>,
    labels: Vec<u8>,
    by_label: HashTable<Labelled>,
    /// The blocks whose header has arguments.
    with_arguments: Vec<Labelled>,
    hasher: DefaultHashBuilder,
    /// The heads that have a scale.
    by_scale: OnceCell<BTreeMap<(BlockId, i64), Id>>,
    /// The scale, age and id of the sections being linked.
    linking: Vec<(Option<i64>, usize, Id)>,
}

impl Catalog {
    pub fn new(declared: usize) -> Catalog {
        Catalog {
            declared,
            last: vec![None; declared],
            labels: Vec::new(),
            by_label: HashTable::new(),
            with_arguments: Vec::new(),
            hasher: DefaultHashBuilder::default(),
            by_scale: OnceCell::new(),
            linking: Vec::new(),
        }
    }

    pub fn clear(&mut self) {
        self.last.clear();
        self.last.resize(self.declared, None);
        self.labels.clear();
        self.by_label.clear();
        self.with_arguments.clear();
        self.by_scale.take();
    }

    pub fn find(&self, label: &[u8]) -> Option<BlockId> {
        let is_same = |known: &Labelled| known.label(&self.labels) == label;
        self.by_label.find(self.hasher.hash_one(label), is_same).map(|known| known.block_id)
    }

    pub fn find_or_add(&mut self, label: &[u8]) -> BlockId {
        if self.by_label.capacity() == 0 {
            self.reserve();
        }
        let Catalog { labels, hasher, last, by_label, with_arguments, .. } = self;
        let is_same = |known: &Labelled| known.label(labels) == label;
        let rehash = |known: &Labelled| hasher.hash_one(known.label(labels));
        let vacant = match by_label.entry(hasher.hash_one(label), is_same, rehash) {
            Entry::Occupied(known) => return known.get().block_id,
            Entry::Vacant(vacant) => vacant,
        };
        let (start, block_id) = (labels.len() as u32, BlockId(last.len() as u32));
        labels.extend_from_slice(label);
        last.push(None);
        let new = *vacant.insert(Labelled { start, end: labels.len() as u32, block_id }).get();
        if label.iter().position(|&byte| byte == b' ').is_some_and(|at| at > 0) {
            with_arguments.push(new);
        }
        block_id
    }

    /// Makes room for the decay tables and unknown blocks of an ordinary spectrum at once.
    #[cold]
    fn reserve(&mut self) {
        const USUAL_LABELS: usize = 56;
        self.by_label = HashTable::with_capacity(USUAL_LABELS);
        self.labels.reserve(8 * USUAL_LABELS);
        self.last.reserve_exact(USUAL_LABELS);
    }

    /// The blocks whose label goes on after `start`, as `GAUGE MLANDAU= 1E13` does after `GAUGE`.
    pub fn continuing<'a>(&'a self, start: &'a [u8]) -> impl Iterator<Item = (BlockId, &'a [u8])> {
        let labels =
            self.with_arguments.iter().map(|known| (known.block_id, known.label(&self.labels)));
        labels.filter(move |&(block_id, label)| {
            matches!(label.strip_prefix(start), Some([b' ' | b'=', ..]))
                && self.last(block_id).is_some()
        })
    }

    pub fn last(&self, block_id: BlockId) -> Option<Id> {
        self.last[block_id.0 as usize]
    }

    /// A block's sections, the last first.
    pub fn sections_of<'a>(
        &self,
        sections: &'a Sections,
        block_id: BlockId,
    ) -> impl Iterator<Item = Id> + use<'a> {
        std::iter::successors(self.last(block_id), |&id| sections[id].earlier)
    }

    /// One section for each of a block's scales, in the file's order.
    pub fn heads(&self, sections: &Sections, block_id: BlockId) -> Vec<Id> {
        let ids = self.sections_of(sections, block_id);
        let mut heads: Vec<Id> = ids.filter(|&id| !sections[id].superseded).collect();
        heads.reverse();
        heads
    }

    /// Whether a block's sections differ in their scales.
    pub fn has_several_scales(&self, sections: &Sections, block_id: BlockId) -> bool {
        let mut scales = self.sections_of(sections, block_id).map(|id| sections[id].scale());
        let last = scales.next().flatten();
        scales.any(|scale| !same_scale(scale, last))
    }

    /// Makes a section the last of its block. If it shares a scale, [`Catalog::link`] must follow.
    pub fn add(&mut self, sections: &mut Sections, id: Id, block_id: BlockId) {
        let section = &mut sections[id];
        section.block_id = block_id;
        section.earlier = self.last[block_id.0 as usize].replace(id);
        (section.merged, section.superseded) = (None, false);
        if let (Some(by_scale), Some(scale)) = (self.by_scale.get_mut(), section.scale()) {
            by_scale.insert((block_id, rank(scale)), id);
        }
    }

    /// Takes the sections that `unwanted` picks out of the catalog.
    pub fn remove(
        &mut self,
        sections: &mut Sections,
        block_id: BlockId,
        unwanted: impl Fn(Id) -> bool,
    ) {
        let ids: Vec<Id> = self.sections_of(sections, block_id).collect();
        self.forget_scales(block_id);
        self.last[block_id.0 as usize] = None;
        for id in ids.into_iter().rev().filter(|&id| !unwanted(id)) {
            self.add(sections, id, block_id);
        }
        self.link(sections, block_id);
    }

    /// Works out which of a block's sections share a scale.
    pub fn link(&mut self, sections: &mut Sections, block_id: BlockId) {
        let mut linking = std::mem::take(&mut self.linking);
        linking.clear();
        let ids = self.sections_of(sections, block_id).enumerate();
        linking.extend(ids.map(|(age, id)| (sections[id].scale().map(rank), age, id)));
        linking.sort_unstable();
        self.forget_scales(block_id);
        // Sorted by scale, those that share one are neighbours. Each such run is then sorted by age
        // alone, so that its first is the head.
        let mut rest = &mut linking[..];
        while let Some(&(_, _, first)) = rest.first() {
            let scale = sections[first].scale();
            let same =
                rest.iter().take_while(|item| same_scale(scale, sections[item.2].scale())).count();
            let (merged, others) = rest.split_at_mut(same);
            merged.iter_mut().for_each(|item| item.0 = None);
            merged.sort_unstable();
            for (position, &(_, _, id)) in merged.iter().enumerate() {
                let section = &mut sections[id];
                section.merged = merged.get(position + 1).map(|item| item.2);
                section.superseded = position > 0;
                if let Some(body) = section.body.get_mut() {
                    body.values.take();
                }
            }
            let head = merged[0].2;
            if let (Some(by_scale), Some(scale)) = (self.by_scale.get_mut(), sections[head].scale())
            {
                by_scale.insert((block_id, rank(scale)), head);
            }
            rest = others;
        }
        self.linking = linking;
    }

    fn forget_scales(&mut self, block_id: BlockId) {
        if let Some(by_scale) = self.by_scale.get_mut() {
            let scales = by_scale.range((block_id, i64::MIN)..=(block_id, i64::MAX));
            for key in scales.map(|(key, _)| *key).collect::<Vec<_>>() {
                by_scale.remove(&key);
            }
        }
    }

    /// The head whose scale is nearest to `scale`, if it is within the tolerance.
    pub fn nearest(
        &self,
        sections: &Sections,
        block_id: BlockId,
        scale: f64,
        tolerance: f64,
    ) -> Option<Id> {
        let by_scale = self.by_scale.get_or_init(|| {
            let heads =
                sections.iter().filter(|(_, s)| matches!(s.kind, Kind::Block(_)) && !s.superseded);
            let mut by_scale = BTreeMap::new();
            by_scale.extend(heads.filter_map(|(id, s)| Some(((s.block_id, rank(s.scale()?)), id))));
            by_scale
        });
        let key = (block_id, rank(scale));
        let neighbours = [by_scale.range(..key).next_back(), by_scale.range(key..).next()];
        let candidates =
            neighbours.into_iter().flatten().filter(|((other, _), _)| *other == block_id);
        candidates
            .filter_map(|(_, &id)| Some((id, sections[id].scale()?)))
            .filter(|&(_, other)| is_within(tolerance, scale, other))
            .min_by(|a, b| (a.1 - scale).abs().total_cmp(&(b.1 - scale).abs()))
            .map(|(id, _)| id)
    }
}

impl Labelled {
    fn label<'a>(&self, labels: &'a [u8]) -> &'a [u8] {
        &labels[self.start as usize..self.end as usize]
    }
}
