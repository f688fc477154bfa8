//! The Rust names that a declaration gives, and which of them are taken.

use std::collections::HashMap;

use crate::error::{Error, Location};

const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn else \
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

/// [`method_name`] as Rust code spells it: `aS` gives `r#as`, and `Self` gives `self_`.
pub fn getter_name(name: &str) -> String {
    match method_name(name) {
        word if ["crate", "self", "super"].contains(&word.as_str()) => word + "_",
        word if is_keyword(&word) => format!("r#{word}"),
        word => word,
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

fn is_keyword(word: &str) -> bool {
    KEYWORDS.split_whitespace().any(|keyword| keyword == word)
}

pub fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
}

pub fn not_an_identifier(name: &str, at: &Location, mend: &str) -> Error {
    at.error(format!(
        "`{name}` cannot be a Rust name, which is a letter and then letters, digits or `_`; {mend}"
    ))
}

/// What a name is given to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Named {
    /// A block or a group.
    Block,
    /// A member without indices.
    Value,
    /// A member with indices.
    Array,
    /// A column.
    Column,
    /// A particle.
    Particle,
}

/// The same word in two of these does not collide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Space {
    Method,
    Setter,
    Type,
    Constant,
}

impl Named {
    fn rust_names(self, name: &str) -> Vec<(Space, String)> {
        let (method, getter) = (method_name(name), (Space::Method, getter_name(name)));
        let constant = (Space::Constant, constant_name(name));
        match self {
            Named::Block => {
                let methods =
                    ["", "_mut", "_all"].map(|end| (Space::Method, format!("{method}{end}")));
                let types = ["", "Mut", "Row"].map(|end| (Space::Type, type_name(name) + end));
                methods.into_iter().chain(types).chain([constant]).collect()
            }
            Named::Value => {
                let setters =
                    ["set", "unset"].map(|verb| (Space::Setter, format!("{verb}_{method}")));
                [getter].into_iter().chain(setters).collect()
            }
            Named::Array => vec![getter, (Space::Setter, method + "_mut")],
            Named::Column => vec![getter],
            Named::Particle => vec![constant],
        }
    }

    fn mend(self) -> &'static str {
        match self {
            Named::Block => "rename it, and give the name in files as `header = \"...\"`",
            Named::Value | Named::Array => "rename one",
            Named::Column | Named::Particle => "rename it",
        }
    }
}

/// The Rust names of a document, a view or a module, each with the declaration that took it.
#[derive(Clone, Debug, Default)]
pub struct Scope(HashMap<(Space, String), Owner>);

#[derive(Clone, Debug)]
enum Owner {
    Library,
    Declaration(String, Location),
    Unnamed,
}

impl Scope {
    /// With only the library's own methods taken.
    pub fn new(of: Named) -> Scope {
        let reserved = match of {
            Named::Block => DOCUMENT_METHODS,
            Named::Value | Named::Array => VIEW_METHODS,
            Named::Column => "clone",
            Named::Particle => "",
        };
        Scope(
            reserved
                .split_whitespace()
                .map(|name| ((Space::Method, name.to_owned()), Owner::Library))
                .collect(),
        )
    }

    /// Takes the Rust names for `name`, if all are legal and free. Returns whether it has.
    pub fn try_take(&mut self, name: &str, what: Named) -> bool {
        let names = what.rust_names(name);
        let is_free = is_identifier(name)
            && names.iter().all(|rust| !is_keyword(&rust.1) && !self.0.contains_key(rust));
        if is_free {
            self.0.extend(names.into_iter().map(|rust| (rust, Owner::Unnamed)));
        }
        is_free
    }

    /// Takes the Rust names for a declaration, and returns what they are made from. One of the
    /// Accord's gains `accord_` where the user's has the name, so the user's must be taken first.
    pub(crate) fn take(&mut self, name: &str, what: Named, at: &Location) -> Result<String, Error> {
        if !is_identifier(name) {
            return Err(not_an_identifier(name, at, what.mend()));
        }
        let mut stem = name.to_owned();
        loop {
            let names = what.rust_names(&stem);
            if let Some((_, rust)) = names.iter().find(|(_, rust)| is_keyword(rust)) {
                return Err(
                    at.error(format!("`{name}` gives `{rust}`, a Rust keyword; {}", what.mend()))
                );
            }
            let Some((rust, owner)) =
                names.iter().find_map(|rust| Some((&rust.1, self.0.get(rust)?)))
            else {
                self.0.extend(
                    names
                        .into_iter()
                        .map(|rust| (rust, Owner::Declaration(name.to_owned(), at.clone()))),
                );
                return Ok(stem);
            };
            let other = match owner {
                Owner::Declaration(other, other_at)
                    if !at.in_accord || other_at.in_accord && stem == name =>
                {
                    format!("`{other}` ({other_at})")
                }
                Owner::Library => "a method of the library".to_owned(),
                Owner::Declaration(..) | Owner::Unnamed => {
                    stem.insert_str(0, "accord_");
                    continue;
                }
            };
            return Err(at.error(format!(
                "colliding names: `{name}` and {other} are both `{rust}` in Rust; {}",
                what.mend()
            )));
        }
    }
}

const PYTHON_KEYWORDS: &str = "and as assert async await break class continue def del elif else except finally for from \
    global if import in is lambda nonlocal not or pass raise return try while with yield";

/// The attribute in Python, which has `_` after a keyword.
#[doc(hidden)]
pub fn python_name(name: &str, suffix: &str) -> String {
    let name = method_name(name) + suffix;
    if PYTHON_KEYWORDS.split_whitespace().any(|keyword| keyword == name) {
        name + "_"
    } else {
        name
    }
}
