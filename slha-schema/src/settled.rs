//! Tells the Accord's declarations of the first release from later ones.

use crate::model::{DeclaredBy, Member, Schema};

/// Each block and group of the first release, and then its members. It never changes.
const SETTLED: &str = include_str!("settled.txt");

pub fn mark(schema: &mut Schema) {
    let settled = |prefix: &str| {
        SETTLED.lines().find_map(|line| {
            line.strip_prefix(prefix)
                .filter(|members| members.is_empty() || members.starts_with(' '))
        })
    };
    let declared_by =
        |is_settled| if is_settled { DeclaredBy::FirstRelease } else { DeclaredBy::LaterRelease };
    let mark_members = |prefix: &str, members: &mut [Member]| {
        let names = settled(prefix).unwrap_or_default();
        for member in members.iter_mut().filter(|member| member.at.in_accord) {
            member.declared_by = declared_by(names.split(' ').any(|name| name == member.name));
        }
    };
    for block in schema.blocks.iter_mut().filter(|block| block.at.in_accord) {
        block.declared_by = declared_by(settled(&block.name).is_some());
        mark_members(&block.name, &mut block.members);
        // A block that was valid stays so.
        let later =
            block.members.iter_mut().filter(|member| member.declared_by > block.declared_by);
        later.for_each(|member| member.required.clear());
    }
    schema.groups.iter_mut().for_each(|group| mark_members(&group.name, &mut group.members));
}
