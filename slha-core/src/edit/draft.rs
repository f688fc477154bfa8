//! Builds the text of new and changed lines.

use std::ops::Range;

use crate::diagnostic::error::{Error, Result};
use crate::schema::defs::ColumnRole;
use crate::store::body::Draft;
use crate::store::pending;
use crate::store::source::Source;
use crate::syntax::entry::Entry;
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::value::Given;
use crate::text::{chars, format, number, spelling};

/// Bits moved up by `fields`; a field past the last bit is written with all its digits.
fn shifted(bits: u32, fields: usize) -> u32 {
    if fields < 32 { bits << fields } else { 0 }
}

impl Draft {
    pub fn from_text(text: &[u8]) -> Draft {
        Draft { text: text.to_vec(), unrounded: 0 }
    }

    pub fn real(value: f64) -> Draft {
        let (digits, is_long) = pending::spell(value);
        Draft { text: digits.to_vec(), unrounded: is_long.into() }
    }

    /// Whether its numbers were spelt by [`Draft::real`].
    pub fn is_formatted(&self) -> bool {
        let fields = Fields::split(&self.text);
        (0..fields.len()).all(|at| {
            fields.real(at).is_some_and(|value| Draft::real(value).text == fields.get(at))
        })
    }

    pub fn integer(value: i32) -> Draft {
        Draft::from_text(&format::integer(value))
    }

    /// Text from a user, which must not be able to start a line or a comment.
    pub fn user_text(text: &str, source: &Source) -> Result<Draft> {
        let refuse =
            |cause| Err(Error::bad_edit(format!("{} {cause}", chars::quoted(text.as_bytes()))));
        match text.trim_matches(|c| chars::is_blank(c) || chars::is_invisible(c)) {
            "" => refuse("is empty; remove the entry instead"),
            _ if text.contains(chars::breaks_line) => {
                refuse("has a line break or control character")
            }
            _ if text.contains('#') => refuse("has a `#`, which would start a comment"),
            trimmed => Ok(Draft::from_text(&source.encode(trimmed))),
        }
    }

    pub fn given(value: &Given, source: &Source) -> Result<Draft> {
        match value {
            Given::Real(real) => Ok(Draft::real(*real)),
            Given::Integer(integer) => Ok(Draft::integer(*integer)),
            Given::Reals(reals) if reals.is_empty() => Err(Error::bad_edit("no value is given")),
            Given::Reals(reals) => Ok(Draft::joined(reals.iter().map(|&real| Draft::real(real)))),
            Given::Text(text) => Draft::user_text(text, source),
        }
    }

    /// The parts with blanks between them. Only the last may have several fields.
    pub fn joined(parts: impl IntoIterator<Item = Draft>) -> Draft {
        let (mut whole, mut fields) = (Draft::default(), 0);
        for part in parts {
            if fields > 0 {
                whole.text.push(b' ');
            }
            whole.text.extend_from_slice(&part.text);
            whole.unrounded |= shifted(part.unrounded, fields);
            fields += 1 + part.text.iter().filter(|&&byte| byte == b' ').count();
        }
        whole
    }

    /// This text with each number that other programs might misread spelt otherwise.
    pub fn with_safe_numbers(mut self) -> Draft {
        let fields = Fields::split(&self.text);
        let mended = (0..fields.len()).rev().filter_map(|index| {
            Some((fields.span(index..index + 1), spelling::mended(fields.get(index))?))
        });
        let mended: Vec<_> = mended.collect();
        drop(fields);
        for (span, digits) in mended {
            self.text.splice(span, digits.iter().copied());
        }
        self
    }

    /// This line with a blank before a comment that touches a number or a header's last word.
    /// Pythia 8 reads `200#n1` as 2001, and MadGraph not at all.
    pub fn parted(&self, shape: Shape, is_header: bool) -> Option<Draft> {
        let is_glued = |at: usize| at > 0 && !self.text[at - 1].is_ascii_whitespace();
        memchr::memchr2_iter(b'#', b'!', &self.text).find(|&at| is_glued(at))?;
        let is_text = !is_header && matches!(shape, Shape::Info);
        let fields =
            if is_text { Fields::split_text(&self.text) } else { Fields::split(&self.text) };
        let start = fields.comment_start.filter(|&at| is_glued(at))?;
        (is_header || number::real(fields.get(fields.len().checked_sub(1)?)).is_some()).then(|| {
            let mut parted = self.clone();
            parted.text.insert(start, b' ');
            parted
        })
    }

    pub fn indented(mut self) -> Draft {
        self.text.insert(0, b' ');
        self
    }

    /// A whole row. Qualifiers that are not given are 0.
    pub fn row(shape: Shape, key: &[i32], value: Draft, qualifiers: &[Draft]) -> Draft {
        let integers =
            |codes: &[i32]| codes.iter().map(|&code| Draft::integer(code)).collect::<Vec<_>>();
        let counted =
            |codes: &[i32]| [vec![Draft::integer(codes.len() as i32)], integers(codes)].concat();
        let parts = match shape {
            Shape::Channel => [vec![value], counted(key)].concat(),
            Shape::Free | Shape::Members(_) | Shape::Info => [integers(key), vec![value]].concat(),
            Shape::Columns(_) | Shape::CrossSection => {
                let (mut key, mut qualifiers) = (key.iter(), qualifiers.iter().cloned());
                let (mut parts, mut value) = (Vec::new(), Some(value));
                for column in shape.columns() {
                    match column.role {
                        ColumnRole::Key => {
                            parts.extend(key.next().map(|&part| padded(part, column.digits)))
                        }
                        ColumnRole::Value => parts.extend(value.take()),
                        ColumnRole::Qualifier => {
                            parts.push(qualifiers.next().unwrap_or(Draft::integer(0)))
                        }
                        ColumnRole::Counted => parts.extend(counted(key.as_slice())),
                    }
                }
                parts
            }
        };
        Draft::joined(parts).indented()
    }

    /// This line with the bytes of `span`, which are the fields `replaced`, changed to `part`.
    pub fn spliced(mut self, span: Range<usize>, replaced: Range<usize>, part: &Draft) -> Draft {
        let gap: &[u8] = if span.is_empty() && !part.text.is_empty() { b"   " } else { b"" };
        self.text.splice(span, gap.iter().chain(&part.text).copied());
        let before = self.unrounded & !shifted(u32::MAX, replaced.start);
        let after = self.unrounded.checked_shr(replaced.end as u32).unwrap_or(0);
        let end = replaced.start + if after == 0 { 0 } else { Fields::split(&part.text).len() };
        self.unrounded = before | shifted(part.unrounded, replaced.start) | shifted(after, end);
        self
    }

    /// This line, parsed as `entry`, with another value.
    pub fn with_value(self, entry: &Entry<'_>, value: &Draft) -> Draft {
        self.spliced(entry.fields.span(entry.value.clone()), entry.value.clone(), value)
    }

    /// This line with the words after its value made a comment, where they would change the
    /// meaning of a new value. The value's place in the line stays.
    pub fn with_words_as_comment(mut self, entry: &Entry<'_>) -> Draft {
        if entry.words < entry.fields.len() {
            let start = entry.fields.span(entry.words..entry.fields.len()).start;
            self.text.splice(start..start, *b"# ");
        }
        self
    }

    /// This line, split as `fields`, with another comment or none.
    pub fn with_comment(mut self, fields: &Fields<'_>, comment: Option<&[u8]>) -> Draft {
        match (comment, fields.comment_start) {
            (Some(_), Some(start)) => self.text.truncate(start),
            (Some(_), None) => self.text.extend_from_slice(b"   "),
            (None, _) => self.text.truncate(fields.span(0..fields.len()).end),
        }
        if let Some(comment) = comment {
            if !self.text.last().is_none_or(u8::is_ascii_whitespace) {
                self.text.push(b' ');
            }
            self.text.extend_from_slice(b"# ");
            self.text.extend_from_slice(comment);
        }
        self
    }
}

fn padded(key: i32, digits: usize) -> Draft {
    let width = key.to_string().len().next_multiple_of(digits);
    Draft::from_text(format!("{key:0width$}").as_bytes())
}

/// A comment from a user, on one line.
pub fn comment(text: &str, source: &Source) -> Vec<u8> {
    source.encode(text.replace(chars::breaks_line, " ").trim()).into_owned()
}
