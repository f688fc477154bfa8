//! The documents that this thread used last, by version. Any of them may be dropped at any time.
//!
//! Nothing tells us that a variable has gone, so most entries are dead, and the cache starts small. It
//! grows by one each time that it is asked for a document which it had dropped, since that one is alive.

use std::cell::RefCell;

use foldhash::fast::FixedState;
use lru::LruCache;

use crate::handle::Doc;

const FEWEST: usize = 4;
const MOST_BYTES: usize = 512 << 20;
/// How many dropped versions are remembered. A prime, so that no stride of versions falls on one place.
const GHOSTS: usize = 16_381;

pub struct Entry {
    pub doc: Box<Doc>,
    /// The length of its record.
    pub len: usize,
    /// Whether several variables have been seen with this version, so that an edit should leave it here.
    pub is_shared: bool,
}

impl Entry {
    /// About how much memory it takes: the array of members, and the text with what is decoded from it.
    fn bytes(&self) -> usize {
        8 * slha::layout::N + 4 * self.len
    }
}

pub struct Cache {
    entries: LruCache<u64, Entry, FixedState>,
    capacity: usize,
    bytes: usize,
    dropped: Vec<u64>,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::new(Cache::new());
}

pub fn with<T>(job: impl FnOnce(&mut Cache) -> T) -> T {
    CACHE.with_borrow_mut(job)
}

impl Cache {
    fn new() -> Cache {
        let entries = LruCache::unbounded_with_hasher(FixedState::default());
        Cache { entries, capacity: FEWEST, bytes: 0, dropped: Vec::new() }
    }

    pub fn get(&mut self, version: u64) -> Option<&Entry> {
        self.entries.get(&version)
    }

    /// The versions that were used last.
    pub fn latest(&self) -> impl Iterator<Item = (u64, &Entry)> {
        self.entries.iter().take(2 * FEWEST).map(|(&version, entry)| (version, entry))
    }

    pub fn take(&mut self, version: u64) -> Option<Entry> {
        let entry = self.entries.pop(&version)?;
        self.bytes -= entry.bytes();
        Some(entry)
    }

    /// Of a version that is missing: whether that is for lack of room, which the cache then makes.
    pub fn grow_for(&mut self, version: u64) -> bool {
        let was_dropped = self.dropped.get(ghost(version)) == Some(&version);
        if was_dropped {
            self.dropped[ghost(version)] = 0;
            self.capacity += usize::from(self.entries.len() >= self.capacity);
        }
        was_dropped
    }

    /// The last few entries stay, however large they are.
    pub fn put(&mut self, version: u64, entry: Entry) {
        self.bytes += entry.bytes();
        self.entries.put(version, entry);
        while self.entries.len() > self.capacity
            || self.entries.len() > FEWEST && self.bytes > MOST_BYTES
        {
            let Some((oldest, entry)) = self.entries.pop_lru() else { break };
            self.bytes -= entry.bytes();
            self.dropped.resize(GHOSTS, 0);
            self.dropped[ghost(oldest)] = oldest;
        }
    }
}

fn ghost(version: u64) -> usize {
    (version % GHOSTS as u64) as usize
}

#[cfg(test)]
mod tests {
    use super::{Cache, Entry, FEWEST, MOST_BYTES};

    /// Returns whether it was there.
    fn visit(cache: &mut Cache, version: u64, len: usize) -> bool {
        let is_there = cache.get(version).is_some();
        if !is_there {
            cache.grow_for(version);
            cache.put(version, Entry { doc: Box::default(), len, is_shared: false });
        }
        is_there
    }

    #[test]
    fn it_stays_small_while_each_document_is_used_once() {
        let mut cache = Cache::new();
        (1..1000).for_each(|version| _ = visit(&mut cache, version, 1));
        assert_eq!(cache.entries.len(), FEWEST);
    }

    #[test]
    fn it_grows_to_hold_documents_that_are_used_in_turn() {
        let mut cache = Cache::new();
        let mut misses = || (1..=100).filter(|&version| !visit(&mut cache, version, 1)).count();
        assert_eq!([misses(), misses(), misses(), misses()], [100, 96, 0, 0]);
    }

    #[test]
    fn it_does_not_grow_past_its_memory() {
        let mut cache = Cache::new();
        for version in (1..=100).cycle().take(400) {
            visit(&mut cache, version, MOST_BYTES / 42);
        }
        assert_eq!(cache.entries.len(), 10);
    }
}
