//! What a new declaration may change. Other files of this crate ask these methods, or go by the order
//! of the three kinds, and never test for one of them.
//!
//! Any block can be read by key without a declaration, and programs do so. When the Accord or a user
//! then declares that block, those programs must keep their answers. Each method here is one rule
//! that follows from this. Typed accessors have no such past, and go by the declaration alone.

/// Who declared a block or member, and when. The order is that in which a name is looked up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DeclaredBy {
    /// A user's own schema.
    User,
    /// The Accord, as the library's first release had it.
    FirstRelease,
    /// The Accord, after programs could already look it up by key.
    LaterRelease,
}

/// How a name that is no member differs from the members of the block that it starts with.
pub struct Resemblance {
    /// It has a `.` after the block's name, as in `mass.mh1`.
    pub is_dotted: bool,
    /// The block's name has lower-case letters in it, which headers seldom have.
    pub has_lower_case: bool,
    /// The block's name is spelt as only members spell it, as in `Mass_Mh1`.
    pub has_members_spelling: bool,
    /// Two thirds of the rest are a member's name.
    pub is_similar: bool,
    pub has_no_key: bool,
}

impl DeclaredBy {
    /// Whether headers, keys, warnings, JSON and names treat it as undeclared wherever they can. Such a
    /// declaration comes with an update of the library, which must not change a program's answers.
    pub fn keeps_undeclared_meaning(self) -> bool {
        self == DeclaredBy::LaterRelease
    }

    /// Whether a query that finds nothing by the declaration gets the undeclared answer. The user
    /// asked for this declaration, so it comes first.
    pub fn falls_back_to_undeclared(self) -> bool {
        self == DeclaredBy::User
    }

    /// Whether a member's name, such as `HMix_Extra`, may have been used for a block before.
    pub fn may_have_been_a_block(self) -> bool {
        self != DeclaredBy::FirstRelease
    }

    /// Whether a member that a row's comment names leaves the row to the member that its key names.
    pub fn yields_row_to(self, other: DeclaredBy) -> bool {
        (self, other) == (DeclaredBy::LaterRelease, DeclaredBy::User)
    }

    /// Whether a name that is one edit from this member's is an error, and no longer an absent block.
    pub fn claims_near_name(self, has_its_index_count: bool) -> bool {
        match self {
            DeclaredBy::FirstRelease => true,
            DeclaredBy::User => has_its_index_count,
            DeclaredBy::LaterRelease => false,
        }
    }

    /// Likewise for any name that starts with this block's. A block that was declared after the
    /// first release claims fewer names, since programs may have used them for other blocks.
    pub fn claims_name(self, name: &Resemblance) -> bool {
        match self {
            DeclaredBy::FirstRelease => name.is_dotted || name.has_lower_case,
            DeclaredBy::User => {
                name.is_dotted || name.has_members_spelling && (name.is_similar || name.has_no_key)
            }
            DeclaredBy::LaterRelease => name.has_members_spelling && name.is_similar,
        }
    }
}
