//! Sorts the rows of two sections by the entry that they give.
//!
//! A parsed row is ten times the size of its text. So only the place and text of each row is held,
//! and a row is parsed again when its entry has its turn.

use hashbrown::HashMap;

use crate::schema::key::Key;
use crate::store::Store;
use crate::store::body::Line;
use crate::store::rows::{Located, Place};
use crate::store::sections::Id;
use crate::syntax::columns::{self, Qualifiers};
use crate::syntax::entry::Entry;
use crate::syntax::header::ProcessHeader;
use crate::syntax::members;
use crate::syntax::shape::Shape;
use crate::text::scale::SeenScales;

/// What the rows of one entry share.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Unread,
    /// Where a row's comment outranks its key.
    Slot(usize),
    Key(Key, Qualifiers),
}

/// An unparsed row.
pub struct HeldRow<'a> {
    /// Entries are numbered in the order of their first new row.
    pub entry: u32,
    pub section: Id,
    pub line: Line<'a>,
}

impl<'a> HeldRow<'a> {
    pub fn place(&self) -> Place {
        (self.section, self.line.index)
    }

    /// `store` is the one that has the row.
    pub fn parse(&self, store: &Store) -> Located<'a> {
        let entry = store.shape(self.section).parse(self.line.text);
        Located { section: self.section, line: self.line, entry }
    }
}

/// Both sorted by entry, and within each in the file's order.
pub struct RowsByEntry<'a> {
    /// The rows that are there. Those of an entry without a new row are left out.
    pub old: Vec<HeldRow<'a>>,
    /// The rows that are laid over them, each with its position among all of those.
    pub new: Vec<(usize, HeldRow<'a>)>,
}

impl<'a> RowsByEntry<'a> {
    pub fn new(store: &'a Store, head: Id, new_rows: impl Iterator<Item = Located<'a>>) -> Self {
        let (shape, mut scales) = (store.shape(head), SeenScales::default());
        let mut identity = |entry: &Entry<'_>| match (&entry.key, shape) {
            (None, _) => Identity::Unread,
            (_, Shape::Members(block))
                if block.def.named_by_comment
                    && let Some(slot) = members::slot_of(entry, block) =>
            {
                Identity::Slot(slot)
            }
            (Some(key), shape) => Identity::Key(
                key.clone(),
                columns::hashable_qualifiers(entry, shape.columns(), &mut scales),
            ),
        };
        // An old row also gives way to a new one that has the same entry under another key.
        let respelt = |identity: &Identity| match identity {
            Identity::Key(key, qualifiers) => {
                Some(Identity::Key(store.def(head)?.shared_key(key)?, qualifiers.clone()))
            }
            _ => None,
        };

        let (mut entries, mut respelt_entries, mut new) =
            (HashMap::new(), HashMap::new(), Vec::new());
        for (position, Located { section, line, entry }) in new_rows.enumerate() {
            let next = entries.len() as u32;
            let entry = *entries.entry(identity(&entry)).or_insert_with_key(|identity| {
                respelt_entries.extend(respelt(identity).map(|shared| (shared, next)));
                next
            });
            new.push((position, HeldRow { entry, section, line }));
        }
        let old_rows = sections_of(store, head).into_iter().flat_map(|id| store.rows(id));
        let old = old_rows.filter_map(|Located { section, line, entry }| {
            let exact = identity(&entry);
            let entry = *entries.get(&exact).or_else(|| respelt_entries.get(&respelt(&exact)?))?;
            Some(HeldRow { entry, section, line })
        });
        let mut old: Vec<_> = old.collect();
        old.sort_by_key(|row| row.entry);
        new.sort_unstable_by_key(|(position, row)| (row.entry, *position));
        RowsByEntry { old, new }
    }
}

/// The sections whose rows count as the head's.
fn sections_of(store: &Store, head: Id) -> Vec<Id> {
    match store.shape(head) {
        Shape::CrossSection => ProcessHeader::parse(store.header(head).text)
            .map(|process| store.sections_of_process(&process))
            .unwrap_or_default(),
        _ => store.occurrences(head).to_vec(),
    }
}
