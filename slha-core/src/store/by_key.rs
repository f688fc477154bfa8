//! Finds an entry's rows for an accessor or for a key. The two differ only in a block that the Accord
//! declared in a later release; `schema::declared_by` says why.

use crate::store::Store;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::text::value::Value;

/// The rows of an entry, and the shape that they are read in.
pub type EntryRows<'a> = (Shape, Vec<Located<'a>>);

/// How a program has named an entry.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    /// Through the schema, as in `point.mass().mh0()`.
    Typed,
    /// By integers, as in `MASS:25`.
    ByKey,
}

impl Store {
    /// Whether the leading integers of a row count as its key before the declared columns do.
    pub fn reads_as_undeclared(&self, block: Option<usize>, access: Access) -> bool {
        access == Access::ByKey
            && block
                .is_some_and(|block| self.defs.blocks[block].declared_by.keeps_undeclared_meaning())
    }

    /// Whether rows that do not fit the block's columns are no fault, as before it was declared.
    pub fn may_have_other_columns(&self, id: Id) -> bool {
        matches!(self.shape(id), Shape::Columns(_))
            && self.reads_as_undeclared(self.sections[id].declared(), Access::ByKey)
    }

    pub fn find_entry(&self, head: Id, key: &[i32], access: Access) -> EntryRows<'_> {
        if self.reads_as_undeclared(self.sections[head].declared(), access) {
            let rows = self.find_undeclared(head, key);
            if !rows.is_empty() {
                return (Shape::Free, rows);
            }
        }
        (self.shape(head), self.find(head, key))
    }

    /// As if the schema did not know the block.
    fn find_undeclared(&self, head: Id, key: &[i32]) -> Vec<Located<'_>> {
        self.occurrences(head)
            .into_iter()
            .flat_map(|id| self.search(id, Shape::Free, key))
            .collect()
    }

    /// What a key gave before a user declared the block, unless that took a value for a key.
    pub fn undeclared_value(&self, head: Id, key: &[i32]) -> Option<Value> {
        let row = self.find_undeclared(head, key).pop()?;
        let declared = self.shape(head).parse(row.line.text);
        let is_sound = declared.key.is_none() || row.entry.value.start <= declared.value.start;
        row.entry.to_value(Shape::Free).filter(|_| is_sound)
    }
}
