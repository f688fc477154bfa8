//! Typed access to a block that is declared by its columns.

use std::fmt;

use num_complex::Complex64;

use crate::blocks::block::Block;
use crate::diagnostic::error::Result;
use crate::schema::defs::Twin;
use crate::store::block_id::BlockId;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::sections::Id;
use crate::store::twins::OtherHalf;
use crate::syntax::columns::same_qualifiers;

/// A block with a declared row layout, at one scale. `R` is the generated row type.
pub struct Rows<'a, R> {
    document: &'a Document,
    block: usize,
    head: Option<Id>,
    wrap: fn(Row<'a>) -> R,
}

impl<'a, R> Rows<'a, R> {
    #[doc(hidden)]
    pub fn new(document: &'a Document, block: usize, wrap: fn(Row<'a>) -> R) -> Rows<'a, R> {
        Rows { document, block, head: document.last_of(block), wrap }
    }

    /// Whether the block has any row of its layout.
    pub fn exists(&self) -> bool {
        self.iter().next().is_some()
    }

    /// The rows that have the layout, in the file's order.
    pub fn iter(&self) -> impl Iterator<Item = R> + use<'a, R> {
        self.untyped()
            .into_iter()
            .flat_map(|block| block.rows())
            .filter(|row| row.key().is_some())
            .map(self.wrap)
    }

    /// The last row with this key. Where a key recurs in several schemes, pick from
    /// [`iter`](Self::iter) instead.
    pub fn get(&self, key: impl AsRef<[i32]>) -> Option<R> {
        self.untyped()?.last_row(key.as_ref(), Access::Typed).map(self.wrap)
    }

    /// The value under a key with its imaginary part from the `IM` block at the same scale, or 0
    /// if that is absent or lacks the key.
    pub fn complex(&self, key: impl AsRef<[i32]>) -> Option<Complex64> {
        let (store, key, def) =
            (&self.document.store, key.as_ref(), &self.document.defs().blocks[self.block]);
        let other = match def.twin {
            Twin::Imaginary(twin) | Twin::Real(twin) => store.other_half(self.head?, twin),
            Twin::None => OtherHalf::Absent,
        };
        let (real, imaginary) = match (other, def.twin) {
            (OtherHalf::At(other), Twin::Real(_)) => (other, self.head),
            (OtherHalf::Elsewhere, _) | (_, Twin::Real(_)) => return None,
            (OtherHalf::At(other), _) => (self.head?, Some(other)),
            (OtherHalf::Absent, _) => (self.head?, None),
        };
        let re = store.find(real, key).pop()?.entry;
        let rows = imaginary.map(|head| store.find(head, key)).unwrap_or_default();
        let im = rows.iter().rfind(|row| same_qualifiers(&row.entry, &re, def.columns));
        Some(Complex64::new(re.number?, im.map_or(Some(0.0), |row| row.entry.number)?))
    }

    /// The same block with raw fields and comments; `None` if it is absent.
    pub fn untyped(&self) -> Option<Block<'a>> {
        self.head.map(|head| Block::new(self.document, head))
    }

    /// The header's `Q=`, in GeV.
    pub fn scale(&self) -> Option<f64> {
        self.untyped()?.scale()
    }

    /// The scales at which the document has this block, in the file's order.
    pub fn scales(&self) -> Vec<f64> {
        self.document.scales_of(BlockId::declared(self.block))
    }

    /// The block at the nearest scale within a relative 10⁻³.
    ///
    /// # Errors
    /// [`NoSuchScale`](crate::ErrorKind::NoSuchScale), which lists the scales.
    pub fn at_scale(&self, scale: f64) -> Result<Rows<'a, R>> {
        let name = self.document.defs().blocks[self.block].header;
        Ok(Rows {
            head: Some(self.document.near_scale(BlockId::declared(self.block), name, scale)?),
            ..*self
        })
    }
}

impl<R> Clone for Rows<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Rows<'_, R> {}

impl<R> fmt::Debug for Rows<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.untyped().fmt(f)
    }
}
