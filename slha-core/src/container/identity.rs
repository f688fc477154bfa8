//! How a file is known again, so that nobody else's work is replaced and no other run's events
//! are taken. Pickles store these values, so their meaning is fixed.

use std::fs::Metadata;
use std::time::UNIX_EPOCH;

/// A hash that is the same on every machine and in every release, which those of the hash maps
/// are not. It tells changes apart, and does not stand up to a forger.
pub fn digest(bytes: &[u8]) -> u64 {
    let step =
        |hash: u64, word: u64| (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29);
    let (words, rest) = bytes.as_chunks::<8>();
    let hash = words.iter().map(|&word| u64::from_le_bytes(word)).fold(bytes.len() as u64, step);
    rest.iter().map(|&byte| byte.into()).fold(hash, step)
}

/// A digest of a file's size, time of change and number on its disk. It stands in for the events
/// of an LHE file, which are too many to read twice.
pub fn stamp(metadata: &Metadata) -> u64 {
    let age = metadata.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
    #[cfg(unix)]
    let number = std::os::unix::fs::MetadataExt::ino(metadata);
    #[cfg(not(unix))]
    let number = 0;
    let facts = [metadata.len(), age.unwrap_or_default().as_nanos() as u64, number];
    digest(facts.map(u64::to_le_bytes).as_flattened())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_digest_never_changes() {
        assert_eq!(super::digest(b"BLOCK MASS\n 25 125\n"), 13_020_159_626_129_853_911);
    }
}
