//! `slha_member`: a member by its name and indices.
//!
//! It has no offset, so a program that was compiled against an older header finds the same member in
//! a library whose schema has grown.

use std::collections::HashMap;
use std::ffi::{c_int, c_longlong, c_uint};
use std::sync::LazyLock;

use foldhash::fast::FixedState;
use serde::{Deserialize, Serialize};
use slha::__private::Member;
use slha::__private::bindings::{At, View};
use slha::{Schema, Slha};

use crate::pointers::Text;
use crate::status::{Fault, Outcome, Status};

const AT_SCALE: c_uint = 1;
const COMPLETED: c_uint = 2;

#[repr(C)]
pub struct Address {
    name: Text,
    count: c_int,
    flags: c_uint,
    indices: [c_longlong; 4],
    scale: f64,
}

static VIEWS: LazyLock<Vec<View>> = LazyLock::new(|| View::all(Slha::defs()));

static MEMBERS: LazyLock<Vec<(&View, &Member)>> = LazyLock::new(|| {
    let mut all: Vec<_> = VIEWS
        .iter()
        .flat_map(|view| view.members.iter().map(move |member| (view, member)))
        .collect();
    // A later revision takes no name from the first.
    all.sort_by_key(|(_, member)| !member.declared_by.keeps_undeclared_meaning());
    all
});

/// The position in `MEMBERS` for each name.
static POSITIONS: LazyLock<HashMap<String, usize, FixedState>> = LazyLock::new(|| {
    let names = MEMBERS.iter().map(|(view, member)| [view.name, member.name].join("_"));
    names.zip(0..).collect()
});

/// A block or group by its name in any case.
pub fn view(name: &str) -> Option<&'static View> {
    let is_named = |view: &&View| {
        view.name.eq_ignore_ascii_case(name)
            || !view.is_group && view.def.header.eq_ignore_ascii_case(name)
    };
    VIEWS.iter().find(is_named)
}

/// An address that the schema knows.
pub struct Resolved<'a> {
    position: usize,
    pub view: &'static View,
    pub member: &'static Member,
    pub at: At,
    /// None for the whole of an array.
    pub indices: &'a [c_longlong],
    pub is_completed: bool,
}

/// The same in a few bytes, for an edit.
#[derive(Debug, Serialize, Deserialize)]
pub struct Place {
    position: usize,
    count: usize,
    indices: [c_longlong; 4],
    scale: Option<f64>,
    particle: Option<i32>,
}

impl Place {
    pub fn resolve(&self) -> Outcome<Resolved<'_>> {
        let Place { position, count, ref indices, scale, particle } = *self;
        let (&(view, member), indices) =
            MEMBERS.get(position).zip(indices.get(..count)).ok_or_else(|| {
                Fault(Status::Internal, "the memory of a document has been overwritten".to_owned())
            })?;
        Ok(Resolved {
            position,
            view,
            member,
            at: At { scale, particle },
            indices,
            is_completed: false,
        })
    }
}

impl Address {
    pub fn resolve(&self) -> Outcome<Resolved<'_>> {
        let name = self.name.get("the member's name")?;
        let unknown = || {
            Fault(
                Status::UnknownName,
                format!(
                    "there is no member `{name}` in this version of slha, or an index of a Fortran array is out of bounds"
                ),
            )
        };
        let bad = |cause: &str| Fault(Status::BadArgument, format!("{name} {cause}"));
        let position = *POSITIONS.get(name).ok_or_else(unknown)?;
        let (view, member) = MEMBERS[position];
        let indices = usize::try_from(self.count).ok().and_then(|count| self.indices.get(..count));
        let indices = indices
            .filter(|_| self.flags & !(AT_SCALE | COMPLETED) == 0)
            .ok_or_else(|| bad("was not made by the header"))?;
        let scale = (self.flags & AT_SCALE != 0).then_some(self.scale);
        if scale.is_some_and(|scale| !scale.is_finite() || scale < 0.0 || view.def.per_particle) {
            return Err(bad("cannot be taken at this scale"));
        }
        let (particle, indices) = match indices {
            _ if !view.def.per_particle => (None, indices),
            [code, rest @ ..] => {
                (Some(i32::try_from(*code).map_err(|_| bad("needs a PDG code of 32 bits"))?), rest)
            }
            [] => return Err(bad("needs a particle's code")),
        };
        Ok(Resolved {
            position,
            view,
            member,
            at: At { scale, particle },
            indices,
            is_completed: self.flags & COMPLETED != 0,
        })
    }
}

impl Resolved<'_> {
    pub fn place(&self) -> Place {
        let (count, mut indices) = (self.indices.len(), [0; 4]);
        indices[..count].copy_from_slice(self.indices);
        let At { scale, particle } = self.at;
        Place { position: self.position, count, indices, scale, particle }
    }

    pub fn name(&self) -> String {
        format!("{}_{}", self.view.name, self.member.name)
    }

    /// The query for one of its elements.
    pub fn query(&self, indices: &[c_longlong]) -> String {
        let key: Vec<_> =
            self.at.particle.map(i64::from).iter().chain(indices).map(i64::to_string).collect();
        let scale = self.at.scale.map(|scale| format!("@{scale}")).unwrap_or_default();
        format!("{}{}{}{scale}", self.name(), if key.is_empty() { "" } else { ":" }, key.join(","))
    }
}
