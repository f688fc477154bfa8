//! Values that a file implies without stating: by symmetry, by omission, and imaginary parts.

use num_complex::Complex64;

use crate::schema::block_index::{BlockIndex, Slot};
use crate::schema::defs::{Symmetry, Twin};
use crate::store::twins::OtherHalf;
use crate::typed::members::Members;

/// What a file says of one element.
enum Stated {
    Number(f64),
    /// A row with no number, such as a placeholder, or a line that was not read. Nothing may fill it in.
    Unknown,
    Nothing,
}

impl Members<'_> {
    fn index(&self) -> &'static BlockIndex {
        self.document.defs().block_index(self.block)
    }

    fn stated(&self, slot: usize) -> Stated {
        let has_row = |head| !self.document.rows_of_slot(head, self.index(), slot).is_empty();
        match self.stored(slot) {
            Some(value) => Stated::Number(value),
            None if self.head().is_none_or(has_row) => Stated::Unknown,
            None if self.document.store.unread_slot(self.block, slot).is_some() => Stated::Unknown,
            None => Stated::Nothing,
        }
    }

    /// What the file says of an element or, failing that, of its symmetry partner.
    fn implied(&self, slot: usize) -> Stated {
        let unstated @ Stated::Nothing = self.stated(slot) else { return self.stated(slot) };
        let declared = &self.index().slots[slot];
        let is_imaginary = matches!(self.def().twin, Twin::Real(_));
        let (a, b, flips_sign) = match declared.member.symmetry {
            Symmetry::None => return unstated,
            Symmetry::Symmetric(a, b) => (a, b, false),
            Symmetry::Hermitian(a, b) => (a, b, is_imaginary),
            Symmetry::Antisymmetric(a, b) => (a, b, true),
        };
        let mut indices = declared.member.indices(declared.position);
        if flips_sign && indices[a] == indices[b] {
            return Stated::Number(0.0);
        }
        indices.swap(a, b);
        match declared.member.slot_at(&indices).map_or(unstated, |partner| self.stated(partner)) {
            Stated::Number(value) if flips_sign => Stated::Number(0.0 - value),
            partner => partner,
        }
    }

    pub(crate) fn completed(&self, slot: usize) -> Option<f64> {
        let (block, slot) = self.narrow(slot);
        let Slot { member, position, .. } = block.index().slots[slot];
        let is_unknown = || {
            member.diagonal_is_unknown
                && member.indices(position).array_windows().all(|[a, b]| a == b)
        };
        match block.implied(slot) {
            Stated::Number(value) => Some(value),
            Stated::Nothing if member.absent_is_zero && !is_unknown() => Some(0.0),
            Stated::Nothing | Stated::Unknown => None,
        }
    }

    pub(crate) fn complex(&self, slot: usize, completed: bool) -> Option<Complex64> {
        let (half, slot) = self.narrow(slot);
        let (Twin::Imaginary(twin) | Twin::Real(twin)) = half.def().twin else { return None };
        let other = match self.document.store.other_half(half.head()?, twin) {
            OtherHalf::At(head) => Some(Members::of_head(self.document, twin, Some(head))),
            OtherHalf::Absent if self.document.store.unread_slot(twin, slot).is_some() => {
                return None;
            }
            OtherHalf::Absent => None,
            OtherHalf::Elsewhere => return None,
        };
        let (real, imaginary) = match half.def().twin {
            Twin::Real(_) => (other?, Some(half)),
            _ => (half, other),
        };
        let re = if completed { real.completed(slot) } else { real.stored(slot) }?;
        match imaginary.map_or(Stated::Nothing, |imaginary| imaginary.implied(slot)) {
            Stated::Number(im) => Some(Complex64::new(re, im)),
            Stated::Nothing => Some(re.into()),
            Stated::Unknown => None,
        }
    }
}
