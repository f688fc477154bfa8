//! Where numbers belong in a block that does not declare them, as far as its other rows tell.

use crate::store::Store;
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

/// Comments with these words belong to text.
const ABOUT_A_PROGRAM: &str = "version program generator calculator";
const ABOUT_A_CHOICE: &str = "name file filename path folder scheme pdf pdfset model mode method label tag type option order author";

#[inline]
fn has_word(comment: &[u8], words: &str) -> bool {
    let mut own = comment.split(|byte| !byte.is_ascii_alphabetic());
    own.any(|own| words.split(' ').any(|word| word.as_bytes().eq_ignore_ascii_case(own)))
}

/// Whether a row's comment is a parameter's name, and not a description.
#[inline]
fn is_named(entry: &Entry<'_>) -> bool {
    let comment = chars::decode(entry.fields.comment().unwrap_or_default());
    comment::names(&comment).first().is_some_and(|&(_, role)| role <= Role::WithRemark)
}

/// Templates have a word in capitals beside the comment of the card that they were made from.
#[inline]
fn is_template_word(entry: &Entry<'_>) -> bool {
    let name = placeholder::name(entry.value_text());
    entry.fields.comment().is_some() && name.is_some_and(|name| !name.contains(char::is_lowercase))
}

#[inline]
pub fn is_logical(text: &str) -> bool {
    let words = ["t", "f", "true", "false", "yes", "no", "on", "off"];
    words.iter().any(|word| word.eq_ignore_ascii_case(text.trim_matches('.')))
}

#[inline]
pub fn look(entry: &Entry<'_>) -> Look {
    let value = entry.value_text();
    if entry.number.is_some() {
        return Look::Number;
    }
    let text = chars::decode(value).to_ascii_lowercase();
    let is_option = value.len() == 3
        && value.iter().all(u8::is_ascii_uppercase)
        && entry.fields.comment().is_some()
        && !is_named(entry);
    let is_file = text.starts_with(char::is_alphabetic)
        && text
            .rsplit_once(['.', '/'])
            .is_some_and(|(_, end)| end.starts_with(char::is_alphabetic));
    let comment = entry.fields.comment().unwrap_or_default();
    // `1.O5`, but not the version `1.0.5`.
    let is_mistyped =
        text.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit())
            && text.matches('.').count() == 1
            && !text.contains(' ');
    let parts =
        |joint| text.split(joint).filter(|part| number::integer(part.as_bytes()).is_some()).count();
    let is_version = text
        .strip_prefix('v')
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()) && rest.contains('.'));
    if number::is_placeholder(Fields::split_first(value).get(0)) || is_logical(&text) || is_option {
        Look::Keyword
    } else if text.starts_with(['"', '\'', '|'])
        || is_version
        || parts('-').max(parts(':')) >= 3
        || has_word(comment, ABOUT_A_PROGRAM)
    {
        Look::Label
    } else if is_broken(value) || is_mistyped || value.eq_ignore_ascii_case(comment) {
        Look::Broken
    } else if is_file || has_word(comment, ABOUT_A_CHOICE) {
        Look::Keyword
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

impl Store {
    /// Whether a block is a program's own text, as it is declared or by its name.
    #[inline]
    pub fn is_info(&self, head: Id) -> bool {
        let name = self.block_header(head).map(|own| own.fields.get(1).to_ascii_uppercase());
        matches!(self.shape(head), Shape::Info) || name.is_some_and(|name| name.ends_with(b"INFO"))
    }

    /// `None` for a block of text, and for one with text in a layout that cannot be told.
    #[inline]
    pub fn numbers(&self, head: Id) -> Option<Numbers> {
        match self.shape(head) {
            Shape::Members(_) => return Some(Numbers { key_length: None }),
            Shape::Free => {}
            _ => return None,
        }
        if self.block_header(head).is_none() || self.is_info(head) {
            return None;
        }
        let (mut numbers, mut words, mut are_words_named) = (0, 0, true);
        let (mut key_length, mut is_plain) = (None, true);
        for row in self.merged_rows(head) {
            let (entry, look) = (&row.entry, look(&row.entry));
            match look {
                Look::Label => return None,
                Look::Words => {
                    (words, are_words_named) =
                        (words + 1, are_words_named && (is_named(entry) || is_template_word(entry)))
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
