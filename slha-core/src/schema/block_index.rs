//! Look-ups over one block, built on first use: key to slot, and slot to key.

use hashbrown::HashMap;

use crate::schema::defs::{BlockDef, Keys, Member, Type};
use crate::schema::key::Key;
use crate::schema::slot::UNSET;

/// Where a slot of a block stands in a file.
#[derive(Debug)]
pub struct Slot {
    pub member: &'static Member,
    /// Column-major, within the member.
    pub position: usize,
    pub key: Key,
    /// What canonical output says of it where the file says nothing.
    pub comment: String,
}

#[derive(Debug)]
pub struct BlockIndex {
    pub def: &'static BlockDef,
    pub slots: Vec<Slot>,
    pub scale_slot: Option<usize>,
    /// The block's values when it is absent.
    pub unset: Vec<f64>,
    /// Each slot of the Accord's whose key an extension has taken, and the slot that it follows.
    pub mirrors: Vec<(usize, usize)>,
    /// Bit n is set if a member's key has n integers.
    key_lengths: u32,
    by_key: HashMap<Key, usize>,
    /// The length of all keys, if a row's key alone says where its value goes.
    pub plain_key_length: Option<usize>,
    by_packed_key: HashMap<u64, PlainSlot>,
    /// The same for small keys, which nearly all are, at their [`dense`] position.
    by_small_key: Vec<Option<PlainSlot>>,
}

/// What the reader's quick path needs to know of a slot.
#[derive(Clone, Copy, Debug)]
pub struct PlainSlot {
    pub slot: u32,
    pub is_integer: bool,
    pub is_repeated: bool,
}

/// A key in one word, if it fits. Keys of one length have different words.
#[inline(always)]
pub fn pack(key: &[i32]) -> Option<u64> {
    match *key {
        [only] => Some(u64::from(only as u32)),
        _ => key
            .iter()
            .try_fold(0, |packed, &part| Some(packed << 16 | u64::from(u16::try_from(part).ok()?))),
    }
}

/// For a packed key of two integers at most: the last below 64, and any other below 8.
#[inline(always)]
fn dense(packed_key: u64) -> Option<usize> {
    (packed_key & !0x7_003F == 0).then_some((packed_key >> 10 | packed_key & 0x3F) as usize)
}

impl BlockIndex {
    pub fn new(def: &'static BlockDef) -> BlockIndex {
        let mut index = BlockIndex {
            def,
            slots: Vec::new(),
            scale_slot: None,
            unset: vec![UNSET; def.len],
            mirrors: Vec::new(),
            key_lengths: 0,
            by_key: HashMap::new(),
            plain_key_length: None,
            by_packed_key: HashMap::new(),
            by_small_key: Vec::new(),
        };
        for member in def.members {
            if member.keys != Keys::Alias && member.ty != Type::Text {
                (0..member.count()).for_each(|position| index.add_slot(member, position));
            }
        }
        let plain = |(key, &slot): (&Key, &usize)| {
            let member = index.slots[slot].member;
            let (is_integer, is_repeated) =
                (member.ty == Type::Integer, matches!(member.keys, Keys::Repeated(_)));
            Some((pack(key)?, PlainSlot { slot: slot as u32, is_integer, is_repeated }))
        };
        index.by_packed_key = index.by_key.iter().filter_map(plain).collect();
        for (position, &slot) in
            index.by_packed_key.iter().filter_map(|(&key, slot)| Some((dense(key)?, slot)))
        {
            index.by_small_key.resize(index.by_small_key.len().max(position + 1), None);
            index.by_small_key[position] = Some(slot);
        }
        let is_plain = index.key_lengths.is_power_of_two() && !index.is_positional(None);
        index.plain_key_length = is_plain.then(|| index.shortest_key());
        index
    }

    fn add_slot(&mut self, member: &'static Member, position: usize) {
        let key = match member.keys {
            Keys::Listed(keys) => Key::from_slice(keys[position]),
            Keys::Repeated(key) => Key::from_slice(&[key]),
            _ => member.indices(position).iter().map(|&index| index as i32).collect(),
        };
        let slot = self.slots.len();
        let taken = match member.keys {
            Keys::Scale => self.scale_slot.replace(slot),
            Keys::Repeated(_) if position > 0 => None,
            _ => {
                self.key_lengths |= 1 << key.len();
                self.by_key.insert(key.clone(), slot)
            }
        };
        self.mirrors.extend(taken.map(|taken| (taken, slot)));
        // `Mt` says more than `Mf(3)`.
        let is_own_name = |alias: &&Member| {
            alias.keys == Keys::Alias
                && alias.slot == slot
                && alias.dimensions.is_empty()
                && !member.dimensions.is_empty()
                && key.len() == 1
        };
        let comment = match member.keys {
            _ if let Some(alias) = self.def.members.iter().find(is_own_name) => {
                format!("{}: {}", alias.name, alias.meaning)
            }
            Keys::Repeated(_) => format!("{}: {}", member.name, member.meaning),
            _ if member.meaning.is_empty() || key.len() > 1 => member.element_name(position),
            _ => format!("{}: {}", member.element_name(position), member.meaning),
        };
        self.slots.push(Slot { member, position, key, comment });
    }

    /// The slot whose value this one has: itself, unless it is a mirror.
    pub fn owner(&self, slot: usize) -> usize {
        self.mirrors.iter().find(|&&(mirror, _)| mirror == slot).map_or(slot, |&(_, owner)| owner)
    }

    /// The slot for a key; for a repeated key, the first of its slots.
    pub fn slot_of(&self, key: &Key) -> Option<usize> {
        self.by_key.get(key).copied()
    }

    /// The particle's code, if this key is an antiparticle's.
    pub fn particle_of(&self, key: &[i32]) -> Option<i32> {
        match *key {
            [code @ ..0] if self.def.keyed_by_particle => code.checked_neg(),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn plain_slot(&self, packed_key: u64) -> Option<PlainSlot> {
        match dense(packed_key) {
            Some(position) => *self.by_small_key.get(position)?,
            None => self.by_packed_key.get(&packed_key).copied(),
        }
    }

    pub fn has_keys_of(&self, length: usize) -> bool {
        length < 32 && self.key_lengths >> length & 1 == 1
    }

    pub fn shortest_key(&self) -> usize {
        self.key_lengths.trailing_zeros() as usize % 32
    }

    /// Whether a row's key does not name just one slot, so that any edit may move values.
    pub fn is_positional(&self, slot: Option<usize>) -> bool {
        self.def.named_by_comment
            || !self.mirrors.is_empty()
            || slot.is_some_and(|slot| matches!(self.slots[slot].member.keys, Keys::Repeated(_)))
    }
}
