//! Lines that end in LF, CRLF or CR.

/// Lines are short, so inlined SSE2 beats the call through which `memchr2` reaches AVX2.
#[inline(always)]
fn find_ending(text: &[u8]) -> Option<usize> {
    #[cfg(target_arch = "x86_64")]
    if let Some(searcher) = memchr::arch::x86_64::sse2::memchr::Two::new(b'\n', b'\r') {
        return searcher.find(text);
    }
    memchr::memchr2(b'\n', b'\r', text)
}

/// The length of the first line without its ending, and with it.
#[inline(always)]
pub fn first_line(text: &[u8]) -> (usize, usize) {
    match find_ending(text) {
        Some(end) if text[end..].starts_with(b"\r\n") => (end, end + 2),
        Some(end) => (end, end + 1),
        None => (text.len(), text.len()),
    }
}

/// Each line, and its ending.
pub fn lines(mut text: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    std::iter::from_fn(move || {
        let (end, next) = first_line(text);
        let line = (&text[..end], &text[end..next]);
        text = &text[next..];
        (next > 0).then_some(line)
    })
}

pub fn count_endings(text: &[u8]) -> usize {
    if memchr::memchr(b'\r', text).is_none() {
        return memchr::memchr_iter(b'\n', text).count();
    }
    lines(text).filter(|(_, ending)| !ending.is_empty()).count()
}
