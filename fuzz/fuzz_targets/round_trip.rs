//! Read, edit, write, read. What follows the input's last `~` picks the edits.

#![no_main]

#[allow(dead_code)]
#[path = "../../tests/common/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (input, edits) = match data.iter().rposition(|&byte| byte == b'~') {
        Some(at) => (&data[..at], data[at + 1..].as_chunks().0),
        None => (data, &[][..]),
    };
    invariants::check(input, &edits[..edits.len().min(12)]);
});
