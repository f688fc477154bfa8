//! What all generated files say alike.

use slha_schema::{Group, Member, Schema};

pub const NOTICE: &str =
    "Generated from schema.toml by `SLHA_BLESS=1 cargo test --test accord`. Do not edit.";

/// A member's meaning and unit, as plain text on one line.
pub fn meaning(member: &Member) -> String {
    let unit =
        member.unit.as_deref().filter(|unit| !unit.is_empty()).map(|unit| format!(", in {unit}"));
    member.description().replace('`', "") + &unit.unwrap_or_default()
}

/// A block or group that has members.
pub struct View<'a> {
    pub prefix: &'a str,
    pub heading: String,
    pub members: &'a [Member],
    /// Whether each member takes a particle's code before its indices.
    pub per_particle: bool,
}

pub fn views(schema: &Schema) -> Vec<View<'_>> {
    let blocks = schema.blocks.iter().map(|block| View {
        prefix: &block.name,
        heading: format!("BLOCK {}: {}", block.header, block.meaning),
        members: &block.members,
        per_particle: block.per_particle,
    });
    let groups = schema.groups.iter().map(|group| View {
        prefix: &group.name,
        heading: group_meaning(schema, group),
        members: &group.members,
        per_particle: false,
    });
    blocks.chain(groups).filter(|view| !view.members.is_empty()).collect()
}

pub fn group_meaning(schema: &Schema, group: &Group) -> String {
    let headers: Vec<_> =
        schema.blocks[group.blocks.clone()].iter().map(|block| block.header.as_str()).collect();
    format!("{} as one; the last index picks the block", headers.join(", "))
}
