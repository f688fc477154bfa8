//! Charge conjugation: one table serves a particle and its antiparticle.

use crate::decays::table::Channel;
use crate::decays::tables::Decays;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::key::Key;
use crate::schema::{hadrons, slot};
use crate::store::document::Document;

impl Document {
    /// The code of the antiparticle, which for a self-conjugate particle is its own.
    ///
    /// The document's QNUMBERS block decides, and otherwise the schema's particles or a hadron's
    /// code. `None` if none of them knows the particle.
    pub fn antiparticle(&self, code: i32) -> Option<i32> {
        let declared = || Some(!self.defs().particle(code)?.self_conjugate);
        // Only a particle that has an antiparticle is ever given a negative code.
        let stated = self.has_antiparticle(code).or_else(declared);
        let has_antiparticle =
            stated.or((code < 0).then_some(true)).or_else(|| hadrons::has_antiparticle(code))?;
        if has_antiparticle { code.checked_neg() } else { Some(code) }
    }

    fn has_antiparticle(&self, code: i32) -> Option<bool> {
        let stated = |code| self.quantum_number("has_antiparticle", code);
        Some(stated(code).or_else(|| stated(code.checked_neg()?))? != 0)
    }

    /// The member with this role in a particle's own block.
    pub(crate) fn quantum_number(&self, role: &str, code: i32) -> Option<i32> {
        let (block, key) = self.defs().role(role)?;
        let head = self.particle_block(block, code)?;
        let slot = self.defs().block_index(block).slot_of(&Key::from_slice(&[key]))?;
        slot::get(self.values_of(head)[slot]).map(|value| value as i32)
    }
}

impl Decays<'_> {
    /// The daughters and branching ratio of each of a particle's channels: from its own table, or
    /// else from its antiparticle's with every daughter conjugated. `None` if neither has a table.
    ///
    /// # Errors
    /// [`ErrorKind::UnknownParticle`] if [`Document::antiparticle`] does not know a daughter.
    #[expect(clippy::type_complexity, reason = "a named pair would say no more")]
    pub fn channels_of(&self, code: i32) -> Result<Option<Vec<(Vec<i32>, Option<f64>)>>> {
        if let Some(table) = self.table(code) {
            return Ok(Some(table.channels().map(|c| (c.daughters().to_vec(), c.br())).collect()));
        }
        let antiparticle = |&code: &i32| {
            self.document.antiparticle(code).ok_or_else(|| {
                let message = format!(
                    "it is not known whether particle {code} is its own antiparticle; \
                     give its quantum numbers in the file, or declare it in a schema"
                );
                Error::new(ErrorKind::UnknownParticle, message).in_file(self.document.path())
            })
        };
        let conjugate = |channel: Channel<'_>| {
            Ok((channel.daughters().iter().map(antiparticle).collect::<Result<_>>()?, channel.br()))
        };
        let other = code.checked_neg().and_then(|other| self.table(other));
        other.map(|table| table.channels().map(conjugate).collect()).transpose()
    }
}
