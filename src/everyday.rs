//! The methods of [`Document`] that are used most, repeated on [`Slha`] so that its page has them
//! before the hundreds of generated accessors.

use std::path::Path;

use slha_core::{
    Block, Decays, DecaysMut, Difference, Document, Finding, NewValue, Result, Tolerance, Value,
    Warning, declared,
};

use crate::Slha;

/// # Everyday methods
impl Slha {
    /// The doubtful lines that reading met. See [`Document::warnings`].
    pub fn warnings(&self) -> &[Warning] {
        Document::warnings(self)
    }

    /// The value that a query such as `MASS:25` addresses. See [`Document::get`].
    pub fn get(&self, query: impl AsRef<str>) -> Result<Option<Value>> {
        Document::get(self, query)
    }

    /// Sets the value that a query addresses. See [`Document::set`].
    pub fn set(&mut self, query: impl AsRef<str>, value: impl Into<NewValue>) -> Result<()> {
        Document::set(self, query, value)
    }

    /// A particle's pole mass. See [`Document::pole_mass`].
    pub fn pole_mass(&self, code: i32) -> Option<f64> {
        Document::pole_mass(self, code)
    }

    /// The widths and branching ratios. See [`Document::decays`].
    pub fn decays(&self) -> Decays<'_> {
        Document::decays(self)
    }

    /// The decay tables, for editing. See [`Document::decays_mut`].
    pub fn decays_mut(&mut self) -> DecaysMut<'_> {
        Document::decays_mut(self)
    }

    /// Any block by its name, declared or not. See [`Document::block`].
    pub fn block(&self, name: &str) -> Option<Block<'_>> {
        Document::block(self, name)
    }

    /// Writes a file in which only what was edited differs. See [`Document::write`].
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        Document::write(self, path)
    }

    /// Doubtful lines and faults of physics. See [`Document::check`].
    pub fn check(&self) -> Vec<Finding> {
        Document::check(self)
    }

    /// The differences in meaning from another document. See [`Document::diff`].
    pub fn diff(&self, other: &Document, tolerance: Tolerance) -> Vec<Difference> {
        Document::diff(self, other, tolerance)
    }
}

/// # From one program to the next
impl Slha {
    /// This spectrum in SLHA1's convention. See [`Document::to_slha1`].
    pub fn to_slha1(&self) -> Result<Slha> {
        Document::to_slha1(self)
    }

    /// This spectrum in SLHA2's convention. See [`Document::to_slha2`].
    pub fn to_slha2(&self) -> Result<Slha> {
        Document::to_slha2(self)
    }

    /// Gives this card's rows the values of a spectrum. See [`Document::fill`].
    pub fn fill(&mut self, spectrum: &Document) -> Result<Vec<String>> {
        Document::fill(self, spectrum)
    }
}

/// # Particles
impl Slha {
    /// The codes of those with a mass or a decay table. See [`Document::particles`].
    pub fn particles(&self) -> Vec<i32> {
        Document::particles(self)
    }

    /// A particle's name. See [`Document::particle_name`].
    pub fn particle_name(&self, code: i32) -> String {
        Document::particle_name(self, code)
    }

    /// Three times a particle's charge. See [`Document::charge3`].
    pub fn charge3(&self, code: i32) -> Option<i32> {
        Document::charge3(self, code)
    }

    /// The lightest superpartner. See [`Document::lightest_sparticle`].
    pub fn lightest_sparticle(&self) -> Option<i32> {
        Document::lightest_sparticle(self)
    }

    /// The Accord's particle with this code. See [`Document::known_particle`].
    pub fn known_particle(&self, code: i32) -> Option<declared::Particle> {
        Document::known_particle(self, code)
    }
}
