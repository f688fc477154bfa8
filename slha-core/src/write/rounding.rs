//! Reals that were set keep all their digits in memory, and get the Accord's nine in a file.

use std::borrow::Cow;

use crate::store::body::Line;
use crate::text::fields::Fields;
use crate::text::{format, number};

/// A line's text, with the reals that were set rounded to the Accord's format.
pub fn text_of(line: Line<'_>, full_precision: bool) -> Cow<'_, [u8]> {
    if line.unrounded == 0 || full_precision {
        return Cow::Borrowed(line.text);
    }
    let (fields, mut text) = (Fields::split(line.text), line.text.to_vec());
    for index in (0..32).rev().filter(|index| line.unrounded >> index & 1 == 1) {
        let span = fields.span_after_equals(index);
        if let Some(value) = number::real(&line.text[span.clone()]) {
            text.splice(span, format::rounded(value).iter().copied());
        }
    }
    Cow::Owned(text)
}
