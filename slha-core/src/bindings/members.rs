//! Typed access to members that are chosen at run time.

use crate::blocks::block::Block;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::definitions::Definitions;
use crate::schema::defs::{BlockDef, Keys, Member, Twin, Type};
use crate::store::block_id::BlockId;
use crate::store::document::Document;
use crate::typed::element::Element;
use crate::typed::members::Members;
use crate::typed::members_mut::MembersMut;

/// A block or a group of the schema.
#[derive(Clone, Copy, Debug)]
pub struct View {
    /// The prefix of its members' names.
    pub name: &'static str,
    pub members: &'static [Member],
    /// Of the block, or the first of a group's.
    pub def: &'static BlockDef,
    pub block: usize,
    pub is_group: bool,
    blocks: usize,
    is_complex: bool,
}

/// Which of a block's occurrences: by default, that at its last scale.
#[derive(Clone, Copy, Debug, Default)]
pub struct At {
    pub scale: Option<f64>,
    pub particle: Option<i32>,
}

impl View {
    /// The blocks, and then the groups.
    pub fn all(defs: &'static Definitions) -> Vec<View> {
        let view = |name, members, block: usize, blocks, is_group| {
            let is_complex =
                defs.blocks[block..][..blocks].iter().all(|def| def.twin != Twin::None);
            View { name, members, def: &defs.blocks[block], block, blocks, is_group, is_complex }
        };
        let blocks = defs
            .blocks
            .iter()
            .enumerate()
            .map(|(id, def)| view(def.name, def.members, id, 1, false));
        let groups = defs.groups.iter().map(|group| {
            let index = group.members.first().and_then(|member| member.dimensions.last());
            view(
                group.name,
                group.members,
                group.first_block,
                index.map_or(1, |index| index.len),
                true,
            )
        });
        blocks.chain(groups).collect()
    }

    /// Whether a member has an imaginary part.
    pub fn is_complex(&self, member: &Member) -> bool {
        self.is_complex
            && member.ty == Type::Real
            && member.name != "Q"
            && member.keys != Keys::Scale
    }

    pub fn read<'a>(&self, document: &'a Document, at: At) -> Result<Members<'a>> {
        Ok(match (at.particle, at.scale) {
            (Some(code), _) => Members::of_particle(document, self.block, code),
            (None, Some(scale)) => {
                let head =
                    document.near_scale(BlockId::declared(self.block), self.def.header, scale)?;
                Members::of_head(document, self.block, Some(head))
            }
            (None, None) => Members::new(
                document,
                self.block,
                self.def.offset.unwrap_or(0),
                self.def.len * self.blocks,
            ),
        })
    }

    pub fn edit<'a>(&self, document: &'a mut Document, at: At) -> Result<MembersMut<'a>> {
        let members = MembersMut::new(document, self.block, at.particle);
        match at.scale {
            Some(scale) => members.at_scale(scale),
            None => Ok(members),
        }
    }

    pub fn untyped<'a>(&self, document: &'a Document, at: At) -> Result<Option<Block<'a>>> {
        Ok(self.read(document, at)?.head().map(|head| Block::new(document, head)))
    }

    /// The block that has a slot, and the slot in it. Unlike a group, a block has scales.
    pub fn narrow(&self, defs: &'static Definitions, slot: usize) -> (View, usize) {
        let (block, slot) = (self.block + slot / self.def.len, slot % self.def.len);
        (View { def: &defs.blocks[block], block, blocks: 1, is_group: false, ..*self }, slot)
    }

    /// Sorted by this, a matrix's elements go by rows, and all others keep their order.
    pub fn row_order(&self, defs: &'static Definitions, slot: usize) -> &'static [i32] {
        let (view, slot) = self.narrow(defs, slot);
        let key = &defs.block_index(view.block).slots[slot].key;
        if key.len() > 1 { key } else { &[] }
    }

    /// The slot of one element, by the Accord's indices.
    pub fn slot(&self, member: &Member, indices: &[i64]) -> Result<usize> {
        let unsigned: Vec<_> =
            indices.iter().map(|&index| usize::try_from(index).unwrap_or(usize::MAX)).collect();
        member.slot_at(&unsigned).ok_or_else(|| {
            let (name, given) =
                (format!("{}_{}", self.name, member.name), indices.iter().map(i64::to_string));
            let given = given.collect::<Vec<_>>().join(",");
            let message = match member.ranges().join(",") {
                ranges if ranges.is_empty() => format!("{name} takes no index"),
                ranges => format!(
                    "{name}({given}) is out of range; its indices are {ranges}{}",
                    member.index_help()
                ),
            };
            Error::new(ErrorKind::OutOfRange, message)
        })
    }
}

/// The slots of all of a member's elements, with the first index fastest.
pub fn slots(member: &Member) -> impl Iterator<Item = usize> {
    member.slots()
}

/// The indices of the element at a position in that order.
pub fn indices(member: &Member, position: usize) -> Vec<i64> {
    member.indices(position).into_iter().map(|index| index as i64).collect()
}

/// Whether each row with the member's key is an item of it.
pub fn is_list(member: &Member) -> bool {
    member.is_list()
}

/// The key of a member that is text.
pub fn text_key(member: &Member) -> Option<i32> {
    member.text_key()
}

/// With `completed`, also what follows from a symmetry or an omission.
pub fn element<T: Element>(members: &Members<'_>, slot: usize, completed: bool) -> Option<T> {
    if completed { T::read_completed(members, slot) } else { T::read(members, slot) }
}
