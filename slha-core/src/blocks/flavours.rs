//! Which state has which flavour, in a file whose mixing matrices number the sfermions by mass.
//!
//! Rows and flavours count from 0 here. Flavour n is column n, except that the two columns of a pair
//! (the left and right stop) count together, and their flavours are its lighter and heavier state.

use smallvec::SmallVec;

use crate::schema::defs::{FlavourDef, Twin};
use crate::schema::key::Key;
use crate::schema::slot;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::store::twins::OtherHalf;
use crate::syntax::shape::Shape;

/// The share of a state that makes it clearly one flavour. In real spectra without flavour violation,
/// nearly equal masses bring it down to 0.89; with it, it is 0.83 or less.
const CLEAR_SHARE: f64 = 0.85;

pub type Rows = SmallVec<[usize; 6]>;

/// A matrix as one document has it.
pub struct Mixing<'a> {
    document: &'a Document,
    pub def: &'static FlavourDef,
    pub head: Id,
    /// Each element's share of its row, row by row.
    shares: SmallVec<[f64; 36]>,
}

impl Document {
    /// The matrix that renumbers this code, if the document has it, and the code's row.
    pub(crate) fn mixing_of(&self, code: i32) -> Option<(Mixing<'_>, usize)> {
        let (def, row) = self.defs().flavour_row(code)?;
        Some((self.mixing(def)?, row))
    }

    /// The block that mixes a lighter generation by itself, and its row for each of the two codes.
    ///
    /// Its first row is the lighter state. FlexibleSUSY gives that the first code, and SOFTSUSY gives
    /// the first code to the left state, so it is the masses that tell which row has which code.
    pub(crate) fn light_pair(&self, header: &str, codes: [i32; 2]) -> Option<(Id, [[f64; 2]; 2])> {
        let head = self.last_labelled(header)?;
        let [first, second] = codes.map(|code| Some(self.masses()?.number([code])?.abs()));
        let element = |row, column| self.store.find(head, &[row, column]).pop()?.entry.number;
        let rows = if first? > second? { [2, 1] } else { [1, 2] };
        Some((head, rows.map(|row| [1, 2].map(|column| element(row, column).unwrap_or(0.0)))))
    }

    /// The code of a flavour's other state, where such a block makes the first code right-handed.
    pub(crate) fn swapped_code(&self, code: i32) -> Option<i32> {
        let (def, row) = self.defs().flavour_row(code)?;
        let (header, rows) = def.light_pairs.iter().find(|(_, rows)| rows.contains(&row))?;
        let (_, [[left, right], _]) = self.light_pair(header, rows.map(|row| def.rows[row]))?;
        (right.abs() > left.abs()).then(|| def.rows[rows[usize::from(rows[0] == row)]])
    }

    pub(crate) fn mixing(&self, def: &'static FlavourDef) -> Option<Mixing<'_>> {
        let head = self.last_of(def.block)?;
        let Shape::Members(block) = self.store.shape(head) else { return None };
        let imaginary = match block.def.twin {
            Twin::Imaginary(twin) if let OtherHalf::At(id) = self.store.other_half(head, twin) => {
                Some(id)
            }
            _ => None,
        };
        let weight = |row: usize, column: usize| -> f64 {
            let slot = block.slot_of(&Key::from_slice(&[row as i32 + 1, column as i32 + 1]));
            let part = |id| slot::get(*self.values_of(id).get(slot?)?);
            [head].into_iter().chain(imaginary).filter_map(part).map(|part| part * part).sum()
        };
        let (size, mut shares) = (def.rows.len(), SmallVec::<[f64; 36]>::new());
        for row in 0..size {
            shares.extend((0..size).map(|column| weight(row, column)));
            // A short row has the rest of its weight in columns that the schema lacks.
            let whole = shares[row * size..].iter().sum::<f64>().max(1.0);
            shares[row * size..].iter_mut().for_each(|share| *share /= whole);
        }
        Some(Mixing { document: self, def, head, shares })
    }
}

impl Mixing<'_> {
    fn all(&self) -> std::ops::Range<usize> {
        0..self.def.rows.len()
    }

    fn pair_with(&self, flavour: usize) -> Option<[usize; 2]> {
        self.def.pair.filter(|pair| pair.contains(&flavour))
    }

    /// How much of a row's state is this flavour; for a pair, either of its two.
    pub fn share(&self, row: usize, flavour: usize) -> f64 {
        let element = |column: usize| self.shares[row * self.def.rows.len() + column];
        self.pair_with(flavour)
            .map_or(element(flavour), |[left, right]| element(left) + element(right))
    }

    /// Simplified models leave out the rows of states that they do not need, or fill them with 0.
    pub fn is_left_out(&self, row: usize) -> bool {
        self.all().all(|flavour| self.share(row, flavour) == 0.0)
    }

    /// Whether each listed row is the flavour that its code has without the matrix, as in MadGraph.
    pub fn is_in_flavour_order(&self) -> bool {
        self.all().all(|row| self.is_left_out(row) || self.share(row, row) >= CLEAR_SHARE)
    }

    /// The size of a row's mass.
    pub fn mass(&self, row: usize) -> Option<f64> {
        self.document.masses()?.number([self.def.rows[row]]).map(f64::abs)
    }

    /// Whether the masses rise with the rows, as the Accord has them.
    pub fn is_in_mass_order(&self) -> bool {
        self.all().filter_map(|row| self.mass(row)).is_sorted()
    }

    /// FeynHiggs writes both forms, and numbers some masses by flavour and some rows by mass.
    fn has_rival_numbering(&self) -> bool {
        self.def.pair_block.is_some_and(|block| self.document.last_of(block).is_some())
            && !self.is_in_mass_order()
    }

    /// Whether a flavour's usual code may be right for it, though its row is another flavour.
    pub fn rivals_code_of(&self, flavour: usize) -> bool {
        self.has_rival_numbering() && !self.candidates(flavour).contains(&flavour)
    }

    /// The rows that have a good part of a flavour, or else all that might.
    pub fn candidates(&self, flavour: usize) -> Rows {
        let has_part = |&row: &usize| self.share(row, flavour) > 1.0 - CLEAR_SHARE;
        let needed = if self.pair_with(flavour).is_some() { 2 } else { 1 };
        let are_all_listed = self.all().filter(has_part).count() >= needed;
        self.all()
            .filter(|row| has_part(row) || !are_all_listed && self.is_left_out(*row))
            .collect()
    }

    /// The row that clearly is a flavour.
    ///
    /// Of a pair, the earlier row is state 1. That is the lighter one in every order that programs
    /// write, and going by the rows lets a user set one mass after the other.
    pub fn row_of(&self, flavour: usize) -> Option<usize> {
        if self.is_in_flavour_order() {
            return Some(flavour);
        }
        let candidates = self.candidates(flavour);
        let row = match (self.pair_with(flavour), &candidates[..]) {
            (Some(_), _) if self.has_rival_numbering() => return Some(flavour),
            (Some([first, _]), &[row, ..]) if flavour == first => row,
            (Some(_), &[_, .., row]) | (None, &[row]) => row,
            _ => return None,
        };
        let is_clear = self.share(row, flavour) >= CLEAR_SHARE;
        (is_clear && (row == flavour || !self.has_rival_numbering())).then_some(row)
    }

    /// The flavour that a row clearly is.
    pub fn flavour_of(&self, row: usize) -> Option<usize> {
        let may_be = |&flavour: &usize| flavour == row || self.share(row, flavour) >= CLEAR_SHARE;
        self.all().filter(may_be).find(|&flavour| self.row_of(flavour) == Some(row))
    }
}
