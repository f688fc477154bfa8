//! The top level of a schema file.

use crate::error::{Error, suggestion};
use crate::model::{Axis, Keys, OffShell, Particle, Role, Schema, Type};
use crate::node::Node;
use crate::{block, conventions, flavours, lookup, names, notation, precedence, scope};

const FIELDS: &[&str] = &[
    "extends",
    "leading",
    "revisions",
    "indices",
    "families",
    "particles",
    "block",
    "group",
    "flavours",
    "conventions",
    "roles",
];

const ROLES: &[(&str, Type)] = &[
    ("spectrum_program", Type::Text),
    ("spectrum_version", Type::Text),
    ("decay_program", Type::Text),
    ("decay_version", Type::Text),
    ("charge3", Type::Integer),
    ("has_antiparticle", Type::Integer),
];

pub fn extends_accord(file: &Node) -> Result<bool, Error> {
    Ok(file.choice("extends", &[("accord", ())])?.is_some())
}

pub fn add_file(schema: &mut Schema, file: &Node) -> Result<(), Error> {
    file.allow(FIELDS)?;
    for revision in file.entries("revisions")? {
        schema.revisions.push((revision.name.clone(), revision.text()?.to_owned()));
    }
    let of_accord = if extends_accord(file)? { schema.indices.len() } else { 0 };
    for index in file.entries("indices")? {
        add_index(schema, index, of_accord)?;
    }
    for family in file.entries("families")? {
        family.allow(&["susy"])?;
        schema.families.push((family.name.clone(), family.flag_or("susy", false)?));
    }
    for particle in file.entries("particles")? {
        add_particle(schema, particle)?;
    }
    block::add_all(schema, file.entries("block")?, file.entries("group")?)?;
    for matrix in file.entries("flavours")? {
        flavours::add(schema, matrix)?;
    }
    if let Some(table) = file.get("conventions") {
        conventions::add(schema, table)?;
    }
    for name in file.items("leading")? {
        let block = lookup::find(schema, name.text()?, name)?;
        schema.leading.push(block);
    }
    for role in file.entries("roles")? {
        add_role(schema, role)?;
    }
    Ok(())
}

/// The last `of_accord` of the schema's indices are the Accord's.
fn add_index(schema: &mut Schema, node: &Node, of_accord: usize) -> Result<(), Error> {
    node.allow(&["name", "range", "meaning"])?;
    let range = node.require("range")?;
    let axis = Axis {
        name: scope::type_name(node.require("name")?.text()?),
        range: notation::index_range(range.text()?, &range.at)?,
        meaning: node.text_or("meaning", "")?,
        flat: false,
    };
    names::check_axis(&axis.name, &node.at)?;
    let clashes = |(_, other): &(_, Axis)| other.name == axis.name && other.range != axis.range;
    match schema.indices.iter().position(clashes) {
        Some(at) if at < schema.indices.len() - of_accord => {
            return Err(node.error(format!("another range is named `{}`; rename one", axis.name)));
        }
        Some(at) => precedence::rename_axis(schema, at),
        None => {}
    }
    // A user's symbol hides the Accord's, so that a new symbol there breaks no schema.
    schema.indices.insert(0, (node.name.clone(), axis));
    Ok(())
}

fn add_particle(schema: &mut Schema, node: &Node) -> Result<(), Error> {
    node.allow(&[
        "code",
        "charge3",
        "self_conjugate",
        "aliases",
        "meaning",
        "symbol",
        "symbol_with",
        "family",
        "off_shell",
    ])?;
    let (symbol_with, mixing_index) = match node.get("symbol_with").map(|all| (all, all.list())) {
        None => (None, None),
        Some((_, Ok([block, symbol, index @ ..]))) if index.len() <= 1 => (
            Some((block.text()?.to_owned(), symbol.text()?.to_owned())),
            index.first().map(Node::integer).transpose()?,
        ),
        Some((all, _)) => return Err(all.expected("a block's name and a symbol")),
    };
    let family = |name: &Node| {
        let text = name.text()?;
        let position = schema.families.iter().rposition(|(known, _)| known == text);
        position.ok_or_else(|| name.error(format!("the family `{text}` is not in [families]")))
    };
    let family = node.get("family").map(family).transpose()?;
    let self_conjugate = node.flag_or("self_conjugate", false)?;
    let charge3 = match node.get("charge3") {
        None if self_conjugate => 0,
        _ => node.require("charge3")?.integer()?,
    };
    let off_shell = match node.flag_or("off_shell", false) {
        Ok(true) => OffShell::Always,
        Ok(false) => OffShell::Never,
        Err(_) => {
            let words = [("except from sparticles", OffShell::ExceptFromSparticles)];
            node.choice("off_shell", &words)?.unwrap_or(OffShell::Never)
        }
    };
    let code = node.require("code")?.integer()?;
    if code <= 0 {
        return Err(
            node.error("a particle's `code` is positive; the antiparticle has its negative")
        );
    }
    if self_conjugate && charge3 != 0 {
        return Err(node.error(format!("`{}` is charged, so cannot be self-conjugate", node.name)));
    }
    let alias = |alias: &Node| {
        let text = alias.text()?;
        let is_taken = |other: &Particle| {
            other.at.in_accord == node.at.in_accord
                && (other.name == text || other.aliases.iter().any(|known| known == text))
        };
        if text.is_empty() || text.contains([' ', ':', ',', '@', '=', '#', '!']) {
            Err(alias.expected("names that a query can hold: without blanks or any of `:,@=#!`"))
        } else if let Some(other) = schema.particles.iter().find(|other| is_taken(other)) {
            Err(alias
                .error(format!("the name `{text}` is taken by `{}` ({})", other.name, other.at)))
        } else {
            Ok(text.to_owned())
        }
    };
    let aliases = node.items("aliases")?.iter().map(alias).collect::<Result<_, _>>()?;
    let same_file =
        |other: &&Particle| other.code == code && other.at.in_accord == node.at.in_accord;
    if let Some(other) = schema.particles.iter().find(same_file) {
        return Err(
            node.error(format!("the code {code} is taken by `{}` ({})", other.name, other.at))
        );
    }
    schema.particles.push(Particle {
        at: node.at.clone(),
        name: node.name.clone(),
        aliases,
        meaning: node.text_or("meaning", "")?,
        rust_name: String::new(),
        code,
        charge3,
        self_conjugate,
        symbol: node.text_or("symbol", "")?,
        symbol_with,
        mixing_index,
        family,
        off_shell,
    });
    Ok(())
}

fn add_role(schema: &mut Schema, node: &Node) -> Result<(), Error> {
    if node.name == "masses" {
        schema.masses = Some(lookup::find(schema, node.text()?, node)?);
        return Ok(());
    }
    let Some(&(_, ty)) = ROLES.iter().find(|(name, _)| *name == node.name) else {
        let hint = suggestion(&node.name, ROLES.iter().map(|(name, _)| *name).chain(["masses"]));
        return Err(node.error(format!("unknown role `{}`{hint}", node.name)));
    };
    let wanted = node.text()?;
    let found = schema.blocks.iter().enumerate().rev().find_map(|(index, block)| {
        let name = wanted.strip_prefix(&block.name)?.strip_prefix('_')?;
        let member = block.members.iter().rfind(|member| member.name == name && member.ty == ty)?;
        let single = member.dimensions.is_empty() && member.keys != Keys::Indices;
        Some((index, *member.row_keys().first().filter(|_| single)?.first()?))
    });
    let (block, key) = found.ok_or_else(|| {
        let kind = if ty == Type::Text { "text" } else { "int" };
        node.expected(&format!("the name of a member of type {kind} with one key, as Block_Member"))
    })?;
    schema.roles.retain(|role| role.name != node.name);
    schema.roles.push(Role { name: node.name.clone(), block, key, ty });
    Ok(())
}
