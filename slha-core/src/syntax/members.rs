//! Rows of a block with declared members, and the slots they fill.

use crate::schema::block_index::BlockIndex;
use crate::schema::defs::{Keys, Member, Type};
use crate::schema::key::Key;
use crate::schema::slot;
use crate::syntax::comment;
use crate::syntax::entry::{Entry, Fault, leading_integers};
use crate::text::fields::Fields;
use crate::text::number;

pub fn parse<'a>(fields: Fields<'a>, block: &BlockIndex) -> Entry<'a> {
    let key = key_of(&fields, block);
    if key.len() < block.shortest_key() {
        return Entry::unreadable(fields, key.len());
    }
    let (at, slot) = (key.len(), block.slot_of(&key));
    let is_declared = slot.is_some() || block.def.keyed_by_particle && at == 1;
    let mut entry = Entry::with_one_value(fields, key, at);
    if !is_declared {
        entry.fault = entry.fault.filter(|fault| matches!(fault, Fault::MissingValue(_)));
    }
    let is_integer = slot.is_some_and(|slot| block.slots[slot].member.ty == Type::Integer);
    if is_integer && entry.number.is_some_and(|value| number::whole(value).is_none()) {
        entry.number = None;
        entry.fault = Some(Fault::NotAnInteger(at));
    }
    entry
}

/// Where a real follows the leading integers, they are the key, even if the block declares shorter
/// ones: `5 2 0.1` is never "key 5 is 2". Otherwise the last of them may be the value.
fn key_of(fields: &Fields<'_>, block: &BlockIndex) -> Key {
    let all = leading_integers(fields);
    let Some((_, shorter)) = all.split_last().filter(|_| fields.real(all.len()).is_none()) else {
        return all;
    };
    let shorter = Key::from_slice(shorter);
    let (is_whole_row, is_member) = (all.len() == fields.len(), |key| block.slot_of(key).is_some());
    let last_is_value = match (block.has_keys_of(all.len()), block.has_keys_of(shorter.len())) {
        (false, fits) => fits || is_whole_row,
        (true, false) => false,
        // The block has keys of both lengths: prefer the reading that gives a member a value.
        (true, true) if is_whole_row => is_member(&shorter) || !is_member(&all),
        (true, true) => is_member(&shorter) && !is_member(&all),
    };
    if last_is_value { shorter } else { all }
}

/// The slot that a row fills; for a repeated key, the first of its slots.
pub fn slot_of(entry: &Entry<'_>, block: &BlockIndex) -> Option<usize> {
    let key = entry.key.as_ref()?;
    let named = entry.fields.comment().filter(|_| block.def.named_by_comment).and_then(|comment| {
        let name = comment::leading_word(comment);
        let is_named = |member: &Member| {
            member.name.as_bytes() == name && matches!(member.keys, Keys::Listed([_]))
        };
        block.slots.iter().rposition(|slot| is_named(slot.member))
    });
    let Some(named) = named else { return block.slot_of(key) };
    // A name that the Accord gained later takes no row from a user's key.
    let declared_by = |slot: usize| block.slots[slot].member.declared_by;
    let users_slot =
        block.slot_of(key).filter(|&slot| declared_by(named).yields_row_to(declared_by(slot)));
    Some(users_slot.unwrap_or(block.owner(named)))
}

/// Puts a row's value among a block's values. Returns whether its key may have occurred before.
pub fn store(entry: &Entry<'_>, slot: usize, block: &BlockIndex, values: &mut [f64]) -> bool {
    let member = block.slots[slot].member;
    if let Keys::Repeated(_) = member.keys {
        let list = &mut values[slot..slot + member.count()];
        if let Some(free) = list.iter_mut().find(|value| slot::get(**value).is_none()) {
            *free = slot::new(entry.number);
        }
        return false;
    }
    let before = std::mem::replace(&mut values[slot], slot::new(entry.number));
    slot::get(before).is_some() || entry.number.is_none()
}

/// Gives the Accord's members the values of the keys that an extension has taken from them.
pub fn fill_mirrors(block: &BlockIndex, values: &mut [f64]) {
    for &(mirror, owner) in &block.mirrors {
        let is_integer = block.slots[mirror].member.ty == Type::Integer;
        let fits = |&value: &f64| !is_integer || number::whole(value).is_some();
        values[mirror] = slot::new(slot::get(values[owner]).filter(fits));
    }
}
