//! What a document's schema declares, for programs that list or label things.

use crate::schema::definitions::Definitions;
use crate::schema::defs::{self, BlockDef, Keys, Twin};

/// A block of a schema.
#[derive(Clone, Copy)]
pub struct Block {
    pub(crate) defs: &'static Definitions,
    pub(crate) def: &'static BlockDef,
}

impl Block {
    /// Its name in files, in upper case.
    #[expect(clippy::misnamed_getters, reason = "the definition's name is the prefix")]
    pub fn name(&self) -> &'static str {
        self.def.header
    }

    /// The prefix of its members' names in queries, such as `MinPar`.
    pub fn prefix(&self) -> &'static str {
        self.def.name
    }

    /// What it holds.
    pub fn meaning(&self) -> &'static str {
        self.def.meaning
    }

    /// The block that holds its imaginary parts.
    pub fn imaginary(&self) -> Option<Block> {
        let Twin::Imaginary(twin) = self.def.twin else { return None };
        Some(Block { def: &self.defs.blocks[twin], ..*self })
    }

    /// Whether it is a matrix whose rows, with their imaginary parts, are orthonormal.
    pub fn is_unitary(&self) -> bool {
        !matches!(self.def.twin, Twin::Real(_))
            && self.def.members.iter().any(|member| member.unitary)
    }

    /// Its members and aliases, or else its columns.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        let members = self.def.members.iter().map(|member| {
            let &defs::Member { name, place, unit, meaning, labels, .. } = member;
            let key = match member.keys {
                Keys::Listed(&[&[key]]) | Keys::Repeated(key) | Keys::Joined(key) => Some(key),
                _ => None,
            };
            Member {
                name,
                is_column: false,
                key,
                indices: member.ranges().join(","),
                place,
                unit,
                meaning,
                labels,
            }
        });
        let columns =
            self.def.columns.iter().map(|&defs::Column { name, place, unit, meaning, .. }| {
                Member {
                    name,
                    is_column: true,
                    key: None,
                    indices: String::new(),
                    place,
                    unit,
                    meaning,
                    labels: &[],
                }
            });
        members.chain(columns)
    }
}

impl std::fmt::Debug for Block {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name())
    }
}

/// A member, alias or column of a block. A text that the schema leaves out is empty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// Its name, without the block's prefix.
    pub name: &'static str,
    /// Whether it is a column, which no query names.
    pub is_column: bool,
    /// Its key, if that is one integer.
    pub key: Option<i32>,
    /// The ranges of its indices, such as `1..2,1..2`.
    pub indices: String,
    /// Where it stands in a file, in words: `key 3`.
    pub place: &'static str,
    /// Its unit.
    pub unit: &'static str,
    /// What it stands for.
    pub meaning: &'static str,
    /// What the values 0, 1, ... of a switch stand for.
    pub labels: &'static [&'static str],
}

/// A particle of a schema.
#[derive(Clone, Copy, Debug)]
pub struct Particle {
    pub(crate) particle: &'static defs::Particle,
    pub(crate) name: &'static str,
    pub(crate) symbol: &'static str,
    pub(crate) family: Option<usize>,
}

impl Particle {
    /// Its name in this document, such as `stop1`, or `~u_2` for a state of no clear flavour.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Its symbol in this document, such as `~χ_1^0`: `~` is a tilde over the letter, `_` starts a
    /// subscript and `^` a superscript. Empty if the schema gives none.
    pub fn symbol(&self) -> &'static str {
        self.symbol
    }

    /// Three times the charge of its positive code.
    pub fn charge3(&self) -> i32 {
        self.particle.charge3
    }

    /// The position of its family among the schema's, which are the columns of a spectrum plot.
    /// Where this document mixes the flavours, it is that of the state's largest components.
    pub fn family(&self) -> Option<usize> {
        self.family
    }

    /// Whether it is a superpartner.
    pub fn is_sparticle(&self) -> bool {
        self.particle.susy
    }

    /// Whether decay tables routinely list it where it can only be off its mass shell.
    pub fn may_be_off_shell(&self) -> bool {
        self.particle.off_shell == defs::OffShell::Always
    }
}
