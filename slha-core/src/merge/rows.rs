//! Lays the rows of one section over those of another.

use hashbrown::{HashMap, HashSet};
use smallvec::SmallVec;

use crate::diagnostic::warning::Warning;
use crate::merge::entries::{HeldRow, RowsByEntry};
use crate::schema::block_index::BlockIndex;
use crate::store::document::Document;
use crate::store::rows::{Located, Place};
use crate::store::sections::Id;
use crate::store::{Store, free};
use crate::syntax::columns::CROSS_SECTION;
use crate::syntax::entry::Entry;
use crate::syntax::members;
use crate::syntax::shape::Shape;

/// Where a new row goes.
#[derive(Clone, Copy)]
enum Destination {
    EndOf(Id),
    InPlaceOf(Place),
}

/// All that an overlay will do to one block. It is made before any line changes, since it reads them.
#[derive(Default)]
struct Changes {
    /// By the new row's position. A row may go to several places, or to none.
    moves: Vec<(usize, Destination)>,
    unwanted: Vec<Place>,
    warnings: Vec<Warning>,
}

impl Changes {
    fn plan(store: &Store, head: Id, other: &Store, sections: &[Id]) -> Changes {
        let rows = RowsByEntry::new(store, head, sections.iter().flat_map(|&id| other.rows(id)));
        let (mut changes, mut rest) = (Changes::default(), &rows.old[..]);
        for new in rows.new.chunk_by(|(_, a), (_, b)| a.entry == b.entry) {
            let (old, later) =
                rest.split_at(rest.partition_point(|row| row.entry == new[0].1.entry));
            OneEntry { store, other, head, old, new }.decide(&mut changes);
            rest = later;
        }
        changes.warnings.sort_by_key(Warning::line);
        changes.moves.sort_by_key(|&(position, _)| position);
        changes
    }
}

impl Document {
    /// Lays the rows of these sections of `other` over those of `head`.
    pub(crate) fn overlay_rows(&mut self, head: Id, other: &Store, sections: &[Id]) {
        let shape = self.store.shape(head);
        // A table has been emptied for its new channels, so they have nothing to match.
        let is_table = matches!(shape, Shape::Channel);
        let changes = if is_table {
            Changes::default()
        } else {
            Changes::plan(&self.store, head, other, sections)
        };
        self.store.warn_all(changes.warnings);

        let (mut moves, mut stale) = (changes.moves.into_iter().peekable(), Vec::new());
        for (position, row) in sections.iter().flat_map(|&id| other.rows(id)).enumerate() {
            let draft = self.adopt(row.line);
            if is_table {
                self.store.push_line(head, &draft);
            }
            while let Some((_, destination)) = moves.next_if(|&(next, _)| next == position) {
                match (destination, shape) {
                    (Destination::EndOf(id), _) => _ = self.store.push_line(id, &draft),
                    (Destination::InPlaceOf(place), Shape::Info) => {
                        self.store.replace_value(place, &draft)
                    }
                    // A new line is laid out when it is written, but a replaced one stays as it is.
                    (Destination::InPlaceOf(place), _) => {
                        self.store.replace_value(place, &draft.clone().with_safe_numbers())
                    }
                }
            }
            stale.extend(row.entry.key.filter(|key| self.store.stray(head, key).is_some()));
        }
        self.store.remove_lines(&changes.unwanted);
        for key in &stale {
            self.store.warn_of_stray(head, key);
        }
        if let Shape::Members(block) = shape
            && block.def.named_by_comment
            && has_key_of_two_members(&self.store, head, block)
        {
            self.renumber(head, block);
        }
        self.refresh_all(head);
    }
}

/// Two documents may number the members differently, where comments name them.
fn has_key_of_two_members(store: &Store, head: Id, block: &BlockIndex) -> bool {
    let mut slots = HashMap::new();
    store.merged_rows(head).any(|row| {
        let slot = members::slot_of(&row.entry, block);
        slots.insert(row.entry.key, slot).is_some_and(|other| other != slot)
    })
}

/// The rows of one entry: those that `store` has, and at least one from `other`.
#[derive(Clone, Copy)]
struct OneEntry<'r, 'a> {
    store: &'a Store,
    other: &'a Store,
    head: Id,
    old: &'r [HeldRow<'a>],
    new: &'r [(usize, HeldRow<'a>)],
}

impl<'a> OneEntry<'_, 'a> {
    fn old_rows(self) -> impl DoubleEndedIterator<Item = Located<'a>> + ExactSizeIterator {
        self.old.iter().map(move |row| row.parse(self.store))
    }

    fn new_rows(self) -> impl Iterator<Item = Located<'a>> {
        self.new.iter().map(move |(_, row)| row.parse(self.other))
    }

    fn positions(self) -> impl DoubleEndedIterator<Item = usize> {
        self.new.iter().map(|&(position, _)| position)
    }

    fn decide(self, changes: &mut Changes) {
        let (def, first) = (self.store.def(self.head), self.new[0].1.parse(self.other).entry);
        let Some(key) = &first.key else {
            return self.add_missing(changes, |entry| free::normalised(entry, 0));
        };
        let (shape, is_list) =
            (self.store.shape(self.head), def.is_some_and(|def| def.is_list(key)));
        let is_named = matches!(shape, Shape::Members(block) if block.def.named_by_comment && members::slot_of(&first, block).is_some());
        let program =
            |entry: &Entry<'a>| entry.fields.text(CROSS_SECTION.len()..entry.fields.len());
        match shape {
            Shape::Info if is_list => {
                self.add_missing(changes, |entry| entry.message().into_owned())
            }
            _ if !is_named && def.is_some_and(|def| def.key_may_repeat(key)) => {
                // A later text replaces an earlier one, but a list goes on.
                let last = self.new.last().map(|(_, row)| row.section);
                let start =
                    self.new.iter().position(|(_, row)| is_list || Some(row.section) == last);
                OneEntry { new: &self.new[start.unwrap_or(0)..], ..self }
                    .replace_list(changes, is_list);
            }
            Shape::CrossSection
                if self.new_rows().skip(1).any(|row| program(&row.entry) != program(&first)) =>
            {
                self.replace_list(changes, false);
            }
            Shape::Free => self.decide_undeclared(changes),
            _ => self.replace(changes),
        }
    }

    /// The last new row takes the place of each old one, and goes where programs look first or last.
    fn replace(self, changes: &mut Changes) {
        let Some(last) = self.positions().next_back() else { return };
        if self.old.is_empty() || !matches!(self.store.shape(self.head), Shape::CrossSection) {
            let copies =
                self.store.copies_without(self.head, self.old.iter().map(|row| row.section));
            changes.moves.extend(copies.into_iter().map(|id| (last, Destination::EndOf(id))));
        }
        changes
            .moves
            .extend(self.old.iter().map(|row| (last, Destination::InPlaceOf(row.place()))));
    }

    /// The new rows take the place of the old: once, or in each section.
    fn replace_list(self, changes: &mut Changes, is_once: bool) {
        if self.is_unchanged() {
            return;
        }
        let (first, mut added_to) = (self.new[0].0, SmallVec::<[Id; 2]>::new());
        for rows in self.old.chunk_by(|a, b| is_once || a.section == b.section) {
            let Some((last, others)) = rows.split_last() else { continue };
            changes.unwanted.extend(others.iter().map(HeldRow::place));
            changes.moves.push((first, Destination::InPlaceOf(last.place())));
            added_to.push(last.section);
        }
        if self.old.is_empty() {
            changes.moves.push((first, Destination::EndOf(self.head)));
            added_to.push(self.head);
        }
        for position in self.positions().skip(1) {
            changes.moves.extend(added_to.iter().map(|&id| (position, Destination::EndOf(id))));
        }
    }

    fn add_missing(self, changes: &mut Changes, content: impl Fn(&Entry<'_>) -> String) {
        let known: HashSet<_> = self.old_rows().map(|row| content(&row.entry)).collect();
        for (row, position) in self.new_rows().zip(self.positions()) {
            if !known.contains(&content(&row.entry)) {
                changes.moves.push((position, Destination::EndOf(self.head)));
            }
        }
    }

    /// Without a layout, a row overrides only what is plainly the same entry.
    fn decide_undeclared(self, changes: &mut Changes) {
        if self.new.len() > 1 && self.is_unchanged() {
            return;
        }
        let are_bare = !self.old.is_empty()
            && self.old_rows().chain(self.new_rows()).all(|row| free::is_bare(&row.entry));
        if are_bare
            || free::is_one_in_each_copy(self.old_rows())
                && free::is_one_in_each_copy(self.new_rows())
        {
            changes.warnings.extend(self.store.overwriting_warning(self.old_rows()));
            return self.replace(changes);
        }
        // Otherwise two rows are one entry if all but their first value is the same.
        let content = |Located { entry, .. }: &Located<'_>| {
            let has_columns = free::has_columns(entry);
            (
                has_columns,
                free::normalised(entry, if has_columns { entry.value.start + 1 } else { 0 }),
            )
        };
        let mut unmatched = HashMap::<_, SmallVec<[Place; 1]>>::new();
        for row in self.old_rows().rev() {
            unmatched.entry(content(&row)).or_default().push(row.place());
        }
        for (row, position) in self.new_rows().zip(self.positions()) {
            let place = unmatched.get_mut(&content(&row)).and_then(SmallVec::pop);
            changes.moves.push((
                position,
                place.map_or(Destination::EndOf(self.head), Destination::InPlaceOf),
            ));
        }
    }

    /// Whether the new rows have the very fields of the old.
    fn is_unchanged(self) -> bool {
        let fields = |row: Located<'a>| row.entry.fields.text(0..row.entry.fields.len());
        self.old.len() == self.new.len()
            && self.old_rows().map(fields).eq(self.new_rows().map(fields))
    }
}
