//! What a document and its schema together say of a particle.
//!
//! This file has masses and charges by code. `names` goes from a name to a code and back, and asks
//! `flavours` where a mixing matrix decides which code a sfermion has.

mod flavours;
mod hints;
pub mod names;

use crate::blocks::block_mut::BlockMut;
use crate::diagnostic::error::{Error, Result};
use crate::schema::{declared, slot};
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;

impl Document {
    /// A particle's pole mass with its sign: from MASS, or else from SMINPUTS for the Z boson, the
    /// top quark and the tau. The sign of the code is ignored, here and in the file.
    ///
    /// A code is taken as it is. For a flavour, get it from [`particle_code`](Self::particle_code):
    /// with SLHA2's mixing blocks, 1000006 is rarely a stop.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK SMINPUTS\n 6 172.5\nBLOCK MASS\n 25 125\n")?;
    /// assert_eq!((point.pole_mass(25), point.pole_mass(slha::pdg::TOP)), (Some(125.0), Some(172.5)));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn pole_mass(&self, code: i32) -> Option<f64> {
        let code = code.checked_abs()?;
        let input = || {
            let (head, slot) = self.mass_input(code)?;
            slot::get(self.values_of(head)[slot])
        };
        self.masses().and_then(|masses| masses.number([code])).or_else(input)
    }

    /// Sets a particle's pole mass in each place that [`pole_mass`](Self::pole_mass) looks at and
    /// that has it, so that no program finds the old one. If none has, MASS gains it.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK SMINPUTS\n 6 173\nBLOCK MASS\n 6 173\n")?;
    /// point.set_pole_mass(slha::pdg::TOP, 172.5)?;
    /// assert_eq!([point.sminputs().mt(), point.mass().mf().at::<3, 3>()], [Some(172.5); 2]);
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) for the code 0, or if the schema has no block of masses.
    pub fn set_pole_mass(&mut self, code: i32, mass: f64) -> Result<()> {
        self.guarded(|document| document.write_pole_mass(code, mass))
    }

    fn write_pole_mass(&mut self, code: i32, mass: f64) -> Result<()> {
        let Some(code) = code.checked_abs().filter(|&code| code > 0) else {
            return Err(Error::bad_edit(format!("{code} is no particle's code")));
        };
        let input = self.mass_input(code).filter(|&(head, slot)| match self.store.shape(head) {
            Shape::Members(block) => !self.rows_of_slot(head, block, slot).is_empty(),
            _ => false,
        });
        if input.is_none() || self.masses().is_some_and(|masses| masses.row([code]).is_some()) {
            let no_block = || Error::bad_edit("the schema names no block of masses in its [roles]");
            let head = self.ensure_declared(self.defs().masses.ok_or_else(no_block)?);
            BlockMut::new(self, head).set([code], mass)?;
        }
        if let Some((head, slot)) = input {
            self.set_slot(head, slot, Some(&Draft::real(mass)));
        }
        Ok(())
    }

    /// The head and slot that have a pole mass as an input.
    fn mass_input(&self, code: i32) -> Option<(Id, usize)> {
        let (block, slot) = self.defs().particle(code)?.mass_input?;
        Some((self.last_of(block)?, slot))
    }

    /// Three times a particle's charge: from its QNUMBERS block, or else from the schema, or for a
    /// hadron from the quarks that its code spells.
    pub fn charge3(&self, code: i32) -> Option<i32> {
        let in_file = |code| self.quantum_number("charge3", code);
        let of_antiparticle = || in_file(code.checked_neg()?)?.checked_neg();
        let stated = in_file(code).or_else(of_antiparticle).or_else(|| self.defs().charge3(code));
        stated.or_else(|| self.defs().hadron_charge3(code))
    }

    /// The positive codes of the particles that have a mass or any decay table, in rising order.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 1000021 2200\n 1000022 -300\n")?;
    /// assert_eq!(point.particles(), [1000021, 1000022]);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn particles(&self) -> Vec<i32> {
        let rows = self.masses().into_iter().flat_map(|masses| masses.rows());
        let with_mass = rows.filter_map(|row| <[i32; 1]>::try_from(row.key()?).ok()).flatten();
        let all = with_mass.chain(self.decay_tables().map(|table| table.parent()));
        let mut codes: Vec<i32> = all.filter_map(i32::checked_abs).collect();
        codes.sort_unstable();
        codes.dedup();
        codes
    }

    /// The code of the lightest superpartner that has a mass. `None` while the mass of any is a
    /// placeholder or NaN.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 1000021 2200\n 1000022 -300\n")?;
    /// assert_eq!(point.lightest_sparticle(), Some(slha::pdg::NEUTRALINO1));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn lightest_sparticle(&self) -> Option<i32> {
        let mut lightest = None::<(f64, i32)>;
        for code in self.particles() {
            let is_sparticle = self.known_particle(code).is_some_and(|known| known.is_sparticle());
            if is_sparticle && self.masses()?.row([code]).is_some() {
                let mass = self.pole_mass(code).filter(|mass| !mass.is_nan())?.abs();
                lightest = lightest.filter(|other| other.0 <= mass).or(Some((mass, code)));
            }
        }
        lightest.map(|(_, code)| code)
    }

    /// The schema's particle with this code, unless a QNUMBERS block gives the code another charge.
    pub fn known_particle(&self, code: i32) -> Option<declared::Particle> {
        self.declared_particle(code).filter(|_| self.charge3(code) == self.defs().charge3(code))
    }
}
