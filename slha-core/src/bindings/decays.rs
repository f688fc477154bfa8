//! Decay tables under any keyword and tag, for editing and copying.

use crate::decays::edit::DecaysMut;
use crate::decays::series::Series;
use crate::decays::tables::Decays;
use crate::diagnostic::error::{Error, Result};
use crate::store::body::{Draft, Line};
use crate::store::document::Document;
use crate::syntax::header::is_tag;
use crate::syntax::line::{LineKind, classify};
use crate::text::fields::Fields;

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
        if self.tag.is_empty() || is_tag(self.tag.as_bytes()) {
            Ok(DecaysMut::new(document, self.series()))
        } else {
            Err(Error::bad_edit(format!("`{}` cannot be a table's tag", self.tag)))
        }
    }
}

/// Makes the `DECAY` table of `parent` that of `theirs` in `other`, line for line. For another
/// particle it loses its comments, which name the old one. Returns whether `other` has it.
pub fn copy_table(document: &mut Document, parent: i32, other: &Document, theirs: i32) -> bool {
    let Some(found) = Series::PLAIN.find(other, theirs) else { return false };
    let mut lines = other.store.lines(found);
    if parent == theirs {
        let id = document.store.new_table(&document.adopt(other.store.header(found)));
        return id.map(|id| document.copy_lines(id, lines)).is_some();
    }
    let bare = |line: Line<'_>| {
        let draft = document.adopt(line);
        draft.clone().with_comment(&Fields::split(&draft.text), None)
    };
    let Some(header) = lines.next().map(bare) else { return false };
    let rows: Vec<_> =
        lines.filter(|line| classify(line.text) == LineKind::Row).map(bare).collect();
    let (span, code) =
        (Fields::split(&header.text).span(1..2), Draft::from_text(parent.to_string().as_bytes()));
    let Some(id) = document.store.new_table(&header.spliced(span, 1..2, &code)) else {
        return false;
    };
    for row in &rows {
        document.store.push_line(id, row);
    }
    true
}
