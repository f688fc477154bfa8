//! Where a read has got to.

use crate::store::sections::Id;
use crate::syntax::shape::Shape;

#[derive(Clone, Copy)]
pub struct Progress {
    /// The start of the next line.
    pub next: usize,
    /// The end of the text, which is padded for the cursor while it is read.
    pub end: usize,
    /// The number of the line before the next.
    pub line: usize,
    /// The end of the open section's last line that is no comment.
    pub rows_end: usize,
    pub max_line_length: usize,
}

/// The section that rows go to.
pub struct Open {
    pub id: Id,
    pub shape: Shape,
    /// Where its members go; with none, to scratch space, only to be checked.
    pub offset: Option<usize>,
    pub may_repeat_key: bool,
    /// Whether a slot takes its value from a row with another key, or shares a key.
    pub needs_reload: bool,
    /// Whether it is loose text that has had its warning.
    pub is_reported: bool,
}

impl Open {
    pub fn new(id: Id, shape: Shape) -> Open {
        Open {
            id,
            shape,
            offset: None,
            may_repeat_key: false,
            needs_reload: false,
            is_reported: false,
        }
    }
}
