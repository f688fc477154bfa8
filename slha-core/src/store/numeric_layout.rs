//! Where numbers belong in a block that does not declare them, as far as its other rows tell.
//!
//! This is a guess, so it only adds messages: a broken number or a marked placeholder is reported
//! whatever it says.

use crate::store::Store;
use crate::store::sections::Id;
use crate::syntax::comment::{self, NamePart};
use crate::syntax::entry::Entry;
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::placeholder::{self, ValueGuess};

impl Entry<'_> {
    /// What the value looks like; none for numbers.
    pub fn guess(&self) -> Option<ValueGuess> {
        let guess = self.number.is_none().then(|| placeholder::guess(self.value_text()))?;
        // `GX # gx` is a card's row with the name put in the place of the value.
        let is_own_name =
            self.fields.comment().is_some_and(|name| self.value_text().eq_ignore_ascii_case(name));
        Some(if guess == ValueGuess::Words && is_own_name { ValueGuess::Broken } else { guess })
    }

    /// Whether the row is like those of a card: its comment is a name, or its value is a word in
    /// capitals beside any comment.
    fn is_like_a_parameter(&self) -> bool {
        let Some(comment) = self.fields.comment().map(chars::decode) else { return false };
        comment::names(&comment).first().is_some_and(|&(_, role)| role <= NamePart::WithRemark)
            || placeholder::name(self.value_text()).is_some_and(placeholder::is_in_capitals)
    }
}

/// A block in which a bare word likely stands for a number.
#[derive(Clone, Copy, Debug)]
pub struct NumericLayout {
    /// The length of the keys, if every row is such a key and one value.
    pub key_length: Option<usize>,
    /// Whether it has text on purpose too.
    pub has_labels: bool,
}

impl Store {
    /// Whether a block is a program's own text, as it is declared or by its name.
    pub fn is_info(&self, head: Id) -> bool {
        let name = self.block_header(head).map(|header| header.fields.get(1).to_ascii_uppercase());
        matches!(self.shape(head), Shape::Info) || name.is_some_and(|name| name.ends_with(b"INFO"))
    }

    /// `None` for a block of text, and for one with words in a layout that cannot be told.
    pub fn numeric_layout(&self, head: Id) -> Option<NumericLayout> {
        match self.shape(head) {
            Shape::Members(_) => {
                return Some(NumericLayout { key_length: None, has_labels: false });
            }
            Shape::Free => {}
            _ => return None,
        }
        if self.block_header(head).is_none() || self.is_info(head) {
            return None;
        }
        let (mut numbers, mut words, mut are_words_named, mut has_labels) = (0, 0, true, false);
        let (mut key_length, mut is_plain, mut are_words_capitals) = (None, true, true);
        for row in self.merged_rows(head) {
            let (entry, guess) = (&row.entry, row.entry.guess());
            match guess {
                Some(ValueGuess::Label) => has_labels = true,
                Some(ValueGuess::Words) => {
                    words += 1;
                    are_words_named &= entry.is_like_a_parameter();
                    are_words_capitals &= placeholder::name(entry.value_text())
                        .is_some_and(placeholder::is_in_capitals);
                }
                None | Some(ValueGuess::Broken | ValueGuess::Request) => numbers += 1,
            }
            // A blank in a number may lengthen the key, and a lone integer may be a key.
            let is_lone = entry.fields.len() == 1 && entry.fields.integer(0).is_some();
            if guess != Some(ValueGuess::Broken) && !is_lone {
                is_plain &= *key_length.get_or_insert(entry.value.start) == entry.value.start
                    && (guess.is_some() || entry.value.len() == 1);
            }
        }
        // One word in five is a mistake, but cards that name each row have nothing but numbers.
        let are_words_few = words == 1 && numbers >= 2 || 4 * words <= numbers;
        // Beside text on purpose, only a template's capitals stand out.
        let are_words_mistakes = is_plain
            && key_length != Some(0)
            && (are_words_few || are_words_named)
            && (are_words_capitals || !has_labels);
        (numbers > 0 && (words == 0 || are_words_mistakes))
            .then_some(NumericLayout { key_length: key_length.filter(|_| is_plain), has_labels })
    }
}
