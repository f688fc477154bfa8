//! Gives every member its slots: stored members in order, then aliases, Flat views and groups.

use std::collections::HashMap;

use crate::error::{Error, suggestion};
use crate::member::MAX_RANK;
use crate::model::{Axis, Block, Dimension, Group, Keys, Member, Schema, Type};
use crate::notation::{self, MAX_SLOTS};

const MAX_BLOCKS: usize = 2048;

pub fn lay_out(schema: &mut Schema) -> Result<(), Error> {
    if let Some(block) = schema.blocks.get(MAX_BLOCKS) {
        return Err(block.at.error(format!("a schema has at most {MAX_BLOCKS} blocks")));
    }
    for block in &mut schema.blocks {
        check_keys(block)?;
        place_members(block)?;
        if block.len > 0 && !block.per_particle {
            block.offset = Some(schema.len);
            schema.len += block.len;
        }
        if schema.len.max(block.len) > MAX_SLOTS {
            return Err(block.at.error(format!(
                "with `{}` the schema holds more than {MAX_SLOTS} values; \
                 declare large blocks with `columns`",
                block.name
            )));
        }
    }
    for group in &mut schema.groups {
        place_group(group, &schema.blocks[group.blocks.clone()])?;
    }
    Ok(())
}

fn check_keys(block: &Block) -> Result<(), Error> {
    let mut owners = HashMap::new();
    for member in &block.members {
        let scale = (member.keys == Keys::Scale).then(|| "Q=".to_owned());
        for key in member.row_keys().iter().map(|key| notation::spaced(key)).chain(scale) {
            if let Some(owner) = owners.insert(key.clone(), member) {
                let what = if key.is_empty() { "the row without a key" } else { "the key " };
                return Err(member.at.error(format!(
                    "duplicate key: {what}{key} of `{}` belongs to `{}` ({}); \
                     give `{}` its own `key`, or make it an `alias`",
                    block.name, owner.name, owner.at, member.name
                )));
            }
        }
    }
    Ok(())
}

fn place_members(block: &mut Block) -> Result<(), Error> {
    for member in &mut block.members {
        if !member.is_alias() && member.ty != Type::Text {
            member.slot = block.len;
            block.len += member.count();
        }
    }
    let mut members = Vec::new();
    for member in &block.members {
        let member = resolve(member, &block.members)?;
        if member.pole_mass_of.is_some() && (member.count() > 1 || member.ty != Type::Real) {
            return Err(member.at.error("a pole mass is one real number"));
        }
        let flat = flat_view(&member);
        members.push(member);
        members.extend(flat);
    }
    block.members = members;
    Ok(())
}

/// `member` with the slot, type and shape of whatever it is an alias of.
fn resolve(member: &Member, declared: &[Member]) -> Result<Member, Error> {
    let mut chain = Vec::new();
    let mut current = member;
    while let Keys::Alias(target) = &current.keys {
        let (name, arguments) = notation::call(target, &current.at)?;
        let next = declared.iter().find(|other| other.name == name).ok_or_else(|| {
            let others = declared.iter().map(|other| other.name.as_str());
            let hint = suggestion(name, others.filter(|other| *other != current.name));
            let alias = &current.name;
            current.at.error(format!("dangling alias: `{alias}` names no member `{name}`{hint}"))
        })?;
        chain.push((current, arguments));
        if chain.iter().any(|(seen, _)| std::ptr::eq(*seen, next)) {
            let names: Vec<_> = chain.iter().map(|(alias, _)| alias.name.as_str()).collect();
            return Err(member.at.error(format!(
                "circular alias: {} -> {name}; give one of them a `key`",
                names.join(" -> ")
            )));
        }
        current = next;
    }
    chain.reverse();
    chain
        .iter()
        .try_fold(current.clone(), |target, (alias, arguments)| narrow(alias, arguments, target))
}

/// The part of `target` that `alias` picks: a number fixes an index, `*` leaves it free.
fn narrow(alias: &Member, arguments: &[&str], target: Member) -> Result<Member, Error> {
    let mismatch = |cause: String| alias.at.error(format!("mismatched shapes: {cause}"));
    if target.ty == Type::Text {
        return Err(alias.at.error("a text member has no aliases"));
    }
    let (name, rank) = (&target.name, target.dimensions.len());
    if !arguments.is_empty() && arguments.len() != rank {
        return Err(mismatch(format!("`{name}` takes {rank} index(es), not {}", arguments.len())));
    }
    let (mut slot, mut free) = (target.slot, Vec::new());
    for (position, dimension) in target.dimensions.iter().enumerate() {
        let (argument, range) = (*arguments.get(position).unwrap_or(&"*"), &dimension.axis.range);
        match argument.parse::<usize>() {
            _ if argument == "*" => free.push(dimension.clone()),
            Ok(index) if range.contains(&index) => slot += (index - range.start) * dimension.stride,
            _ => {
                let range = format!("{}..{}", range.start, range.end - 1);
                return Err(mismatch(format!(
                    "`{argument}` is not `*` or within {range} of `{name}`"
                )));
            }
        }
    }
    let ranges = |dimensions: &[Dimension]| -> Vec<_> {
        dimensions.iter().map(|dimension| dimension.axis.range.clone()).collect()
    };
    if !alias.dimensions.is_empty() && ranges(&alias.dimensions) != ranges(&free) {
        return Err(mismatch(format!(
            "`{}` has other indices than its part of `{name}`",
            alias.name
        )));
    }
    Ok(Member {
        meaning: alias.meaning.clone().or(target.meaning),
        unit: alias.unit.clone().or(target.unit),
        ty: target.ty,
        dimensions: free,
        slot,
        ..alias.clone()
    })
}

/// The column-major vector over a matrix, if its elements are contiguous.
fn flat_view(member: &Member) -> Option<Member> {
    let mut count = 1;
    for dimension in &member.dimensions {
        if dimension.stride != count {
            return None;
        }
        count *= dimension.axis.range.len();
    }
    let meaning = "position in column-major order".to_owned();
    let axis = Axis { name: format!("Flat{count}"), range: 1..count + 1, meaning, flat: true };
    (member.dimensions.len() > 1).then(|| Member {
        name: format!("{}Flat", member.name),
        dimensions: vec![Dimension { axis, stride: 1 }],
        keys: Keys::Alias(member.name.clone()),
        required: Vec::new(),
        unitary: false,
        ..member.clone()
    })
}

fn place_group(group: &mut Group, blocks: &[Block]) -> Result<(), Error> {
    let shape = |block: &Block| -> Vec<_> {
        let stored = block.members.iter().filter(|member| !member.is_alias());
        stored.map(|member| (member.ty, member.row_keys())).collect()
    };
    let Some(first) = blocks.first() else { return Ok(()) };
    if let Some(other) = blocks.iter().find(|block| shape(block) != shape(first)) {
        return Err(group.at.error(format!(
            "mismatched shapes: `{}` and `{}` differ, so they cannot share an index",
            first.name, other.name
        )));
    }
    let pick_block = Dimension { axis: group.axis.clone(), stride: first.len };
    let mut members = Vec::new();
    for member in &group.members {
        let Keys::Alias(target) = &member.keys else { continue };
        let (name, arguments) = notation::call(target, &member.at)?;
        let target = first.members.iter().find(|other| other.name == name).ok_or_else(|| {
            member.at.error(format!("dangling alias: `{}` has no member `{name}`", first.name))
        })?;
        let member = narrow(member, &arguments, target.clone())?;
        if member.dimensions.len() == MAX_RANK {
            let cause = format!("with the group's index `{name}` has more than {MAX_RANK} indices");
            return Err(member.at.error(cause));
        }
        let flat = flat_view(&member);
        for mut member in [member].into_iter().chain(flat) {
            member.dimensions.push(pick_block.clone());
            members.push(member);
        }
    }
    group.members = members;
    Ok(())
}
