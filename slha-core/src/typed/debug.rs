//! A whole document in `{:?}`.

use std::fmt;

use crate::store::document::Document;
use crate::store::storage::{Schema, Storage};

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Document")
            .field("path", &self.path())
            .field("blocks", &self.blocks().collect::<Vec<_>>())
            .field("decays", &self.decay_tables().collect::<Vec<_>>())
            .field("cross_sections", &self.cross_sections())
            .field("warnings", &self.warnings())
            .finish()
    }
}

impl<S: Schema> fmt::Debug for Storage<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}
