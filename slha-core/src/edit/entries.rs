//! Setting and removing the entries of a block.

use smallvec::SmallVec;

use crate::diagnostic::error::Result;
use crate::edit::rows::{draft_new_row, draft_row};
use crate::schema::block_index::BlockIndex;
use crate::schema::defs::{ColumnRole, Keys};
use crate::schema::key::Key;
use crate::schema::slot;
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::pending::UniqueKeyIndex;
use crate::store::rows::{Located, Place};
use crate::store::sections::Id;
use crate::store::{Store, free};
use crate::syntax::entry::Entry;
use crate::syntax::shape::Shape;
use crate::syntax::{columns, members};
use crate::text::fields::Fields;

/// The lines that give an entry a new value. Some programs read only the first of a repeated key or
/// block and some only the last, so each row gets the value, and so do both of those blocks.
struct Change {
    replaced: SmallVec<[(Place, Draft); 1]>,
    added: SmallVec<[(Id, Draft); 1]>,
    /// The key, if one row alone has it afterwards.
    sole_key: Option<Key>,
}

impl Store {
    /// Whether a block's rows are found by their key alone, here and nowhere else.
    #[inline]
    pub fn takes_pending_reals(&self, head: Id) -> bool {
        let is_plain = match self.shape(head) {
            Shape::Members(block) => block.plain_key_length.is_some(),
            shape => matches!(shape, Shape::Free),
        };
        is_plain && self.sections[head].merged.is_none() && self.strays.is_none()
    }

    /// The first and the last copy of a block, unless they are among these sections.
    pub fn copies_without(
        &self,
        head: Id,
        sections: impl Iterator<Item = Id> + Clone,
    ) -> SmallVec<[Id; 2]> {
        let first = match self.shape(head) {
            Shape::Channel => head,
            _ => self.occurrences(head)[0],
        };
        let copies = [Some(first).filter(|&first| first != head), Some(head)].into_iter().flatten();
        copies.filter(|&id| sections.clone().all(|section| section != id)).collect()
    }

    /// The other keys under which an entry stands, beside these rows with exactly its key. Rows with
    /// qualifiers are left out, since they may be in other schemes.
    fn respelt_beside(&self, head: Id, key: &[i32], rows: &[Located<'_>]) -> Vec<Key> {
        let has_qualifiers =
            self.shape(head).columns().iter().any(|column| column.role == ColumnRole::Qualifier);
        if has_qualifiers || rows.last().is_none_or(|row| row.entry.key.as_deref() != Some(key)) {
            return Vec::new();
        }
        self.find_respelt(head, key).into_iter().filter_map(|row| row.entry.key).collect()
    }

    fn change(
        &self,
        head: Id,
        rows: &[Located<'_>],
        draft: impl Fn(Option<&Located<'_>>) -> Result<Draft>,
    ) -> Result<Change> {
        let replaced = rows.iter().map(|row| Ok((row.place(), draft(Some(row))?)));
        let added = self
            .copies_without(head, rows.iter().map(|row| row.section))
            .into_iter()
            .map(|id| Ok((id, draft(rows.last())?)));
        let mut change = Change {
            replaced: replaced.collect::<Result<_>>()?,
            added: added.collect::<Result<_>>()?,
            sole_key: None,
        };
        if let ([(_, only)], []) | ([], [(_, only)]) = (&change.replaced[..], &change.added[..]) {
            change.sole_key = self.shape(head).parse(&only.text).key;
        }
        Ok(change)
    }

    /// For a row that no other may stand beside, or that others do not repeat.
    fn change_of_one(&self, head: Id, old: Option<&Located<'_>>, draft: Draft) -> Change {
        let (mut replaced, mut added) = (SmallVec::new(), SmallVec::new());
        match old {
            Some(old) => replaced.push((old.place(), draft)),
            None => added.push((head, draft)),
        }
        Change { replaced, added, sole_key: None }
    }
}

impl Document {
    /// Gives the entry with this key a value, or adds it.
    pub(crate) fn set_entry(
        &mut self,
        head: Id,
        key: &[i32],
        value: &Draft,
        access: Access,
    ) -> Result<()> {
        let (store, def) = (&self.store, self.store.def(head));
        let (shape, mut rows) = store.find_entry(head, key, access);
        let as_undeclared = store.reads_as_undeclared(store.sections[head].declared(), access);
        let respelt = store.respelt_beside(head, key, &rows);
        let draft = |old: Option<&Located<'_>>| match old {
            Some(row) => draft_row(shape, old, row.entry.key.as_deref().unwrap_or(key), value),
            None => draft_new_row(shape, key, value, as_undeclared),
        };
        let is_list = def.is_some_and(|def| def.is_list(key));
        let mut unwanted: Vec<Place> = Vec::new();
        match (shape, rows.last().map(|last| last.entry.clone())) {
            // Look-ups join the repeats of a text and add those of a channel, so the others must go.
            (Shape::Info | Shape::Channel, _) => {
                let is_followed = |[a, b]: &&[Located<'_>; 2]| is_list || a.section == b.section;
                unwanted
                    .extend(rows.array_windows().filter(is_followed).map(|[row, _]| row.place()));
                let mut gone = unwanted.iter().peekable();
                rows.retain(|row| gone.next_if_eq(&&row.place()).is_none());
            }
            (Shape::Columns(layout), Some(last)) => {
                rows.retain(|row| columns::same_qualifiers(&row.entry, &last, layout));
            }
            _ => {}
        }
        // In an undeclared block, rows with one key may be the lines of a list. Then only the last changes.
        let is_undeclared = matches!(shape, Shape::Free);
        let changes_one = is_list || is_undeclared && !free::is_one_entry(&rows);
        let warning = match (is_undeclared, changes_one) {
            (true, true) => store.repeated_key_warning(head, key),
            (true, false) => store.overwriting_warning(rows.iter()),
            (false, _) => None,
        };
        let change = if changes_one {
            store.change_of_one(head, rows.last(), draft(rows.last())?)
        } else {
            store.change(head, &rows, draft)?
        };
        drop(rows);
        self.apply(head, key, change);
        self.store.remove_lines(&unwanted);
        self.store.warn_all(warning);
        self.set_respelt(head, &respelt, value)
    }

    /// Gives the rows with these keys the value that their entry has just got under another key.
    fn set_respelt(&mut self, head: Id, keys: &[Key], value: &Draft) -> Result<()> {
        for key in keys {
            let (shape, rows) = (self.store.shape(head), self.store.find_exactly(head, key));
            let change = self.store.change(head, &rows, |old| draft_row(shape, old, key, value))?;
            drop(rows);
            self.apply(head, key, change);
        }
        Ok(())
    }

    /// Like [`Document::set_entry`], among the rows that have these qualifiers too.
    pub(crate) fn set_qualified(
        &mut self,
        head: Id,
        key: &[i32],
        value: Draft,
        qualifiers: &[Draft],
    ) {
        let shape = self.store.shape(head);
        let new = Draft::row(shape, key, value.clone(), qualifiers);
        let (wanted, mut rows) = (shape.parse(&new.text), self.store.find_exactly(head, key));
        rows.extend(self.store.find_respelt(head, key));
        rows.retain(|row| columns::same_qualifiers(&row.entry, &wanted, shape.columns()));
        let change = self.store.change(head, &rows, |old| {
            Ok(old.map_or_else(
                || new.clone(),
                |old| old.line.to_draft().with_value(&old.entry, &value),
            ))
        });
        drop(rows);
        if let Ok(change) = change {
            self.apply(head, key, change);
        }
    }

    fn apply(&mut self, head: Id, key: &[i32], Change { replaced, added, sole_key }: Change) {
        // A key with one row can take the shortcut of a pending real next time. Changing a line forgets
        // all such keys, so they are put aside meanwhile.
        let is_sole = sole_key.as_deref() == Some(key)
            && self.store.takes_pending_reals(head)
            && self.store.find_respelt(head, key).is_empty();
        let word = UniqueKeyIndex::word(key).filter(|_| is_sole);
        let known =
            word.map(|word| (word, std::mem::take(&mut self.store.body_mut(head).unique_keys)));
        let mut last = None;
        for ((id, index), draft) in replaced {
            self.store.replace_value((id, index), &draft);
            last = Some((id, index));
        }
        for (id, draft) in added {
            last = Some((id, self.store.push_line(id, &draft)));
        }
        if let (Some((word, mut known)), Some((_, index))) = (known, last) {
            known.lines.insert(word, index as u32);
            self.store.body_mut(head).unique_keys = known;
        }
        if let Some(place) = last {
            self.refresh_row(head, place);
        }
        self.store.warn_of_stray(head, key);
    }

    /// Decodes a row that has its entry's value.
    pub(crate) fn refresh_row(&mut self, head: Id, (id, index): Place) {
        let Shape::Members(block) = self.store.shape(head) else { return };
        let Some(line) = self.store.body(id).line(index) else { return };
        let entry = members::parse(Fields::split(line.text), block);
        let (slot, number) = (members::slot_of(&entry, block), entry.number);
        let is_antiparticle =
            entry.key.as_ref().is_some_and(|key| block.particle_of(key).is_some());
        drop(entry);
        if is_antiparticle {
            self.refresh_all(head)
        } else {
            self.refresh(head, block, slot, number)
        }
    }

    /// Removes every row with this key, since an earlier one would take the last one's place. So
    /// would an antiparticle's.
    pub(crate) fn remove_entry(&mut self, head: Id, key: &[i32], access: Access) -> bool {
        let mut was_there = false;
        // A look-up gives the rows of one spelling of the key, so it is repeated until none is left.
        loop {
            let rows = self.store.find_entry(head, key, access).1;
            let places: Vec<Place> = rows.into_iter().map(|row| row.place()).collect();
            if places.is_empty() {
                break;
            }
            self.store.remove_lines(&places);
            was_there = true;
        }
        match self.store.shape(head) {
            // The rows may have had other keys as they are declared.
            _ if self.store.reads_as_undeclared(self.store.sections[head].declared(), access) => {
                self.refresh_all(head)
            }
            Shape::Members(block) if block.particle_of(key).is_some() => self.refresh_all(head),
            Shape::Members(block) => {
                self.refresh(head, block, block.slot_of(&Key::from_slice(key)), None)
            }
            _ => {}
        }
        self.store.warn_of_stray(head, key);
        was_there
    }

    fn refresh(&mut self, head: Id, block: &BlockIndex, slot: Option<usize>, value: Option<f64>) {
        match (slot, self.slots_of(head)) {
            (Some(at), Some(slots)) if !block.is_positional(slot) => {
                self.values[slots][at] = slot::new(value);
            }
            (None, _) if !block.is_positional(None) => {}
            _ => self.refresh_all(head),
        }
    }

    /// Decodes a head's members afresh, wherever they are kept.
    pub(crate) fn refresh_all(&mut self, head: Id) {
        match self.slots_of(head) {
            Some(slots) => self.store.decode(head, &mut self.values[slots]),
            None => drop(self.store.body_mut(head).values.take()),
        }
    }

    /// The rows that fill a slot, in the file's order.
    pub(crate) fn rows_of_slot(
        &self,
        head: Id,
        block: &BlockIndex,
        slot: usize,
    ) -> Vec<Located<'_>> {
        let declared = &block.slots[slot];
        if let Keys::Repeated(_) = declared.member.keys {
            let rows = self.store.find(head, &declared.key).into_iter();
            rows.filter(|row| row.entry.number.is_some()).skip(declared.position).take(1).collect()
        } else if block.def.named_by_comment {
            let fills = |row: &Located<'_>| members::slot_of(&row.entry, block) == Some(slot);
            self.store.merged_rows(head).filter(fills).collect()
        } else {
            self.store.find(head, &declared.key)
        }
    }

    /// Sets or unsets a member. The value must suit its type. Returns the block's head afterwards.
    pub(crate) fn set_slot(&mut self, head: Id, slot: usize, value: Option<&Draft>) -> Id {
        let shape @ Shape::Members(block) = self.store.shape(head) else { return head };
        let slot = block.owner(slot);
        if block.scale_slot == Some(slot) {
            return self.set_scale(head, value);
        }
        let (declared, rows) = (&block.slots[slot], self.rows_of_slot(head, block, slot));
        let Some(value) = value else {
            let places: Vec<Place> = rows.into_iter().map(|row| row.place()).collect();
            if block.is_positional(Some(slot)) {
                self.store.remove_lines(&places);
                self.refresh_all(head);
            } else {
                self.remove_entry(head, &declared.key, Access::Typed);
            }
            return head;
        };
        let draft = |old: Option<&Located<'_>>| {
            let key = old.and_then(|row| row.entry.key.as_ref()).unwrap_or(&declared.key);
            draft_row(shape, old, key, value)
                .unwrap_or_else(|_| Draft::row(shape, &declared.key, value.clone(), &[]))
        };
        let change = match declared.member.keys {
            Keys::Repeated(_) => {
                Ok(self.store.change_of_one(head, rows.last(), draft(rows.last())))
            }
            _ => self.store.change(head, &rows, |old| Ok(draft(old))),
        };
        let (is_new, respelt) =
            (rows.is_empty(), self.store.respelt_beside(head, &declared.key, &rows));
        drop(rows);
        if is_new && block.def.named_by_comment {
            self.renumber(head, block);
        }
        if let Ok(change) = change {
            self.apply(head, &declared.key, change);
        }
        // The value suits the member, so its antiparticle's row takes it too.
        _ = self.set_respelt(head, &respelt, value);
        head
    }

    /// Gives rows that are named by their comments the declared keys, so that a new key is free.
    pub(crate) fn renumber(&mut self, head: Id, block: &BlockIndex) {
        let renumbered = |row: Located<'_>| {
            let key = &block.slots[members::slot_of(&row.entry, block)?].key;
            let Entry { fields, key: old, .. } = &row.entry;
            let old = 0..old.as_ref().filter(|old| *old != key && !old.is_empty())?.len();
            let key = Draft::joined(key.iter().map(|&part| Draft::integer(part)));
            Some((row.place(), row.line.to_draft().spliced(fields.span(old.clone()), old, &key)))
        };
        let changes: Vec<_> = self.store.merged_rows(head).filter_map(renumbered).collect();
        for ((id, index), draft) in changes {
            self.store.replace_line(id, index, &draft);
        }
    }
}
