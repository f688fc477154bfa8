//! CDATA markers and XML comments amid SLHA text.

use std::ops::Range;

use memchr::memmem;

use crate::text::lines;

pub const CDATA_START: &[u8] = b"<![CDATA[";
pub const CDATA_END: &[u8] = b"]]>";

/// Where they are.
pub fn pieces(text: &[u8]) -> Vec<Range<usize>> {
    let (mut pieces, mut at, mut comments_close) = (Vec::new(), 0, true);
    while let Some(found) = memchr::memchr2(b'<', b']', &text[at..]) {
        at += found;
        let rest = &text[at..];
        let mut len =
            [CDATA_START, CDATA_END].iter().find(|m| rest.starts_with(m)).map(|m| m.len());
        if comments_close && rest.starts_with(b"<!--") {
            len = memmem::find(rest, b"-->").map(|end| end + 3);
            comments_close = len.is_some();
        }
        pieces.extend(len.map(|len| at..at + len));
        at += len.unwrap_or(1);
    }
    pieces
}

/// The text without them. Line endings stay, and with them the line numbers.
pub fn strip(text: &[u8]) -> Vec<u8> {
    let (mut stripped, mut at) = (Vec::with_capacity(text.len()), 0);
    for piece in pieces(text) {
        stripped.extend_from_slice(&text[at..piece.start]);
        at = piece.end;
        stripped.extend(text[piece].iter().filter(|byte| matches!(byte, b'\r' | b'\n')));
    }
    stripped.extend_from_slice(&text[at..]);
    stripped
}

/// The part of an element's content that is left without the markup at its two ends, the rest of
/// the opening line, and the indent of the closing one.
pub fn inner(content: &[u8]) -> Range<usize> {
    let (pieces, mut inner) = (pieces(content), 0..content.len());
    let is_blank = |range: Range<usize>| content[range].trim_ascii().is_empty();
    let mut pieces = pieces.into_iter().peekable();
    while let Some(piece) = pieces.next_if(|piece| is_blank(inner.start..piece.start)) {
        inner.start = piece.end;
    }
    for piece in pieces.rev() {
        if !is_blank(piece.end..inner.end) {
            break;
        }
        inner.end = piece.start;
    }
    let (first, after_first) = lines::first_line(&content[inner.clone()]);
    if is_blank(inner.start..inner.start + first) {
        inner.start += after_first;
    }
    while inner.end > inner.start && matches!(content[inner.end - 1], b' ' | b'\t') {
        inner.end -= 1;
    }
    inner
}

/// A line of the text, taken apart.
#[derive(Default)]
pub struct MarkedLine<'a> {
    pub whole: &'a [u8],
    pub ending: &'a [u8],
    pub text: Vec<u8>,
    /// The markup before any text, and the rest of it.
    pub before: Vec<u8>,
    pub after: Vec<u8>,
}

pub fn marked_lines(text: &[u8]) -> Vec<MarkedLine<'_>> {
    let (mut pieces, mut at) = (pieces(text).into_iter().peekable(), 0);
    let take_apart = |(whole, ending)| {
        let mut line = MarkedLine { whole, ending, ..MarkedLine::default() };
        let mut has_text = false;
        for (position, &byte) in (at..).zip(whole) {
            while pieces.next_if(|piece| piece.end <= position).is_some() {}
            match pieces.peek().is_some_and(|piece| piece.contains(&position)) {
                true if has_text => line.after.push(byte),
                true => line.before.push(byte),
                false => {
                    has_text |= !byte.is_ascii_whitespace();
                    line.text.push(byte);
                }
            }
        }
        at += whole.len() + ending.len();
        line
    };
    lines::lines(text).map(take_apart).collect()
}
