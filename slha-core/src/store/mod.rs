//! Everything in a document but the array: the text, cut into sections, and the decay arena.
//!
//! The text is the record. The array and the arena hold what the parsers make of it, and an edit
//! changes a line and then decodes that line again. The one shortcut is in `live`.

pub mod arena;
pub mod body;
pub mod by_key;
pub mod catalog;
pub mod document;
pub mod family;
pub mod free;
pub mod home;
pub mod live;
pub mod numbers;
mod placeholders;
mod rivals;
pub mod row;
pub mod rows;
pub mod sections;
pub mod source;
pub mod storage;
pub mod strays;
mod strict;
pub mod twins;

use hashbrown::HashMap;
use once_cell::sync::OnceCell;

use crate::diagnostic::warning::Warning;
use crate::schema::definitions::Definitions;
use crate::schema::key::Key;

#[derive(Clone, Debug)]
pub struct Store {
    pub defs: &'static Definitions,
    pub source: source::Source,
    pub sections: sections::Sections,
    pub catalog: catalog::Catalog,
    pub arena: arena::Arena,
    /// Cross sections by their sorted final state, in the file's order.
    pub processes: OnceCell<HashMap<Key, Vec<sections::Id>>>,
    pub strays: Option<Box<strays::Strays>>,
    pub warnings: Vec<Warning>,
    /// Those past the limit on how many are kept.
    pub omitted_warnings: usize,
    /// How many of the last warnings came with other documents.
    pub overlaid_warnings: usize,
    pub edit_warnings: Vec<Warning>,
    pub is_edited: bool,
    /// Whether an edit that would warn is refused.
    pub is_strict: bool,
    /// Kept between reads, so that a reused document allocates nothing.
    pub scratch: Scratch,
}

#[derive(Clone, Debug, Default)]
pub struct Scratch {
    pub key_hashes: Vec<u64>,
    pub values: Vec<f64>,
    pub repeated: Vec<family::Family>,
}

impl Store {
    pub fn new(defs: &'static Definitions) -> Store {
        Store {
            defs,
            source: source::Source::default(),
            sections: sections::Sections::new(),
            catalog: catalog::Catalog::new(defs.blocks.len()),
            arena: arena::Arena::default(),
            processes: OnceCell::new(),
            strays: None,
            warnings: Vec::new(),
            omitted_warnings: 0,
            overlaid_warnings: 0,
            edit_warnings: Vec::new(),
            is_edited: false,
            is_strict: false,
            scratch: Scratch::default(),
        }
    }

    /// Whether nothing has been read or set since it was made or cleared.
    pub fn is_clear(&self) -> bool {
        !self.is_edited
            && self.sections.len() == 1
            && self.source.is_clear()
            && self.warnings.is_empty()
            && self.sections[sections::Id::PREAMBLE].body.get().is_none()
    }

    /// About how long the text is, with what edits have added.
    pub fn size_hint(&self) -> usize {
        const USUAL_LINE: usize = 80;
        let bodies = self
            .sections
            .iter()
            .filter(|(_, section)| section.line == 0)
            .filter_map(|(_, section)| section.body.get());
        self.source.text.len() + 1024 + bodies.map(|body| USUAL_LINE * body.end()).sum::<usize>()
    }

    /// Whether it has any block, decay table or cross section.
    pub fn has_sections(&self) -> bool {
        self.sections.iter().any(|(_, section)| !matches!(section.kind, sections::Kind::Loose))
    }

    pub fn clear(&mut self) {
        self.source.clear();
        self.sections.clear();
        self.catalog.clear();
        self.arena.clear();
        self.processes.take();
        self.strays = None;
        self.warnings.clear();
        self.edit_warnings.clear();
        (self.omitted_warnings, self.overlaid_warnings, self.is_edited) = (0, 0, false);
        self.scratch.key_hashes.clear();
        self.scratch.repeated.clear();
    }
}
