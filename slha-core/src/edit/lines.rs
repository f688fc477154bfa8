//! Adding, replacing and removing single lines, with the key index and the arena kept in step.

use crate::edit::draft;
use crate::schema::slot;
use crate::store::Store;
use crate::store::body::{Body, Draft, UNKNOWN_LINES};
use crate::store::rows::line_hash;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Fault;
use crate::syntax::header::DecayHeader;
use crate::syntax::line::{LineKind, classify, shield_last_digit};
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::fields::Fields;

impl Store {
    #[inline]
    pub fn body_mut(&mut self, id: Id) -> &mut Body {
        self.is_edited = true;
        self.body(id);
        self.sections[id].body.get_mut().expect("`body` has just filled the cell")
    }

    /// For a change that leaves every row with the key that it has.
    pub fn keeping_keys<T>(&mut self, id: Id, change: impl FnOnce(&mut Store) -> T) -> T {
        let known = std::mem::take(&mut self.body_mut(id).unique_keys);
        let outcome = change(self);
        self.body_mut(id).unique_keys = known;
        outcome
    }

    pub fn push_line(&mut self, id: Id, draft: &Draft) -> usize {
        let index = self.body_mut(id).push(draft);
        self.index_line(id, index, true);
        if let Kind::Decay(table) = &mut self.sections[id].kind
            && classify(&draft.text) == LineKind::Row
        {
            let entry = Shape::Channel.parse(&draft.text);
            if let Some(daughters) = &entry.key {
                self.arena.push(table, entry.number, daughters, index);
            }
        }
        index
    }

    /// A channel must keep its daughters.
    pub fn replace_line(&mut self, id: Id, index: usize, draft: &Draft) {
        let parted = draft.parted(self.shape(id), index == 0);
        let draft = parted.as_ref().unwrap_or(draft);
        self.index_line(id, index, false);
        self.body_mut(id).replace(index, draft);
        self.index_line(id, index, true);
        let Kind::Decay(table) = &mut self.sections[id].kind else { return };
        if index == 0 {
            table.width = slot::new(DecayHeader::parse(&draft.text).and_then(|h| h.width.number));
        } else if let Some(record) = self.arena.on_line_mut(table, index) {
            record.br = slot::new(Shape::Channel.parse(&draft.text).number);
        }
    }

    /// Removes lines, after which the indices of others in their sections are stale.
    pub fn remove_lines(&mut self, lines: &[(Id, usize)]) {
        for &(id, index) in lines {
            self.index_line(id, index, false);
            self.body_mut(id).remove(index);
            if let Kind::Decay(table) = &self.sections[id].kind
                && let Some(record) = self.arena.on_line_mut(table, index)
            {
                record.remove();
            }
        }
        for &(id, _) in lines {
            if self.body_mut(id).sweep() {
                self.reload_channels(id);
            }
        }
    }

    fn index_line(&mut self, id: Id, index: usize, is_present: bool) {
        let shape = self.shape(id);
        let body = self.body_mut(id);
        if index > 0 {
            body.unique_keys.forget();
        }
        let hash = body.keys.get().and_then(|_| line_hash(shape, body.line(index)?));
        if let (Some(hash), Some(keys)) = (hash, body.keys.get_mut()) {
            if is_present {
                keys.insert((hash, index))
            } else {
                keys.remove(&(hash, index))
            };
        }
    }

    /// Decodes a decay table's channels afresh. Other sections have none.
    pub fn reload_channels(&mut self, id: Id) {
        let Kind::Decay(mut table) = self.sections[id].kind else { return };
        let mut arena = std::mem::take(&mut self.arena);
        arena.release(&mut table);
        for row in self.rows(id) {
            if let Some(daughters) = &row.entry.key {
                arena.push(&mut table, row.entry.number, daughters, row.line.index);
            }
        }
        self.arena = arena;
        self.sections[id].kind = Kind::Decay(table);
        self.tidy_arena();
    }

    pub fn tidy_arena(&mut self) {
        if self.arena.is_sparse(self.sections.len()) {
            self.arena.compact(self.sections.tables_mut());
        }
    }

    pub fn set_line_comment(&mut self, id: Id, index: usize, comment: Option<&str>) {
        let is_text = index > 0 && matches!(self.shape(id), Shape::Info);
        let comment = comment.map(|text| draft::comment(text, &self.source));
        let Some(line) = self.body(id).line(index) else { return };
        let fields = if is_text { Fields::split_text(line.text) } else { Fields::split(line.text) };
        let mut draft = line.to_draft().with_comment(&fields, comment.as_deref());
        let fault = match self.sections[id].kind {
            Kind::Decay(_) if index == 0 => {
                DecayHeader::parse(line.text).and_then(|h| h.width.fault)
            }
            _ if index == 0 => {
                fields.text(0..fields.len()).ends_with(b"=").then_some(Fault::MissingValue(0))
            }
            _ => self.shape(id).parse(line.text).fault,
        };
        if comment.is_some() && matches!(fault, Some(Fault::MissingValue(_))) {
            shield_last_digit(&mut draft.text);
        }
        drop(fields);
        self.keeping_keys(id, |store| store.replace_line(id, index, &draft));
    }

    /// Adds a comment line for each line of the text.
    pub fn push_comment_lines(&mut self, id: Id, text: &str) {
        for line in text.split('\n') {
            let comment = draft::comment(line, &self.source);
            let draft = Draft::from_text([b"# ", &comment[..]].concat().trim_ascii_end());
            self.keeping_keys(id, |store| store.push_line(id, &draft));
        }
    }

    /// The text of the whole-line comments from a header to the next.
    pub fn comment_lines(&self, id: Id) -> impl Iterator<Item = String> {
        self.lines(id).map(|line| line.text).chain(self.trailer(id)).filter_map(comment_line)
    }

    pub fn retain_comment_lines(&mut self, id: Id, keep: &mut dyn FnMut(&str) -> bool) {
        let trailer = self.sections[id].trailer.clone();
        let text = self.source.slice(&trailer).to_vec();
        self.sections[id].trailer = 0..0;
        // Any number but 0 marks them as source lines, which are written as they are.
        self.body_mut(id).append_source(&text, UNKNOWN_LINES);
        let unwanted =
            self.lines(id).filter(|line| comment_line(line.text).is_some_and(|c| !keep(&c)));
        let unwanted: Vec<_> = unwanted.map(|line| (id, line.index)).collect();
        self.remove_lines(&unwanted);
    }
}

fn comment_line(line: &[u8]) -> Option<String> {
    let fields = Fields::split_first(line);
    let comment = fields.raw_comment().filter(|_| fields.len() == 0)?;
    Some(chars::decode(comment.trim_ascii()).into_owned())
}
