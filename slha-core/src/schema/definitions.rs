//! A whole schema as the derive generates it, which drives all reading and writing.

#![allow(missing_docs)]

use hashbrown::HashMap;
use once_cell::sync::OnceCell;
use smallvec::SmallVec;

use crate::schema::block_index::BlockIndex;
use crate::schema::conventions::Conventions;
use crate::schema::declared_by::DeclaredBy;
use crate::schema::defs::{BlockDef, FlavourDef, GroupDef, Member, Particle};

#[derive(Debug)]
pub struct Definitions {
    pub blocks: &'static [BlockDef],
    pub groups: &'static [GroupDef],
    pub particles: &'static [Particle],
    pub flavours: &'static [FlavourDef],
    pub conventions: Conventions,
    /// Blocks that are written first, in this order.
    pub leading: &'static [usize],
    /// A job's name, and the block and key that do it.
    pub roles: &'static [(&'static str, usize, i32)],
    /// The block of pole masses.
    pub masses: Option<usize>,
    pub index: LazyIndex,
}

#[derive(Debug, Default)]
pub struct LazyIndex(OnceCell<Index>);

impl LazyIndex {
    pub const fn new() -> LazyIndex {
        LazyIndex(OnceCell::new())
    }
}

impl Definitions {
    pub(crate) fn index(&'static self) -> &'static Index {
        self.index.0.get_or_init(|| Index::new(self))
    }

    pub(crate) fn block_index(&'static self, block: usize) -> &'static BlockIndex {
        self.index().blocks[block].get_or_init(|| BlockIndex::new(&self.blocks[block]))
    }

    pub(crate) fn role(&self, name: &str) -> Option<(usize, i32)> {
        self.roles.iter().find(|role| role.0 == name).map(|&(_, block, key)| (block, key))
    }

    /// The particle with this code or its negative.
    pub fn particle(&'static self, code: i32) -> Option<&'static Particle> {
        self.index().particles.get(&code.unsigned_abs()).copied()
    }

    /// The matrix that has a row for this code or its negative, and that row from 0.
    pub(crate) fn flavour_row(&self, code: i32) -> Option<(&'static FlavourDef, usize)> {
        let row =
            |matrix: &FlavourDef| matrix.rows.iter().position(|&row| row == code.wrapping_abs());
        self.flavours.iter().find_map(|matrix| Some((matrix, row(matrix)?)))
    }

    /// Negated for a negative code.
    pub fn charge3(&'static self, code: i32) -> Option<i32> {
        self.particle(code).map(|particle| particle.charge3.saturating_mul(code.signum()))
    }

    pub fn particle_code(&self, name: &str) -> Option<i32> {
        self.particles.iter().rfind(|particle| particle.name == name).map(|particle| particle.code)
    }
}

/// A block or a group, as the start of a member's name.
#[derive(Clone, Copy, Debug)]
pub struct Prefix {
    pub name: &'static str,
    pub declared_by: DeclaredBy,
    pub first_block: usize,
    pub members: &'static [Member],
}

/// Look-ups by name and code, built on first use.
#[derive(Debug)]
pub struct Index {
    pub by_header: HashMap<&'static [u8], usize>,
    /// The short names as words, of the blocks whose header takes no argument.
    pub by_short_header: HashMap<u128, usize>,
    /// By their name in upper case, which an extension may share with the Accord.
    pub by_prefix: HashMap<String, SmallVec<[Prefix; 1]>>,
    pub particles: HashMap<u32, &'static Particle>,
    pub blocks: Vec<OnceCell<BlockIndex>>,
}

impl Index {
    pub fn new(defs: &'static Definitions) -> Index {
        let blocks = || defs.blocks.iter().enumerate();
        let groups = defs.groups.iter().map(|&GroupDef { name, first_block, members }| {
            let declared_by =
                members.iter().map(|member| member.declared_by).min().unwrap_or(DeclaredBy::User);
            Prefix { name, declared_by, first_block, members }
        });
        let prefixes =
            blocks().map(|(first_block, &BlockDef { name, declared_by, members, .. })| Prefix {
                name,
                declared_by,
                first_block,
                members,
            });
        let mut by_prefix = HashMap::<_, SmallVec<_>>::new();
        for prefix in prefixes.chain(groups) {
            by_prefix.entry(prefix.name.to_ascii_uppercase()).or_default().push(prefix);
        }
        Index {
            by_header: blocks().map(|(id, block)| (block.header.as_bytes(), id)).collect(),
            by_short_header: blocks()
                .filter_map(|(id, block)| Some((as_word(block)?, id)))
                .collect(),
            by_prefix,
            particles: defs.particles.iter().map(|p| (p.code.unsigned_abs(), p)).collect(),
            blocks: blocks().map(|_| OnceCell::new()).collect(),
        }
    }
}

fn as_word(block: &BlockDef) -> Option<u128> {
    let mut bytes = [0; 16];
    bytes.get_mut(..block.header.len())?.copy_from_slice(block.header.as_bytes());
    (!block.per_particle).then_some(u128::from_le_bytes(bytes))
}
