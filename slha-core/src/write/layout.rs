//! One line in the Accord's Fortran formats.

use std::ops::Range;

use crate::schema::block_index::BlockIndex;
use crate::schema::defs::{ColumnRole, Type};
use crate::store::Store;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Entry;
use crate::syntax::header::{BlockHeader, DecayHeader, ProcessHeader};
use crate::syntax::line::{LineKind, UNREAD_MARK, classify, is_end_mark, shield_last_digit};
use crate::syntax::members;
use crate::syntax::row_layout::{
    CODE, COMMENT_MARK, GAP, INDEX, INTEGER, REAL, gap_after_key, key_width, push_blanks,
    push_daughters, push_integer, push_right, push_table_start,
};
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::{chars, number, spelling};
use crate::write::comments::{push_channel_comment, push_member_comment, push_width_comment};

/// Writes line `index` of a section, without its ending.
pub fn line(out: &mut Vec<u8>, store: &Store, id: Id, index: usize, text: &[u8]) {
    let kind = store.sections[id].kind;
    let mut out = Formatter { out, store };
    match (classify(text), kind) {
        (LineKind::Empty, _) => comment_line(out.out, text),
        (_, Kind::Loose) if is_end_mark(text) && store.has_sections() => out.end_mark(text),
        (_, Kind::Loose) => {
            out.push(UNREAD_MARK.as_bytes());
            out.plain(text.trim_ascii_start());
        }
        (_, Kind::Block(_)) if index == 0 => out.block_header(text),
        (_, Kind::Decay(_)) if index == 0 => out.decay_header(text),
        (_, Kind::CrossSection) if index == 0 => out.process_header(text),
        _ => {
            let shape = store.shape(id);
            let entry = shape.parse(text);
            match (&entry.key, shape, kind) {
                (None, ..) => out.unreadable(&entry.fields),
                (Some(daughters), _, Kind::Decay(table)) => {
                    out.channel(&entry, table.parent, daughters)
                }
                (_, Shape::Members(block), _) => out.member(&entry, block),
                (_, Shape::Info, _) => out.info(&entry, store.sections[id].declared()),
                (_, Shape::Columns(_) | Shape::CrossSection, _) => out.columns(&entry, shape),
                _ => out.free(&entry),
            }
        }
    }
}

/// Blank and indented lines crash Prospino, so both start with `#`.
pub fn comment_line(out: &mut Vec<u8>, text: &[u8]) {
    out.push(b'#');
    let comment = Fields::split_first(text).raw_comment().unwrap_or_default();
    // At the start of a file, `#` and a zero byte would look like UTF-16.
    if comment.starts_with(b"\0") {
        out.push(b' ');
    }
    push_plain(out, comment);
}

/// Appends text with tabs as blanks, and leaves no blank at the end.
pub fn push_plain(out: &mut Vec<u8>, text: &[u8]) {
    out.extend(
        text.iter().map(|&byte| if matches!(byte, 0x09..=0x0C | 0x1A) { b' ' } else { byte }),
    );
    out.truncate(out.trim_ascii_end().len());
}

struct Formatter<'a> {
    out: &'a mut Vec<u8>,
    store: &'a Store,
}

impl Formatter<'_> {
    fn push(&mut self, text: &[u8]) {
        self.out.extend_from_slice(text);
    }

    fn plain(&mut self, text: &[u8]) {
        push_plain(self.out, text);
    }

    fn right(&mut self, gap: usize, width: usize, text: &[u8]) {
        push_right(self.out, gap, width, text);
    }

    fn integer(&mut self, gap: usize, width: usize, value: i32) {
        push_integer(self.out, gap, width, value);
    }

    fn real(&mut self, gap: usize, value: f64, source: &[u8]) {
        self.right(gap, REAL, &spelling::exact(value, source));
    }

    /// A field as it is spelt, which keeps the leading zeros of FLHA keys.
    fn spelt(&mut self, gap: usize, width: usize, field: &[u8]) {
        self.right(gap, width, &chars::visible(field));
    }

    /// A number of unknown type. Without an exponent it may be a switch or a version such as
    /// `4.10`, so it stays as it is spelt.
    fn any_number(&mut self, gap: usize, width: usize, field: &[u8]) {
        let field = chars::visible(field);
        let is_plain = field.iter().enumerate().all(|(at, byte)| {
            byte.is_ascii_digit() || *byte == b'.' || at == 0 && matches!(byte, b'+' | b'-')
        });
        match number::real(&field) {
            Some(value) if !is_plain || spelling::is_long(&field) => self.real(gap, value, &field),
            _ => self.right(gap, width, &field),
        }
    }

    fn words(&mut self, gap: usize, fields: &Fields<'_>, range: Range<usize>) {
        if range.start < range.end.min(fields.len()) {
            push_blanks(self.out, gap);
            self.plain(fields.text(range));
        }
    }

    /// The fields from `words` on and the line's comment, or else the default. SPheno needs the
    /// `#` on a row even if nothing follows it.
    fn comment(&mut self, fields: &Fields<'_>, words: usize, default: impl FnOnce(&mut Self)) {
        self.push(COMMENT_MARK);
        let start = self.out.len();
        self.words(1, fields, words..fields.len());
        if self.out.len() > start && fields.comment().is_some() {
            self.push(b" #");
        }
        self.plain(fields.raw_comment().unwrap_or_default());
        if self.out.len() == start {
            self.push(b" ");
            default(self);
            self.plain(b"");
        }
    }

    fn source_comment(&mut self, fields: &Fields<'_>) {
        self.comment(fields, fields.len(), |_| {});
    }

    fn comment_without_value(&mut self, fields: &Fields<'_>) {
        self.source_comment(fields);
        shield_last_digit(self.out);
    }

    /// Like [`Self::comment`], where the line can do without one.
    fn optional_comment(
        &mut self,
        fields: &Fields<'_>,
        words: usize,
        default: impl FnOnce(&mut Self),
    ) {
        let end = self.out.len();
        self.comment(fields, words, default);
        if self.out.len() == end + COMMENT_MARK.len() {
            self.out.truncate(end);
        }
    }

    /// CMS's reader may look for the word in the case that it has. Without a `#`, Pythia 8 crashes.
    fn end_mark(&mut self, text: &[u8]) {
        let fields = Fields::split(text);
        self.spelt(0, 0, fields.get(0));
        self.source_comment(&fields);
    }

    fn block_header(&mut self, text: &[u8]) {
        let Some(header) = BlockHeader::parse(text, self.store.defs) else {
            return self.plain(text);
        };
        let fields = &header.fields;
        let scale =
            header.scale.as_ref().map_or(fields.len()..fields.len(), |scale| scale.words.clone());
        self.push(b"BLOCK");
        (1..scale.start).for_each(|index| self.spelt(1, 0, fields.get(index)));
        if let Some(scale) = &header.scale {
            self.push(b" Q=");
            match scale.value {
                Some(value) => self.real(0, value, &text[scale.span.clone()]),
                None if scale.span.is_empty() => {}
                None => self.spelt(1, 0, &text[scale.span.clone()]),
            }
        }
        (scale.end..fields.len()).for_each(|index| self.spelt(1, 0, fields.get(index)));
        let def = header.declared.map(|block| &self.store.defs.blocks[block]);
        if header.scale.as_ref().is_some_and(|scale| scale.span.is_empty()) {
            self.comment_without_value(fields);
        } else if def.is_some_and(|def| def.per_particle) {
            // The comment is the particle's name. Without a `#`, Pythia 8 takes an earlier comment.
            self.source_comment(fields);
        } else {
            self.optional_comment(fields, fields.len(), |out| {
                out.push(def.map_or("", |t| t.meaning).as_bytes())
            });
        }
    }

    fn decay_header(&mut self, text: &[u8]) {
        let Some(header) = DecayHeader::parse(text) else { return self.plain(text) };
        push_table_start(self.out, header.keyword, header.tag, header.parent);
        let words = self.one_value(&header.width, GAP, Some(Type::Real));
        if header.width.value.is_empty() {
            return self.comment_without_value(&header.width.fields);
        }
        self.comment(&header.width.fields, words, |out| {
            push_width_comment(out.out, out.store, header.parent);
        });
    }

    fn process_header(&mut self, text: &[u8]) {
        let Some(header) = ProcessHeader::parse(text) else { return self.plain(text) };
        self.push(b"XSECTION");
        self.real(1, header.energy, header.fields.get(1));
        let count = header.final_state.len();
        for &number in header.beams.iter().chain(&[count as i32]).chain(&header.final_state) {
            self.integer(1, 0, number);
        }
        self.optional_comment(&header.fields, ProcessHeader::COUNT_FIELD + 1 + count, |_| {});
    }

    /// Returns the gap before the value.
    fn keys(&mut self, entry: &Entry<'_>, is_particle: bool) -> usize {
        let length = entry.value.start;
        for index in 0..length {
            self.spelt(1, key_width(length, is_particle), entry.fields.get(index));
        }
        gap_after_key(length)
    }

    /// Returns the first field that is left for the comment.
    fn one_value(&mut self, entry: &Entry<'_>, gap: usize, ty: Option<Type>) -> usize {
        let fields = &entry.fields;
        match (entry.number, ty) {
            (None, _) => self.words(gap, fields, entry.value.clone()),
            // Before another number, an integer would be read as part of the key.
            (Some(value), Some(Type::Integer)) if entry.fault.is_none() => {
                self.integer(1, INTEGER, value as i32)
            }
            (Some(value), Some(_)) => self.real(gap, value, entry.value_text()),
            (Some(_), None) => self.any_number(gap, REAL, entry.value_text()),
        }
        // Further numbers stay data, and so does anything after an undeclared value.
        if entry.fault.is_some() || ty.is_none() {
            self.words(GAP, fields, entry.words..fields.len());
            return fields.len();
        }
        entry.words
    }

    fn member(&mut self, entry: &Entry<'_>, block: &BlockIndex) {
        let by_particle = block.def.keyed_by_particle;
        let particle = entry.fields.integer(0).filter(|_| by_particle && entry.value.start == 1);
        let slot = members::slot_of(entry, block).map(|slot| &block.slots[slot]);
        let declared_type = entry
            .key
            .as_ref()
            .and_then(|key| block.slot_of(key))
            .map(|slot| block.slots[slot].member.ty);
        let gap = self.keys(entry, by_particle);
        if entry.value.is_empty() {
            return self.comment_without_value(&entry.fields);
        }
        let mut words = self.one_value(entry, gap, declared_type.or(particle.map(|_| Type::Real)));
        if block.def.named_by_comment {
            self.words(GAP, &entry.fields, words..entry.fields.len());
            words = entry.fields.len();
        }
        self.comment(&entry.fields, words, |out| {
            push_member_comment(out.out, out.store, particle, slot)
        });
    }

    fn free(&mut self, entry: &Entry<'_>) {
        let (fields, gap) = (&entry.fields, self.keys(entry, false));
        match entry.number {
            Some(_) => {
                entry.value.clone().for_each(|index| self.any_number(gap, REAL, fields.get(index)))
            }
            None => self.words(gap, fields, entry.value.clone()),
        }
        self.words(GAP, fields, entry.words..fields.len());
        self.source_comment(fields);
    }

    fn info(&mut self, entry: &Entry<'_>, block: Option<usize>) {
        let fields = &entry.fields;
        self.keys(entry, false);
        self.words(GAP, fields, entry.value.clone());
        // Without a text, a comment would become the message.
        let members = block
            .filter(|_| !entry.value.is_empty())
            .map_or(&[][..], |id| self.store.defs.blocks[id].members);
        let member = members.iter().find(|member| member.text_key() == fields.integer(0));
        self.comment(fields, fields.len(), |out| {
            out.push(member.map_or("", |m| m.meaning).as_bytes())
        });
    }

    fn columns(&mut self, entry: &Entry<'_>, shape: Shape) {
        let fields = &entry.fields;
        for (index, column) in shape.columns().iter().enumerate().take(fields.len()) {
            let (field, is_integer) = (fields.get(index), column.ty == Type::Integer);
            match (column.role, fields.real(index), fields.whole(index)) {
                (ColumnRole::Key, ..) => self.spelt(1, INTEGER, field),
                (ColumnRole::Counted, ..) => {
                    self.integer(GAP, INDEX, (entry.words - index - 1) as i32);
                    (index + 1..entry.words)
                        .for_each(|index| self.spelt(1, CODE, fields.get(index)));
                }
                (_, _, Some(whole)) if is_integer => self.integer(1, INTEGER, whole),
                (ColumnRole::Value, Some(value), _) => self.real(GAP, value, field),
                (ColumnRole::Value, None, _) => self.right(GAP, 0, field),
                (ColumnRole::Qualifier, ..) => self.any_number(1, INTEGER, field),
            }
        }
        self.words(GAP, fields, entry.words..fields.len());
        match shape {
            Shape::CrossSection => self.optional_comment(fields, fields.len(), |_| {}),
            _ => self.source_comment(fields),
        }
    }

    fn channel(&mut self, entry: &Entry<'_>, parent: i32, daughters: &[i32]) {
        match entry.number {
            Some(br) => self.real(GAP, br, entry.value_text()),
            None => self.right(GAP, REAL, entry.value_text()),
        }
        push_daughters(self.out, daughters);
        self.comment(&entry.fields, entry.words, |out| {
            push_channel_comment(out.out, out.store, parent, daughters);
        });
    }

    fn unreadable(&mut self, fields: &Fields<'_>) {
        self.push(b"  ");
        for index in 0..fields.len() {
            match fields.real(index) {
                Some(_) => self.any_number(1, 0, fields.get(index)),
                None => self.right(1, 0, fields.get(index)),
            }
        }
        self.source_comment(fields);
    }
}
