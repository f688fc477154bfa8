//! The way from a document to what its schema declares.

use crate::schema::declared;
use crate::store::document::Document;

impl Document {
    /// The blocks of this document's schema, whether or not the document has them.
    pub fn declared_blocks(&self) -> impl Iterator<Item = declared::Block> + use<> {
        let defs = self.defs();
        defs.blocks.iter().map(move |def| declared::Block { defs, def })
    }

    /// The schema's block with this name in files, in any case.
    pub fn declared_block(&self, name: &str) -> Option<declared::Block> {
        let defs = self.defs();
        let &block = defs.index().by_header.get(name.to_ascii_uppercase().as_bytes())?;
        Some(declared::Block { defs, def: &defs.blocks[block] })
    }

    /// The schema's particle with this code or its negative.
    pub fn declared_particle(&self, code: i32) -> Option<declared::Particle> {
        let particle = self.defs().particle(code)?;
        let mixed = particle.symbol_with.filter(|(block, _)| self.block(block).is_some());
        Some(declared::Particle {
            particle,
            symbol: mixed.map_or(particle.symbol, |(_, symbol)| symbol),
        })
    }
}
