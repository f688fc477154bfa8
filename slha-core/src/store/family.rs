//! All the sections with one label: a block at all its scales, or all the tables of one particle.

/// The first families are the schema's blocks, in its order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Family(pub u32);

impl Family {
    pub fn declared(block: usize) -> Family {
        Family(block as u32)
    }
}
