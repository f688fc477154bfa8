//! Lays one document over another.

use hashbrown::HashSet;

use crate::document::Document;
use crate::store::Store;
use crate::store::body::{Draft, Line};
use crate::store::catalog::same_scale;
use crate::store::rows::Located;
use crate::store::sections::{Id, Kind};
use crate::syntax::columns;
use crate::syntax::entry::Shape;
use crate::syntax::header::{BlockHeader, ProcessHeader};
use crate::syntax::line::{LineKind, UNREAD_MARK, classify};
use crate::syntax::members;
use crate::tables::Keys;
use crate::text::chars;

impl Document {
    /// Lays `other` over this document, as reading into an existing array does in SLHALib.
    ///
    /// Its entries override those with the same block, scale and key, and the rest survive; a
    /// block without `Q=` joins the same block with one. Its
    /// decay tables replace those of the same particle, and its cross sections those of the same
    /// process and order. Its comment lines, its programs' messages and its warnings are added.
    pub fn overlay(&mut self, other: &Document) {
        let other = &other.store;
        let mut target = None;
        let mut comments = Vec::new();
        for (id, section) in other.sections.iter() {
            let header = self.adopt(other.header(id));
            let head = match section.kind {
                Kind::Block(_) => self.block_for(&header, other, id),
                Kind::Decay(_) => self.store.new_table(&header),
                Kind::CrossSection => ProcessHeader::parse(&header.text)
                    .map(|process| self.store.ensure_process(&process, &header)),
                Kind::Loose => None,
            };
            let remarks = other
                .lines(id)
                .filter(|line| head.is_none() || classify(line.text) == LineKind::Empty);
            comments.extend(remarks.map(|line| line.text).chain(other.trailer(id)));
            if let Some(head) = head {
                match section.kind {
                    Kind::Block(_) if section.superseded => {}
                    Kind::Block(_) => self.overlay_rows(head, other.merged_rows(id)),
                    _ => self.overlay_rows(head, other.rows(id)),
                }
                self.overlay_comments(head, comments.drain(..));
                target = Some(head);
            }
        }
        self.overlay_comments(target.unwrap_or(Id::PREAMBLE), comments.drain(..));
        self.store.warnings.extend_from_slice(&other.warnings);
    }

    /// Another document's line in this one's encoding.
    fn adopt(&self, line: Line<'_>) -> Draft {
        let text = self.store.source.encode(&chars::decode(line.text)).into_owned();
        Draft { text, unrounded: line.unrounded }
    }

    /// The block that a block of `other` goes into. A missing `Q=` names no other scale, so it does
    /// not keep two blocks apart unless a document itself has both.
    fn block_for(&mut self, line: &Draft, other: &Store, id: Id) -> Option<Id> {
        let (store, header) = (&self.store, BlockHeader::parse(&line.text, self.tables())?);
        let is_only = |store: &Store, family| {
            let mut scales =
                store.catalog.members(&store.sections, family).map(|id| store.sections[id].scale());
            let last = scales.next().flatten();
            scales.all(|scale| same_scale(scale, last))
        };
        let family = store
            .find_family(&header)
            .filter(|&family| store.head_at(family, header.scale_value()).is_none());
        let last = family.and_then(|family| store.catalog.last(family));
        let Some(last) = last.filter(|_| is_only(other, other.sections[id].family)) else {
            return self.ensure_block(line);
        };
        match header.scale.filter(|scale| scale.value.is_some()) {
            None => Some(last),
            Some(scale)
                if store.sections[last].scale().is_none()
                    && is_only(store, store.sections[last].family) =>
            {
                let number = Draft {
                    text: line.text[scale.span].to_vec(),
                    unrounded: line.unrounded.min(1),
                };
                Some(self.set_scale(last, Some(&number)))
            }
            Some(_) => self.ensure_block(line),
        }
    }

    fn overlay_rows<'a>(&mut self, head: Id, rows: impl Iterator<Item = Located<'a>>) {
        let shape = self.store.shape(head);
        let mut seen = HashSet::new();
        let mut unread: Option<HashSet<Vec<u8>>> = None;
        for row in rows {
            let draft = self.adopt(row.line);
            let entry = shape.parse(&draft.text);
            if entry.key.is_none() {
                let own = || self.store.merged_rows(head).filter(|row| row.entry.key.is_none());
                let own =
                    unread.get_or_insert_with(|| own().map(|row| row.line.text.to_vec()).collect());
                if !matches!(shape, Shape::Channel) && own.contains(&draft.text) {
                    continue;
                }
            }
            let identity =
                entry.key.clone().map(|key| (key, columns::qualifiers(&entry, shape.columns())));
            // Only its first row with a key overrides: the rest are added beside that one.
            let overriding = identity.filter(|identity| {
                !matches!(shape, Shape::Channel) && seen.insert(identity.clone())
            });
            let mut old = match (shape, &overriding) {
                (Shape::Members(block), Some(_)) if block.table.named_by_comment => {
                    let slot = members::slot_of(&entry, block);
                    let same = |row: &Located<'_>| match slot {
                        Some(_) => members::slot_of(&row.entry, block) == slot,
                        None => row.entry.key == entry.key,
                    };
                    self.store.merged_rows(head).filter(same).collect()
                }
                (_, Some((key, _))) => self.store.find(head, key),
                _ => Vec::new(),
            };
            if self.holds_messages(head, entry.key.as_deref()) {
                let known = self.store.find(head, entry.key.as_deref().unwrap_or_default());
                if known.iter().any(|row| row.entry.message() == entry.message()) {
                    continue;
                }
                old.clear();
            }
            old.retain(|row| {
                overriding.as_ref().is_some_and(|(_, own)| {
                    columns::qualifiers(&row.entry, shape.columns()) == *own
                })
            });
            let mut places: Vec<_> = old.into_iter().map(|row| row.place()).collect();
            match places.pop() {
                Some((id, index)) => self.store.replace_line(id, index, &draft),
                None => _ = self.store.push_line(head, &draft),
            }
            self.store.remove_lines(&places);
        }
        self.refresh_all(head);
    }

    fn holds_messages(&self, head: Id, key: Option<&[i32]>) -> bool {
        let (Shape::Info, Some(block), Some(&[key])) =
            (self.store.shape(head), self.store.sections[head].declared(), key)
        else {
            return false;
        };
        self.tables().blocks[block].members.iter().any(|member| member.keys == Keys::Repeated(key))
    }

    /// Adds the comments that the section lacks. Loose text becomes comments, as in canonical form.
    fn overlay_comments<'a>(&mut self, id: Id, lines: impl Iterator<Item = &'a [u8]>) {
        let mut lines = lines.filter(|line| !matches!(line.trim_ascii(), b"" | b"#")).peekable();
        if lines.peek().is_none() {
            return;
        }
        let own = self.store.lines(id).map(|line| line.text).chain(self.store.trailer(id));
        let known: HashSet<Vec<u8>> = own.map(|line| line.trim_ascii().to_vec()).collect();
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
