//! What a Fortran variable holds: a packed document, which is its *base*, and the edits since. Each
//! call's edits are followed by the version that they made, so that a record shows which versions it went through.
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
use crate::status::{Fault, Outcome, Status};

const UNUSED: u64 = 0;
const FREED: u64 = 1;
/// Far from any count or address that an uninitialised variable may hold.
const FIRST_VERSION: u64 = 0x534C_4841 << 32;

static NEXT_VERSION: AtomicU64 = AtomicU64::new(FIRST_VERSION);

/// About twenty edits. More would make a local array of documents too large for the stack.
const RECENT: usize = 512;

/// The component `state` of `slha_doc`, which starts as zeros.
#[repr(C)]
pub struct State {
    version: u64,
    /// How many of the record's bytes are its base. With none, the base is an empty document.
    base: u64,
    in_array: u64,
    in_recent: u64,
    /// The CRC-32 of the record. A compiler's shallow copy, as gfortran makes in `merge`, can leave a variable
    /// with an array that has since become another's.
    checksum: u64,
    /// The addresses of the variable that allocated the array, and of the array.
    owner: [u64; 2],
    recent: [u8; RECENT],
}

// `STATE_WORDS` in slha_document.f90. Programs are compiled with it, so it never changes.
const _: () = assert!(size_of::<State>() == 8 * 71);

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
        (self.base, self.in_array, self.in_recent, self.checksum) = (base as u64, 0, 0, 0);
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
        let mut checksum = crc32fast::Hasher::new_with_initial(self.checksum as u32);
        checksum.update(added);
        self.checksum = checksum.finalize().into();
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

    /// The record, if it is as this variable left it.
    pub fn record<'a>(&'a self, array: &'a [u8]) -> Outcome<Record<'a>> {
        let bytes = self.bytes(array);
        if u64::from(crc32fast::hash(&bytes)) != self.checksum {
            let message = "the variable's memory has been overwritten; gfortran does that if a document is \
                           copied by `merge` or `where`, so use `if` and an assignment";
            return Err(Fault(Status::Internal, message.to_owned()));
        }
        Ok(Record { bytes, base: self.base_len() })
    }
}

pub struct Record<'a> {
    bytes: Cow<'a, [u8]>,
    base: usize,
}

impl Record<'_> {
    /// Whether it began with the record of this version, which had this length.
    pub fn went_through(&self, version: u64, len: usize) -> bool {
        len >= self.base
            && self.bytes.get(..len).is_some_and(|start| start.ends_with(&version.to_le_bytes()))
    }

    /// The document, from an earlier version of it and that one's length, or else from the base.
    pub fn build(&self, earlier: Option<(Slha, usize)>) -> Outcome<Slha> {
        let (mut point, done) = match earlier {
            Some(earlier) => earlier,
            None if self.base == 0 => (Slha::new(), 0),
            None => (packing::unpack(&self.bytes[..self.base])?, self.base),
        };
        let mut edits = &self.bytes[done..];
        while !edits.is_empty() {
            let (edit, rest) =
                postcard::take_from_bytes::<Edit<'_>>(edits).map_err(packing::damaged)?;
            edit.apply(&mut point)?;
            edits = rest;
        }
        Ok(point)
    }
}

#[cfg(test)]
mod tests {
    use super::{RECENT, State};
    use crate::status::Status;

    #[test]
    fn an_array_that_has_become_another_variables_is_a_fault() {
        let mut state = State {
            version: 0,
            base: 0,
            in_array: 0,
            in_recent: 0,
            checksum: 0,
            owner: [0; 2],
            recent: [0; RECENT],
        };
        let mut array = [0; 2 * RECENT];
        let record = state.append(&mut [], &[7; RECENT + 1]).unwrap();
        state.move_to(&mut array, &record);
        assert!(state.record(&array).is_ok());
        array[100] = 8;
        assert_eq!(state.record(&array).err().map(|fault| fault.0), Some(Status::Internal));
    }
}
