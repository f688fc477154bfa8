//! Look-ups by key, which keep their answers when a block comes to be declared.

use crate::schema::defs::Origin;
use crate::store::Store;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::text::value::Value;

/// The rows of an entry, and the shape that they are read in.
pub type Found<'a> = (Shape, Vec<Located<'a>>);

/// How a key is looked up: [`Store::find_declared`] or [`Store::find_by_key`].
pub type Finder = for<'a> fn(&'a Store, Id, &[i32]) -> Found<'a>;

impl Store {
    /// Of the block's declaration; none for an undeclared one.
    pub fn origin(&self, id: Id) -> Option<Origin> {
        self.def(id).map(|def| def.origin)
    }

    /// Whether rows that do not fit the block's columns are no fault, as before it was declared.
    pub fn may_have_other_columns(&self, id: Id) -> bool {
        self.def(id).is_some_and(|def| def.origin == Origin::Later && !def.columns.is_empty())
    }

    /// As typed accessors see the block.
    pub fn find_declared(&self, head: Id, key: &[i32]) -> Found<'_> {
        (self.shape(head), self.find(head, key))
    }

    /// As if the schema did not know the block.
    fn find_undeclared(&self, head: Id, key: &[i32]) -> Vec<Located<'_>> {
        self.occurrences(head)
            .into_iter()
            .flat_map(|id| self.search(id, Shape::Free, key))
            .collect()
    }

    /// A block that the Accord declared later is read as undeclared first, since programs may rely
    /// on that.
    pub fn find_by_key(&self, head: Id, key: &[i32]) -> Found<'_> {
        let is_later = self.origin(head) == Some(Origin::Later);
        match is_later.then(|| self.find_undeclared(head, key)) {
            Some(rows) if !rows.is_empty() => (Shape::Free, rows),
            _ => self.find_declared(head, key),
        }
    }

    /// What a key gave before a user declared the block, unless that took a value for a key.
    pub fn undeclared_value(&self, head: Id, key: &[i32]) -> Option<Value> {
        let row = self.find_undeclared(head, key).pop()?;
        let declared = self.shape(head).parse(row.line.text);
        let is_sound = declared.key.is_none() || row.entry.value.start <= declared.value.start;
        row.entry.to_value(Shape::Free).filter(|_| is_sound)
    }
}
