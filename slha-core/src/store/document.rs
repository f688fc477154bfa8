//! The one document type, which every schema's type dereferences to.
//!
//! Each folder adds its own methods to `Document`, so that none imports from a floor above it.
//! These are the files with an `impl Document`:
//!
//! | Methods for | Files |
//! |---|---|
//! | The array, warnings and the path | this one; `store/strict` |
//! | Blocks by name | `blocks/by_name`, `blocks/block`, `blocks/program`, `blocks/messages`, `blocks/declarations` |
//! | Decay tables | `decays/tables`, `decays/conjugate`, `decays/soundness` |
//! | Cross sections | `cross_sections/lookup`, `cross_sections/edit` |
//! | Particles and their flavours | `particles/mod`, `particles/names`, `particles/hints`, `particles/flavours`, `blocks/flavours` |
//! | Queries | `query/apply`, `query/parameters`, `query/hints` |
//! | Templates | `store/placeholders`, `query/template` |
//! | The edits behind every setter | `edit/entries`, `edit/headers`, `edit/sections`, `edit/pending`, `edit/text_values` |
//! | Checking | `check/mod`, `check/doubtful` |
//! | Two documents | `diff/compare`, `merge/sections`, `merge/rows`, `merge/copy`, `convert/mod`, `bindings/lines` |
//! | From one program to the next | `handoff/conversions`, `handoff/fill/mod` |
//! | Output | `write/writer`, `write/file`, `json/mod`, `typed/debug` |

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use crate::diagnostic::warning::Warning;
use crate::schema::definitions::Definitions;
use crate::schema::defs::{Keys, Type};
use crate::schema::slot;
use crate::store::Store;
use crate::store::block_id::BlockId;
use crate::store::sections::Id;
use crate::text::{chars, lines};

/// An SLHA document: the array of declared members, the decay tables and the text they came from.
///
/// `Slha`, like the type of any other schema, dereferences to this, so all of these methods work
/// on it. A function that takes `&Document` works with every schema.
#[derive(Clone)]
pub struct Document<V: ?Sized = [f64]> {
    pub(crate) store: Store,
    /// Makes an empty document of the same schema.
    pub(crate) blank: fn() -> Box<Document>,
    pub(crate) values: V,
}

impl Document {
    /// Removes everything (`SLHAClear`), and keeps the memory for reuse.
    pub fn clear(&mut self) {
        self.store.clear();
        self.values.fill(slot::UNSET);
    }

    /// The doubtful lines that reading met, in the file's order, up to 100,000 of them. Edits do
    /// not change the list.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 25 124\n 25 125\n")?;
    /// let warning = &point.warnings()[0];
    /// assert_eq!((warning.kind(), warning.line()), (slha::WarningKind::RepeatedKey, 3));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn warnings(&self) -> &[Warning] {
        &self.store.warnings
    }

    /// How many doubtful lines reading met, including those that were only counted.
    pub fn warning_count(&self) -> usize {
        self.store.warnings.len() + self.store.omitted_warnings
    }

    /// What edits and overlays have done that may not have been meant, in their order: two scales
    /// merged, a block added at another scale, an old value left on a line that was not read,
    /// and what a query's guards find: a new block, text for a number, a key of another length.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS spectrum\n 25 125\n")?;
    /// point.mass_mut().set_mh0(130.0);
    /// assert_eq!(point.edit_warnings()[0].line(), 2);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn edit_warnings(&self) -> &[Warning] {
        &self.store.edit_warnings
    }

    /// The file that this was read from, as it was given, or else the [name](crate::Reader::name) for
    /// messages.
    pub fn path(&self) -> Option<&Path> {
        self.store.source.path()
    }

    /// Whether this was cut out of an LHE file.
    pub fn is_from_event_file(&self) -> bool {
        self.store.source.event_file.is_some()
    }

    /// The lines as they were read, each with its number in the input. Edits do not show here.
    pub fn source_lines(&self) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
        let source = &self.store.source;
        (source.lines_before + 1..)
            .zip(lines::lines(&source.text).map(|(text, _)| chars::decode(text)))
    }

    /// The array of declared members, which the constants in `layout` index from 0.
    ///
    /// An unset member is a NaN here. The accessors and [`value_at`](Self::value_at) tell it from
    /// a NaN in the file.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// One slot of the array; `None` if it is unset or past the end.
    pub fn value_at(&self, offset: usize) -> Option<f64> {
        slot::get(*self.values.get(offset)?)
    }

    /// Whether any of these slots is set (`SLHAExist`).
    pub fn exists(&self, offset: usize, length: usize) -> bool {
        self.values.iter().skip(offset).take(length).any(|&value| slot::get(value).is_some())
    }

    /// Whether all of these slots are set (`SLHAValid`).
    ///
    /// Of a block that lies wholly in the range, only the members of its first revision count, so
    /// that a later Accord cannot change the answer.
    pub fn is_valid(&self, offset: usize, length: usize) -> bool {
        let end = offset.saturating_add(length);
        let Some(values) = self.values.get(offset..end) else { return false };
        let mut needed = vec![true; length];
        for block in self.defs().blocks {
            let Some(start) = block.offset.filter(|&at| at >= offset && at + block.len <= end)
            else {
                continue;
            };
            let needed = &mut needed[start - offset..][..block.len];
            needed.fill(false);
            let stored =
                block.members.iter().filter(|m| m.ty != Type::Text && m.keys != Keys::Alias);
            for member in stored {
                member.required.iter().for_each(|position| needed[member.slot + position] = true);
            }
        }
        values.iter().zip(needed).all(|(&value, needed)| !needed || slot::get(value).is_some())
    }

    /// Becomes a copy of a document of the same schema.
    pub(crate) fn assign(&mut self, other: &Document) {
        self.store = other.store.clone();
        self.values.copy_from_slice(&other.values);
    }

    pub(crate) fn defs(&self) -> &'static Definitions {
        self.store.defs
    }

    /// The last section of a declared block: the one that the array shows.
    pub(crate) fn last_of(&self, block: usize) -> Option<Id> {
        self.store.catalog.last(BlockId::declared(block))
    }

    /// The last section with this label, whether or not the schema declares it.
    pub(crate) fn last_labelled(&self, label: impl AsRef<[u8]>) -> Option<Id> {
        self.store.catalog.last(self.store.catalog.find(label.as_ref())?)
    }

    /// The head of a block whose header names a particle.
    pub(crate) fn particle_block(&self, block: usize, code: i32) -> Option<Id> {
        self.last_labelled(format!("{} {code}", self.defs().blocks[block].header))
    }

    /// The slots of the array that show this head, if any do.
    pub(crate) fn slots_of(&self, head: Id) -> Option<Range<usize>> {
        let block = self.store.sections[head].declared()?;
        let def = &self.defs().blocks[block];
        def.offset.filter(|_| self.last_of(block) == Some(head)).map(|at| at..at + def.len)
    }

    /// The members of any head of a declared block. Those not in the array are decoded on first use.
    pub(crate) fn values_of(&self, head: Id) -> &[f64] {
        if let Some(slots) = self.slots_of(head) {
            return &self.values[slots];
        }
        self.store.body(head).values.get_or_init(|| {
            let block = self.store.sections[head].declared();
            let mut values = vec![slot::UNSET; block.map_or(0, |id| self.defs().blocks[id].len)];
            self.store.decode(head, &mut values);
            values.into()
        })
    }

    /// Decodes a declared block's part of the array afresh.
    pub(crate) fn reload(&mut self, block: usize) {
        let def = &self.defs().blocks[block];
        let Some(offset) = def.offset else { return };
        let last = self.last_of(block);
        let values = &mut self.values[offset..offset + def.len];
        match last {
            Some(head) => self.store.decode(head, values),
            None => values.fill(slot::UNSET),
        }
    }
}
