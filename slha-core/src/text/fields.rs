//! A line as blank-separated fields and a comment.

use std::ops::Range;

use smallvec::SmallVec;

use crate::text::{chars, number};

#[derive(Clone, Debug)]
pub struct Fields<'a> {
    pub line: &'a [u8],
    /// No text is longer than 32 bits count, and rows are held in great numbers.
    spans: SmallVec<[Range<u32>; 10]>,
    /// Where the `#` or `!` is.
    pub comment_start: Option<usize>,
}

impl<'a> Fields<'a> {
    /// Splits a line of numbers, on which a Fortran `!` starts a comment too.
    pub fn split(line: &'a [u8]) -> Fields<'a> {
        Fields::split_up_to(line, true, usize::MAX)
    }

    /// Splits a line of text, on which `!` is punctuation.
    pub fn split_text(line: &'a [u8]) -> Fields<'a> {
        Fields::split_up_to(line, false, usize::MAX)
    }

    /// Splits off the first field only.
    pub fn split_first(line: &'a [u8]) -> Fields<'a> {
        Fields::split_up_to(line, true, 1)
    }

    fn split_up_to(line: &'a [u8], numeric: bool, most: usize) -> Fields<'a> {
        let mut fields = Fields { line, spans: SmallVec::new(), comment_start: None };
        let (mut at, mut start) = (0, None);
        loop {
            // Most bytes are blanks before a field, or ordinary characters in one.
            at += match start {
                None => line[at..].iter().take_while(|&&byte| byte == b' ').count(),
                Some(_) => line[at..].iter().take_while(|byte| matches!(byte, b'$'..=b'~')).count(),
            };
            let Some((c, len)) = chars::first(&line[at..]) else { break };
            if matches!(c, '#' | '!')
                && starts_comment(&line[start.unwrap_or(at)..at], &line[at..], numeric)
            {
                fields.comment_start = Some(at);
                break;
            }
            if chars::is_blank(c) {
                fields.spans.extend(start.take().map(|start: usize| start as u32..at as u32));
                if fields.spans.len() == most {
                    return fields;
                }
            } else if start.is_none() && !chars::is_invisible(c) {
                start = Some(at);
            }
            at += len;
        }
        fields.spans.extend(start.map(|start: usize| start as u32..at as u32));
        fields
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    /// The field, which is empty past the last.
    pub fn get(&self, index: usize) -> &'a [u8] {
        &self.line[self.span(index..index + 1)]
    }

    /// The bytes from the first of these fields to the last. With none, the place they would be.
    pub fn span(&self, fields: Range<usize>) -> Range<usize> {
        let end = fields.end.min(self.len());
        let stop = end.checked_sub(1).map_or(0, |last| self.spans[last].end as usize);
        if fields.start < end { self.spans[fields.start].start as usize..stop } else { stop..stop }
    }

    pub fn text(&self, fields: Range<usize>) -> &'a [u8] {
        &self.line[self.span(fields)]
    }

    /// One field without what leads up to an `=` in it, since a scale may be glued to its `Q=`.
    pub fn span_after_equals(&self, index: usize) -> Range<usize> {
        let span = self.span(index..index + 1);
        span.start + memchr::memchr(b'=', self.get(index)).map_or(0, |at| at + 1)..span.end
    }

    pub fn integer(&self, index: usize) -> Option<i32> {
        number::integer(self.get(index))
    }

    pub fn real(&self, index: usize) -> Option<f64> {
        number::real(self.get(index))
    }

    /// An integer, which may be spelt as a real.
    pub fn whole(&self, index: usize) -> Option<i32> {
        self.integer(index).or_else(|| number::whole(self.real(index)?))
    }

    pub fn is(&self, index: usize, word: &str) -> bool {
        chars::visible(self.get(index)).eq_ignore_ascii_case(word.as_bytes())
    }

    /// What follows the comment's marker, untrimmed.
    pub fn raw_comment(&self) -> Option<&'a [u8]> {
        Some(&self.line[self.comment_start? + 1..])
    }

    /// The comment without its marker and outer blanks; none if that leaves nothing.
    pub fn comment(&self) -> Option<&'a [u8]> {
        self.raw_comment().map(<[u8]>::trim_ascii).filter(|comment| !comment.is_empty())
    }

    pub fn is_indented(&self) -> bool {
        let before = &self.line[..self.span(0..1).start];
        !chars::visible(before).is_empty()
    }
}

/// Whether the `#` or `!` that starts `rest`, and is glued to `field`, starts a comment.
fn starts_comment(field: &[u8], rest: &[u8], numeric: bool) -> bool {
    /// No number is longer, and the bound keeps a line full of `!` linear.
    const LONGEST_NUMBER: usize = 64;
    let is_hash = rest.starts_with(b"#");
    if !numeric || field.len() > LONGEST_NUMBER {
        return is_hash;
    }
    // A scale may be glued to its `Q=`.
    let value = chars::visible(field.rsplit(|&byte| byte == b'=').next().unwrap_or(field));
    if is_hash {
        !number::is_windows_special(&value, rest)
    } else {
        value.is_empty() || number::real(&value).is_some()
    }
}
