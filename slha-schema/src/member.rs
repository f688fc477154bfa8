//! One item of a `members` list: a stored member, an alias, or copies from another block.

use std::ops::Range;

use crate::error::{Error, Location, suggestion};
use crate::lookup;
use crate::model::{
    Block, DeclaredBy, Dimension, Keys, Kind, Member, Message, Schema, Symmetry, Type,
};
use crate::node::{Node, Value};
use crate::notation::{self, MAX_SLOTS};

const STORED_FIELDS: &[&str] = &[
    "name",
    "key",
    "keys",
    "type",
    "unit",
    "meaning",
    "since",
    "repeat",
    "join",
    "required",
    "absent",
    "input_diagonal",
    "symmetric",
    "hermitian",
    "antisymmetric",
    "unitary",
    "labels",
    "message",
    "pole_mass_of",
    "alias",
    "span",
    "copy",
];
/// The most indices of a member, and the most integers in a key.
pub const MAX_RANK: usize = 4;
/// The most elements of a member.
pub const MAX_ELEMENTS: usize = 4096;

pub fn parse(node: &Node, schema: &Schema, block: &Block) -> Result<Vec<Member>, Error> {
    if node.get("alias").is_some() {
        Ok(vec![alias(node, schema, &block.since)?])
    } else if node.get("span").is_some() {
        Ok(vec![span(node, schema, &block.since)?])
    } else if node.get("copy").is_some() {
        copies(node, schema, block)
    } else {
        Ok(vec![stored(node, schema, block)?])
    }
}

fn blank(at: &Location, name: &str, since: &str, keys: Keys) -> Member {
    Member {
        at: at.clone(),
        name: name.to_owned(),
        rust_name: String::new(),
        declared_by: DeclaredBy::User,
        is_complex: false,
        meaning: None,
        unit: None,
        since: since.to_owned(),
        ty: Type::Real,
        dimensions: Vec::new(),
        keys,
        required: Vec::new(),
        symmetry: Symmetry::None,
        absent_is_zero: false,
        diagonal_is_unknown: false,
        input_diagonal_is_unknown: false,
        unitary: false,
        message: Message::None,
        pole_mass_of: None,
        labels: Vec::new(),
        slot: 0,
    }
}

/// The member Q of a running block.
pub fn scale(block: &Block) -> Member {
    Member {
        meaning: Some("renormalisation scale".to_owned()),
        unit: Some("GeV".to_owned()),
        required: vec![0],
        ..blank(&block.at, "Q", &block.since, Keys::Scale)
    }
}

/// An alias of the same name for all of `target`.
pub fn whole_alias(target: &Member) -> Member {
    blank(&target.at, &target.name, &target.since, Keys::Alias(target.name.clone()))
}

pub fn alias(node: &Node, schema: &Schema, since: &str) -> Result<Member, Error> {
    node.allow(&["name", "alias", "unit", "meaning", "since", "pole_mass_of"])?;
    let target = node.require("alias")?.text()?.to_owned();
    described(node, schema, since, Keys::Alias(target))
}

fn span(node: &Node, schema: &Schema, since: &str) -> Result<Member, Error> {
    node.allow(&["name", "span", "unit", "meaning", "since"])?;
    let parts = node.items("span")?.iter().map(|part| part.text().map(str::to_owned));
    described(node, schema, since, Keys::Span(parts.collect::<Result<_, _>>()?))
}

/// What aliases and stored members have in common: name, indices and description.
fn described(node: &Node, schema: &Schema, since: &str, keys: Keys) -> Result<Member, Error> {
    let (name, indices) = notation::call(node.require("name")?.text()?, &node.at)?;
    if indices.len() > MAX_RANK {
        return Err(node.error(format!(
            "`{name}` has more than {MAX_RANK} indices; declare a block with `columns` instead"
        )));
    }
    let optional = |field| node.get(field).map(|text| text.text().map(str::to_owned)).transpose();
    let mut member = blank(&node.at, name, since, keys);
    member.meaning = optional("meaning")?;
    member.unit = optional("unit")?;
    if let Some(since) = node.get("since") {
        member.since = lookup::revision(schema, since)?;
    }
    if let Some(particle) = node.get("pole_mass_of") {
        member.pole_mass_of = one_key(particle, schema)?.pop();
        if !schema.particles.iter().any(|known| Some(known.code) == member.pole_mass_of) {
            return Err(particle.expected("the name or code of one of the [particles]"));
        }
    }
    let mut stride = 1_usize;
    for index in indices {
        let axis = notation::axis(index, &schema.indices, &node.at)?;
        let next = stride.saturating_mul(axis.range.len());
        member.dimensions.push(Dimension { axis, stride });
        stride = next;
    }
    if stride > MAX_ELEMENTS {
        return Err(node.error(format!(
            "`{name}` has {stride} elements, and a member holds at most {MAX_ELEMENTS}; \
             declare a block with `columns` for sparse data"
        )));
    }
    Ok(member)
}

fn stored(node: &Node, schema: &Schema, block: &Block) -> Result<Member, Error> {
    node.allow(STORED_FIELDS)?;
    let mut member = described(node, schema, &block.since, Keys::Indices)?;
    member.ty = if block.kind == Kind::Info {
        node.choice("type", &[("text", Type::Text)])?.unwrap_or(Type::Text)
    } else {
        let types = [("real", Type::Real), ("int", Type::Integer), ("text", Type::Text)];
        node.choice("type", &types)?.unwrap_or(Type::Real)
    };
    if member.ty == Type::Text && block.kind != Kind::Info {
        return Err(node.error("text members belong in a block with `kind = \"info\"`"));
    }
    member.keys = keys(node, schema, &member)?;
    member.symmetry = symmetry(node, &member)?;
    member.absent_is_zero = node.choice("absent", &[("zero", ())])?.is_some();
    member.input_diagonal_is_unknown = node.choice("input_diagonal", &[("unknown", ())])?.is_some();
    member.unitary = node.flag_or("unitary", false)?;
    if member.unitary && (member.dimensions.len() != 2 || member.keys != Keys::Indices) {
        return Err(node.error("only a matrix that is keyed by its two indices can be `unitary`"));
    }
    let messages = [("warning", Message::Warning), ("error", Message::Error)];
    member.message = node.choice("message", &messages)?.unwrap_or(Message::None);
    if member.message != Message::None && member.ty != Type::Text {
        return Err(node.error("only a text member can be a `message`"));
    }
    for label in node.items("labels")? {
        member.labels.push(label.text()?.to_owned());
    }
    member.required = match node.get("required") {
        Some(part @ Node { value: Value::Text(_), .. }) => positions_within(part, &member)?,
        _ if node.flag_or("required", is_required_by_default(&member, block))? => {
            (0..member.count()).collect()
        }
        _ => Vec::new(),
    };
    Ok(member)
}

fn is_required_by_default(member: &Member, block: &Block) -> bool {
    let is_message = member.ty == Type::Text && matches!(member.keys, Keys::Repeated(_));
    member.since == block.since && !is_message
}

fn keys(node: &Node, schema: &Schema, member: &Member) -> Result<Keys, Error> {
    let (repeat, join) = (node.flag_or("repeat", false)?, node.flag_or("join", false)?);
    let (is_text, rank) = (member.ty == Type::Text, member.dimensions.len());
    let listed = match (node.get("key"), node.get("keys")) {
        (Some(key), Some(_)) => return Err(key.error("give either `key` or `keys`, not both")),
        (Some(key), None) if key.text().is_ok_and(|text| text == "Q=") => {
            let fits = rank == 0 && member.ty == Type::Real && !repeat && !join;
            return fits.then_some(Keys::Scale).ok_or_else(|| key.error("`Q=` is one real number"));
        }
        (Some(key), None) => Some(vec![one_key(key, schema)?]),
        (None, Some(keys)) => Some(key_list(keys, schema)?),
        (None, None) => None,
    };
    let single = match listed.as_deref() {
        Some([key]) if key.len() == 1 => Some(key[0]),
        _ => None,
    };
    match (single, listed) {
        (Some(key), _) if is_text && rank == 0 && join && !repeat => Ok(Keys::Joined(key)),
        _ if join => Err(node.error("`join` is for a text member with one `key` and no `repeat`")),
        (Some(key), _) if repeat && rank == usize::from(!is_text) => Ok(Keys::Repeated(key)),
        _ if repeat => Err(node.error("`repeat` needs one `key`, and for numbers one index")),
        _ if is_text && (single.is_none() || rank > 0) => {
            Err(node.error("a text member has one `key` and no index"))
        }
        (_, None) => Ok(Keys::Indices),
        (_, Some(keys)) if keys.len() == member.count() => Ok(Keys::Listed(keys)),
        (_, Some(keys)) => Err(node.error(format!(
            "mismatched shapes: `{}` has {} element(s) but {} key(s)",
            member.name,
            member.count(),
            keys.len()
        ))),
    }
}

/// An integer, a particle's name, or a list of those.
fn one_key(node: &Node, schema: &Schema) -> Result<Vec<i32>, Error> {
    let part = |node: &Node| match &node.value {
        Value::Text(name) => {
            let particle = schema.particles.iter().rfind(|particle| particle.name == *name);
            particle.map(|particle| particle.code).ok_or_else(|| {
                let hint = suggestion(name, schema.particles.iter().map(|p| p.name.as_str()));
                node.error(format!("the key `{name}` is not in [particles]{hint}"))
            })
        }
        _ => node.integer(),
    };
    match &node.value {
        Value::List(parts) if (1..=MAX_RANK).contains(&parts.len()) => {
            parts.iter().map(part).collect()
        }
        Value::List(_) => Err(node.error(format!("a key has from 1 to {MAX_RANK} integers"))),
        _ => Ok(vec![part(node)?]),
    }
}

fn key_list(node: &Node, schema: &Schema) -> Result<Vec<Vec<i32>>, Error> {
    let Value::Text(text) = &node.value else {
        return node.list()?.iter().map(|key| one_key(key, schema)).collect();
    };
    let range = notation::inclusive_range(text, &node.at)?;
    if range.end - range.start > MAX_SLOTS as i64 {
        return Err(node.error(format!("the range {text} is too large: at most {MAX_SLOTS} keys")));
    }
    Ok(range.map(|key| vec![key as i32]).collect())
}

fn symmetry(node: &Node, member: &Member) -> Result<Symmetry, Error> {
    let kinds = [
        ("symmetric", Symmetry::Symmetric as fn(_, _) -> _),
        ("hermitian", Symmetry::Hermitian),
        ("antisymmetric", Symmetry::Antisymmetric),
    ];
    let mut given = kinds.iter().filter_map(|(field, make)| Some((node.get(field)?, make)));
    let Some((pair, make)) = given.next() else { return Ok(Symmetry::None) };
    if let Some((second, _)) = given.next() {
        return Err(second.error("a member has at most one symmetry"));
    }
    let position = |node: &Node| usize::try_from(node.integer().ok()?).ok()?.checked_sub(1);
    let positions = pair.list().ok().and_then(|items| items.iter().map(position).collect());
    let rank = member.dimensions.len();
    let range = |position: usize| &member.dimensions[position].axis.range;
    match Option::<Vec<usize>>::as_deref(&positions) {
        Some(&[a, b]) if a != b && a < rank && b < rank => {
            if range(a) == range(b) {
                Ok(make(a, b))
            } else {
                Err(pair.error("mismatched shapes: the two indices have different ranges"))
            }
        }
        _ => Err(pair.expected("the positions of two of the member's indices, such as [1, 2]")),
    }
}

/// The positions of the elements within a part such as `1..4,1..5`.
fn positions_within(node: &Node, member: &Member) -> Result<Vec<usize>, Error> {
    let ranges = node.text()?.split(',').map(|text| notation::index_range(text, &node.at));
    let ranges: Vec<Range<usize>> = ranges.collect::<Result<_, _>>()?;
    let fits = |(part, Dimension { axis, .. }): (&Range<usize>, &Dimension)| {
        axis.range.start <= part.start && part.end <= axis.range.end
    };
    if ranges.len() != member.dimensions.len() || !ranges.iter().zip(&member.dimensions).all(fits) {
        let name = &member.name;
        return Err(node.error(format!("mismatched shapes: `required` is not a part of `{name}`")));
    }
    let within = |&position: &usize| {
        member.indices(position).iter().zip(&ranges).all(|(index, range)| range.contains(index))
    };
    Ok((0..member.count()).filter(within).collect())
}

fn copies(node: &Node, schema: &Schema, block: &Block) -> Result<Vec<Member>, Error> {
    node.allow(&["from", "copy", "keys"])?;
    let from = node.require("from")?;
    let from = &schema.blocks[lookup::find(schema, from.text()?, from)?];
    if (from.kind == Kind::Info) != (block.kind == Kind::Info) {
        return Err(node.error("members cannot be copied between text and numeric blocks"));
    }
    let copy = |name: &Node| {
        let wanted = name.text()?;
        let stored = || from.members.iter().filter(|member| !member.is_alias());
        let original = stored().rfind(|member| member.name == wanted).ok_or_else(|| {
            let hint = suggestion(wanted, stored().map(|member| member.name.as_str()));
            name.error(format!("`{}` stores no member `{wanted}`{hint}", from.name))
        })?;
        let mut member = Member {
            at: name.at.clone(),
            since: block.since.clone(),
            pole_mass_of: None,
            ..original.clone()
        };
        let required = if is_required_by_default(&member, block) { member.count() } else { 0 };
        member.required = (0..required).collect();
        Ok(member)
    };
    let mut members: Vec<Member> =
        node.items("copy")?.iter().map(copy).collect::<Result<_, _>>()?;
    if let Some(list) = node.get("keys") {
        let mut keys = key_list(list, schema)?;
        let count: usize = members.iter().map(Member::count).sum();
        if keys.len() != count || block.kind == Kind::Info {
            return Err(list.error(format!(
                "mismatched shapes: the copies have {count} numeric element(s) but {} key(s)",
                keys.len()
            )));
        }
        for member in &mut members {
            member.keys = Keys::Listed(keys.drain(..member.count()).collect());
        }
    }
    Ok(members)
}
