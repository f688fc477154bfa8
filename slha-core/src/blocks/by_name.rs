//! Finding, adding and removing blocks by name, and the lines under no header.

use crate::blocks::block::Block;
use crate::blocks::block_mut::BlockMut;
use crate::diagnostic::error::{Error, Result};
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::syntax::header::BlockHeader;
use crate::syntax::line::{LineKind, classify, is_end_mark};
use crate::text::chars;
use crate::text::scale::NEAR_SCALE;

impl Document {
    /// Every block, once for each of its scales, in the file's order.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 25 125\nBLOCK MINE\n 1 0.5\n")?;
    /// let names: Vec<_> = point.blocks().map(|block| block.name()).collect();
    /// assert_eq!(names, ["MASS", "MINE"]);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        let heads = self
            .store
            .sections
            .iter()
            .filter(|(_, s)| matches!(s.kind, Kind::Block(_)) && !s.superseded);
        heads.map(|(id, _)| Block::new(self, id))
    }

    /// A block at its last scale. The name matches in any case, and may go on as a header does:
    /// `"QNUMBERS 9000001"`, `"GAUGE Q= 1000"`.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK GAUGE Q= 91\n 3 1.2\nBLOCK GAUGE Q= 1000\n 3 1.06\n")?;
    /// assert_eq!(point.block("gauge").unwrap().number([3]), Some(1.06));
    /// assert_eq!(point.block("GAUGE Q= 91").unwrap().number([3]), Some(1.2));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn block(&self, name: &str) -> Option<Block<'_>> {
        self.find_block(name).map(|head| Block::new(self, head))
    }

    /// Like [`block`](Self::block), for editing.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// point.block_mut("MASS").unwrap().set([25], 125.2)?;
    /// assert_eq!(point.mass().mh0(), Some(125.2));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn block_mut(&mut self, name: &str) -> Option<BlockMut<'_>> {
        self.find_block(name).map(|head| BlockMut::new(self, head))
    }

    /// Like [`block_mut`](Self::block_mut), but adds the block before the decays if it is absent.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// point.add_block("MINE")?.set([1], 0.5)?.set([2], 7)?;
    /// assert_eq!(point.block("MINE").unwrap().rows().count(), 2);
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if the name cannot stand in a header.
    pub fn add_block(&mut self, name: &str) -> Result<BlockMut<'_>> {
        let line = Draft::block_header(&Draft::user_text(name, &self.store.source)?.text);
        let header = BlockHeader::parse(&line.text, self.defs()).filter(|header| {
            header.fields.comment_start.is_none()
                && header.scale.as_ref().is_none_or(|scale| scale.value.is_some())
        });
        match header.map(|header| self.ensure_any_scale(&line, &header)) {
            Some(head) => Ok(BlockMut::new(self, head)),
            None => Err(Error::bad_edit(format!(
                "{} is not a block's name",
                chars::quoted(name.as_bytes())
            ))),
        }
    }

    /// Removes a block and its imaginary parts: at all its scales, or at the one that the name gives.
    /// Returns whether it was there.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\nBLOCK MINE\n 1 0.5\n")?;
    /// assert!(point.remove_block("MINE"));
    /// assert_eq!(point.to_string(), "BLOCK MASS\n 25 125\n");
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn remove_block(&mut self, name: &str) -> bool {
        let Some(head) = self.find_block(name) else { return false };
        self.remove_with_twin(head, !self.names_scale(name));
        true
    }

    /// The block that the schema names for masses.
    pub(crate) fn masses(&self) -> Option<Block<'_>> {
        Some(Block::new(self, self.last_of(self.defs().masses?)?))
    }

    /// Whether a block's name goes on with a scale, as `GAUGE Q= 1000` does.
    pub(crate) fn names_scale(&self, name: &str) -> bool {
        let line = Draft::block_header(name.as_bytes());
        BlockHeader::parse(&line.text, self.defs()).is_some_and(|header| header.scale.is_some())
    }

    /// The whole-line comments before the first header, without their `#`.
    pub fn comment_lines(&self) -> impl Iterator<Item = String> {
        self.store.comment_lines(Id::PREAMBLE)
    }

    /// Adds a comment before the first header: a line for each line of the text.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// point.add_comment_line("benchmark A");
    /// assert!(point.to_string().starts_with("# benchmark A\n"));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn add_comment_line(&mut self, text: &str) {
        self.store.push_comment_lines(Id::PREAMBLE, text);
    }

    /// Removes those whole-line comments, anywhere in the document, for which `keep` is false.
    pub fn retain_comment_lines(&mut self, mut keep: impl FnMut(&str) -> bool) {
        for id in self.store.sections.iter().map(|(id, _)| id).collect::<Vec<_>>() {
            self.store.retain_comment_lines(id, &mut keep);
        }
    }

    /// The lines that belong to no section, such as debug output, each with its number.
    pub fn unread_lines(&self) -> impl Iterator<Item = (usize, String)> {
        let loose =
            self.store.sections.iter().filter(|(_, section)| matches!(section.kind, Kind::Loose));
        loose
            .flat_map(|(id, _)| self.store.lines(id))
            .filter(|line| classify(line.text) != LineKind::Empty && !is_end_mark(line.text))
            .map(|line| (line.number, chars::decode(line.text).into_owned()))
    }

    pub(crate) fn find_block(&self, name: &str) -> Option<Id> {
        let store = &self.store;
        let line = Draft::block_header(&store.source.encode(name));
        let header = BlockHeader::parse(&line.text, store.defs)?;
        let block_id = store.find_block_id(&header)?;
        match &header.scale {
            Some(scale) => {
                store.catalog.nearest(&store.sections, block_id, scale.value?, NEAR_SCALE)
            }
            None => store.catalog.last(block_id),
        }
    }
}
