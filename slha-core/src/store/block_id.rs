//! What the sections with one label share: a block at all its scales, or all the decay tables of one
//! particle.

/// The catalog's number for a label. The first are the schema's blocks, in its order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BlockId(pub u32);

impl BlockId {
    pub fn declared(block: usize) -> BlockId {
        BlockId(block as u32)
    }
}
