//! What the typed views of blocks and groups have in common.

use std::fmt;

use crate::blocks::block::Block;
use crate::schema::defs::{BlockDef, Keys};
use crate::schema::slot;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::value::Value;

/// The declared members of a block or group. Every generated view dereferences to this.
#[derive(Clone, Copy)]
pub struct Members<'a> {
    pub(crate) document: &'a Document,
    pub(crate) values: &'a [f64],
    /// The block, or the first of a group's.
    pub(crate) block: usize,
    pub(crate) which: Which,
}

/// Which of a block's heads a view shows.
#[derive(Clone, Copy, Debug)]
pub enum Which {
    /// The one in the array, if any. Not looking it up keeps a getter to a load and a compare.
    Last,
    Head(Id),
    Absent,
}

impl<'a> Members<'a> {
    #[doc(hidden)]
    #[inline]
    pub fn new(document: &'a Document, block: usize, offset: usize, len: usize) -> Members<'a> {
        Members {
            document,
            values: &document.values[offset..offset + len],
            block,
            which: Which::Last,
        }
    }

    #[doc(hidden)]
    pub fn of_particle(document: &'a Document, block: usize, code: i32) -> Members<'a> {
        Members::of_head(document, block, document.particle_block(block, code))
    }

    #[doc(hidden)]
    pub fn of_each_particle(
        document: &'a Document,
        block: usize,
    ) -> impl Iterator<Item = (i32, Members<'a>)> {
        let store = &document.store;
        let last = store.sections.iter().filter(move |(id, section)| {
            section.declared() == Some(block) && store.catalog.last(section.block_id) == Some(*id)
        });
        last.filter_map(move |(id, _)| {
            let header = store.block_header(id)?;
            let code = header.fields.integer(header.arguments().next()?)?;
            Some((code, Members::of_head(document, block, Some(id))))
        })
    }

    pub(crate) fn of_head(document: &'a Document, block: usize, head: Option<Id>) -> Members<'a> {
        let (values, which) = match head {
            Some(head) => (document.values_of(head), Which::Head(head)),
            None => (&document.defs().block_index(block).unset[..], Which::Absent),
        };
        Members { document, values, block, which }
    }

    pub(crate) fn def(&self) -> &'static BlockDef {
        &self.document.defs().blocks[self.block]
    }

    pub(crate) fn head(&self) -> Option<Id> {
        match self.which {
            Which::Last => self.document.last_of(self.block),
            Which::Head(head) => Some(head),
            Which::Absent => None,
        }
    }

    /// Each block of a group; of a block, itself.
    fn blocks(&self) -> impl Iterator<Item = Members<'a>> + use<'a> {
        let (all, len) = (*self, self.def().len);
        let count = self.values.len().checked_div(len).unwrap_or(1);
        (0..count).map(move |n| Members {
            values: &all.values[n * len..][..len],
            block: all.block + n,
            ..all
        })
    }

    /// The block that holds a slot, and the slot within that block.
    pub(crate) fn narrow(&self, slot: usize) -> (Members<'a>, usize) {
        let len = self.def().len;
        (self.blocks().nth(slot / len).unwrap_or(*self), slot % len)
    }

    #[inline]
    pub(crate) fn stored(&self, slot: usize) -> Option<f64> {
        slot::get(self.values[slot])
    }

    /// Whether any member is set (`SLHAExist`).
    pub fn exists(&self) -> bool {
        self.values.iter().any(|&value| slot::get(value).is_some())
            || self
                .def()
                .members
                .iter()
                .any(|m| m.text_key().and_then(|key| self.member_text(key)).is_some())
    }

    /// Whether every member of the block's first revision is set (`SLHAValid`).
    pub fn is_valid(&self) -> bool {
        self.missing().is_empty()
    }

    /// The names of the members that [`is_valid`](Self::is_valid) lacks, such as `NMix_ZNeu(1,2)`.
    pub fn missing(&self) -> Vec<String> {
        let mut names = Vec::new();
        for block in self.blocks() {
            for member in block.def().members {
                let is_set = |position: usize| match member.text_key() {
                    Some(key) => block.member_text(key).is_some(),
                    None => block.stored(member.slot + position).is_some(),
                };
                let absent = member.required.iter().filter(|&&position| !is_set(position));
                names.extend(
                    absent.map(|&at| format!("{}_{}", block.def().name, member.element_name(at))),
                );
            }
        }
        names
    }

    #[doc(hidden)]
    pub fn member_text(&self, key: i32) -> Option<String> {
        match Block::new(self.document, self.head()?).declared_value(&[key])? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    #[doc(hidden)]
    pub fn member_texts(&self, key: i32) -> Vec<String> {
        let rows =
            self.head().map(|head| self.document.store.find(head, &[key])).unwrap_or_default();
        rows.iter().map(|row| row.entry.message().into_owned()).collect()
    }
}

impl fmt::Debug for Members<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut map = f.debug_map();
        for block in self.blocks() {
            for member in block.def().members.iter().filter(|member| member.keys != Keys::Alias) {
                for position in 0..member.count() {
                    let name = format!("{}_{}", block.def().name, member.element_name(position));
                    match member.text_key() {
                        Some(key) => block.member_text(key).map(|text| map.entry(&name, &text)),
                        None => block
                            .stored(member.slot + position)
                            .map(|value| map.entry(&name, &value)),
                    };
                }
            }
        }
        map.finish()
    }
}
