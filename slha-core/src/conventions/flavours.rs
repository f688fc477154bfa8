//! Gives each flavour of a sector its state, and measures what that leaves out.
//!
//! Unlike a query, which may find no clear state for a name, this always gives an answer. The
//! measures then say whether it is good enough.

use smallvec::SmallVec;

use crate::conventions::sector::Sector;

/// The row of each flavour, in the order of SLHA1's codes.
pub type Order = SmallVec<[usize; 6]>;

/// How far a sector is from what SLHA1 can say.
#[derive(Clone, Copy, Default)]
pub struct Mixedness {
    /// The largest share of a third-generation state that is of another generation.
    pub foreign_share: f64,
    /// The largest |M(i,j)| / sqrt(M(i,i) M(j,j)) between generations, where M = R† diag(m²) R.
    /// States of nearly equal mass may mix strongly and mean nothing by it, and this does not count that.
    pub between_generations: f64,
    /// The same between the left and right state of a lighter generation.
    pub left_right: f64,
}

pub fn is_unmoved(order: &[usize]) -> bool {
    order.iter().enumerate().all(|(flavour, &row)| flavour == row)
}

impl Sector {
    /// The largest shares are matched first, those of the pair before all. The earlier row of the pair
    /// is its first state.
    pub fn flavour_order(&self) -> Order {
        let mut order: Order = self.all().collect();
        let (mut rows, mut flavours) = (order.clone(), order.clone());
        while !flavours.is_empty() {
            let is_pair_open = flavours.iter().any(|&flavour| self.is_in_pair(flavour));
            let mut best = (f64::NEG_INFINITY, 0, 0);
            for (flavour_at, &flavour) in flavours.iter().enumerate() {
                for (row_at, &row) in rows.iter().enumerate() {
                    // Among equal shares, such as those of rows of zeros, a row stays where it is.
                    let share =
                        self.share(row, flavour) + if row == flavour { f64::EPSILON } else { 0.0 };
                    if share > best.0 && self.is_in_pair(flavour) == is_pair_open {
                        best = (share, flavour_at, row_at);
                    }
                }
            }
            order[flavours.remove(best.1)] = rows.remove(best.2);
        }
        if let Some([first, second]) =
            self.def.pair.filter(|&[first, second]| order[first] > order[second])
        {
            order.swap(first, second);
        }
        order
    }

    /// Makes the lighter state of the pair its first, as the Accord has it.
    pub fn with_lighter_first(&self, mut order: Order) -> Order {
        if let Some([first, second]) = self.def.pair
            && let (Some(a), Some(b)) = (self.masses[order[first]], self.masses[order[second]])
            && a > b
        {
            order.swap(first, second);
        }
        order
    }

    pub fn mixedness(&self, order: &[usize], masses: &[f64]) -> Mixedness {
        let element = |a: usize, b: usize| -> num_complex::Complex64 {
            self.all()
                .map(|row| self.row(row)[a].conj() * self.row(row)[b] * masses[row].powi(2))
                .sum()
        };
        let diagonal: SmallVec<[f64; 6]> =
            self.all().map(|column| element(column, column).re).collect();
        let mut found = Mixedness::default();
        for (a, b) in self.all().flat_map(|b| (0..b).map(move |a| (a, b))) {
            if self.is_same_flavour(a, b) {
                continue;
            }
            let largest = if self.is_same_generation(a, b) {
                &mut found.left_right
            } else {
                &mut found.between_generations
            };
            *largest = largest.max((element(a, b).norm_sqr() / (diagonal[a] * diagonal[b])).sqrt());
        }
        for flavour in self.def.third_generation() {
            let foreign = self.all().filter(|&column| !self.is_same_flavour(flavour, column));
            let share: f64 = foreign.map(|column| self.weight(order[flavour], column)).sum();
            found.foreign_share = found.foreign_share.max(share);
        }
        found
    }
}
