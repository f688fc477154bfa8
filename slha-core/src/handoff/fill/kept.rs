//! The rows for which the spectrum has no value: which of them may stay, and how they are reported.

use crate::conventions::numbers::spelt;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::BlockKind;
use crate::store::body::Line;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::comment::{self, NamePart};
use crate::text::fields::Fields;
use crate::text::{chars, listing, order};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The card's value would make the physics that of another point.
    Essential,
    /// It follows from the card's model.
    Dependent,
    Other,
}

pub struct Kept {
    /// Its query.
    pub address: String,
    pub role: Role,
    name: Option<String>,
    line: Option<usize>,
}

impl Kept {
    pub fn new(address: String, role: Role, line: Line<'_>, fields: &Fields<'_>) -> Kept {
        let comment = chars::decode(fields.comment().unwrap_or_default());
        let name =
            comment::sole_name(&comment).filter(|_| role != Role::Dependent).map(str::to_owned);
        Kept { address, role, name, line: line.source_line() }
    }

    fn block(&self) -> &str {
        self.address.split([':', '@']).next().unwrap_or_default()
    }

    fn spelt(&self) -> String {
        self.name
            .as_ref()
            .map_or_else(|| self.address.clone(), |name| format!("{} ({name})", self.address))
    }
}

/// Whether a comment has MadGraph's form for a value that is no input: `w+ : MW`.
pub fn follows_from_model(fields: &Fields<'_>) -> bool {
    let comment = chars::decode(fields.comment().unwrap_or_default());
    comment::names(&comment).first().is_some_and(|&(_, part)| part == NamePart::BeforeColon)
}

/// Of an undeclared block, only the name suggests it. That can add a refusal, and changes no number.
pub fn is_mixing(card: &Document, head: Id) -> bool {
    let defs = card.defs();
    let is_declared_mixing = |block: usize| defs.blocks[block].kind == BlockKind::Mixing;
    let mut other_names = defs
        .conventions
        .other_names
        .iter()
        .filter(|name| card.last_labelled(name.header) == Some(head));
    match card.store.sections[head].declared() {
        Some(block) => is_declared_mixing(block),
        None => {
            other_names.any(|name| is_declared_mixing(name.entry.block))
                || card.name_of(head).to_ascii_uppercase().windows(3).any(|part| part == b"MIX")
        }
    }
}

pub fn role_of(card: &Document, head: Id, key: &[i32]) -> Role {
    let (defs, block) = (card.defs(), card.store.sections[head].declared());
    let is_new_mass = block.is_some()
        && block == defs.masses
        && matches!(key, [code] if !defs.conventions.standard_model.contains(&code.wrapping_abs()));
    let is_coupling = defs
        .conventions
        .couplings
        .iter()
        .any(|entry| Some(entry.block) == block && entry.key == key);
    if is_new_mass || is_coupling || is_mixing(card, head) { Role::Essential } else { Role::Other }
}

/// A block's name or an entry's query, as [`Kept`] spells it.
fn normalised(card: &Document, item: &str) -> Result<String> {
    let (name, key) = item.trim().split_once(':').unwrap_or((item.trim(), ""));
    if card.find_block(name).is_none()
        && !name.eq_ignore_ascii_case("all")
        && !name.eq_ignore_ascii_case("DECAY")
    {
        let message = format!(
            "you allowed {} to keep its values, but the card has no such block",
            chars::quoted(name.as_bytes())
        );
        return Err(Error::new(ErrorKind::BadQuery, message).in_file(card.path()));
    }
    let part = |part: &str| part.trim().parse().or_else(|_| card.particle_code(part.trim()));
    Ok(spelt(
        &name.to_ascii_uppercase(),
        &key.split_terminator(',').map(part).collect::<Result<Vec<_>>>()?,
    ))
}

pub fn require_allowed(
    card: &Document,
    kept: &[Kept],
    allow: &[&str],
    obstacles: &[Warning],
) -> Result<()> {
    const MOST_LISTED: usize = 6;
    let allow = allow.iter().map(|item| normalised(card, item)).collect::<Result<Vec<_>>>()?;
    let is_allowed = |row: &Kept| {
        allow.iter().any(|item| {
            ["ALL", row.block(), row.address.split('@').next().unwrap_or_default()]
                .contains(&item.as_str())
        })
    };
    let missing: Vec<_> =
        kept.iter().filter(|row| row.role == Role::Essential && !is_allowed(row)).collect();
    let Some(first) = missing.first() else { return Ok(()) };
    let of_block = |rows: &Vec<&Kept>| match rows.len() {
        ..=MOST_LISTED => rows.iter().map(|row| row.spelt()).collect::<Vec<_>>().join(", "),
        count => format!("{count} rows of {}, from {}", rows[0].block(), rows[0].spelt()),
    };
    let blocks = order::grouped(missing.iter().copied(), |row| row.block());
    let listed: Vec<_> = blocks.iter().map(of_block).collect();
    let allowed: Vec<_> = blocks
        .iter()
        .map(|rows| if rows.len() == 1 { &rows[0].address } else { rows[0].block() })
        .collect();
    let causes: Vec<_> =
        obstacles.iter().map(|obstacle| format!(" {}.", obstacle.message)).collect();
    let message = format!(
        "the spectrum has no value for {}.{} Keeping the card's old values would mix two \
         different parameter points; give a further file that has them, or allow them to stay, \
         as with `--allow {}`",
        listed.join("; "),
        causes.concat(),
        allowed.join(" --allow ")
    );
    Err(Error::new(ErrorKind::MissingValues, message).in_file(card.path()).on_line(first.line))
}

/// One for each block, and one for all that follows from the model.
pub fn notes(card: &Document, kept: &[Kept]) -> Vec<Warning> {
    let groups = order::grouped(kept, |row| (row.role != Role::Dependent).then(|| row.block()));
    let note = |rows: &Vec<&Kept>| {
        let listed = listing::and(&rows.iter().map(|row| row.spelt()).collect::<Vec<_>>());
        let message = match rows[0].role {
            Role::Dependent => format!("kept what the card's model fixes: {listed}"),
            _ => format!("kept the card's {listed}"),
        };
        card.store.general_warning(WarningKind::KeptValue, message)
    };
    groups.iter().map(note).collect()
}
