//! The sfermions of one kind, such as the up-type squarks: their masses, and their mixing as one matrix,
//! whichever blocks the file has it in.

use std::ops::Range;

use num_complex::Complex64;
use smallvec::SmallVec;

use crate::conventions::numbers::{Numbers, mass, refusal};
use crate::diagnostic::error::{Error, Result};
use crate::schema::defs::FlavourDef;
use crate::store::document::Document;
use crate::store::sections::Id;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// SLHA2's matrix of all the states.
    Matrix,
    /// SLHA1's block for the third generation. The other states are flavours.
    Pair,
    /// No block tells how the third generation mixes.
    Absent,
}

#[derive(Clone)]
pub struct Sector {
    pub def: &'static FlavourDef,
    pub form: Form,
    /// The block that gave it its form.
    pub head: Option<Id>,
    /// Row by row. Row n belongs to the nth code of `def`.
    elements: SmallVec<[Complex64; 36]>,
    /// The size of each row's mass.
    pub masses: SmallVec<[Option<f64>; 6]>,
    /// The blocks that mix a lighter generation by itself.
    pub light_heads: SmallVec<[Id; 2]>,
}

impl Sector {
    fn unmixed(point: &Document, def: &'static FlavourDef) -> Sector {
        let size = def.rows.len();
        Sector {
            def,
            form: Form::Absent,
            head: None,
            elements: (0..size * size).map(|at| f64::from(at / size == at % size).into()).collect(),
            masses: def.rows.iter().map(|&code| mass(point, code).map(f64::abs)).collect(),
            light_heads: SmallVec::new(),
        }
    }

    /// The shape of a card's matrix: 1 for each element that it has a row for, whatever its value.
    pub fn listed(card: &Document, def: &'static FlavourDef) -> Sector {
        let (size, mut sector) = (def.rows.len(), Sector::unmixed(card, def));
        if let Some(head) = card.last_of(def.block) {
            let is_listed = |at: usize| {
                !card.store.find(head, &[(at / size) as i32 + 1, (at % size) as i32 + 1]).is_empty()
            };
            sector.elements = (0..size * size).map(|at| f64::from(is_listed(at)).into()).collect();
        }
        sector
    }

    /// The matrix wins where the file has both forms, as it does in Pythia.
    pub fn read(point: &Document, def: &'static FlavourDef) -> Result<Sector> {
        let (size, mut sector) = (def.rows.len(), Sector::unmixed(point, def));
        let listed = |block| Numbers::of(point, block).filter(|numbers| !numbers.is_empty());
        if let Some(matrix) = listed(def.block) {
            matrix.require_whole()?;
            (sector.form, sector.head) = (Form::Matrix, Some(matrix.head));
            sector.elements =
                (0..size * size).map(|at| matrix.element(at / size, at % size)).collect();
            sector.complete_flavour_order();
            return Ok(sector);
        }
        if let Some((block, rows)) = def.pair_block.and_then(listed).zip(def.pair) {
            block.require_whole()?;
            (sector.form, sector.head) = (Form::Pair, Some(block.head));
            sector.place(rows, |row, column| block.element(row, column));
        }
        for &(header, rows) in def.light_pairs {
            let Some((head, pair)) = point.light_pair(header, rows.map(|row| def.rows[row])) else {
                continue;
            };
            sector.place(rows, |row, column| pair[row][column].into());
            sector.light_heads.push(head);
        }
        Ok(sector)
    }

    /// None unless a block gives the third generation's mixing, and can be read.
    pub fn stated(point: &Document, def: &'static FlavourDef) -> Option<Sector> {
        Sector::read(point, def).ok().filter(|sector| sector.form != Form::Absent)
    }

    pub fn read_all(point: &Document) -> Result<Vec<Sector>> {
        point.defs().flavours.iter().map(|def| Sector::read(point, def)).collect()
    }

    fn place(&mut self, rows: [usize; 2], element: impl Fn(usize, usize) -> Complex64) {
        for (row, column) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            self.elements[rows[row] * self.def.rows.len() + rows[column]] = element(row, column);
        }
    }

    /// A card in flavour order may leave out the rows of the states that do not mix.
    fn complete_flavour_order(&mut self) {
        let is_left_out = |row| self.row(row).iter().all(|&element| element == Complex64::ZERO);
        if self.is_plain() {
            let left_out: SmallVec<[usize; 6]> =
                self.all().filter(|&row| is_left_out(row) && !self.is_in_pair(row)).collect();
            for row in left_out {
                self.elements[row * (self.def.rows.len() + 1)] = Complex64::ONE;
            }
        }
    }

    pub fn all(&self) -> Range<usize> {
        0..self.def.rows.len()
    }

    pub fn row(&self, row: usize) -> &[Complex64] {
        &self.elements[row * self.def.rows.len()..][..self.def.rows.len()]
    }

    pub fn weight(&self, row: usize, column: usize) -> f64 {
        self.row(row)[column].norm_sqr()
    }

    pub fn is_in_pair(&self, flavour: usize) -> bool {
        self.def.pair.is_some_and(|pair| pair.contains(&flavour))
    }

    /// The left and the right stop count as one flavour, since SLHA1 lets them mix.
    pub fn is_same_flavour(&self, a: usize, b: usize) -> bool {
        a == b || self.is_in_pair(a) && self.is_in_pair(b)
    }

    pub fn is_same_generation(&self, a: usize, b: usize) -> bool {
        let fermion = |column| self.def.fermions.get(column);
        self.is_same_flavour(a, b) || fermion(a).is_some() && fermion(a) == fermion(b)
    }

    /// How much of a row's state is this flavour.
    pub fn share(&self, row: usize, flavour: usize) -> f64 {
        match self.def.pair.filter(|pair| pair.contains(&flavour)) {
            Some([left, right]) => self.weight(row, left) + self.weight(row, right),
            None => self.weight(row, flavour),
        }
    }

    /// Whether each row is its own flavour and nothing else, so that no mass is needed to tell.
    pub fn is_plain(&self) -> bool {
        self.all().all(|row| {
            self.all()
                .all(|column| self.is_same_flavour(row, column) || self.weight(row, column) == 0.0)
        })
    }

    /// Whether each row is mostly of the generation that its code has in SLHA1.
    pub fn is_in_generation_order(&self) -> bool {
        let share = |row| -> f64 {
            self.all()
                .filter(|&column| self.is_same_generation(row, column))
                .map(|column| self.weight(row, column))
                .sum()
        };
        self.all().all(|row| share(row) > 0.5)
    }

    pub fn is_in_mass_order(&self) -> bool {
        self.masses.iter().flatten().is_sorted()
    }

    /// The header of the block that it was read from.
    pub fn header(&self, point: &Document) -> &'static str {
        let read = self.head.and_then(|head| point.store.def(head));
        read.unwrap_or(&point.defs().blocks[self.def.block]).header
    }

    pub fn refusal(&self, point: &Document, message: String) -> Error {
        refusal(
            point,
            self.head.or(self.light_heads.first().copied()).unwrap_or(Id::PREAMBLE),
            message,
        )
    }

    /// The masses of all rows, or the refusal that names one which is missing.
    pub fn all_masses(&self, point: &Document) -> Result<SmallVec<[f64; 6]>> {
        let mass = |row: usize| {
            self.masses[row].ok_or_else(|| {
                let (header, code) = (self.header(point), self.def.rows[row]);
                self.refusal(point, format!("the states that go with {header} cannot be put in order, since {code} has no mass"))
            })
        };
        self.all().map(mass).collect()
    }

    /// Fails if the rows are so far from orthonormal that the matrix is no mixing.
    pub fn require_unitary(&self, point: &Document) -> Result<()> {
        const TOLERANCE: f64 = 0.01;
        for row in self.all() {
            let sum: f64 = self.row(row).iter().map(Complex64::norm_sqr).sum();
            if sum.is_nan() || (sum - 1.0).abs() > TOLERANCE {
                let (header, code) = (self.header(point), self.def.rows[row]);
                let message = format!(
                    "{header} is not unitary: the squares in the row of {code} sum to {sum:.4}, not 1"
                );
                return Err(self.refusal(point, message));
            }
            for earlier in 0..row {
                let pairs = self.row(earlier).iter().zip(self.row(row));
                let size = pairs.map(|(a, b)| a * b.conj()).sum::<Complex64>().norm();
                if size > 2.0 * TOLERANCE {
                    let [first, second] = [earlier, row].map(|row| self.def.rows[row]);
                    let message = format!(
                        "{} is not unitary: the product of the rows of {first} and {second} has the size {size:.4}, not 0",
                        self.header(point)
                    );
                    return Err(self.refusal(point, message));
                }
            }
        }
        Ok(())
    }
}
