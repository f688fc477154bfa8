//! Finds the SLHA text in the header of a Les Houches event file.

use memchr::memmem;

use crate::error::{Error, ErrorKind, Result};
use crate::text::encoding::Encoding;
use crate::text::fields::Fields;
use crate::text::lines;
use crate::text::number::starts_with_word;

pub struct Extract {
    pub text: Vec<u8>,
    pub lines_before: usize,
}

/// Whether the first line that is no comment starts with an XML tag.
pub fn may_be_markup(start: &[u8]) -> bool {
    let starts_with_tag = |text: &[u8]| {
        let lines = lines::lines(text).map(|(line, _)| line).filter(|line| !line.starts_with(b"#"));
        let first =
            lines.map(|line| Fields::split_first(line).get(0)).find(|field| !field.is_empty());
        matches!(first, Some([b'<', b'?' | b'!' | b'a'..=b'z' | b'A'..=b'Z', ..]))
    };
    match Encoding::detect(start) {
        encoding if encoding.is_utf16() => {
            starts_with_tag(&encoding.decode_start(&start[..start.len().min(4096)]).0)
        }
        _ => starts_with_tag(start),
    }
}

/// Whether the start of a file shows it to be an event file or the header of one.
pub fn is_event_file(start: &[u8]) -> bool {
    let (text, _) = Encoding::detect(start).decode_start(start);
    let is_known =
        |at| ["<LesHouchesEvents", "<header", "<slha"].iter().any(|t| is_tag(&text[at..], t));
    may_be_markup(start) && memchr::memchr_iter(b'<', &text).any(is_known)
}

fn is_tag(text: &[u8], tag: &str) -> bool {
    starts_with_word(text, tag)
        && text.get(tag.len()).is_some_and(|&next| next == b'>' || next.is_ascii_whitespace())
}

/// The text inside `<slha>`. None if more input is needed or, at its end, if this is no LHE file.
pub fn extract(file: &[u8], at_end: bool) -> Result<Option<Extract>> {
    let not_slha = |message: &str, at: usize| {
        let line = 1 + lines::count_endings(&file[..at]);
        Err(Error::new(ErrorKind::NotSlha, message).on_line(line))
    };
    let (mut at, mut opened) = (0, None);
    while let Some(found) = memchr::memchr(b'<', &file[at..]) {
        at += found;
        let rest = &file[at..];
        let is_past_header = ["</header", "<init", "<event"].iter().any(|tag| is_tag(rest, tag));
        match opened {
            None if rest.starts_with(b"<!--") => {
                at += memmem::find(rest, b"-->").unwrap_or(rest.len() - 1)
            }
            None if is_tag(rest, "<slha") => {
                at += memchr::memchr(b'>', rest).unwrap_or(rest.len() - 1);
                opened = Some(at + 1);
            }
            None if is_past_header => return not_slha("this LHE header has no <slha> section", at),
            Some(start) if is_tag(rest, "</slha") => return Ok(Some(cut(file, start, at))),
            _ => {}
        }
        at += 1;
    }
    match opened {
        Some(start) if at_end => not_slha("<slha> is never closed; the file is cut short", start),
        _ => Ok(None),
    }
}

fn cut(file: &[u8], mut start: usize, mut end: usize) -> Extract {
    let (first, after_first) = lines::first_line(&file[start..end]);
    if file[start..start + first].trim_ascii().is_empty() {
        start += after_first;
    }
    while end > start && matches!(file[end - 1], b' ' | b'\t') {
        end -= 1;
    }
    Extract {
        text: without_markup(&file[start..end]),
        lines_before: lines::count_endings(&file[..start]),
    }
}

/// Drops CDATA markers and XML comments. Line endings stay, and with them the line numbers.
fn without_markup(mut rest: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(rest.len());
    let mut comments_close = true;
    while let Some(at) = memchr::memchr2(b'<', b']', rest) {
        text.extend_from_slice(&rest[..at]);
        rest = &rest[at..];
        let mut markup =
            [&b"<![CDATA["[..], b"]]>"].iter().find(|m| rest.starts_with(m)).map(|m| m.len());
        if comments_close && rest.starts_with(b"<!--") {
            markup = memmem::find(rest, b"-->").map(|end| end + 3);
            comments_close = markup.is_some();
        }
        let (skipped, after) = rest.split_at(markup.unwrap_or(1));
        text.extend(
            skipped.iter().filter(|byte| markup.is_none() || matches!(byte, b'\r' | b'\n')),
        );
        rest = after;
    }
    text.extend_from_slice(rest);
    text
}
