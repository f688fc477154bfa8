//! The Rust names of declarations, and the check that they are legal and distinct.

use std::collections::HashMap;

use crate::error::{Error, Location};
use crate::model::{Block, Member, Schema, Twin};

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// Names that generated code defines itself, or that must stay reachable on a document.
const DOCUMENT_METHODS: &str = "new parse read read_from clone clear get set remove write block \
    blocks decays warnings values overlay";
const VIEW_METHODS: &str = "clone exists is_valid missing at_scale add_scale";

/// The getter's name: `MSf` gives `msf`, and `USfFlat` gives `usf_flat`.
pub fn method_name(name: &str) -> String {
    match name.strip_suffix("Flat") {
        Some(matrix) if !matrix.is_empty() => format!("{}_flat", matrix.to_ascii_lowercase()),
        _ => name.to_ascii_lowercase(),
    }
}

/// A constant's name: `nu_e` gives `NU_E`.
pub fn constant_name(name: &str) -> String {
    name.to_ascii_uppercase()
}

/// A type's name: `my_model` gives `MyModel`.
pub fn type_name(name: &str) -> String {
    let capitalised = |word: &str| -> String {
        let mut letters = word.chars();
        letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
    };
    name.split('_').map(capitalised).collect()
}

fn check_identifier(name: &str, at: &Location, mend: &str) -> Result<(), Error> {
    let legal = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
    match legal {
        true => Ok(()),
        false => Err(at.error(format!(
            "`{name}` cannot be a Rust name, which is a letter and then letters, digits or `_`; {mend}"
        ))),
    }
}

pub fn check_axis(name: &str, at: &Location) -> Result<(), Error> {
    check_identifier(name, at, "rename it")?;
    let numbered = |prefix| {
        name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    if name == "Self" || numbered("Flat") || numbered("From") {
        return Err(at.error(format!("the name `{name}` is reserved; rename it")));
    }
    Ok(())
}

/// The Rust names taken in one namespace, each with the declaration that took it.
#[derive(Default)]
struct Scope(HashMap<String, String>);

impl Scope {
    fn reserving(names: &str) -> Scope {
        let taken = |name: &str| (name.to_owned(), "a method of the library".to_owned());
        Scope(names.split_whitespace().map(taken).collect())
    }

    fn claim(&mut self, rust: String, name: &str, at: &Location, mend: &str) -> Result<(), Error> {
        check_identifier(name, at, mend)?;
        if KEYWORDS.split_whitespace().any(|keyword| keyword == rust) {
            return Err(at.error(format!("`{name}` gives `{rust}`, a Rust keyword; {mend}")));
        }
        match self.0.insert(rust.clone(), format!("`{name}` ({at})")) {
            None => Ok(()),
            Some(other) => Err(at.error(format!(
                "colliding names: `{name}` and {other} are both `{rust}` in Rust; {mend}"
            ))),
        }
    }
}

pub fn check(schema: &Schema) -> Result<(), Error> {
    check_headers(schema)?;
    let mend = "rename it, and give the name in files as `header = \"...\"`";
    let (mut methods, mut types) = (Scope::reserving(DOCUMENT_METHODS), Scope::default());
    let blocks = schema.blocks.iter().map(|block| (&block.name, &block.at));
    for (name, at) in blocks.chain(schema.groups.iter().map(|group| (&group.name, &group.at))) {
        for suffix in ["", "_mut", "_all"] {
            methods.claim(method_name(name) + suffix, name, at, mend)?;
        }
        for suffix in ["", "Mut", "Row"] {
            types.claim(type_name(name) + suffix, name, at, mend)?;
        }
    }
    for block in &schema.blocks {
        check_members(&block.members, block.twin != Twin::None)?;
        check_columns(block)?;
    }
    for group in &schema.groups {
        check_members(&group.members, schema.blocks[group.blocks.start].twin != Twin::None)?;
    }
    let mut constants = Scope::default();
    for particle in schema.particles.iter().filter(|particle| !particle.is_hidden) {
        constants.claim(
            constant_name(&particle.name),
            &particle.name,
            &particle.at,
            "rename it",
        )?;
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

fn check_members(members: &[Member], complex: bool) -> Result<(), Error> {
    let (mut getters, mut setters) = (Scope::reserving(VIEW_METHODS), Scope::default());
    for member in members {
        let method = method_name(&member.name);
        let has_complex = complex && member.has_imaginary_part();
        let forms = [Some(method.clone()), has_complex.then(|| format!("{method}_complex"))];
        for form in forms.into_iter().flatten() {
            let setter = match member.dimensions.is_empty() {
                true => format!("set_{form}"),
                false => format!("{form}_mut"),
            };
            getters.claim(form, &member.name, &member.at, "rename one")?;
            setters.claim(setter, &member.name, &member.at, "rename one")?;
        }
    }
    Ok(())
}

fn check_columns(block: &Block) -> Result<(), Error> {
    let mut getters = Scope::reserving("clone");
    for column in &block.columns {
        getters.claim(method_name(&column.name), &column.name, &column.at, "rename it")?;
    }
    Ok(())
}
