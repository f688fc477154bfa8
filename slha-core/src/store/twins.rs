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
    /// Like [`half_among`](Self::half_among), for the schema's block number `twin`.
    pub fn other_half(&self, head: Id, twin: usize) -> OtherHalf {
        self.half_among(head, BlockId::declared(twin))
    }

    /// The head of block `twin` that goes with `head`: at its scale, or the only one of each if
    /// one of the two has no scale.
    pub fn half_among(&self, head: Id, twin: BlockId) -> OtherHalf {
        let Some(last) = self.catalog.last(twin) else { return OtherHalf::Absent };
        let scale = self.sections[head].scale();
        let is_only =
            |id: Id| self.catalog.heads(&self.sections, self.sections[id].block_id).len() == 1;
        match self.head_at(twin, scale) {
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
