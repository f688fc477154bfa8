//! The validated schema.

use std::ops::Range;

use crate::error::Location;

/// Every declaration of one or more schema files.
#[derive(Clone, Debug, Default)]
pub struct Schema {
    /// In the order of the array.
    pub blocks: Vec<Block>,
    /// The groups that have an index.
    pub groups: Vec<Group>,
    /// The named index ranges, each with its symbol.
    pub indices: Vec<(String, Axis)>,
    /// The named particles.
    pub particles: Vec<Particle>,
    /// The mixing matrices that renumber particles.
    pub flavours: Vec<Flavours>,
    /// How two conventions say the same thing.
    pub conventions: Conventions,
    /// Names of particle families, each with whether its members are superpartners.
    pub families: Vec<(String, bool)>,
    /// Names of revisions, each with its citation.
    pub revisions: Vec<(String, String)>,
    /// Members that the library looks up by their job.
    pub roles: Vec<Role>,
    /// The block of pole masses.
    pub masses: Option<usize>,
    /// Blocks that are written first, in this order.
    pub leading: Vec<usize>,
    /// The length N of the array.
    pub len: usize,
}

impl Schema {
    /// The block and slot that hold a particle's pole mass where the block of masses lacks it.
    pub fn mass_input(&self, code: i32) -> Option<(usize, usize)> {
        let blocks =
            self.blocks.iter().enumerate().filter(|(_, b)| !matches!(b.twin, Twin::Real(_)));
        let members =
            blocks.flat_map(|(id, block)| block.members.iter().map(move |member| (id, member)));
        let masses = members.filter(|(_, member)| member.pole_mass_of == Some(code));
        // The user's, or else the oldest, so that a revision does not move it.
        masses.min_by_key(|(_, member)| member.declared_by).map(|(id, member)| (id, member.slot))
    }

    /// The block of an address, unless it has no members or a user's has replaced the one meant.
    pub fn block_at(&self, address: &Address) -> Option<usize> {
        self.blocks.iter().position(|block| {
            block.header == address.header
                && (block.at.in_accord || !address.in_accord)
                && block.columns.is_empty()
                && block.kind != Kind::Info
        })
    }

    /// The offset and length of a group in the array.
    pub fn slots_of(&self, group: &Group) -> (usize, usize) {
        let first = &self.blocks[group.blocks.start];
        (first.offset.unwrap_or(0), first.len * group.blocks.len())
    }
}

/// Who declared something, and when. It decides how the key of a row is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DeclaredBy {
    /// A user.
    User,
    /// The Accord, in the library's first release.
    FirstRelease,
    /// The Accord, after programs could query it as undeclared.
    LaterRelease,
}

/// An index range.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Axis {
    /// The marker type's name.
    pub name: String,
    /// The values that the index takes.
    pub range: Range<usize>,
    /// What the values stand for.
    pub meaning: String,
    /// Whether this is the index of a Flat view.
    pub flat: bool,
}

/// One index of a member.
#[derive(Clone, Debug)]
pub struct Dimension {
    /// Its range.
    pub axis: Axis,
    /// Slots from one value of the index to the next.
    pub stride: usize,
}

/// What a block's header and rows look like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Numbers that belong to no scale.
    Plain,
    /// Numbers at the header's scale.
    Running,
    /// A mixing matrix, which may carry a scale.
    Mixing,
    /// Text.
    Info,
}

/// A block.
#[derive(Clone, Debug)]
pub struct Block {
    /// Where it is declared.
    pub at: Location,
    /// The prefix of its members' names.
    pub name: String,
    /// What its Rust names are made from: its name, unless an extension has taken that.
    pub rust_name: String,
    /// Who declared it.
    pub declared_by: DeclaredBy,
    /// Its name in a file, in upper case.
    pub header: String,
    /// What it holds.
    pub meaning: String,
    /// The revision that brought it.
    pub since: String,
    /// What its header and rows look like.
    pub kind: Kind,
    /// Stored members, aliases and Flat views.
    pub members: Vec<Member>,
    /// The row layout of a block that has no members.
    pub columns: Vec<Column>,
    /// Whether the header names a particle, so that there is one block for each.
    pub per_particle: bool,
    /// Whether keys are PDG codes.
    pub keyed_by_particle: bool,
    /// Whether a member's key is given as a particle's name.
    pub has_particle_keys: bool,
    /// Whether a member's name in a row's comment outranks the row's key.
    pub named_by_comment: bool,
    /// Whether canonical output may have comment lines in it.
    pub comment_lines: bool,
    /// Its other half, if it is complex.
    pub twin: Twin,
    /// Its first slot; none if it has no place in the array.
    pub offset: Option<usize>,
    /// Its number of slots.
    pub len: usize,
}

/// How a block relates to the other half of a complex pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Twin {
    /// The block is real.
    None,
    /// That block holds this one's imaginary parts.
    Imaginary(usize),
    /// That block holds this one's real parts.
    Real(usize),
}

/// The type of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// `f64`
    Real,
    /// `i32`
    Integer,
    /// A string, kept beside the array.
    Text,
}

/// Where a member stands in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Keys {
    /// After `Q=` in the header.
    Scale,
    /// Under its own indices; with none, on a row without a key.
    Indices,
    /// Under these keys, one for each element in column-major order.
    Listed(Vec<Vec<i32>>),
    /// On every row with this key, in order.
    Repeated(i32),
    /// On every row with this key, as one text.
    Joined(i32),
    /// Wherever this member or part of a member is.
    Alias(String),
    /// Wherever these members are, one after another.
    Span(Vec<String>),
}

/// How elements relate when two indices, counted from 0, are swapped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symmetry {
    /// They are unrelated.
    None,
    /// They are equal.
    Symmetric(usize, usize),
    /// They are complex conjugates.
    Hermitian(usize, usize),
    /// They differ in sign.
    Antisymmetric(usize, usize),
}

/// A named value or array.
#[derive(Clone, Debug)]
pub struct Member {
    /// Where it is declared.
    pub at: Location,
    /// Its name without the block's prefix.
    pub name: String,
    /// What its Rust names are made from: its name, unless an extension has taken that.
    pub rust_name: String,
    /// Who declared it.
    pub declared_by: DeclaredBy,
    /// Whether it has accessors for complex values.
    pub is_complex: bool,
    /// What it stands for.
    pub meaning: Option<String>,
    /// Its unit.
    pub unit: Option<String>,
    /// The revision that brought it.
    pub since: String,
    /// The type of its elements.
    pub ty: Type,
    /// Its indices; none for a single value.
    pub dimensions: Vec<Dimension>,
    /// Where it stands in a file.
    pub keys: Keys,
    /// The elements that a valid block must have, as column-major positions.
    pub required: Vec<usize>,
    /// Its symmetry.
    pub symmetry: Symmetry,
    /// Whether an element that is left out means zero.
    pub absent_is_zero: bool,
    /// Whether the diagonal is exempt from that.
    pub diagonal_is_unknown: bool,
    /// Whether it is so in the block's input twin.
    pub input_diagonal_is_unknown: bool,
    /// Whether its rows are orthonormal.
    pub unitary: bool,
    /// What its rows say of the point.
    pub message: Message,
    /// The code of the particle whose pole mass it is.
    pub pole_mass_of: Option<i32>,
    /// What its values stand for, from 0.
    pub labels: Vec<String>,
    /// Its first slot, counted from the start of the block or group.
    pub slot: usize,
}

impl Member {
    /// The number of elements.
    pub fn count(&self) -> usize {
        self.dimensions.iter().map(|dimension| dimension.axis.range.len()).product()
    }

    /// Whether it only renames slots of other members.
    pub fn is_alias(&self) -> bool {
        matches!(self.keys, Keys::Alias(_) | Keys::Span(_))
    }

    /// Whether it is complex in a complex block. A scale is not.
    pub(crate) fn has_imaginary_part(&self) -> bool {
        self.ty == Type::Real && self.name != "Q" && self.keys != Keys::Scale
    }

    /// The indices of the element at a column-major position.
    pub fn indices(&self, mut position: usize) -> Vec<usize> {
        let index = |Dimension { axis, .. }: &Dimension| {
            let index = axis.range.start + position % axis.range.len();
            position /= axis.range.len();
            index
        };
        self.dimensions.iter().map(index).collect()
    }

    /// The keys of the rows that hold this member.
    pub fn row_keys(&self) -> Vec<Vec<i32>> {
        let as_key = |position| self.indices(position).iter().map(|&index| index as i32).collect();
        match &self.keys {
            Keys::Scale | Keys::Alias(_) | Keys::Span(_) => Vec::new(),
            Keys::Indices => (0..self.count()).map(as_key).collect(),
            Keys::Listed(keys) => keys.clone(),
            Keys::Repeated(key) | Keys::Joined(key) => vec![vec![*key]],
        }
    }
}

/// What a column is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnRole {
    /// An integer that is part of the row's key.
    Key,
    /// A value.
    Value,
    /// A number that says under which conventions the value holds.
    Qualifier,
    /// A count and then that many integers, which end the row's key.
    Counted,
}

/// One column of a block with a row layout.
#[derive(Clone, Debug)]
pub struct Column {
    /// Where it is declared.
    pub at: Location,
    /// Its name.
    pub name: String,
    /// What it stands for.
    pub meaning: String,
    /// Its unit.
    pub unit: String,
    /// What it is for.
    pub role: ColumnRole,
    /// Its type.
    pub ty: Type,
    /// A new key is padded with zeros to a multiple of this many digits.
    pub digits: usize,
    /// Whether its integers may change places with those of the later columns of the key.
    pub any_order: bool,
}

/// Consecutive blocks of one shape, seen together through one more index.
#[derive(Clone, Debug)]
pub struct Group {
    /// Where it is declared.
    pub at: Location,
    /// The prefix of its members' names.
    pub name: String,
    /// What its Rust names are made from: its name, unless an extension has taken that.
    pub rust_name: String,
    /// The index that picks the block.
    pub axis: Axis,
    /// Its blocks.
    pub blocks: Range<usize>,
    /// Aliases whose last index picks the block.
    pub members: Vec<Member>,
}

/// A named particle.
#[derive(Clone, Debug)]
pub struct Particle {
    /// Where it is declared.
    pub at: Location,
    /// Its name.
    pub name: String,
    /// What its Rust names are made from: its name, unless an extension has taken that.
    pub rust_name: String,
    /// Its other names in queries.
    pub aliases: Vec<String>,
    /// What it is, where the name does not say.
    pub meaning: String,
    /// Its positive PDG code.
    pub code: i32,
    /// Three times its charge.
    pub charge3: i32,
    /// Whether it is its own antiparticle.
    pub self_conjugate: bool,
    /// How it is typeset.
    pub symbol: String,
    /// A block, and the symbol that applies in a file that has it.
    pub symbol_with: Option<(String, String)>,
    /// Its row in that block, and the column of the state that it is without mixing.
    pub mixing_index: Option<i32>,
    /// Its place among the families.
    pub family: Option<usize>,
    /// When decay tables routinely list it below its mass.
    pub off_shell: OffShell,
}

/// A mixing matrix that numbers some particles by mass, where their names say a flavour.
#[derive(Clone, Debug)]
pub struct Flavours {
    /// Its name in a file, in upper case.
    pub header: String,
    /// The code of each row. Without the matrix, that is the flavour of the column with its number.
    pub rows: Vec<i32>,
    /// With a row's number, the name of its state whatever the flavour.
    pub row_name: String,
    /// The two columns, from 0, whose states are numbered by mass even without the matrix.
    pub pair: Option<[usize; 2]>,
    /// The block that mixes that pair alone.
    pub pair_block: String,
    /// Blocks that mix the two states of a lighter generation, each with their rows.
    pub light_pairs: Vec<(String, [usize; 2])>,
    /// The code of the fermion that each column's state decays to.
    pub fermions: Vec<i32>,
    /// Blocks that mix these particles with others, so that their flavours cannot be told.
    pub unsure_with: Vec<String>,
}

/// A block, or an entry of one.
#[derive(Clone, Debug)]
pub struct Address {
    /// The block's name in a file, in upper case.
    pub header: String,
    /// Empty for a whole block, and for its one value.
    pub key: Vec<i32>,
    /// Whether it is the Accord that speaks of it.
    pub in_accord: bool,
}

/// The `[conventions]` table. The Accord's `schema.toml` explains each field.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Conventions {
    pub scale_blocks: Vec<Address>,
    pub scale_particles: Vec<i32>,
    pub first_copy_counts: Vec<Address>,
    /// A matrix, and the masses whose squares are its diagonal.
    pub squares: Vec<(Address, Vec<Address>)>,
    /// A matrix, and its two factors.
    pub products: Vec<[Address; 3]>,
    /// A matrix, and the code of each row.
    pub signed_masses: Vec<(Address, Vec<i32>)>,
    pub shared_phases: Vec<[Address; 2]>,
    pub cp_even_columns: Vec<(Address, i32)>,
    /// An entry, and one of an undeclared block.
    pub other_names: Vec<[Address; 2]>,
    pub stand_ins: Vec<StandIn>,
    pub inputs: Vec<Address>,
    pub slha2_only: Vec<Address>,
    pub fermion_mixing: Vec<Address>,
    pub beyond_slha1: Vec<Address>,
    pub switches: Vec<Switch>,
    pub mssm_block: Option<Address>,
    pub model: Option<Address>,
    pub slha1_needs: Vec<Address>,
    pub couplings: Vec<Address>,
    pub standard_model: Vec<i32>,
    pub measured: Vec<Address>,
}

/// An entry whose value serves for one that is absent.
#[derive(Clone, Debug)]
pub struct StandIn {
    /// The absent one.
    pub entry: Address,
    /// The one that serves.
    pub from: Address,
    /// How it differs, if it does.
    pub caveat: String,
}

/// A switch that promises some blocks.
#[derive(Clone, Debug)]
pub struct Switch {
    /// Where it is.
    pub entry: Address,
    /// The values that promise them.
    pub values: Vec<i32>,
    /// The blocks.
    pub needs: Vec<Address>,
}

/// When a particle may be off its mass shell as a daughter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OffShell {
    /// Never.
    Never,
    /// Where the parent is no superpartner.
    ExceptFromSparticles,
    /// Always.
    Always,
}

/// What a text member's rows say of the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Message {
    /// Nothing.
    None,
    /// The program warns of it.
    Warning,
    /// The program rejects it.
    Error,
}

/// A member that the library looks up by its job.
#[derive(Clone, Debug)]
pub struct Role {
    /// The job.
    pub name: String,
    /// The member's block.
    pub block: usize,
    /// The member's key.
    pub key: i32,
    /// The member's type.
    pub ty: Type,
}
