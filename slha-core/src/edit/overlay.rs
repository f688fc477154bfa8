//! Lays one document over another.

use hashbrown::HashSet;

use crate::document::Document;
use crate::store::Store;
use crate::store::body::{Draft, Line};
use crate::store::rows::Located;
use crate::store::sections::{Id, Kind};
use crate::syntax::columns;
use crate::syntax::entry::Shape;
use crate::syntax::header::ProcessHeader;
use crate::syntax::line::{LineKind, UNREAD_MARK, classify};
use crate::syntax::members;
use crate::tables::Keys;
use crate::text::chars;

impl Document {
    /// Lays `other` over this document, as reading into an existing array does in SLHALib.
    ///
    /// Its entries override those with the same block, scale and key, and the rest survive. Its
    /// decay tables replace those of the same particle, and its cross sections those of the same
    /// process and order. Its comment lines, its programs' messages and its warnings are added.
    pub fn overlay(&mut self, other: &Document) {
        let other = &other.store;
        let mut target = None;
        let mut comments = Vec::new();
        for (id, section) in other.sections.iter() {
            let header = self.adopt(other.header(id));
            let head = match section.kind {
                Kind::Block(_) => self.ensure_block(&header),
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
                self.overlay_rows(head, other, id);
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

    fn overlay_rows(&mut self, head: Id, other: &Store, id: Id) {
        let shape = self.store.shape(head);
        let mut seen = HashSet::new();
        for row in other.rows(id) {
            let draft = self.adopt(row.line);
            let entry = shape.parse(&draft.text);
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
