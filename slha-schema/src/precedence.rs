//! Where an extension and the Accord declare the same thing, the extension wins. So a revision of
//! the Accord cannot change what a user's schema means.

use crate::error::Error;
use crate::model::{Block, Keys, Kind, Member, Schema, Symmetry, Twin};

/// Drops each block of the Accord whose header the user declares, and mends what pointed to it.
pub fn replace_blocks(schema: &mut Schema) -> Result<(), Error> {
    let users_blocks = schema.blocks.iter().enumerate().filter(|(_, block)| !block.at.in_accord);
    let users_blocks: Vec<_> = users_blocks.collect();
    let replacement =
        |header: &str| Some(users_blocks.iter().find(|(_, block)| block.header == header)?.0);
    let replacements: Vec<Option<usize>> = schema
        .blocks
        .iter()
        .map(|block| block.at.in_accord.then(|| replacement(&block.header))?)
        .collect();
    for (block, replacement) in schema.blocks.iter().zip(&replacements) {
        let added = block.members.iter().find(|member| !member.at.in_accord);
        // Imaginary parts gain members with their real parts, whether or not the user knows of them.
        if let (Some(member), Some(id), Twin::None | Twin::Imaginary(_)) =
            (added, replacement, block.twin)
        {
            return Err(member.at.error(format!(
                "this extends the Accord's {}, which {} replaces; move the member there",
                block.header, schema.blocks[*id].at
            )));
        }
    }

    let is_kept = |id: usize| replacements[id].is_none();
    let kept_before: Vec<usize> = (0..replacements.len())
        .scan(0, |kept, id| Some(std::mem::replace(kept, *kept + usize::from(is_kept(id)))))
        .collect();
    let moved = |id: usize| kept_before[replacements[id].unwrap_or(id)];
    let mut flags = replacements.iter().map(Option::is_none);
    schema.blocks.retain(|_| flags.next() == Some(true));

    for block in &mut schema.blocks {
        block.twin = match block.twin {
            Twin::Imaginary(id) if is_kept(id) => Twin::Imaginary(moved(id)),
            Twin::Real(id) if is_kept(id) => Twin::Real(moved(id)),
            Twin::None => Twin::None,
            Twin::Imaginary(_) | Twin::Real(_) => {
                stand_alone(block);
                Twin::None
            }
        };
    }
    schema.groups.retain(|group| group.blocks.clone().all(is_kept));
    for group in &mut schema.groups {
        let first = moved(group.blocks.start);
        group.blocks = first..first + group.blocks.len();
    }
    schema.leading.iter_mut().for_each(|id| *id = moved(*id));
    schema.masses = schema.masses.map(moved).filter(|&id| schema.blocks[id].kind != Kind::Info);
    schema.roles.retain_mut(|role| {
        role.block = moved(role.block);
        let fits = |member: &Member| member.ty == role.ty && member.row_keys() == [[role.key]];
        schema.blocks[role.block].members.iter().any(fits)
    });
    Ok(())
}

/// Forgets what held only for the two halves of a complex block together.
fn stand_alone(half: &mut Block) {
    let is_imaginary = matches!(half.twin, Twin::Real(_));
    for member in &mut half.members {
        member.unitary = false;
        member.pole_mass_of.take_if(|_| is_imaginary);
        if let (Symmetry::Hermitian(a, b), true) = (member.symmetry, is_imaginary) {
            member.symmetry = Symmetry::Antisymmetric(a, b);
        }
    }
}

/// A key that the user has given a meaning is no longer taken for a pole mass.
pub fn forget_replaced_masses(schema: &mut Schema) {
    for block in schema.blocks.iter_mut().filter(|block| block.at.in_accord) {
        let users_members = block.members.iter().filter(|member| !member.at.in_accord);
        let users_keys: Vec<_> = users_members.flat_map(Member::row_keys).collect();
        if users_keys.is_empty() {
            continue;
        }
        let listed = block.members.iter().filter(|member| matches!(member.keys, Keys::Listed(_)));
        let replaced: Vec<usize> = listed
            .flat_map(|member| (member.slot..).zip(member.row_keys()))
            .filter_map(|(slot, key)| users_keys.contains(&key).then_some(slot))
            .collect();
        for member in block.members.iter_mut().filter(|member| member.at.in_accord) {
            member.pole_mass_of.take_if(|_| replaced.contains(&member.slot));
        }
    }
}

/// Frees the name of one of the Accord's index ranges.
pub fn rename_axis(schema: &mut Schema, position: usize) {
    let old = schema.indices[position].1.name.clone();
    let mut new = old.clone();
    while schema.indices.iter().any(|(_, axis)| axis.name == new) {
        new.insert_str(0, "Accord");
    }
    let mut axes: Vec<_> = schema.indices.iter_mut().map(|(_, axis)| axis).collect();
    let mut members: Vec<_> =
        schema.blocks.iter_mut().flat_map(|block| &mut block.members).collect();
    for group in &mut schema.groups {
        axes.push(&mut group.axis);
        members.extend(&mut group.members);
    }
    axes.extend(members.into_iter().flat_map(|member| &mut member.dimensions).map(|d| &mut d.axis));
    axes.into_iter().filter(|axis| axis.name == old).for_each(|axis| axis.name.clone_from(&new));
}
