//! `[block.*]` and `[group.*]` tables, and the twins they bring.

use crate::error::Error;
use crate::lookup::{find, revision};
use crate::model::{Block, DeclaredBy, Group, Keys, Kind, Member, Schema, Twin};
use crate::node::{Node, Value};
use crate::{columns, member, notation};

const SHARED_FIELDS: &[&str] = &[
    "meaning",
    "since",
    "header",
    "kind",
    "complex",
    "input",
    "argument",
    "keyed_by",
    "named_by_comment",
    "comment_lines",
    "members",
    "columns",
];

/// The fields that a group may give as a list, with one item for each of its blocks.
const PER_BLOCK: &[&str] =
    &["name", "header", "meaning", "since", "unit", "required", "value", "alias"];

const KINDS: &[(&str, Kind)] =
    &[("running", Kind::Running), ("mixing", Kind::Mixing), ("info", Kind::Info)];

pub fn add_all(schema: &mut Schema, blocks: &[Node], groups: &[Node]) -> Result<(), Error> {
    let blocks = blocks.iter().map(|node| (node, false));
    let mut tables: Vec<_> = blocks.chain(groups.iter().map(|node| (node, true))).collect();
    tables.sort_by_key(|(node, _)| node.at.line);
    for (node, is_group) in tables {
        if is_group {
            add_group(schema, node)?;
        } else if node.flag_or("extend", false)? {
            extend(schema, node)?;
        } else {
            node.allow(&[SHARED_FIELDS, &["extend"]].concat())?;
            add_with_twins(schema, std::slice::from_ref(node))?;
        }
    }
    Ok(())
}

fn add_group(schema: &mut Schema, node: &Node) -> Result<(), Error> {
    node.allow(&[SHARED_FIELDS, &["blocks", "index", "across", "input_group"]].concat())?;
    let names = node.require("blocks")?.list()?;
    let declare = |(position, name): (usize, &Node)| {
        let name = name.text()?;
        Ok(Node { name: name.to_owned(), ..specialise(node, name, position, names.len())? })
    };
    let declarations = names.iter().enumerate().map(declare).collect::<Result<Vec<_>, Error>>()?;
    let first = schema.blocks.len();
    add_with_twins(schema, &declarations)?;

    let Some(index) = node.get("index") else {
        return match node.get("across").or(node.get("input_group")) {
            Some(field) => {
                Err(field.error(format!("`{}` needs the group to have an `index`", field.name)))
            }
            None => Ok(()),
        };
    };
    let axis = notation::axis(index.text()?, &schema.indices, &index.at)?;
    if axis.range.len() != names.len() {
        return Err(index.error(format!(
            "mismatched shapes: the index takes {} values, but the group has {} blocks",
            axis.range.len(),
            names.len()
        )));
    }
    let block = &schema.blocks[first];
    if block.kind == Kind::Info || block.per_particle || !block.columns.is_empty() {
        return Err(index.error("only blocks whose members are in the array can share an index"));
    }
    let across = node.items("across")?.iter();
    let mut members: Vec<Member> =
        across.map(|item| member::alias(item, schema, &block.since)).collect::<Result<_, _>>()?;
    if node.get("across").is_none() {
        members.extend(block.members.iter().map(member::whole_alias));
    }
    let (at, name, blocks) = (node.at.clone(), node.name.clone(), first..first + names.len());
    let group = Group { at, name, rust_name: String::new(), axis, blocks, members };
    let inputs = node.get("input_group").map(|name| input_group(node, name, &group)).transpose()?;
    schema.groups.extend([group].into_iter().chain(inputs));
    Ok(())
}

/// The group of the `In` twins, which follow the group's blocks and have no scale.
fn input_group(node: &Node, name: &Node, group: &Group) -> Result<Group, Error> {
    if !node.flag_or("input", false)? {
        return Err(name.error("`input_group` needs `input = true`"));
    }
    let blocks = group.blocks.end..group.blocks.end + group.blocks.len();
    let mut inputs = Group { name: name.text()?.to_owned(), blocks, ..group.clone() };
    inputs.members.retain(|member| member.keys != Keys::Alias("Q".to_owned()));
    Ok(inputs)
}

/// A group's declaration as it reads for the block at `position` of `count`.
fn specialise(node: &Node, block: &str, position: usize, count: usize) -> Result<Node, Error> {
    let each = |nodes: &[Node]| -> Result<Vec<Node>, Error> {
        nodes.iter().map(|node| specialise(node, block, position, count)).collect()
    };
    let value = match &node.value {
        Value::List(items) if PER_BLOCK.contains(&node.name.as_str()) => {
            if items.len() != count {
                let what = format!("one value, or a list of {count}: one for each block");
                return Err(node.expected(&what));
            }
            return specialise(&items[position], block, position, count);
        }
        Value::List(items) => Value::List(each(items)?),
        Value::Table(fields) => Value::Table(each(fields)?),
        Value::Text(text) => Value::Text(text.replace("{block}", block)),
        other => other.clone(),
    };
    Ok(Node { at: node.at.clone(), name: node.name.clone(), value })
}

/// Adds the blocks side by side, so that a group is one range, and then their twins.
fn add_with_twins(schema: &mut Schema, nodes: &[Node]) -> Result<(), Error> {
    let mut added = Vec::new();
    for node in nodes {
        added.push((node, schema.blocks.len()));
        let block = declare(schema, node)?;
        schema.blocks.push(block);
    }
    for (node, index) in added.clone() {
        if node.flag_or("input", false)? {
            added.push((node, schema.blocks.len()));
            schema.blocks.push(input_twin(&schema.blocks[index]));
        }
    }
    for (node, index) in added {
        let since = match node.get("complex") {
            Some(since @ Node { value: Value::Text(_), .. }) => revision(schema, since)?,
            _ if node.flag_or("complex", false)? => schema.blocks[index].since.clone(),
            _ => continue,
        };
        add_imaginary_twin(schema, index, since)?;
    }
    Ok(())
}

/// Whether a schema can declare a block with this name in files.
pub fn is_header(header: &str) -> bool {
    let is_keyword =
        ["DECAY", "DECAY1L", "XSECTION"].iter().any(|word| word.eq_ignore_ascii_case(header));
    let is_legal = |byte: u8| byte.is_ascii_graphic() && !b"#!:@=".contains(&byte);
    !header.is_empty() && !is_keyword && header.bytes().all(is_legal)
}

fn declare(schema: &Schema, node: &Node) -> Result<Block, Error> {
    let header = node.text_or("header", &node.name)?.to_ascii_uppercase();
    if !is_header(&header) {
        return Err(node.error(format!("`{header}` cannot be a block's name in a file")));
    }
    let is_keyed_by_name = |member: &Node| {
        let name = member.get("key").and_then(|key| key.text().ok());
        schema.particles.iter().any(|particle| Some(particle.name.as_str()) == name)
    };
    let mut block = Block {
        at: node.at.clone(),
        name: node.name.clone(),
        rust_name: String::new(),
        declared_by: DeclaredBy::User,
        header,
        meaning: node.text_or("meaning", "")?,
        since: node.get("since").map_or(Ok(String::new()), |since| revision(schema, since))?,
        kind: node.choice("kind", KINDS)?.unwrap_or(Kind::Plain),
        members: Vec::new(),
        columns: columns::parse(node)?,
        per_particle: node.choice("argument", &[("particle", ())])?.is_some(),
        keyed_by_particle: node.choice("keyed_by", &[("particle", ())])?.is_some(),
        has_particle_keys: node.items("members")?.iter().any(is_keyed_by_name),
        named_by_comment: node.flag_or("named_by_comment", false)?,
        comment_lines: node.flag_or("comment_lines", true)?,
        twin: Twin::None,
        offset: None,
        len: 0,
    };
    let has_columns = !block.columns.is_empty();
    if has_columns && (block.kind == Kind::Info || block.per_particle) {
        return Err(node.error("`columns` go with neither `kind = \"info\"` nor `argument`"));
    }
    if block.per_particle && block.kind != Kind::Plain {
        return Err(node.error("a block with an `argument` has no `kind`"));
    }
    if block.kind == Kind::Running && !has_columns {
        block.members.push(member::scale(&block));
    }
    block.members.extend(members(schema, &block, node)?);
    if !has_columns && node.items("members")?.is_empty() {
        return Err(node.error(format!("the block `{}` has no `members` or `columns`", node.name)));
    }
    Ok(block)
}

fn members(schema: &Schema, block: &Block, node: &Node) -> Result<Vec<Member>, Error> {
    let mut members = Vec::new();
    for item in node.items("members")? {
        if !block.columns.is_empty() {
            return Err(item.error("a block has either `members` or `columns`, not both"));
        }
        members.extend(member::parse(item, schema, block)?);
    }
    Ok(members)
}

/// Adds members to a block that is already declared, and to its imaginary twin.
fn extend(schema: &mut Schema, node: &Node) -> Result<(), Error> {
    node.allow(&["extend", "members"])?;
    let same = |block: &Block| block.name.eq_ignore_ascii_case(&node.name);
    let index = match schema.blocks.iter().rposition(same) {
        Some(index) => index,
        None => find(schema, &node.name, node)?,
    };
    let block = &schema.blocks[index];
    if let Twin::Real(real) = block.twin {
        let real = &schema.blocks[real].name;
        return Err(node.error(format!("extend `{real}` instead: `{}` follows it", block.name)));
    }
    let mut added = members(schema, block, node)?;
    // What makes a block valid was settled by its first declaration.
    added.iter_mut().for_each(|member| member.required.clear());
    let stored = added.iter().find(|member| !member.is_alias());
    // The Accord's groups make room instead, since a revision may group any of its blocks.
    let mut users_groups =
        schema.groups.iter().filter(|group| group.at.in_accord == node.at.in_accord);
    let group = users_groups.find(|group| group.blocks.contains(&index));
    if let (Some(member), Some(group)) = (stored, group) {
        return Err(member.at.error(format!(
            "mismatched shapes: the blocks of the group `{}` must stay alike, so only aliases \
             can be added to one; reach other keys with `Document::block`",
            group.name
        )));
    }
    if let Twin::Imaginary(twin) = block.twin {
        schema.blocks[twin].members.extend(added.iter().cloned());
    }
    schema.blocks[index].members.extend(added);
    Ok(())
}

fn input_twin(block: &Block) -> Block {
    let mut twin = Block {
        name: format!("{}In", block.name),
        header: format!("{}IN", block.header),
        meaning: format!("{}: input", block.meaning),
        kind: Kind::Plain,
        ..block.clone()
    };
    twin.members.retain(|member| member.keys != Keys::Scale);
    for member in &mut twin.members {
        member.diagonal_is_unknown = member.input_diagonal_is_unknown;
    }
    twin
}

fn add_imaginary_twin(schema: &mut Schema, index: usize, since: String) -> Result<(), Error> {
    let block = &schema.blocks[index];
    if block.kind == Kind::Info || block.per_particle {
        return Err(block.at.error("`complex` goes with neither `kind = \"info\"` nor `argument`"));
    }
    let twin = Block {
        name: format!("Im{}", block.name),
        header: format!("IM{}", block.header),
        meaning: format!("Imaginary parts of {}", block.header),
        since,
        twin: Twin::Real(index),
        ..block.clone()
    };
    schema.blocks[index].twin = Twin::Imaginary(schema.blocks.len());
    schema.blocks.push(twin);
    Ok(())
}
