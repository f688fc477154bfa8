//! The way from a document to what its schema declares.

use crate::schema::defs::{Particle, Twin};
use crate::schema::key::Key;
use crate::schema::{declared, slot};
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;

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

    /// The schema's particle with this code or its negative. Where the document's mixing matrix
    /// numbers the states by mass, it has the name, symbol and family of its flavour.
    pub fn declared_particle(&self, code: i32) -> Option<declared::Particle> {
        let defs = self.defs();
        let particle = defs.particle(code)?;
        let mixing = self.mixing_of(code);
        let flavour = match &mixing {
            Some((mixing, row)) => mixing.flavour_of(*row).map(|flavour| mixing.def.rows[flavour]),
            None => self.swapped_code(code),
        };
        let flavour = flavour.and_then(|code| defs.particle(code));
        if let Some(flavour) = flavour {
            return Some(declared::Particle {
                particle,
                name: flavour.name,
                symbol: flavour.symbol,
                family: flavour.family,
            });
        }
        let mixed =
            particle.symbol_with.and_then(|(name, symbol)| Some((self.find_block(name)?, symbol)));
        let family = mixed.and_then(|(head, _)| self.mixed_family(head, particle));
        Some(declared::Particle {
            particle,
            name: mixing.map_or(particle.name, |(mixing, row)| mixing.def.row_names[row]),
            symbol: mixed.map_or(particle.symbol, |(_, symbol)| symbol),
            family: family.or(particle.family),
        })
    }

    /// The family whose columns have more than half of a state's row in a mixing matrix.
    fn mixed_family(&self, head: Id, state: &Particle) -> Option<usize> {
        let (row, Shape::Members(block)) = (state.mixing_index?, self.store.shape(head)) else {
            return None;
        };
        let imaginary = match block.def.twin {
            Twin::Imaginary(twin) => self.last_of(twin),
            _ => None,
        };
        let matrix = |particle: &Particle| particle.symbol_with.map(|(name, _)| name);
        let mut columns = Vec::new();
        for unmixed in self.defs().particles.iter().filter(|other| matrix(other) == matrix(state)) {
            let slot = block.slot_of(&Key::from_slice(&[row, unmixed.mixing_index?]))?;
            let square = |head| slot::get(*self.values_of(head).get(slot)?).map(|part| part * part);
            let weight = square(head).unwrap_or(0.0) + imaginary.and_then(square).unwrap_or(0.0);
            columns.push((unmixed.family, weight));
        }
        let excess = |family| {
            columns
                .iter()
                .map(|&(other, weight)| if other == family { weight } else { -weight })
                .sum::<f64>()
        };
        columns.iter().find(|column| excess(column.0) > 0.0)?.0
    }
}
