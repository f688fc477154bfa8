//! A row as key and value.

use std::borrow::Cow;
use std::ops::Range;

use crate::schema::key::Key;
use crate::text::fields::Fields;
use crate::text::placeholder;
use crate::text::{chars, number};

/// Why a line earns a warning, and the field that shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Unreadable(usize),
    NotANumber(usize),
    NotAnInteger(usize),
    MissingValue(usize),
    ExtraValue(usize),
    Count { field: usize, stated: i32, listed: usize },
}

impl Fault {
    pub fn of_count(field: usize, stated: i32, listed: usize) -> Option<Fault> {
        (usize::try_from(stated) != Ok(listed)).then_some(Fault::Count { field, stated, listed })
    }
}

#[derive(Clone, Debug)]
pub struct Entry<'a> {
    pub fields: Fields<'a>,
    /// None if the row does not have its section's layout. A channel's is its daughters.
    pub key: Option<Key>,
    /// The fields of the value or values.
    pub value: Range<usize>,
    /// The first value, if all of them are numbers.
    pub number: Option<f64>,
    /// The first field that the layout gives no meaning.
    pub words: usize,
    pub fault: Option<Fault>,
}

pub fn leading_integers(fields: &Fields<'_>) -> Key {
    (0..fields.len()).map_while(|index| fields.integer(index)).collect()
}

impl<'a> Entry<'a> {
    pub fn unreadable(fields: Fields<'a>, field: usize) -> Entry<'a> {
        let fault = Some(Fault::Unreadable(field));
        Entry { fields, key: None, value: 0..0, number: None, words: 0, fault }
    }

    /// A row whose value is all the text from field `first` on.
    fn with_text(fields: Fields<'a>, key: Key, first: usize, fault: Option<Fault>) -> Entry<'a> {
        let words = fields.len().max(first);
        Entry { fields, key: Some(key), value: first..words, number: None, words, fault }
    }

    /// A row that should have one number, in field `at`.
    pub fn with_one_value(fields: Fields<'a>, key: Key, at: usize) -> Entry<'a> {
        let next_is_number = fields.real(at + 1).is_some();
        // `1.5 E+03` is not 1.5 and a word.
        let is_split = !next_is_number && number::is_number_fragment(fields.get(at + 1));
        let number = fields.real(at).filter(|_| !is_split);
        let fault = match number {
            Some(_) => next_is_number.then_some(Fault::ExtraValue(at + 1)),
            None if at >= fields.len() => Some(Fault::MissingValue(at)),
            None => (!placeholder::is_request(fields.get(at))).then_some(Fault::NotANumber(at)),
        };
        match number {
            Some(_) => {
                Entry { fields, key: Some(key), value: at..at + 1, number, words: at + 1, fault }
            }
            None => Entry::with_text(fields, key, at, fault),
        }
    }

    pub fn free(fields: Fields<'a>) -> Entry<'a> {
        let mut key = leading_integers(&fields);
        if key.len() == fields.len() {
            key.pop();
        }
        let first = key.len();
        let end = first + (first..).take_while(|&index| fields.real(index).is_some()).count();
        if end == first || end == first + 1 && number::is_number_fragment(fields.get(end)) {
            return Entry::with_text(fields, key, first, None);
        }
        let number = fields.real(first);
        Entry { fields, key: Some(key), value: first..end, number, words: end, fault: None }
    }

    pub fn info(fields: Fields<'a>) -> Entry<'a> {
        match fields.integer(0) {
            Some(key) => Entry::with_text(fields, Key::from_slice(&[key]), 1, None),
            None => Entry::unreadable(fields, 0),
        }
    }

    pub fn value_text(&self) -> &'a [u8] {
        self.fields.text(self.value.clone())
    }

    /// The text of an info row: where there is none, the comment is the message.
    pub fn message(&self) -> Cow<'a, str> {
        let text = Some(self.value_text()).filter(|text| !text.is_empty());
        chars::decode(text.or(self.fields.comment()).unwrap_or_default())
    }
}
