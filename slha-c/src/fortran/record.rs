//! What a Fortran variable holds: a packed document, which is its *base*, and the edits since.
//!
//! These bytes are in an allocatable array, but for the last few, which may be in the variable itself.
//! That is for gfortran, which (in version 12 at least) gives a `value` argument the caller's own array
//! and not a copy, and frees nothing that the argument allocates. So a variable changes or frees an
//! array only if it [owns](State::claim) it. Other variables keep their edits to themselves, and when those
//! outgrow that room, they set the array aside for the compiler to free, and allocate one of their own.

use std::borrow::Cow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use slha::Slha;

use crate::edit::Edit;
use crate::packing;
use crate::status::Outcome;

const UNUSED: u64 = 0;
const FREED: u64 = 1;
/// Far from any count or address that an uninitialised variable may hold.
const FIRST_VERSION: u64 = 0x534C_4841 << 32;

static NEXT_VERSION: AtomicU64 = AtomicU64::new(FIRST_VERSION);

/// About fifty edits.
const RECENT: usize = 1024;

/// The component `state` of `slha_doc`, which starts as zeros.
#[repr(C)]
pub struct State {
    version: u64,
    /// How many of the record's bytes are its base. With none, the base is an empty document.
    base: u64,
    in_array: u64,
    in_recent: u64,
    /// The addresses of the variable that allocated the array, and of the array.
    owner: [u64; 2],
    recent: [u8; RECENT],
}

/// `STATE_WORDS` in slha_document.f90.
const _: () = assert!(size_of::<State>() == 8 * 134);

/// What a variable may do with its array. The Fortran module has the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// It may be a caller's.
    Doubtful = 0,
    /// This variable has allocated it.
    Array = 1,
    /// The variable is no `value` argument, so the arrays that were set aside are its own too.
    All = 2,
}

impl State {
    pub fn is_unused(&self) -> bool {
        self.version == UNUSED
    }

    /// None if the variable has no document.
    pub fn version(&self, array: &[u8]) -> Option<u64> {
        let is_sound = self.in_array <= array.len() as u64
            && self.in_recent <= RECENT as u64
            && self.base <= self.in_array + self.in_recent;
        let is_issued = (FIRST_VERSION..NEXT_VERSION.load(Relaxed)).contains(&self.version);
        (is_issued && is_sound).then_some(self.version)
    }

    pub fn renew(&mut self) -> u64 {
        self.version = NEXT_VERSION.fetch_add(1, Relaxed);
        self.version
    }

    pub fn free(&mut self) {
        self.start_again(0);
        self.version = FREED;
    }

    /// Empties the record, for a base of this length.
    pub fn start_again(&mut self, base: usize) {
        (self.base, self.in_array, self.in_recent) = (base as u64, 0, 0);
    }

    pub fn len(&self) -> usize {
        (self.in_array + self.in_recent) as usize
    }

    pub fn base_len(&self) -> usize {
        self.base as usize
    }

    fn addresses(&self, array: &[u8]) -> [u64; 2] {
        [std::ptr::from_ref(self).addr() as u64, array.as_ptr().addr() as u64]
    }

    pub fn claim(&self, array: &[u8]) -> Claim {
        // An argument is on the stack, above the frames of all that its procedure calls.
        let in_this_frame = 0_u8;
        if std::ptr::from_ref(self).addr() < std::hint::black_box(&raw const in_this_frame).addr() {
            Claim::All
        } else if self.owner == self.addresses(array) {
            Claim::Array
        } else {
            Claim::Doubtful
        }
    }

    fn bytes<'a>(&'a self, array: &'a [u8]) -> Cow<'a, [u8]> {
        match (&array[..self.in_array as usize], &self.recent[..self.in_recent as usize]) {
            (all, []) | ([], all) => all.into(),
            (older, recent) => [older, recent].concat().into(),
        }
    }

    /// Adds to the record. If there is no room, it returns the whole record for [`State::move_to`].
    pub fn append(&mut self, array: &mut [u8], added: &[u8]) -> Option<Vec<u8>> {
        let (is_own, end) = (self.claim(array) != Claim::Doubtful, self.len() + added.len());
        let recent = &mut self.recent[self.in_recent as usize..];
        if is_own && self.in_recent == 0 && end <= array.len() {
            array[self.in_array as usize..end].copy_from_slice(added);
            self.in_array = end as u64;
        } else if !is_own && added.len() <= recent.len() {
            recent[..added.len()].copy_from_slice(added);
            self.in_recent += added.len() as u64;
        } else {
            return Some([&self.bytes(array), added].concat());
        }
        None
    }

    /// Takes a newly allocated array, which has room for the record.
    pub fn move_to(&mut self, array: &mut [u8], record: &[u8]) {
        array[..record.len()].copy_from_slice(record);
        (self.in_array, self.in_recent) = (record.len() as u64, 0);
        self.owner = self.addresses(array);
    }

    /// The document, from the record alone.
    pub fn build(&self, array: &[u8]) -> Outcome<Slha> {
        let bytes = self.bytes(array);
        let (base, mut edits) = bytes.split_at(self.base_len());
        let mut point = if base.is_empty() { Slha::new() } else { packing::unpack(base)? };
        while !edits.is_empty() {
            let (edit, rest) =
                postcard::take_from_bytes::<Edit<'_>>(edits).map_err(packing::damaged)?;
            edit.apply(&mut point)?;
            edits = rest;
        }
        Ok(point)
    }
}
