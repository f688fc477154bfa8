//! Which parser a section's rows go through.

use crate::schema::block_index::BlockIndex;
use crate::schema::defs::Column;
use crate::schema::key::{Key, sorted};
use crate::syntax::entry::Entry;
use crate::syntax::{channel, columns, members};
use crate::text::chars;
use crate::text::fields::Fields;
use crate::text::value::Value;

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

impl Entry<'_> {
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
