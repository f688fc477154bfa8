//! Setting and removing the entries of a block.

use std::borrow::Cow;

use crate::document::Document;
use crate::error::{Error, Result};
use crate::index::BlockIndex;
use crate::read::report;
use crate::slot;
use crate::store::body::Draft;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::columns;
use crate::syntax::entry::{Entry, Fault, Key, Shape};
use crate::syntax::line::{LineKind, classify};
use crate::syntax::members;
use crate::tables::{Keys, Type};
use crate::text::fields::Fields;
use crate::text::{chars, number};

/// Where a row is: its section and its index there.
pub type Place = (Id, usize);

impl Located<'_> {
    pub fn place(&self) -> Place {
        (self.section, self.line.index)
    }
}

/// Fails unless the line reads back as this key and a sound value.
fn verify(shape: Shape, line: &[u8], key: &[i32], value: &[u8]) -> Result<()> {
    let entry = shape.parse(line);
    let has_key =
        entry.key.as_ref().is_some_and(|own| shape.comparable(own) == shape.comparable(key));
    // A wrong count that the row already had does not affect its value.
    let cause = match entry.fault.filter(|fault| !matches!(fault, Fault::Count { .. })) {
        _ if classify(line) != LineKind::Row => "the line would be taken for a header".to_owned(),
        Some(fault) => report::describe(&entry.fields, fault, shape).2,
        None if has_key && entry.value_text() == value => return Ok(()),
        None => "it would be read back as another key or value".to_owned(),
    };
    Err(Error::bad_edit(format!(
        "cannot write the row {}: {cause}",
        chars::quoted(line.trim_ascii())
    )))
}

/// A real that was set on an integer member is written as an integer, which SPheno needs.
fn with_declared_type<'a>(shape: Shape, key: &[i32], value: &'a Draft) -> Cow<'a, Draft> {
    let Shape::Members(block) = shape else { return Cow::Borrowed(value) };
    let slot = block.slot_of(&Key::from_slice(key));
    let is_integer = slot.is_some_and(|slot| block.slots[slot].member.ty == Type::Integer);
    let whole = is_integer.then(|| number::whole(number::real(&value.text)?)).flatten();
    whole.map_or(Cow::Borrowed(value), |integer| Cow::Owned(Draft::integer(integer)))
}

/// The line that gives `key` this value: the old row with one field changed, or a new row.
pub fn draft_row(
    shape: Shape,
    old: Option<&Located<'_>>,
    key: &[i32],
    value: &Draft,
) -> Result<Draft> {
    if let (Shape::Members(block), None) = (shape, old)
        && !block.has_keys_of(key.len())
    {
        let (name, wanted) = (block.table.header, block.shortest_key());
        return Err(Error::bad_edit(format!(
            "a key of {name} has {wanted} integer(s), not {}",
            key.len()
        )));
    }
    let value = &*with_declared_type(shape, key, value);
    let checked = |draft: Draft| verify(shape, &draft.text, key, &value.text).map(|()| draft);
    let Some(old) = old else { return checked(Draft::row(shape, key, value.clone(), &[])) };
    let changed = old.line.to_draft().with_value(&old.entry, value);
    checked(changed.clone()).or_else(|error| {
        let draft = old.line.to_draft().with_words_as_comment(&old.entry);
        checked(draft.with_value(&old.entry, value).indented()).map_err(|_| error)
    })
}

impl Document {
    /// Gives the last row with this key a value, or adds a row.
    pub(crate) fn set_entry(&mut self, head: Id, key: &[i32], value: &Draft) -> Result<()> {
        let old = self.store.find(head, key).pop();
        let draft = draft_row(self.store.shape(head), old.as_ref(), key, value)?;
        let place = old.map(|row| row.place());
        self.put_row(head, place, &draft);
        // Look-ups join the repeats of a text and add those of a channel, so the others must go.
        if matches!(self.store.shape(head), Shape::Info | Shape::Channel) {
            let mut others: Vec<Place> =
                self.store.find(head, key).iter().map(Located::place).collect();
            others.pop();
            self.store.remove_lines(&others);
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
        let wanted = columns::qualifiers(&shape.parse(&new.text), shape.columns());
        let mut rows = self.store.find(head, key).into_iter();
        let old = rows.rfind(|row| columns::qualifiers(&row.entry, shape.columns()) == wanted);
        drop(rows);
        match old.map(|row| (row.place(), row.line.to_draft().with_value(&row.entry, &value))) {
            Some((place, draft)) => self.put_row(head, Some(place), &draft),
            None => self.put_row(head, None, &new),
        }
    }

    /// Replaces a row or adds one, which must then be the last with its key.
    pub(crate) fn put_row(&mut self, head: Id, place: Option<Place>, draft: &Draft) {
        let place = match place {
            Some((id, index)) => {
                self.store.replace_line(id, index, draft);
                (id, index)
            }
            None => (head, self.store.push_line(head, draft)),
        };
        self.refresh_row(head, place);
    }

    /// Decodes a row that is the last with its key.
    pub(crate) fn refresh_row(&mut self, head: Id, (id, index): Place) {
        let Shape::Members(block) = self.store.shape(head) else { return };
        let Some(line) = self.store.body(id).line(index) else { return };
        let entry = members::parse(Fields::split(line.text), block);
        let (slot, number) = (members::slot_of(&entry, block), entry.number);
        drop(entry);
        self.refresh(head, block, slot, number);
    }

    /// Removes every row with this key, since an earlier one would take the last one's place.
    pub(crate) fn remove_entry(&mut self, head: Id, key: &[i32]) -> bool {
        let places: Vec<Place> = self.store.find(head, key).iter().map(Located::place).collect();
        self.store.remove_lines(&places);
        if let Shape::Members(block) = self.store.shape(head) {
            self.refresh(head, block, block.slot_of(&Key::from_slice(key)), None);
        }
        !places.is_empty()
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
        } else if block.table.named_by_comment {
            let fills = |row: &Located<'_>| members::slot_of(&row.entry, block) == Some(slot);
            self.store.merged_rows(head).filter(fills).collect()
        } else {
            self.store.find(head, &declared.key)
        }
    }

    /// Sets or unsets a member. The value must suit its type. Returns the block's head afterwards.
    pub(crate) fn set_slot(&mut self, head: Id, slot: usize, value: Option<&Draft>) -> Id {
        let shape @ Shape::Members(block) = self.store.shape(head) else { return head };
        if block.scale_slot == Some(slot) {
            return self.set_scale(head, value);
        }
        let mut rows = self.rows_of_slot(head, block, slot);
        let Some(value) = value else {
            let places: Vec<Place> = rows.into_iter().map(|row| row.place()).collect();
            self.store.remove_lines(&places);
            self.refresh(head, block, Some(slot), None);
            return head;
        };
        let declared = &block.slots[slot];
        let old = rows.pop();
        let key = old.as_ref().and_then(|row| row.entry.key.as_ref()).unwrap_or(&declared.key);
        let draft = draft_row(shape, old.as_ref(), key, value)
            .unwrap_or_else(|_| Draft::row(shape, &declared.key, value.clone(), &[]));
        let place = old.map(|row| row.place());
        drop(rows);
        if place.is_none() && block.table.named_by_comment {
            self.renumber(head, block);
        }
        self.put_row(head, place, &draft);
        head
    }

    /// Gives rows that are named by their comments the declared keys, so that a new key is free.
    fn renumber(&mut self, head: Id, block: &BlockIndex) {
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
