//! Editing any block.

use std::fmt;

use crate::blocks::block::Block;
use crate::diagnostic::error::{Error, Result};
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::sections::Id;
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::value::{Given, NewValue};

/// A block at one scale, for editing. Typed accessors see each change at once.
///
/// ```
/// let mut point = slha::Slha::new();
/// point.add_block("MASS")?.set([25], 125.0)?.set([35], "scan:[300, 400]")?;
/// assert_eq!((point.mass().mh0(), point.mass().mhh()), (Some(125.0), None));
/// # Ok::<(), slha::Error>(())
/// ```
pub struct BlockMut<'a> {
    document: &'a mut Document,
    head: Id,
}

impl<'a> BlockMut<'a> {
    pub(crate) fn new(document: &'a mut Document, head: Id) -> BlockMut<'a> {
        BlockMut { document, head }
    }

    /// The block as it now is.
    pub fn as_block(&self) -> Block<'_> {
        Block::new(self.document, self.head)
    }

    /// Changes the value under this key, in each repeat of the row or block, or adds a row. In an
    /// info block the text replaces all the repeats of its key. The value is all of a row's numbers, so
    /// giving fewer drops the others, with one of the [`edit_warnings`](Document::edit_warnings).
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\nBLOCK MINE\n 1 0.5\n")?;
    /// point.add_block("MINE")?.set([1], 0.7)?.set([2, 3], "on")?;
    /// assert_eq!(point.block("MINE").unwrap().number([1]), Some(0.7));
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the row would not read back as this key and
    /// value: text with a `#` or a line break, text where the schema declares a number (other than
    /// a placeholder such as `Auto`), or a key of the wrong length.
    pub fn set(&mut self, key: impl AsRef<[i32]>, value: impl Into<NewValue>) -> Result<&mut Self> {
        self.set_given(key.as_ref(), &value.into().0).map(|()| self)
    }

    fn set_given(&mut self, key: &[i32], value: &Given) -> Result<()> {
        if matches!(*value, Given::Real(real) if self.document.set_plain(self.head, key, real)) {
            return Ok(());
        }
        let (head, value) = (self.head, Draft::given(value, &self.document.store.source)?);
        self.document.guarded(|document| document.set_entry(head, key, &value, Access::ByKey))
    }

    /// Removes every row with this key. Returns whether there was any.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// assert!(point.block_mut("MASS").unwrap().remove([25]));
    /// assert_eq!(point.mass().mh0(), None);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn remove(&mut self, key: impl AsRef<[i32]>) -> bool {
        self.document.remove_entry(self.head, key.as_ref(), Access::ByKey)
    }

    /// Adds a row of raw, blank-separated fields, whatever rows the block has.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the text has a `#` or a line break, or would be
    /// read as a header.
    pub fn push_row(&mut self, fields: &str, comment: Option<&str>) -> Result<&mut Self> {
        let draft = Draft::user_text(fields, &self.document.store.source)?.indented();
        if classify(&draft.text) != LineKind::Row {
            let quoted = chars::quoted(fields.as_bytes());
            return Err(Error::bad_edit(format!(
                "{quoted} would be read as a header or a comment"
            )));
        }
        let index = self.document.store.push_line(self.head, &draft);
        if comment.is_some() {
            self.document.store.set_line_comment(self.head, index, comment);
        }
        self.document.refresh_row(self.head, (self.head, index));
        Ok(self)
    }

    /// Removes the rows for which `keep` is false.
    pub fn retain_rows(&mut self, mut keep: impl FnMut(&Row<'_>) -> bool) -> &mut Self {
        let unwanted = self.as_block().rows().filter(|row| !keep(row));
        let unwanted: Vec<_> = unwanted.map(|row| row.located.place()).collect();
        self.document.store.remove_lines(&unwanted);
        self.document.refresh_all(self.head);
        self
    }

    /// Sets or removes the header's comment. A line break in it becomes a blank.
    pub fn set_comment(&mut self, comment: Option<&str>) -> &mut Self {
        self.document.store.set_line_comment(self.head, 0, comment);
        self
    }

    /// Sets or removes the comment of the last row with this key. Returns whether there is one.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// point.block_mut("MASS").unwrap().set_row_comment([25], Some("Higgs"));
    /// assert!(point.to_string().ends_with("# Higgs\n"));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn set_row_comment(&mut self, key: impl AsRef<[i32]>, comment: Option<&str>) -> bool {
        let store = &mut self.document.store;
        let Some((id, index)) = store.find(self.head, key.as_ref()).last().map(|row| row.place())
        else {
            return false;
        };
        store.set_line_comment(id, index, comment);
        if matches!(store.shape(id), Shape::Members(block) if block.def.named_by_comment) {
            self.document.refresh_all(self.head);
        }
        true
    }

    /// Adds a comment after the last row: a line for each line of the text.
    pub fn add_comment_line(&mut self, text: &str) -> &mut Self {
        self.document.store.push_comment_lines(self.head, text);
        self
    }

    /// Removes the whole-line comments for which `keep` is false.
    pub fn retain_comment_lines(&mut self, mut keep: impl FnMut(&str) -> bool) -> &mut Self {
        for id in self.document.store.occurrences(self.head) {
            self.document.store.retain_comment_lines(id, &mut keep);
        }
        self
    }

    /// Sets or removes the header's `Q=`. Imaginary parts move with it. If the block is at that
    /// scale already, the two merge, with one of the [`edit_warnings`](Document::edit_warnings).
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK HMIX\n 1 400\n")?;
    /// point.block_mut("HMIX").unwrap().set_scale(Some(1000.0));
    /// assert_eq!(point.get("HMIX:1@1000")?, Some(slha::Value::Number(400.0)));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn set_scale(&mut self, scale: Option<f64>) -> &mut Self {
        self.head = self.document.set_scale(self.head, scale.map(Draft::real).as_ref());
        self
    }

    /// Replaces what the header has besides the name and the scale. Arguments are part of a
    /// block's identity, so typed accessors no longer see a declared block that gains one.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the text would be read as a scale or a comment.
    pub fn set_arguments(&mut self, arguments: &str) -> Result<&mut Self> {
        self.head = self.document.set_arguments(self.head, arguments)?;
        Ok(self)
    }

    /// The block at the nearest scale within a relative 10⁻³.
    ///
    /// # Errors
    /// [`NoSuchScale`](crate::ErrorKind::NoSuchScale), which lists the scales.
    pub fn at_scale(self, scale: f64) -> Result<BlockMut<'a>> {
        let head = self.as_block().at_scale(scale)?.id();
        Ok(BlockMut { head, ..self })
    }

    /// The block at this scale, added after its other scales if it is absent.
    pub fn add_scale(self, scale: f64) -> BlockMut<'a> {
        let name = self.document.name_of(self.head);
        let head = self.document.ensure_scale(&name, Some(scale)).unwrap_or(self.head);
        BlockMut { head, ..self }
    }

    /// Removes the block at this scale, with its imaginary parts.
    pub fn delete(self) {
        self.document.remove_with_twin(self.head, false);
    }
}

impl fmt::Debug for BlockMut<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_block().fmt(f)
    }
}
