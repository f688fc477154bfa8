//! The stubs of the Python modules `slha.blocks` and `slha.pdg`, which build themselves at run time.

use slha_schema::{
    Block, ColumnRole, Keys, Member, Schema, Twin, Type, constant_name, python_name, type_name,
};

use crate::views::{NOTICE, group_meaning, meaning};

fn docstring(text: &str) -> String {
    format!("    \"\"\"{}.\"\"\"\n", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn members(prefix: &str, members: &[Member]) -> String {
    let mut text = String::new();
    for member in members {
        let kind = if member.dimensions.is_empty() { "Scalar" } else { "Elements" };
        let ty = match (member.ty, &member.keys) {
            (Type::Text, Keys::Repeated(_)) => "Texts".to_owned(),
            (Type::Text, _) => "Text".to_owned(),
            (Type::Integer, _) => format!("{kind}[int]"),
            (Type::Real, _) => format!("{kind}[float]"),
        };
        text += &format!("    {}: {ty}\n", python_name(&member.name, ""));
        text += &docstring(&format!("{prefix}_{}: {}", member.signature(), meaning(member)));
        if member.is_complex {
            text += &format!("    {}: {kind}[complex]\n", python_name(&member.name, "_complex"));
        }
    }
    text
}

fn columns(block: &Block) -> String {
    let mut text = String::new();
    for column in &block.columns {
        let ty = match (column.role, column.ty) {
            (ColumnRole::Key, _) => "int",
            (ColumnRole::Counted, _) => "tuple[int, ...]",
            (_, Type::Integer) => "int | None",
            _ => "float | None",
        };
        text +=
            &format!("    {}: {ty}\n{}", python_name(&column.name, ""), docstring(&column.meaning));
    }
    text
}

pub fn blocks(schema: &Schema) -> String {
    let (mut classes, mut accessors) = (String::new(), String::new());
    for block in &schema.blocks {
        // Imaginary parts have the class of their real parts.
        let (class, needs_class) = match block.twin {
            Twin::Real(real) => (type_name(&schema.blocks[real].name), false),
            _ => (type_name(&block.name), true),
        };
        let doc = docstring(&format!("BLOCK {}. {}", block.header, block.meaning));
        let (ty, definition) = match (block.columns.is_empty(), block.per_particle) {
            (false, _) => (
                format!("Rows[{class}Row]"),
                format!("{class}Row(NamedTuple):\n{doc}\n{}", columns(block)),
            ),
            (true, per_particle) => (
                if per_particle { format!("PerParticle[{class}]") } else { class.clone() },
                format!("{class}(BlockView):\n{doc}\n{}", members(&block.name, &block.members)),
            ),
        };
        if needs_class {
            classes += &format!("\nclass {definition}");
        }
        accessors += &format!("    {}: Accessor[{ty}]\n{doc}", python_name(&block.name, ""));
    }
    for group in &schema.groups {
        let (class, doc) = (type_name(&group.name), docstring(&group_meaning(schema, group)));
        classes +=
            &format!("\nclass {class}(Members):\n{doc}\n{}", members(&group.name, &group.members));
        accessors += &format!("    {}: Accessor[{class}]\n{doc}", python_name(&group.name, ""));
    }
    format!(
        "# {NOTICE}\n\nfrom typing import NamedTuple\n\nfrom slha import _native\n\
         from slha._accessors import Accessor\n\
         from slha._members import Elements, Scalar, Text, Texts\n\
         from slha._views import BlockView, Members, PerParticle, Rows\n{classes}\n\
         class Accessors:\n    \"\"\"An attribute for each block and group of the Accord.\"\"\"\n\n    \
         __slots__ = (\"_document\",)\n    _document: _native.Document\n{accessors}"
    )
}

pub fn pdg(schema: &Schema) -> String {
    let constants = schema
        .particles
        .iter()
        .map(|particle| format!("{}: Final = {}\n", constant_name(&particle.name), particle.code));
    format!(
        "# {NOTICE}\n\nfrom typing import Final\n\n{}\n\
         def name(code: int) -> str | None: ...\ndef code(name: str) -> int | None: ...\n",
        constants.collect::<String>()
    )
}
