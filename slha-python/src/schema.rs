//! The schema, from which the package builds its classes as they are needed.

use std::sync::LazyLock;

use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use slha::__private::bindings::View;
use slha::__private::{Keys, Member, Twin, Type};
use slha::{Schema, Slha};
use slha_schema::{constant_name, method_name, type_name};

pub static VIEWS: LazyLock<Vec<View>> = LazyLock::new(|| View::all(Slha::defs()));

/// Its attribute, type, whether it may be complex, the first value and length of each index, and its
/// documentation.
type MemberFields = (String, &'static str, bool, Vec<(usize, usize)>, String);
/// The number of the view that it was declared for, its name, kind, documentation, members and columns.
type ClassFields = (usize, String, &'static str, &'static str, Vec<MemberFields>, Vec<String>);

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

/// The attribute and documentation of each view.
#[pyfunction]
pub fn accessors() -> Vec<(String, &'static str)> {
    VIEWS.iter().map(|view| (method_name(view.name), view.def.meaning)).collect()
}

/// Imaginary parts have the class of their real parts.
#[pyfunction]
pub fn view_class(number: usize) -> PyResult<ClassFields> {
    let view = VIEWS.get(number).ok_or_else(|| PyIndexError::new_err("there is no such block"))?;
    if let (Twin::Real(real), false) = (view.def.twin, view.is_group) {
        return view_class(real);
    }
    let kind = match view.def {
        _ if view.is_group => "group",
        def if def.per_particle => "particle",
        def if def.columns.is_empty() => "block",
        _ => "rows",
    };
    let columns = view.def.columns.iter().map(|column| method_name(column.name)).collect();
    let members = view.members.iter().map(|declared| member(view, declared)).collect();
    Ok((number, type_name(view.name), kind, view.def.meaning, members, columns))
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
