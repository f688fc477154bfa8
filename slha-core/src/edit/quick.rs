//! Shortcuts for the edits that a generator makes. Each leaves the document as the general edit
//! would, or declines; a property test compares the two.

use crate::schema::block_index::pack;
use crate::store::Store;
use crate::store::arena::Table;
use crate::store::body::Body;
use crate::store::document::Document;
use crate::store::live::{Live, Role, SoleRows};
use crate::store::sections::{Id, Kind, Section};
use crate::syntax::line::Keyword;
use crate::syntax::shape::Shape;
use crate::syntax::widths::{CODE, INDEX, INTEGER, push_integer};

impl Document {
    /// Sets a real in a row that is known to be its entry's only one, or adds such a row. Returns
    /// whether it has.
    #[inline]
    pub(crate) fn set_plain(&mut self, head: Id, key: &[i32], value: f64) -> bool {
        self.try_set_plain(head, key, value).is_some()
    }

    #[inline]
    fn try_set_plain(&mut self, head: Id, key: &[i32], value: f64) -> Option<()> {
        if !value.is_finite() || !self.store.takes_live_numbers(head) {
            return None;
        }
        let (shape, word) = (self.store.shape(head), SoleRows::word(key)?);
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
        match body.sole_rows.lines.get(&word).map(|&index| index as usize) {
            Some(index) => match body.live_mut(index) {
                Some(live) => live.set(value),
                None => enliven(body, index, shape, value)?,
            },
            None => add_row(body, key, value, Role::Entry(particle, slot))?,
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
fn enliven(body: &mut Body, index: usize, shape: Shape, value: f64) -> Option<()> {
    let entry = shape.parse(body.line(index)?.text);
    let field = u8::try_from(entry.value.start).ok().filter(|&field| field < 32)?;
    let is_real = entry.number.is_some() && entry.fields.integer(field.into()).is_none();
    let is_plain = is_real && entry.value.len() == 1 && entry.fault.is_none();
    let live = is_plain
        .then(|| Live::new(value, entry.fields.span(entry.value.clone()), field, Role::AnyText))?;
    drop(entry);
    body.enliven(index, live);
    Some(())
}

fn add_row(body: &mut Body, key: &[i32], value: f64, role: Role) -> Option<()> {
    let has_row = |key: &[i32]| {
        SoleRows::word(key).is_some_and(|word| body.sole_rows.lines.contains_key(&word))
    };
    let width = match role {
        Role::Entry(Some(code), _) if has_row(&[code.wrapping_neg()]) => return None,
        Role::Entry(Some(_), _) => CODE,
        _ if key.len() == 1 => INTEGER,
        _ => INDEX,
    };
    // An index of the rows would have to follow.
    if !body.sole_rows.is_complete || body.keys.get().is_some() {
        return None;
    }
    let index = body.push_live(value, key.len() as u8, role, |text| {
        key.iter().for_each(|&part| push_integer(text, 1, width, part));
        text.extend_from_slice(if key.is_empty() { b"         " } else { b"   " });
        text.len()
    });
    if body.sole_rows.lines.is_empty() {
        body.sole_rows.lines.reserve(12);
    }
    body.sole_rows.lines.insert(SoleRows::word(key)?, index as u32);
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
        let index = body.push_live(br, 0, Role::Channel, |text| {
            text.extend_from_slice(b"   ");
            let at = text.len();
            push_integer(text, 3, INDEX, daughters.len() as i32);
            text.extend_from_slice(b"  ");
            daughters.iter().for_each(|&code| push_integer(text, 1, CODE, code));
            at
        });
        self.arena.push(table, Some(br), daughters, index);
        self.is_edited = true;
        true
    }

    /// Like [`Store::new_table`], for a plain `DECAY` header.
    pub fn new_plain_table(&mut self, parent: i32, width: f64) -> Id {
        let mut body = Body::default();
        body.push_live(width, 2, Role::Width, |text| {
            text.reserve(64);
            text.extend_from_slice(Keyword::Decay.word().as_bytes());
            push_integer(text, 1, CODE, parent);
            text.extend_from_slice(b"   ");
            text.len()
        });
        self.insert_table(Table::new(Keyword::Decay, false, parent, Some(width)), b"", body)
    }
}
