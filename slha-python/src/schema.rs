//! The schema, from which the package builds its classes when it is imported.

use std::sync::LazyLock;

use pyo3::prelude::*;
use slha::__private::bindings::View;
use slha::__private::{Keys, Member, Twin, Type};
use slha::{Schema, Slha};
use slha_schema::{constant_name, method_name, type_name};

pub static VIEWS: LazyLock<Vec<View>> = LazyLock::new(|| View::all(Slha::defs()));

/// Its attribute, type, whether it may be complex, the first value and length of each index, and its
/// documentation.
type MemberFields = (String, &'static str, bool, Vec<(usize, usize)>, String);
/// Its attribute, class, kind, documentation, members and columns.
type ViewFields = (String, String, &'static str, String, Vec<MemberFields>, Vec<String>);

fn member(view: &View, member: &Member) -> MemberFields {
    let ty = match (member.ty, member.keys) {
        (Type::Text, Keys::Repeated(_)) => "texts",
        (Type::Text, _) => "text",
        (Type::Integer, _) => "int",
        (Type::Real, _) => "float",
    };
    let ranges = member.dimensions.iter().map(|index| (index.first, index.len)).collect();
    let doc = format!("{}_{}: {}", view.name, member.name, member.meaning);
    (method_name(member.name), ty, view.is_complex(member), ranges, doc)
}

#[pyfunction]
pub fn views() -> Vec<ViewFields> {
    let fields = |view: &View| {
        let kind = match view.def {
            _ if view.is_group => "group",
            def if def.per_particle => "particle",
            def if def.columns.is_empty() => "block",
            _ => "rows",
        };
        // Imaginary parts have the class of their real parts.
        let (class, members) = match view.def.twin {
            Twin::Real(real) if !view.is_group => (VIEWS[real].name, &[][..]),
            _ => (view.name, view.members),
        };
        let columns = view.def.columns.iter().map(|column| method_name(column.name)).collect();
        let members = members.iter().map(|declared| member(view, declared)).collect();
        (
            method_name(view.name),
            type_name(class),
            kind,
            view.def.meaning.to_owned(),
            members,
            columns,
        )
    };
    VIEWS.iter().map(fields).collect()
}

/// The constant, name and code of each.
#[pyfunction]
pub fn particles() -> Vec<(String, &'static str, i32)> {
    Slha::defs()
        .particles
        .iter()
        .map(|particle| (constant_name(particle.name), particle.name, particle.code))
        .collect()
}
