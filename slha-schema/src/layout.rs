//! Gives every member its slots: stored members in order, then aliases, Flat views and groups.

use std::collections::HashMap;

use crate::error::{Error, Location, suggestion};
use crate::member::MAX_RANK;
use crate::model::{Axis, Block, Dimension, Group, Keys, Member, Schema, Type};
use crate::notation::{self, MAX_SLOTS};

const MAX_BLOCKS: usize = 2048;

pub fn lay_out(schema: &mut Schema) -> Result<(), Error> {
    check_size(schema)?;
    for block in &mut schema.blocks {
        check_keys(block)?;
        place_members(block)?;
    }
    for group in &mut schema.groups {
        place_group(group, &mut schema.blocks[group.blocks.clone()])?;
    }
    for block in schema.blocks.iter_mut().filter(|block| block.len > 0 && !block.per_particle) {
        block.offset = Some(schema.len);
        schema.len += block.len;
    }
    Ok(())
}

/// The limits are on what a user declares, so that the Accord's growth takes no room from it.
fn check_size(schema: &Schema) -> Result<(), Error> {
    if let Some(block) = schema.blocks.iter().filter(|block| !block.at.in_accord).nth(MAX_BLOCKS) {
        return Err(block.at.error(format!("a schema has at most {MAX_BLOCKS} blocks")));
    }
    let mut total = 0;
    for block in &schema.blocks {
        let stored =
            || block.members.iter().filter(|member| has_slots(member) && !member.at.in_accord);
        let len: usize = stored().map(Member::count).sum();
        total += if block.per_particle { 0 } else { len };
        if total.max(len) > MAX_SLOTS {
            let extension = stored().next().filter(|_| block.at.in_accord);
            return Err(extension.map_or(&block.at, |member| &member.at).error(format!(
                "with `{}` the schema holds more than {MAX_SLOTS} values; \
                 declare large blocks with `columns`",
                block.name
            )));
        }
    }
    Ok(())
}

fn has_slots(member: &Member) -> bool {
    !member.is_alias() && member.ty != Type::Text
}

/// The member that a declaration at `from` means by a name: one of its own file comes first.
fn named<'a>(members: &'a [Member], name: &str, from: &Location) -> Option<&'a Member> {
    let all = members.iter().filter(|member| member.name == name);
    all.min_by_key(|member| member.at.in_accord != from.in_accord)
}

/// An extension may give a key of the Accord a member of its own. Both then read that row.
fn check_keys(block: &Block) -> Result<(), Error> {
    let mut owners = HashMap::new();
    for member in &block.members {
        let scale = (member.keys == Keys::Scale).then(|| "Q=".to_owned());
        for key in member.row_keys().iter().map(|key| notation::spaced(key)).chain(scale) {
            if let Some(owner) = owners.insert((key.clone(), member.at.in_accord), member) {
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
    for member in block.members.iter_mut().filter(|member| has_slots(member)) {
        member.slot = block.len;
        block.len += member.count();
    }
    for position in 0..block.members.len() {
        if let member @ Member { keys: Keys::Span(parts), .. } = &block.members[position] {
            block.members[position] = place_span(member, parts, &block.members)?;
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

/// One array over members that lie side by side.
fn place_span(member: &Member, parts: &[String], declared: &[Member]) -> Result<Member, Error> {
    let part = |name: &String| {
        let found = named(declared, name, &member.at).filter(|part| has_slots(part));
        // A revision may put other members between the Accord's.
        let found = found.filter(|part| part.at.in_accord == member.at.in_accord);
        found.ok_or_else(|| {
            member.at.error(format!("dangling span: this file gives the block no number `{name}`"))
        })
    };
    let parts: Vec<&Member> = parts.iter().map(part).collect::<Result<_, _>>()?;
    let count: usize = parts.iter().map(|part| part.count()).sum();
    if count != member.count() {
        return Err(member.at.error(format!(
            "mismatched shapes: `{}` has {} element(s) but spans {count}",
            member.name,
            member.count()
        )));
    }
    if let Some([a, b]) =
        parts.array_windows().find(|[a, b]| a.slot + a.count() != b.slot || a.ty != b.ty)
    {
        return Err(member.at.error(format!(
            "`{}` must be declared right after `{}`, and have its type, for `{}` to span them",
            b.name, a.name, member.name
        )));
    }
    let mut placed = Member { slot: parts[0].slot, ty: parts[0].ty, ..member.clone() };
    if let [Dimension { axis, .. }] = &mut placed.dimensions[..]
        && member.name.ends_with("Flat")
        && axis.range.start == 1
    {
        *axis = flat_axis(count);
    }
    Ok(placed)
}

/// `member` with the slot, type and shape of whatever it is an alias of.
fn resolve(member: &Member, declared: &[Member]) -> Result<Member, Error> {
    let mut chain = Vec::new();
    let mut current = member;
    while let Keys::Alias(target) = &current.keys {
        let (name, arguments) = notation::call(target, &current.at)?;
        let next = named(declared, name, &current.at).ok_or_else(|| {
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

/// The part of `target` that `alias` picks: a number fixes an index, `*` leaves it free, and a range
/// leaves a part of it free.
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
            // The alias's own index may cover a part of the range.
            Err(_)
                if let Some(Dimension { axis, .. }) = alias.dimensions.get(free.len())
                    && notation::inclusive_range(argument, &alias.at).is_ok_and(|part| {
                        part == (axis.range.start as i64..axis.range.end as i64)
                    })
                    && range.start <= axis.range.start
                    && axis.range.end <= range.end =>
            {
                slot += (axis.range.start - range.start) * dimension.stride;
                free.push(Dimension { axis: axis.clone(), stride: dimension.stride });
            }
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

fn flat_axis(count: usize) -> Axis {
    let meaning = "position in column-major order".to_owned();
    Axis { name: format!("Flat{count}"), range: 1..count + 1, meaning, flat: true }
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
    (member.dimensions.len() > 1).then(|| Member {
        name: format!("{}Flat", member.name),
        dimensions: vec![Dimension { axis: flat_axis(count), stride: 1 }],
        keys: Keys::Alias(member.name.clone()),
        required: Vec::new(),
        unitary: false,
        ..member.clone()
    })
}

fn place_group(group: &mut Group, blocks: &mut [Block]) -> Result<(), Error> {
    // An extension may have added to one of the blocks, and the index needs one stride.
    let len = blocks.iter().map(|block| block.len).max().unwrap_or(0);
    blocks.iter_mut().for_each(|block| block.len = len);
    let shape = |block: &Block| -> Vec<_> {
        let stored = block.members.iter().filter(|member| !member.is_alias());
        let stored = stored.filter(|member| member.at.in_accord == group.at.in_accord);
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
        let target = named(&first.members, name, &group.at).ok_or_else(|| {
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
