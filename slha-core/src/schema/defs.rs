//! What the derive generates for each block, member, column and particle of a schema.

#![allow(missing_docs)]

use crate::schema::declared_by::DeclaredBy;
use crate::schema::key::Key;

#[derive(Debug)]
pub struct BlockDef {
    /// The prefix of its members' names.
    pub name: &'static str,
    /// Its name in a file, in upper case.
    pub header: &'static str,
    pub meaning: &'static str,
    pub kind: BlockKind,
    /// None for a block with no place in the array.
    pub offset: Option<usize>,
    pub len: usize,
    pub members: &'static [Member],
    pub columns: &'static [Column],
    pub per_particle: bool,
    pub keyed_by_particle: bool,
    pub has_particle_keys: bool,
    pub named_by_comment: bool,
    pub comment_lines: bool,
    pub declared_by: DeclaredBy,
    pub twin: Twin,
}

#[derive(Debug)]
pub struct GroupDef {
    pub name: &'static str,
    pub first_block: usize,
    pub members: &'static [Member],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    Plain,
    Running,
    Mixing,
    Info,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Twin {
    None,
    /// That block holds this one's imaginary parts.
    Imaginary(usize),
    /// That block holds this one's real parts.
    Real(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Real,
    Integer,
    Text,
}

#[derive(Debug)]
pub struct Member {
    pub name: &'static str,
    pub meaning: &'static str,
    pub ty: Type,
    /// Counted from the start of the block or group.
    pub slot: usize,
    pub dimensions: &'static [Dimension],
    pub keys: Keys,
    /// Column-major positions of the elements that a valid block has.
    pub required: &'static [usize],
    pub symmetry: Symmetry,
    pub absent_is_zero: bool,
    /// Whether the diagonal is exempt from that.
    pub diagonal_is_unknown: bool,
    pub unitary: bool,
    pub message: Message,
    pub declared_by: DeclaredBy,
    pub labels: &'static [&'static str],
    pub unit: &'static str,
    /// Where it stands in a file, in words.
    pub place: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub struct Dimension {
    pub first: usize,
    pub len: usize,
    pub stride: usize,
    /// What the index stands for; empty if the schema does not say.
    pub meaning: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keys {
    Scale,
    Indices,
    Listed(&'static [&'static [i32]]),
    Repeated(i32),
    Joined(i32),
    Alias,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symmetry {
    None,
    Symmetric(usize, usize),
    Hermitian(usize, usize),
    Antisymmetric(usize, usize),
}

#[derive(Debug)]
pub struct Column {
    pub name: &'static str,
    pub role: ColumnRole,
    pub ty: Type,
    /// A new key is padded with zeros to a multiple of this many digits.
    pub digits: usize,
    /// Whether its integers may change places with those of the later columns of the key.
    pub any_order: bool,
    pub unit: &'static str,
    pub meaning: &'static str,
    /// Its role, in words.
    pub place: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnRole {
    Key,
    Value,
    Qualifier,
    Counted,
}

#[derive(Debug)]
pub struct Particle {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// What it is; empty where the name says so.
    pub meaning: &'static str,
    pub code: i32,
    pub charge3: i32,
    pub self_conjugate: bool,
    pub symbol: &'static str,
    pub symbol_with: Option<(&'static str, &'static str)>,
    /// Its row in that block, and the column of the state that it is without mixing.
    pub mixing_index: Option<i32>,
    pub family: Option<usize>,
    /// Such as `Higgs bosons`; empty if it has no family.
    pub family_name: &'static str,
    pub susy: bool,
    pub off_shell: OffShell,
    /// The block and slot that have its pole mass where the block of masses lacks it.
    pub mass_input: Option<(usize, usize)>,
}

/// A mixing matrix that numbers some particles by mass, where their names say a flavour.
#[derive(Debug)]
pub struct FlavourDef {
    pub block: usize,
    /// The code of each row. Without the matrix, that is the flavour of the column with its number.
    pub rows: &'static [i32],
    /// What each row's state is called whatever its flavour, as in `~u_1`.
    pub row_names: &'static [&'static str],
    /// The two columns whose states are numbered by mass even without the matrix: the stops.
    pub pair: Option<[usize; 2]>,
    /// The block that mixes that pair alone.
    pub pair_block: Option<usize>,
    /// Undeclared blocks that mix the two states of a lighter generation, each with their rows.
    pub light_pairs: &'static [(&'static str, [usize; 2])],
    /// The fermion that each column's state decays to; may be empty.
    pub fermions: &'static [i32],
    /// Blocks that mix these particles with others, so that their flavours cannot be told.
    pub unsure_with: &'static [usize],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OffShell {
    Never,
    ExceptFromSparticles,
    Always,
}

/// What a text member's rows say of the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Message {
    None,
    Warning,
    Error,
}

impl FlavourDef {
    /// The pair, or else the last row twice: sneutrinos have one state in each generation.
    pub(crate) fn third_generation(&self) -> [usize; 2] {
        self.pair.unwrap_or([self.rows.len() - 1; 2])
    }
}

impl BlockDef {
    /// Whether particles' codes stand in its keys or its header.
    pub(crate) fn has_codes(&self) -> bool {
        self.keyed_by_particle || self.has_particle_keys || self.per_particle
    }

    /// The member that a key of one integer belongs to. An extension's come last, and win.
    pub(crate) fn owner(&self, key: &[i32]) -> Option<&'static Member> {
        self.members.iter().rfind(|member| match member.keys {
            Keys::Listed(keys) => keys.contains(&key),
            Keys::Repeated(repeated) | Keys::Joined(repeated) => key == [repeated],
            Keys::Indices => matches!(*key, [index] if usize::try_from(index).is_ok_and(|index| member.slot_at(&[index]).is_some())),
            Keys::Scale | Keys::Alias => false,
        })
    }

    /// The key that all the keys of one entry share, in a block where an entry has several: a
    /// particle and its antiparticle have one mass, and a coupling's particles have no order.
    pub(crate) fn shared_key(&self, key: &[i32]) -> Option<Key> {
        let mut shared = Key::from_slice(key);
        if let (true, [code]) = (self.keyed_by_particle, &mut shared[..]) {
            *code = code.wrapping_abs();
        } else {
            let is_key =
                |column: &&Column| matches!(column.role, ColumnRole::Key | ColumnRole::Counted);
            let first = self.columns.iter().filter(is_key).position(|column| column.any_order)?;
            shared.get_mut(first..)?.sort_unstable();
        }
        Some(shared)
    }

    pub(crate) fn has_keyless_member(&self) -> bool {
        self.members
            .iter()
            .any(|member| member.keys == Keys::Indices && member.dimensions.is_empty())
    }

    /// Whether rows with this key add to each other, where otherwise the last would win.
    pub(crate) fn key_may_repeat(&self, key: &[i32]) -> bool {
        self.may_repeat(self.owner(key))
    }

    /// The same, for a key that belongs to this member or to none.
    pub(crate) fn may_repeat(&self, owner: Option<&Member>) -> bool {
        match owner.map(|member| member.keys) {
            Some(keys) => matches!(keys, Keys::Repeated(_) | Keys::Joined(_)),
            None => self.kind == BlockKind::Info,
        }
    }

    /// Whether each row with this key is an item of a declared list.
    pub(crate) fn is_list(&self, key: &[i32]) -> bool {
        self.owner(key).is_some_and(Member::is_list)
    }
}

impl Member {
    pub(crate) fn is_list(&self) -> bool {
        matches!(self.keys, Keys::Repeated(_))
    }

    pub(crate) fn count(&self) -> usize {
        self.dimensions.iter().map(|dimension| dimension.len).product()
    }

    /// The indices of the element at a column-major position.
    pub(crate) fn indices(&self, mut position: usize) -> Vec<usize> {
        let index = |dimension: &Dimension| {
            let index = dimension.first + position % dimension.len;
            position /= dimension.len;
            index
        };
        self.dimensions.iter().map(index).collect()
    }

    /// The slots of all elements, with the first index fastest.
    pub(crate) fn slots(&self) -> impl Iterator<Item = usize> {
        (0..self.count()).filter_map(|position| self.slot_at(&self.indices(position)))
    }

    /// The slot of an element; none if an index is out of range or their number is wrong.
    pub(crate) fn slot_at(&self, indices: &[usize]) -> Option<usize> {
        let step = |slot, (index, dimension): (&usize, &Dimension)| {
            let steps = index.checked_sub(dimension.first).filter(|&n| n < dimension.len)?;
            Some(slot + steps * dimension.stride)
        };
        let slot = indices.iter().zip(self.dimensions).try_fold(self.slot, step);
        slot.filter(|_| indices.len() == self.dimensions.len())
    }

    /// The range of each index, as in `1..3`.
    pub(crate) fn ranges(&self) -> Vec<String> {
        self.dimensions.iter().map(|d| format!("{}..{}", d.first, d.first + d.len - 1)).collect()
    }

    /// What the indices stand for, as sentences that follow a message about them.
    pub(crate) fn index_help(&self) -> String {
        let names: &[&str] = match self.dimensions {
            [_] => &["The index"],
            _ => &["First index", "Second index", "Third index", "Fourth index"],
        };
        let explained = names.iter().zip(self.dimensions).filter(|(_, d)| !d.meaning.is_empty());
        let mut help: String =
            explained.map(|(name, dimension)| format!(". {name}: {}", dimension.meaning)).collect();
        if help.is_empty() && !self.meaning.is_empty() {
            help = format!(". Meaning: {}", self.meaning);
        }
        help
    }

    /// An element's name, as in `ZNeu(1,2)`.
    pub(crate) fn element_name(&self, position: usize) -> String {
        let indices: Vec<_> = self.indices(position).iter().map(usize::to_string).collect();
        if indices.is_empty() {
            self.name.to_owned()
        } else {
            format!("{}({})", self.name, indices.join(","))
        }
    }

    /// The key of a text member.
    pub(crate) fn text_key(&self) -> Option<i32> {
        match self.keys {
            _ if self.ty != Type::Text => None,
            Keys::Repeated(key) | Keys::Joined(key) | Keys::Listed(&[&[key]]) => Some(key),
            _ => None,
        }
    }
}
