//! Moves lines between documents as they are.

use crate::store::body::Line;
use crate::store::document::Document;
use crate::store::sections::Id;

impl Document {
    /// Adds lines to a section, which has their header already. Those that were read keep their
    /// layout.
    pub(super) fn copy_lines<'a>(&mut self, id: Id, lines: impl Iterator<Item = Line<'a>>) {
        for line in lines {
            let is_fixed = line.source_line().is_some() || line.keeps_layout;
            let (is_header, draft) = (line.index == 0, self.adopt(line));
            let index = if is_header { 0 } else { self.store.push_line(id, &draft) };
            if is_fixed {
                self.store.body_mut(id).fix_layout(index, &draft);
            }
        }
    }
}
