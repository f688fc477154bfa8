//! The integers that identify a row.

use smallvec::SmallVec;

pub type Key = SmallVec<[i32; 6]>;

pub fn sorted(codes: &[i32]) -> Key {
    let mut key = Key::from_slice(codes);
    key.sort_unstable();
    key
}
