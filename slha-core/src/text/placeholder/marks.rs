//! The marks with which templates leave a number open: `%MSQ%`, `{{ MLSP }}`, `$(GX)`, `_WIDTH`.

use std::ops::Range;

/// The longer of two like openings comes first.
const BRACKETS: [(&str, &str); 14] = [
    ("{{", "}}"),
    ("${", "}"),
    ("$(", ")"),
    ("%(", ")"),
    ("<<", ">>"),
    ("<", ">"),
    ("{", "}"),
    ("%%", "%%"),
    ("%", "%"),
    ("$$", "$$"),
    ("$", "$"),
    ("@@", "@@"),
    ("@{", "}"),
    ("@", "@"),
];

/// What a placeholder starts with.
const MARKS: &[u8] = b"{$%<@_";

/// Bounds each look ahead, so that a line full of marks takes linear time.
const LONGEST: usize = 128;

#[derive(Clone, Debug, PartialEq)]
pub struct Placeholder<'a> {
    /// With its marks.
    pub span: Range<usize>,
    pub name: &'a str,
}

fn is_in_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The text as a name, if all of it is one.
pub fn name(text: &[u8]) -> Option<&str> {
    let name = std::str::from_utf8(text).ok()?.trim_matches('_');
    (name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.bytes().all(is_in_name))
        .then_some(name)
}

fn run(text: &[u8], belongs: fn(u8) -> bool) -> usize {
    text.iter().position(|&byte| !belongs(byte)).unwrap_or(text.len())
}

/// The length and name of the placeholder that starts the text.
fn at_start(text: &[u8], follows_word: bool) -> Option<(usize, &str)> {
    for (open, close) in BRACKETS {
        let Some(inside) = text.strip_prefix(open.as_bytes()) else { continue };
        let blanks = |text| if open == close { 0 } else { run(text, |byte| byte == b' ') };
        let start = blanks(inside);
        let end = start + run(&inside[start..], |byte| is_in_name(byte) || b".-".contains(&byte));
        // Python's formats: `{m:.3e}` and `%(m).3e`.
        let format =
            |text| run(text, |byte| byte.is_ascii_alphanumeric() || b":+-.".contains(&byte));
        let has_format = open == "{" && inside.get(end) == Some(&b':');
        let stop = end + if has_format { format(&inside[end..]) } else { blanks(&inside[end..]) };
        if let Some(after) = inside[stop..].strip_prefix(close.as_bytes())
            && inside[..end].last().is_some_and(|&last| is_in_name(last))
        {
            let rest = after.len() - if open == "%(" { format(after) } else { 0 };
            let name = std::str::from_utf8(&inside[start..end]).ok()?.trim_matches('_');
            return name
                .starts_with(|c: char| c.is_ascii_alphabetic())
                .then_some((text.len() - rest, name));
        }
    }
    let length = 1 + run(&text[1..], is_in_name);
    // `%e` is a format of C.
    let is_marked = b"$@_".contains(&text[0]) || text[0] == b'%' && length > 2;
    Some((length, name(&text[1..length])?)).filter(|_| is_marked && !follows_word)
}

/// The marked placeholders in a line without its comment.
pub fn all(text: &[u8]) -> Vec<Placeholder<'_>> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(gap) = text[at..].iter().position(|byte| MARKS.contains(byte)) {
        at += gap;
        let follows_word = at > 0 && is_in_name(text[at - 1]);
        match at_start(&text[at..text.len().min(at + LONGEST)], follows_word) {
            Some((length, name)) => {
                found.push(Placeholder { span: at..at + length, name });
                at += length;
            }
            None => at += 1,
        }
    }
    found
}

/// The name, if all of the text is one marked placeholder.
pub fn whole(text: &str) -> Option<&str> {
    all(text.as_bytes())
        .first()
        .filter(|first| first.span == (0..text.len()))
        .map(|first| first.name)
}

pub(super) fn starts_with_mark(text: &[u8]) -> bool {
    text.first().is_some_and(|byte| MARKS.contains(byte))
}
