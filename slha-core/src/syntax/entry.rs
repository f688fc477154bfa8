//! A row as key and value.

use std::borrow::Cow;
use std::ops::Range;

use smallvec::SmallVec;

use crate::index::BlockIndex;
use crate::syntax::{channel, columns, members};
use crate::tables::Column;
use crate::text::fields::Fields;
use crate::text::{chars, number};
use crate::value::Value;

pub type Key = SmallVec<[i32; 6]>;

pub fn sorted(codes: &[i32]) -> Key {
    let mut key = Key::from_slice(codes);
    key.sort_unstable();
    key
}

/// The layout of a section's rows.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// Undeclared: the leading integers are the key.
    Free,
    Members(&'static BlockIndex),
    /// A key and a text.
    Info,
    Columns(&'static [Column]),
    CrossSection,
    Channel,
}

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

impl Shape {
    pub fn parse(self, line: &[u8]) -> Entry<'_> {
        match self {
            Shape::Free => Entry::free(Fields::split(line)),
            Shape::Members(block) => members::parse(Fields::split(line), block),
            Shape::Info => Entry::info(Fields::split_text(line)),
            Shape::Columns(layout) => columns::parse(Fields::split(line), layout),
            Shape::CrossSection => columns::parse_cross_section(Fields::split(line)),
            Shape::Channel => channel::parse(Fields::split(line)),
        }
    }

    /// The form in which keys are compared: daughters match in any order.
    pub fn comparable(self, key: &[i32]) -> Key {
        match self {
            Shape::Channel => sorted(key),
            _ => Key::from_slice(key),
        }
    }

    pub fn columns(self) -> &'static [Column] {
        match self {
            Shape::Columns(layout) => layout,
            Shape::CrossSection => columns::CROSS_SECTION,
            _ => &[],
        }
    }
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
            None => (!number::is_placeholder(fields.get(at))).then_some(Fault::NotANumber(at)),
        };
        match number {
            Some(_) => {
                Entry { fields, key: Some(key), value: at..at + 1, number, words: at + 1, fault }
            }
            None => Entry::with_text(fields, key, at, fault),
        }
    }

    fn free(fields: Fields<'a>) -> Entry<'a> {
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

    fn info(fields: Fields<'a>) -> Entry<'a> {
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

    pub fn to_value(&self, shape: Shape) -> Option<Value> {
        self.key.as_ref()?;
        match self.number {
            _ if matches!(shape, Shape::Info) => Some(Value::Text(self.message().into_owned())),
            Some(number) if self.value.len() == 1 => Some(Value::Number(number)),
            Some(_) => {
                let numbers = self.value.clone().filter_map(|index| self.fields.real(index));
                Some(Value::Numbers(numbers.collect()))
            }
            None if self.value.is_empty() => None,
            None => Some(Value::Text(chars::decode(self.value_text()).into_owned())),
        }
    }
}
