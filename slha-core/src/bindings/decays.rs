//! Decay tables under any keyword and tag, for editing.

use crate::decays::edit::DecaysMut;
use crate::decays::series::Series;
use crate::decays::tables::Decays;
use crate::diagnostic::error::{Error, Result};
use crate::store::document::Document;
use crate::syntax::header::is_tag;

/// The `DECAY1L` tables or the `DECAY` ones, with a tag or none.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'a> {
    pub is_one_loop: bool,
    pub tag: &'a str,
}

impl<'a> Tables<'a> {
    fn series(self) -> Series<'a> {
        Series { tag: self.tag, ..if self.is_one_loop { Series::ONE_LOOP } else { Series::PLAIN } }
    }

    pub fn read(self, document: &'a Document) -> Decays<'a> {
        Decays { document, series: self.series() }
    }

    /// Fails if the tag cannot stand in a header.
    pub fn edit(self, document: &'a mut Document) -> Result<DecaysMut<'a>> {
        match self.tag.is_empty() || is_tag(self.tag.as_bytes()) {
            true => Ok(DecaysMut::new(document, self.series())),
            false => Err(Error::bad_edit(format!("`{}` cannot be a table's tag", self.tag))),
        }
    }
}
