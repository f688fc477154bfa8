//! Gives each declaration its Rust names, and checks that they are legal and distinct.

use std::collections::HashMap;

use crate::error::{Error, Location};
use crate::model::{Member, Schema, Twin};
use crate::scope::{Named, Scope, is_identifier, method_name, not_an_identifier};

pub fn check_axis(name: &str, at: &Location) -> Result<(), Error> {
    if !is_identifier(name) {
        return Err(not_an_identifier(name, at, "rename it"));
    }
    let numbered = |prefix| {
        name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    if name == "Self" || numbered("Flat") || numbered("From") {
        return Err(at.error(format!("the name `{name}` is reserved; rename it")));
    }
    Ok(())
}

pub fn assign(schema: &mut Schema) -> Result<(), Error> {
    check_headers(schema)?;
    let blocks = schema.blocks.iter_mut().map(|b| (&b.name, &b.at, &mut b.rust_name));
    let groups = schema.groups.iter_mut().map(|g| (&g.name, &g.at, &mut g.rust_name));
    assign_all(Named::Block, blocks.chain(groups).collect())?;
    for block in &mut schema.blocks {
        assign_members(&mut block.members, block.twin != Twin::None, &block.at)?;
        let mut scope = Scope::new(Named::Column);
        for column in &block.columns {
            scope.take(&column.name, Named::Column, &column.at)?;
        }
    }
    for group in &mut schema.groups {
        let is_complex =
            schema.blocks[group.blocks.clone()].iter().all(|block| block.twin != Twin::None);
        assign_members(&mut group.members, is_complex, &group.at)?;
    }
    let particles = schema.particles.iter_mut().map(|p| (&p.name, &p.at, &mut p.rust_name));
    assign_all(Named::Particle, particles.collect())
}

fn assign_all(what: Named, mut all: Vec<(&String, &Location, &mut String)>) -> Result<(), Error> {
    all.sort_by_key(|(_, at, _)| at.in_accord);
    let mut scope = Scope::new(what);
    for (name, at, rust_name) in all {
        *rust_name = scope.take(name, what, at)?;
    }
    Ok(())
}

fn assign_members(members: &mut [Member], is_complex: bool, block: &Location) -> Result<(), Error> {
    let mut scope = Scope::new(Named::Value);
    let what =
        |member: &Member| if member.dimensions.is_empty() { Named::Value } else { Named::Array };
    for in_accord in [false, true] {
        let mut members: Vec<_> =
            members.iter_mut().filter(|m| m.at.in_accord == in_accord).collect();
        for member in &mut members {
            member.rust_name = scope.take(&member.name, what(member), &member.at)?;
        }
        for member in members.into_iter().filter(|member| is_complex && member.has_imaginary_part())
        {
            let name = method_name(&member.rust_name) + "_complex";
            // A revision may make a block complex, and must not take a name from the user by that.
            member.is_complex = if block.in_accord {
                scope.try_take(&name, what(member))
            } else {
                scope.take(&name, what(member), &member.at).map(|_| true)?
            };
        }
    }
    Ok(())
}

fn check_headers(schema: &Schema) -> Result<(), Error> {
    let mut seen = HashMap::new();
    for block in &schema.blocks {
        if let Some(other) = seen.insert(&block.header, block) {
            return Err(block.at.error(format!(
                "duplicate block: {} is already declared ({}); \
                 to add members to it, write `extend = true`",
                block.header, other.at
            )));
        }
    }
    Ok(())
}
