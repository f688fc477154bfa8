//! What every typed block has besides its members: scales, and the way to untyped access.

use std::fmt;
use std::ops::Deref;

use crate::blocks::block::Block;
use crate::diagnostic::error::Result;
use crate::store::block_id::BlockId;
use crate::store::sections::Id;
use crate::typed::members::Members;

/// A declared block at one scale. The generated view `B` dereferences to this.
pub struct BlockView<'a, B> {
    members: Members<'a>,
    wrap: fn(BlockView<'a, B>) -> B,
}

impl<'a, B> BlockView<'a, B> {
    #[doc(hidden)]
    #[inline]
    pub fn wrapped(members: Members<'a>, wrap: fn(BlockView<'a, B>) -> B) -> B {
        wrap(BlockView { members, wrap })
    }

    fn at(&self, head: Id) -> B {
        BlockView::wrapped(Members::of_head(self.document, self.block, Some(head)), self.wrap)
    }

    fn block_id(&self) -> BlockId {
        self.head().map_or(BlockId::declared(self.block), |head| {
            self.document.store.sections[head].block_id
        })
    }

    /// The same block by key, with its private keys, comments and rows; `None` if it is absent.
    pub fn untyped(&self) -> Option<Block<'a>> {
        self.head().map(|head| Block::new(self.document, head))
    }

    /// The header's `Q=`, in GeV.
    pub fn scale(&self) -> Option<f64> {
        self.untyped()?.scale()
    }

    /// The scales at which the document has this block, in the file's order.
    pub fn scales(&self) -> Vec<f64> {
        self.document.scales_of(self.block_id())
    }

    /// The block at the nearest scale within a relative 10⁻³.
    ///
    /// # Errors
    /// [`NoSuchScale`](crate::ErrorKind::NoSuchScale), which lists the scales.
    pub fn at_scale(&self, scale: f64) -> Result<B> {
        Ok(self.at(self.document.near_scale(self.block_id(), self.def().header, scale)?))
    }

    /// Like [`at_scale`](Self::at_scale), but a block that is absent altogether is no error.
    #[doc(hidden)]
    pub fn at_scale_if_present(&self, scale: f64) -> Result<B> {
        self.head().map_or_else(|| Ok((self.wrap)(*self)), |_| self.at_scale(scale))
    }

    /// The block at each of its scales, in the file's order.
    pub fn each_scale(&self) -> impl Iterator<Item = B> + use<'a, B> {
        let (view, store) = (*self, &self.document.store);
        store
            .catalog
            .heads(&store.sections, self.block_id())
            .into_iter()
            .map(move |head| view.at(head))
    }
}

impl<'a, B> Deref for BlockView<'a, B> {
    type Target = Members<'a>;

    #[inline]
    fn deref(&self) -> &Members<'a> {
        &self.members
    }
}

impl<B> Clone for BlockView<'_, B> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<B> Copy for BlockView<'_, B> {}

impl<B> fmt::Debug for BlockView<'_, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.members.fmt(f)
    }
}
