//! What generated setters call.

#![allow(missing_docs)]

use std::fmt;

use num_complex::Complex64;

use crate::diagnostic::error::Result;
use crate::schema::defs::{ColumnRole, Twin, Type};
use crate::store::block_id::BlockId;
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::store::twins::OtherHalf;

pub struct MembersMut<'a> {
    document: &'a mut Document,
    /// The block, or the first of a group's.
    block: usize,
    /// None for the last, which is added by the first setter that needs it.
    head: Option<Id>,
    particle: Option<i32>,
}

impl<'a> MembersMut<'a> {
    pub fn new(document: &'a mut Document, block: usize, particle: Option<i32>) -> MembersMut<'a> {
        MembersMut { document, block, head: None, particle }
    }

    fn header(&self) -> &'static str {
        self.document.defs().blocks[self.block].header
    }

    pub fn at_scale(self, scale: f64) -> Result<MembersMut<'a>> {
        let head = self.document.near_scale(BlockId::declared(self.block), self.header(), scale)?;
        Ok(MembersMut { head: Some(head), ..self })
    }

    pub fn add_scale(self, scale: f64) -> MembersMut<'a> {
        let head = self.document.ensure_scale(self.header().as_bytes(), Some(scale));
        MembersMut { head, ..self }
    }

    fn existing(&self, block: usize) -> Option<Id> {
        match self.particle {
            Some(code) => self.document.particle_block(block, code),
            None => self.head.or_else(|| self.document.last_of(block)),
        }
    }

    fn ensure(&mut self, block: usize) -> Id {
        let name = self.particle.map(|code| format!("{} {code}", self.header()));
        self.existing(block)
            .or_else(|| self.document.ensure_scale(name?.as_bytes(), None))
            .unwrap_or_else(|| self.document.ensure_declared(block))
    }

    /// The block that holds a slot, and the slot within that block.
    fn narrow(&self, slot: usize) -> (usize, usize) {
        let len = self.document.defs().blocks[self.block].len;
        if slot < len { (self.block, slot) } else { (self.block + slot / len, slot % len) }
    }

    pub(crate) fn write_real(&mut self, slot: usize, value: f64) {
        let (block, slot_in_block) = self.narrow(slot);
        let (head, index) = (self.ensure(block), self.document.defs().block_index(block));
        let is_row = index.scale_slot != Some(slot_in_block);
        if !(is_row && self.document.set_plain(head, &index.slots[slot_in_block].key, value)) {
            self.write(slot, Some(Draft::real(value)));
        }
    }

    pub(crate) fn write(&mut self, slot: usize, value: Option<Draft>) {
        let (block, slot) = self.narrow(slot);
        let head = if value.is_some() { Some(self.ensure(block)) } else { self.existing(block) };
        let head = head.map(|head| self.document.set_slot(head, slot, value.as_ref()));
        self.head = self.head.and(head);
    }

    pub(crate) fn write_complex(&mut self, slot: usize, value: Option<Complex64>) {
        let (block, slot_in_block) = self.narrow(slot);
        let (twin, is_real) = match self.document.defs().blocks[block].twin {
            Twin::Imaginary(twin) => (twin, true),
            Twin::Real(twin) => (twin, false),
            Twin::None => return,
        };
        let (part, other) =
            value.map(|z| if is_real { (z.re, z.im) } else { (z.im, z.re) }).unzip();
        self.write(slot, part.map(Draft::real));
        let Some(head) = self.existing(block) else { return };
        let other_head = match self.document.store.other_half(head, twin) {
            OtherHalf::At(other_head) => Some(other_head),
            // A real value needs no block of zeros.
            OtherHalf::Absent if is_real && other == Some(0.0) => None,
            _ if value.is_none() => None,
            OtherHalf::Absent | OtherHalf::Elsewhere => {
                let name = self.document.defs().blocks[twin].header.as_bytes();
                // Without the twin, the other scales were real. With it, they have to say so.
                if is_real && self.document.last_of(twin).is_none() {
                    let store = &self.document.store;
                    let heads = store.catalog.heads(&store.sections, BlockId::declared(block));
                    for scale in
                        heads.iter().map(|&id| store.sections[id].scale()).collect::<Vec<_>>()
                    {
                        self.document.ensure_scale(name, scale);
                    }
                }
                self.document.ensure_scale(name, self.document.store.sections[head].scale())
            }
        };
        if let Some(other_head) = other_head {
            self.document.set_slot(other_head, slot_in_block, other.map(Draft::real).as_ref());
        }
    }

    pub(super) fn reborrow(&mut self) -> MembersMut<'_> {
        MembersMut { document: self.document, ..*self }
    }

    pub fn set_text(&mut self, key: i32, text: &str) -> Result<()> {
        let text = Draft::user_text(text, &self.document.store.source)?;
        let head = self.ensure(self.block);
        self.document.set_entry(head, &[key], &text, Access::Typed)
    }

    pub fn add_text(&mut self, key: i32, text: &str) -> Result<()> {
        let text = Draft::user_text(text, &self.document.store.source)?;
        let head = self.ensure(self.block);
        let draft = Draft::row(self.document.store.shape(head), &[key], text, &[]);
        self.document.store.push_line(head, &draft);
        Ok(())
    }

    pub fn remove(&mut self, key: &[i32]) -> bool {
        self.existing(self.block)
            .is_some_and(|head| self.document.remove_entry(head, key, Access::Typed))
    }

    /// `numbers` has an item for each column but a counted one, which is `counted`.
    pub fn set_row(&mut self, numbers: &[f64], counted: &[i32]) {
        let (mut key, mut values, mut qualifiers) = (Vec::new(), Vec::new(), Vec::new());
        for (column, &number) in self.document.defs().blocks[self.block].columns.iter().zip(numbers)
        {
            let draft = if column.ty == Type::Integer {
                Draft::integer(number as i32)
            } else {
                Draft::real(number)
            };
            match column.role {
                ColumnRole::Key | ColumnRole::Counted => key.push(number as i32),
                ColumnRole::Value => values.push(draft),
                ColumnRole::Qualifier => qualifiers.push(draft),
            }
        }
        key.extend_from_slice(counted);
        let head = self.ensure(self.block);
        self.document.set_qualified(head, &key, Draft::joined(values), &qualifiers);
    }
}

impl fmt::Debug for MembersMut<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.header())
    }
}
