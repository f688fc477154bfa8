//! Read, edit, write, read. What follows the input's last `~` picks one check, and then the edits.

#![no_main]

#[allow(dead_code)]
#[path = "../../tests/common/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let at = data.iter().rposition(|&byte| byte == b'~').unwrap_or(data.len());
    let (input, choices) = (&data[..at], data.get(at + 1..).unwrap_or_default());
    // The last check, of the output, is the most searching, so it gets the most inputs.
    let (part, edits) = choices.split_first().unwrap_or((&6, &[]));
    let edits = edits.as_chunks().0;
    invariants::check_parts(input, &edits[..edits.len().min(8)], 1 << (part % 10).min(6));
});
