//! Lines that were meant for a block, a table or a cross section, and were not read as a part of it.
//! A value that may be on one is unknown and not absent, so that no default or zero stands for it.

use hashbrown::HashSet;

use crate::store::Store;
use crate::store::sections::Id;
use crate::store::strays::UnreadLine;
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;

/// The owner of the lines that were meant for any cross section.
pub const CROSS_SECTIONS: &[u8] = b" XSECTION";

impl UnreadLine {
    /// A line is ruled out only if it has no digit, or plainly has another key.
    fn may_hold(&self, shape: Shape, key: &[i32]) -> bool {
        let entry = shape.parse(&self.text);
        let sizes = |key: &[i32]| {
            let mut sizes: Vec<_> = key.iter().map(|part| part.unsigned_abs()).collect();
            // Particles may stand for their antiparticles, and in some blocks in any order.
            if !shape.columns().is_empty() {
                sizes.sort_unstable();
            }
            sizes
        };
        match &entry.key {
            Some(found) if !found.is_empty() => sizes(found) == sizes(key),
            Some(_) if entry.number.is_some() => key.is_empty(),
            _ => entry.fields.text(0..entry.fields.len()).iter().any(u8::is_ascii_digit),
        }
    }

    /// Whether a word of its comment is this name.
    pub fn mentions(&self, name: &str) -> bool {
        let comment = Fields::split(&self.text).comment().unwrap_or_default();
        comment
            .split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_')
            .any(|word| word.eq_ignore_ascii_case(name.as_bytes()))
    }
}

impl Store {
    /// Those for the section with this label. A broken header gives a block's name without its arguments.
    pub fn unread_of<'a>(&'a self, label: &[u8]) -> impl Iterator<Item = &'a UnreadLine> {
        let name = label.split(|&byte| byte == b' ').next().filter(|name| !name.is_empty());
        self.unread.iter().filter(move |line| *line.owner == *label || Some(&*line.owner) == name)
    }

    /// The first line that may be this entry of a block.
    pub fn unread_entry(&self, label: &[u8], shape: Shape, key: &[i32]) -> Option<&UnreadLine> {
        self.unread_of(label).find(|line| line.may_hold(shape, key))
    }

    /// Of a section that is about to go, with its rows.
    pub fn forget_unread_rows(&mut self, id: Id) {
        let Some(label) = self.unread.first().and_then(|_| self.label(id)) else { return };
        let mut unread = std::mem::take(&mut self.unread);
        let rows: HashSet<_> = self.lines(id).map(|line| line.text).collect();
        unread.retain(|line| line.owner != label || !rows.contains(&*line.text));
        drop(rows);
        self.unread = unread;
    }

    /// The first line that may be a slot of a declared block.
    pub fn unread_slot(&self, block: usize, slot: usize) -> Option<&UnreadLine> {
        self.unread.first()?;
        let (header, index) = (self.defs.blocks[block].header, self.defs.block_index(block));
        self.unread_entry(header.as_bytes(), self.block_shape(block), &index.slots[slot].key)
    }
}
