//! The document in memory: its text, cut into sections, and the numbers decoded from that text.
//!
//! The text is the record. The array and the arena hold what the parsers make of it, and an edit
//! changes a line and then decodes that line again. The one shortcut is in `pending`.
//!
//! # An example
//!
//! ```text
//! line  text                     section  block  scale
//!    1  # a spectrum             1
//!    2  BLOCK GAUGE Q= 1000      2        GAUGE  1000    superseded
//!    3    1  0.36
//!    4    3  1.06
//!    5  BLOCK GAUGE Q= 2e16      3        GAUGE  2e16    a head
//!    6    3  0.70
//!    7  BLOCK GAUGE Q= 1000      4        GAUGE  1000    a head, merged with section 2
//!    8    3  1.07
//!    9  # the decays             (the trailer of section 4)
//!   10  DECAY 25 0.004           5        DECAY 25       a head
//!   11    0.58  2  5 -5
//! ```
//!
//! - A **section** is one header with its rows: a span of the `source`. Section 1 is the preamble,
//!   which every document has. The comments after a section's last row are its *trailer*.
//! - A header's *label* is its name and arguments, without the scale. The **catalog** gives each label
//!   a `BlockId`, and knows its last section: for GAUGE, section 4.
//!   Each section points to the one before it with that label, so GAUGE is 4, 3, 2.
//! - Sections of one block at one scale are merged, and the last of them is their **head**. The others
//!   are *superseded*. Most functions take a head.
//!   `GAUGE:3@1000` looks in sections 2 and 4, and the later 1.07 wins.
//!   `GAUGE:1@1000` is still 0.36.
//! - The **array** is the `[f64; N]` that typed getters read. It has the declared members of each
//!   block's last head, here section 4 with section 2.
//! - The **arena** is two flat vectors with every decay channel, here that of line 11.
//! - A **body** is a section's own copy of its lines, made when it is first edited. After
//!   `set("GAUGE:3@2e16", 0.71)` section 3 has one, and a write copies the others from the source.
//!
//! # The files
//!
//! | Job | Files |
//! |---|---|
//! | The parts above | `source`, `sections`, `catalog`, `block_id`, `body`, `arena` |
//! | The array, and a schema's type around it | `document`, `storage` |
//! | Finding rows | `rows`, `by_key`, `twins` (imaginary parts), `row` (the public view of one) |
//! | Blocks without a declaration | `free`, `numeric_layout`, `rivals` |
//! | The open places of a template | `placeholders` |
//! | Values that are unknown, and not absent | `unread` |
//! | What edits and writes must know | `pending`, `strays`, `strict`, `home` |

pub mod arena;
pub mod block_id;
pub mod body;
pub mod by_key;
pub mod catalog;
pub mod document;
pub mod free;
pub mod home;
pub mod numeric_layout;
pub mod pending;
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
pub mod unread;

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
    pub unread: Vec<strays::UnreadLine>,
    /// Whether a declared block of the source has a row that sets no number, such as a placeholder.
    pub has_rows_without_numbers: bool,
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
    pub repeated: Vec<block_id::BlockId>,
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
            unread: Vec::new(),
            has_rows_without_numbers: false,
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
        self.unread.clear();
        self.has_rows_without_numbers = false;
        self.warnings.clear();
        self.edit_warnings.clear();
        (self.omitted_warnings, self.overlaid_warnings, self.is_edited) = (0, 0, false);
        self.scratch.key_hashes.clear();
        self.scratch.repeated.clear();
    }
}
