//! Copies one block or decay table from another document.

use crate::decays::series::Series;
use crate::schema::defs::Twin;
use crate::store::Store;
use crate::store::block_id::BlockId;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::header::BlockHeader;
use crate::syntax::line::{LineKind, classify};

impl Document {
    /// Makes a block what it is in `other`, with its imaginary parts, comments and digits: at all
    /// its scales, or at the one that the name gives. Repeats are merged. Returns whether
    /// `other` has it; if not, nothing changes.
    ///
    /// ```
    /// let other = slha::Slha::parse("BLOCK MASS\n 25 125\nDECAY 25 0.004\n 0.6 2 5 -5\n")?;
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 35 500\n")?;
    /// assert!(point.copy_block(&other, "MASS") && point.copy_decay_table(&other, 25));
    /// assert_eq!(point, other);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn copy_block(&mut self, other: &Document, name: &str) -> bool {
        let converted = self.converted(other);
        let other = converted.as_deref().unwrap_or(other);
        let Some(found) = other.find_block(name) else { return false };
        let section = &other.store.sections[found];
        let scale = section.scale().filter(|_| self.names_scale(name));
        let line = self.adopt(other.store.header(found));
        let Some(header) = BlockHeader::parse(&line.text, self.defs()) else { return false };
        let block_id = self.store.block_id(&header);
        self.copy_scales(block_id, &other.store, section.block_id, scale);
        if let Some(Twin::Imaginary(twin)) = other.store.def(found).map(|def| def.twin) {
            self.copy_scales(BlockId::declared(twin), &other.store, BlockId::declared(twin), scale);
        }
        true
    }

    /// Makes a particle's `DECAY` table what it is in `other`, with its comments and digits.
    /// Returns whether `other` has one; if not, nothing changes.
    pub fn copy_decay_table(&mut self, other: &Document, parent: i32) -> bool {
        let Some(found) = Series::PLAIN.find(other, parent) else { return false };
        let Some(id) = self.store.new_table(&self.adopt(other.store.header(found))) else {
            return false;
        };
        for line in other.store.lines(found).skip(1) {
            self.store.push_line(id, &self.adopt(line));
        }
        true
    }

    fn copy_scales(
        &mut self,
        block_id: BlockId,
        other: &Store,
        theirs: BlockId,
        scale: Option<f64>,
    ) {
        let new = heads(other, theirs, scale);
        let header = new.first().map(|&first| self.adopt(other.header(first)));
        let has_shell = self.leave_shell(block_id, scale, header.as_ref());
        for id in new {
            let last = self.store.catalog.last(block_id);
            let Some(head) = self.ensure_block(&self.adopt(other.header(id))) else { continue };
            if let Some(last) = last.filter(|_| scale.is_some() && !has_shell) {
                self.store.warn_of_other_scale(last, head);
            }
            self.overlay_rows(head, other, &other.occurrences(id));
            let lines = other.occurrences(id).into_iter().flat_map(|id| other.lines(id));
            self.overlay_comments(
                head,
                lines.map(|line| line.text).filter(|line| classify(line) == LineKind::Empty),
            );
        }
    }

    /// Removes a block at one scale or at all. With a header, the first stays as an empty shell, so
    /// that the block keeps its place in the file. Returns whether one does.
    pub(crate) fn leave_shell(
        &mut self,
        block_id: BlockId,
        scale: Option<f64>,
        header: Option<&Draft>,
    ) -> bool {
        let mut old = heads(&self.store, block_id, scale);
        let shell = header.filter(|_| !old.is_empty()).map(|header| (old.remove(0), header));
        for head in old {
            self.remove_scale(head);
        }
        let Some((head, header)) = shell else { return false };
        self.empty_out(head, header);
        true
    }

    /// Leaves one section of a head, with only this header.
    fn empty_out(&mut self, head: Id, header: &Draft) {
        let store = &mut self.store;
        let mut repeats = store.occurrences(head);
        repeats.retain(|id| *id != head);
        let rows: Vec<_> = store.lines(head).skip(1).map(|line| (head, line.index)).collect();
        store.remove_lines(&rows);
        store.replace_line(head, 0, &header.clone().with_safe_numbers());
        let scale = store.block_header(head).and_then(|header| header.scale_value());
        store.sections[head].set_scale(scale);
        self.remove_of_block(head, &mut repeats);
    }
}

/// The heads of a block at one scale, or at all.
fn heads(store: &Store, block_id: BlockId, scale: Option<f64>) -> Vec<Id> {
    match scale {
        Some(_) => store.head_at(block_id, scale).into_iter().collect(),
        None => store.catalog.heads(&store.sections, block_id),
    }
}
