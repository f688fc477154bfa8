//! Where numbers belong in a block that does not declare them, as far as its other rows tell.

use crate::store::Store;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::comment::{self, Role};
use crate::syntax::entry::Entry;
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::{chars, number, placeholder};

/// What the value of a row looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Number,
    /// A request such as `Auto`, or an option such as `T`.
    Keyword,
    /// Nothing but a number can have been meant: `1,5`, `2.0 E+03`, `*****`, `$(GX)`.
    Broken,
    /// Text that may or may not stand for a number.
    Words,
    /// Text on purpose: in quotes, a version or a date.
    Label,
}

/// Whether text is a number that was written wrongly, or is still to be written.
#[inline]
pub fn is_broken(value: &[u8]) -> bool {
    let text = chars::decode(value);
    let mended = text.replace([' ', '\t'], "").replace(['\u{2013}', '\u{2014}'], "-");
    let reads =
        |text: &str| number::real(text.trim_end_matches([',', ';', ':']).as_bytes()).is_some();
    let is_stars =
        text.contains("**") && text.bytes().all(|byte| b"*+-.0123456789eEdD".contains(&byte));
    is_stars
        || reads(&mended.replacen(',', ".", 1))
        || reads(&mended.replace(',', "")) && mended.contains('.')
        || !placeholder::all(value).is_empty()
        || text.starts_with(['%', '{', '$']) && !text.contains('/')
}

/// Whether a row's comment is a parameter's name, and not a description.
#[inline]
fn is_named(entry: &Entry<'_>) -> bool {
    let comment = chars::decode(entry.fields.comment().unwrap_or_default());
    comment::names(&comment).first().is_some_and(|&(_, role)| role == Role::Name)
}

#[inline]
pub fn look(entry: &Entry<'_>) -> Look {
    let value = entry.value_text();
    if entry.number.is_some() {
        return Look::Number;
    }
    let text = chars::decode(value).to_ascii_lowercase();
    let is_logical =
        ["t", "f", "true", "false", "yes", "no", "on", "off"].contains(&text.trim_matches('.'));
    let is_option = value.len() <= 3
        && value.iter().all(u8::is_ascii_uppercase)
        && entry.fields.comment().is_some()
        && !is_named(entry);
    let parts =
        |joint| text.split(joint).filter(|part| number::integer(part.as_bytes()).is_some()).count();
    let is_version =
        text.strip_prefix('v').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    if number::is_placeholder(Fields::split_first(value).get(0)) || is_logical || is_option {
        Look::Keyword
    } else if text.starts_with(['"', '\'', '|']) || is_version || parts('-').max(parts(':')) >= 3 {
        Look::Label
    } else if is_broken(value) {
        Look::Broken
    } else {
        Look::Words
    }
}

/// A block in which every value should be a number.
#[derive(Clone, Copy, Debug)]
pub struct Numbers {
    /// The length of the keys, if every row is such a key and one value.
    pub key_length: Option<usize>,
}

#[inline]
fn tells_of_a_program(row: &Located<'_>) -> bool {
    let comment = chars::decode(row.entry.fields.comment().unwrap_or_default()).to_lowercase();
    ["version", "program"].iter().any(|word| comment.contains(word)) || comment == "name"
}

impl Store {
    /// `None` for a block of text, and for one with text in a layout that cannot be told.
    #[inline]
    pub fn numbers(&self, head: Id) -> Option<Numbers> {
        match self.shape(head) {
            Shape::Members(_) => return Some(Numbers { key_length: None }),
            Shape::Free => {}
            _ => return None,
        }
        if self.block_header(head)?.fields.get(1).to_ascii_uppercase().ends_with(b"INFO") {
            return None;
        }
        let (mut numbers, mut words, mut are_words_named) = (0, 0, true);
        let (mut key_length, mut is_plain) = (None, true);
        for row in self.merged_rows(head) {
            let (entry, look) = (&row.entry, look(&row.entry));
            match look {
                Look::Label => return None,
                Look::Words | Look::Broken if tells_of_a_program(&row) => return None,
                Look::Words => {
                    (words, are_words_named) = (words + 1, are_words_named && is_named(entry))
                }
                Look::Number | Look::Broken | Look::Keyword => numbers += 1,
            }
            // A blank in a number may lengthen the key, and a lone integer may be a key.
            let is_lone = entry.fields.len() == 1 && entry.fields.integer(0).is_some();
            if look != Look::Broken && !is_lone {
                is_plain &= *key_length.get_or_insert(entry.value.start) == entry.value.start
                    && (look != Look::Number || entry.value.len() == 1);
            }
        }
        // One word in five is a slip, but cards that name each row have nothing but numbers.
        let are_words_slips = is_plain
            && key_length != Some(0)
            && (words == 1 && numbers >= 2
                || 4 * words <= numbers
                || are_words_named && numbers > 0);
        (numbers > 0 && (words == 0 || are_words_slips))
            .then_some(Numbers { key_length: key_length.filter(|_| is_plain) })
    }
}
