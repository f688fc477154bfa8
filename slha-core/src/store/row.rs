//! One data line.

use std::borrow::Cow;
use std::fmt;

use crate::store::rows::Located;
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::value::Value;

/// A data line of a block, a decay table or a cross section.
///
/// In an undeclared block the leading integers are the key and what follows is the value. Where
/// that guess is wrong, [`fields`](Self::fields) has the line as it stands.
#[derive(Clone)]
pub struct Row<'a> {
    pub(crate) located: Located<'a>,
    pub(crate) shape: Shape,
}

impl<'a> Row<'a> {
    /// The key, without the count of a counted one. `None` if the row does not have its
    /// section's layout.
    pub fn key(&self) -> Option<&[i32]> {
        self.located.entry.key.as_deref()
    }

    /// The value, if the row has one.
    pub fn value(&self) -> Option<Value> {
        self.located.entry.to_value(self.shape)
    }

    /// The blank-separated fields before the comment, as they are spelt.
    pub fn fields(&self) -> Vec<Cow<'a, str>> {
        let fields = &self.located.entry.fields;
        (0..fields.len()).map(|index| chars::decode(fields.get(index))).collect()
    }

    /// A field as a real, in any of the spellings that the reader knows. Fields count from 0.
    pub fn real(&self, field: usize) -> Option<f64> {
        let fields = &self.located.entry.fields;
        fields.real(field.min(fields.len()))
    }

    /// A field as an integer, which may be spelt as a real. Fields count from 0.
    pub fn integer(&self, field: usize) -> Option<i32> {
        let fields = &self.located.entry.fields;
        fields.whole(field.min(fields.len()))
    }

    /// The comment, without its `#`.
    pub fn comment(&self) -> Option<Cow<'a, str>> {
        self.located.entry.fields.comment().map(chars::decode)
    }

    /// The whole line.
    pub fn text(&self) -> Cow<'a, str> {
        chars::decode(self.located.line.text)
    }

    /// The line's number in the file that was read; `None` for a new row.
    pub fn line(&self) -> Option<usize> {
        self.located.line.source_line()
    }

    #[doc(hidden)]
    pub fn key_from(&self, position: usize) -> &[i32] {
        self.key().and_then(|key| key.get(position..)).unwrap_or_default()
    }
}

impl fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().trim().fmt(f)
    }
}
