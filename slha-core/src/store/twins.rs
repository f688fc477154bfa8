//! Pairs a block with that of its imaginary parts.

use crate::store::Store;
use crate::store::block_id::BlockId;
use crate::store::sections::Id;

/// Where the other half of a complex block is.
pub enum OtherHalf {
    Absent,
    At(Id),
    /// It is in the file, but only at other scales.
    Elsewhere,
}

impl Store {
    /// The head of block `twin` that goes with `head`: at its scale, or the only one of each if
    /// one of the two has no scale.
    pub fn other_half(&self, head: Id, twin: usize) -> OtherHalf {
        let Some(last) = self.catalog.last(BlockId::declared(twin)) else {
            return OtherHalf::Absent;
        };
        let scale = self.sections[head].scale();
        let is_only =
            |id: Id| self.catalog.heads(&self.sections, self.sections[id].block_id).len() == 1;
        match self.head_at(BlockId::declared(twin), scale) {
            Some(same) => OtherHalf::At(same),
            None if scale.and(self.sections[last].scale()).is_none()
                && is_only(head)
                && is_only(last) =>
            {
                OtherHalf::At(last)
            }
            None => OtherHalf::Elsewhere,
        }
    }
}
