//! Sets and adds pending reals, for the edits that a generator makes. Each leaves the document as the general edit
//! would, or declines; a property test compares the two.

use crate::schema::block_index::pack;
use crate::store::Store;
use crate::store::arena::Table;
use crate::store::body::Body;
use crate::store::document::Document;
use crate::store::pending::{PendingLine, PendingReal, UniqueKeyIndex};
use crate::store::sections::{Id, Kind, Section};
use crate::syntax::line::Keyword;
use crate::syntax::row_layout::{
    GAP, gap_after_key, key_width, push_blanks, push_daughters, push_integer, push_table_start,
};
use crate::syntax::shape::Shape;

impl Document {
    /// Sets a real in a row that is known to be its entry's only one, or adds such a row. Returns
    /// whether it has.
    #[inline]
    pub(crate) fn set_plain(&mut self, head: Id, key: &[i32], value: f64) -> bool {
        self.try_set_plain(head, key, value).is_some()
    }

    #[inline]
    fn try_set_plain(&mut self, head: Id, key: &[i32], value: f64) -> Option<()> {
        if !value.is_finite() || !self.store.takes_pending_reals(head) {
            return None;
        }
        let (shape, word) = (self.store.shape(head), UniqueKeyIndex::word(key)?);
        let (mut slot, mut particle) = (None, None);
        if let Shape::Members(block) = shape {
            let declared =
                block.plain_slot(pack(key).filter(|_| block.plain_key_length == Some(key.len()))?);
            if declared.is_some_and(|slot| slot.is_integer || slot.is_repeated)
                || block.particle_of(key).is_some()
            {
                return None;
            }
            slot = declared.map(|declared| declared.slot);
            particle =
                key.first().copied().filter(|_| block.def.keyed_by_particle && key.len() == 1);
        }
        self.store.is_edited = true;
        let body = self.store.sections[head].body.get_mut()?;
        match body.unique_keys.lines.get(&word).map(|&index| index as usize) {
            Some(index) => match body.pending_mut(index) {
                Some(pending) => pending.set(value),
                None => defer_real(body, index, shape, value)?,
            },
            None => add_row(body, key, value, PendingLine::Entry(particle, slot))?,
        }
        body.values.take();
        if let Some((slot, slots)) = slot.zip(self.slots_of(head)) {
            self.values[slots][slot as usize] = value;
        }
        Some(())
    }
}

/// Declines a row whose value is anything but one real, since a new value may then change more.
#[cold]
fn defer_real(body: &mut Body, index: usize, shape: Shape, value: f64) -> Option<()> {
    let entry = shape.parse(body.line(index)?.text);
    let field = u8::try_from(entry.value.start).ok().filter(|&field| field < 32)?;
    let is_real = entry.number.is_some() && entry.fields.integer(field.into()).is_none();
    let is_plain = is_real && entry.value.len() == 1 && entry.fault.is_none();
    let pending = is_plain.then(|| {
        PendingReal::new(value, entry.fields.span(entry.value.clone()), field, PendingLine::AnyText)
    })?;
    drop(entry);
    body.defer_real(index, pending);
    Some(())
}

fn add_row(body: &mut Body, key: &[i32], value: f64, line_kind: PendingLine) -> Option<()> {
    let has_row = |key: &[i32]| {
        UniqueKeyIndex::word(key).is_some_and(|word| body.unique_keys.lines.contains_key(&word))
    };
    let is_particle = match line_kind {
        // A particle and its antiparticle share one entry, which the general edit keeps in step.
        PendingLine::Entry(Some(code), _) if has_row(&[code.wrapping_neg()]) => return None,
        PendingLine::Entry(particle, _) => particle.is_some(),
        _ => false,
    };
    // An index of the rows would have to follow.
    if !body.unique_keys.is_complete || body.keys.get().is_some() {
        return None;
    }
    let index = body.push_pending(value, key.len() as u8, line_kind, |text| {
        for &part in key {
            push_integer(text, 1, key_width(key.len(), is_particle), part);
        }
        push_blanks(text, gap_after_key(key.len()));
        text.len()
    });
    if body.unique_keys.lines.is_empty() {
        body.unique_keys.lines.reserve(12);
    }
    body.unique_keys.lines.insert(UniqueKeyIndex::word(key)?, index as u32);
    Some(())
}

impl Store {
    /// Adds a channel to a decay table. Returns whether it has.
    #[inline]
    pub fn push_plain_channel(&mut self, id: Id, br: f64, daughters: &[i32]) -> bool {
        let Section { kind: Kind::Decay(table), body, merged: None, .. } = &mut self.sections[id]
        else {
            return false;
        };
        let Some(body) = body.get_mut().filter(|body| br.is_finite() && body.keys.get().is_none())
        else {
            return false;
        };
        let index = body.push_pending(br, 0, PendingLine::Channel, |text| {
            push_blanks(text, GAP);
            let at = text.len();
            push_daughters(text, daughters);
            at
        });
        self.arena.push(table, Some(br), daughters, index);
        self.is_edited = true;
        true
    }

    /// Like [`Store::new_table`], for a plain `DECAY` header.
    pub fn new_plain_table(&mut self, parent: i32, width: f64) -> Id {
        let mut body = Body::default();
        body.push_pending(width, 2, PendingLine::Width, |text| {
            text.reserve(64);
            push_table_start(text, Keyword::Decay, b"", parent);
            push_blanks(text, GAP);
            text.len()
        });
        self.insert_table(Table::new(Keyword::Decay, false, parent, Some(width)), b"", body)
    }
}
