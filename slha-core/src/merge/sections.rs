//! Finds the section that each of the other document's goes into.

use hashbrown::HashSet;

use crate::conventions::conflicts::conflicts;
use crate::conventions::numbering;
use crate::diagnostic::warning::{MOST_WARNINGS, WarningKind};
use crate::store::Store;
use crate::store::block_id::BlockId;
use crate::store::body::{Draft, Line};
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::syntax::header::{BlockHeader, ProcessHeader};
use crate::syntax::line::{LineKind, UNREAD_MARK, classify, is_end_mark};
use crate::text::chars;

impl Document {
    /// Lays `other` over this document, as reading into an existing array does in SLHALib.
    ///
    /// Its entries override those with the same block, scale and key, in each of their repeats,
    /// and the rest survive; a block without `Q=` joins the same block with one. Rows of an unknown
    /// layout are added. Its decay tables replace those of the same particle, and its cross
    /// sections those of the same process and order. Its comment lines, its programs' messages and
    /// its warnings are added.
    ///
    /// Nothing is converted. If the result has one quantity in two conventions that disagree, such as
    /// STOPMIX and USQMIX, there is an [edit warning](Self::edit_warnings); [`fill`](Self::fill) converts.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n 35 500\n")?;
    /// let later = slha::Slha::parse("BLOCK MASS\n 25 124\n")?;
    /// point.overlay(&later);
    /// assert_eq!((point.pole_mass(25), point.pole_mass(35)), (Some(124.0), Some(500.0)));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn overlay(&mut self, other: &Document) {
        let converted = self.converted(other);
        let later = converted.as_deref().unwrap_or(other);
        let mismatch = numbering::mismatch(self, later);
        self.overlay_sections(&later.store);
        self.warn_of_two_conventions(mismatch);
        let room =
            MOST_WARNINGS.saturating_sub(self.store.warnings.len()).min(other.warnings().len());
        self.store.warnings.extend_from_slice(&other.warnings()[..room]);
        self.store.overlaid_warnings += room;
        let unread =
            later.store.unread.iter().take(MOST_WARNINGS.saturating_sub(self.store.unread.len()));
        self.store.unread.extend(unread.cloned());
        self.store.omitted_warnings += other.warning_count() - room;
        self.store.is_edited = true;
    }

    /// `mismatch` says how the two documents differed in their numbering.
    fn warn_of_two_conventions(&mut self, mismatch: Option<String>) {
        const ADVICE: &str = "to give a card the values of a spectrum, use `fill` and not `merge`";
        // Those of an earlier overlay may have been mended by this one. A mismatch has no line, and stays.
        self.store
            .edit_warnings
            .retain(|old| old.kind != WarningKind::TwoConventions || old.text.is_empty());
        let conflicts =
            conflicts(self).into_iter().map(|conflict| (Some(conflict.heads[1]), conflict.message));
        for (head, cause) in mismatch.map(|cause| (None, cause)).into_iter().chain(conflicts) {
            self.store.warn_of(WarningKind::TwoConventions, head, format!("{cause}; {ADVICE}"));
        }
    }

    fn overlay_sections(&mut self, other: &Store) {
        let (mut target, mut comments, mut block_ids) = (None, Vec::new(), HashSet::new());
        for (id, section) in other.sections.iter() {
            // Such a block is added where its last copy stands, so that its scales keep their order.
            if matches!(section.kind, Kind::Block(_))
                && section.superseded
                && other.catalog.has_several_scales(&other.sections, section.block_id)
            {
                let lines = other.lines(id).map(|line| line.text).chain(other.trailer(id));
                comments.extend(lines.filter(|line| classify(line) == LineKind::Empty));
                continue;
            }
            let header = self.adopt(other.header(id));
            let head = match section.kind {
                Kind::Block(_) => self.block_for(&header, other, id, &mut block_ids),
                Kind::Decay(_) => self.store.new_table(&header),
                Kind::CrossSection => ProcessHeader::parse(&header.text)
                    .map(|process| self.store.ensure_process(&process, &header)),
                Kind::Loose => None,
            };
            let ended = target.filter(|_| other.is_end_mark(id));
            if let Some(ended) = ended {
                self.store.end_with(ended, &header);
            }
            let remarks = other.lines(id).map(|line| line.text).filter(|line| match head {
                Some(_) => classify(line) == LineKind::Empty,
                None => !(ended.is_some() && is_end_mark(line)),
            });
            comments.extend(remarks.chain(other.trailer(id)));
            if let Some(head) = head {
                match section.kind {
                    Kind::Block(_) if section.superseded => {}
                    Kind::Block(_) => self.overlay_rows(head, other, &other.occurrences(id)),
                    _ => self.overlay_rows(head, other, &[id]),
                }
                self.overlay_comments(head, comments.drain(..));
                target = Some(head);
            }
        }
        self.overlay_comments(target.unwrap_or(Id::PREAMBLE), comments.drain(..));
    }

    /// Another document's line in this one's encoding.
    pub(crate) fn adopt(&self, line: Line<'_>) -> Draft {
        let text = self.store.source.encode(&chars::decode(line.text)).into_owned();
        Draft { text, unrounded: line.unrounded }
    }

    /// The block that a block of `other` goes into. `seen` has the blocks that came before.
    fn block_for(
        &mut self,
        line: &Draft,
        other: &Store,
        id: Id,
        seen: &mut HashSet<BlockId>,
    ) -> Option<Id> {
        let header = BlockHeader::parse(&line.text, self.defs())?;
        let block_id = self.store.block_id(&header);
        let (old, is_first) = (self.store.catalog.last(block_id), seen.insert(block_id));
        let head = self.joined_block(line, &header, other, id)?;
        if let Some(old) = old.filter(|_| is_first)
            && self.store.catalog.last(block_id) != Some(old)
        {
            self.store.warn_of_other_scale(old, head);
        }
        Some(head)
    }

    /// A missing `Q=` names no other scale, so it does not keep two blocks apart unless a document
    /// itself has both.
    fn joined_block(
        &mut self,
        line: &Draft,
        header: &BlockHeader<'_>,
        other: &Store,
        id: Id,
    ) -> Option<Id> {
        let store = &self.store;
        let is_only =
            |store: &Store, block_id| !store.catalog.has_several_scales(&store.sections, block_id);
        let block_id = store
            .find_block_id(header)
            .filter(|&block_id| store.head_at(block_id, header.scale_value()).is_none());
        let last = block_id.and_then(|block_id| store.catalog.last(block_id));
        let Some(last) = last.filter(|_| is_only(other, other.sections[id].block_id)) else {
            return self.ensure_block(line);
        };
        match header.scale.as_ref().filter(|scale| scale.value.is_some()) {
            None => Some(last),
            Some(scale)
                if store.sections[last].scale().is_none()
                    && is_only(store, store.sections[last].block_id) =>
            {
                let number = Draft {
                    text: line.text[scale.span.clone()].to_vec(),
                    unrounded: line.unrounded.min(1),
                };
                Some(self.set_scale(last, Some(&number)))
            }
            Some(_) => self.ensure_block(line),
        }
    }

    /// Adds the comments that the section lacks. Loose text becomes comments, as in canonical form.
    pub(crate) fn overlay_comments<'a>(&mut self, id: Id, lines: impl Iterator<Item = &'a [u8]>) {
        let mut lines = lines.filter(|line| !matches!(line.trim_ascii(), b"" | b"#")).peekable();
        if lines.peek().is_none() {
            return;
        }
        let present = self.store.lines(id).map(|line| line.text).chain(self.store.trailer(id));
        let known: HashSet<Vec<u8>> = present.map(|line| line.trim_ascii().to_vec()).collect();
        for line in lines {
            let mark = if classify(line) == LineKind::Empty { "" } else { UNREAD_MARK };
            let text = format!("{mark}{}", chars::decode(line.trim_ascii()));
            let draft = Draft::from_text(&self.store.source.encode(&text));
            if !known.contains(&draft.text) {
                self.store.push_line(id, &draft);
            }
        }
    }
}
