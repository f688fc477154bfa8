//! The hot loop: runs through a section's plain rows and comments, and stops at any other line.

use crate::read::state::{Open, Progress};
use crate::schema::block_index::{BlockIndex, pack};
use crate::schema::slot;
use crate::store::document::Document;
use crate::store::rows::key_hash;
use crate::store::sections::Kind;
use crate::store::{Scratch, Store};
use crate::syntax::columns::CROSS_SECTION;
use crate::syntax::plain::{self, Codes};
use crate::syntax::shape::Shape;
use crate::text::cursor::{Cursor, Pattern};
use crate::text::{lines, number};

#[inline(never)]
pub fn read_rows(
    document: &mut Document,
    open: &mut Open,
    position: &mut Progress,
    last_row: &mut Option<Pattern>,
) {
    let Document { store: Store { source, sections, arena, scratch, defs, .. }, values, .. } =
        document;
    let Scratch { key_hashes, values: scratch_values, .. } = scratch;
    let (text, section) = (&source.text[..], &mut sections[open.id]);
    match (open.shape, &mut section.kind) {
        (_, Kind::Decay(table)) => each_row(text, position, |cursor, line| {
            let mut daughters = Codes::default();
            let br = plain::channel(cursor, &mut daughters)?;
            arena.push(table, Some(br), daughters.as_slice(), line - section.line);
            Some(())
        }),
        (Shape::Members(block), _) => {
            let values =
                open.offset.map_or(&mut scratch_values[..], |offset| &mut values[offset..]);
            let mut members = MemberRows { block, values, key_hashes, open };
            // A loop for each common length, in which the compiler unrolls the key.
            match block.plain_key_length {
                Some(1) => each_row(text, position, |cursor, _| members.row(cursor, 1)),
                Some(2) => each_row(text, position, |cursor, _| members.row(cursor, 2)),
                length => each_row(text, position, |cursor, _| members.row(cursor, length?)),
            }
        }
        (Shape::Columns(layout), _) => each_row(text, position, |cursor, _| {
            let mut key = Codes::default();
            plain::columns(cursor, layout, &mut key)?;
            cursor.is_at_end().then(|| key_hashes.push(key_hash(key.as_slice())))
        }),
        // Cross sections are only checked, and a program prints all its rows alike.
        (Shape::CrossSection, _) => each_row(text, position, |cursor, _| {
            if !last_row.as_ref().is_some_and(|pattern| pattern.skip(cursor)) {
                plain::columns(cursor, CROSS_SECTION, &mut Codes::default())?;
                *last_row = Pattern::before(cursor);
            }
            plain::is_program_or_end(cursor).then_some(())
        }),
        (Shape::Info, &mut Kind::Block(Some(block))) => each_row(text, position, |cursor, _| {
            let key = [cursor.integer()?];
            if !defs.blocks[block].key_may_repeat(&key) {
                key_hashes.push(key_hash(&key));
            }
            Some(())
        }),
        (_, Kind::Block(_)) => {
            each_row(text, position, |cursor, _| plain::is_row(cursor).then_some(()))
        }
        _ => each_row(text, position, |_, _| None),
    }
}

/// Gives `row` each line that is no comment, with its number, until it declines one.
#[inline(always)]
fn each_row(
    text: &[u8],
    position: &mut Progress,
    mut row: impl FnMut(&mut Cursor<'_>, usize) -> Option<()>,
) {
    let mut at = *position;
    while at.next < at.end
        && let Some(mut cursor) = Cursor::new(&text[at.next..])
    {
        // Found from the line's start and not from its last field, so that the processor can begin the
        // next line while it still converts this one.
        let (len, with_ending) = lines::first_line(&text[at.next..]);
        let is_row = !cursor.is_at_end();
        // No plain row starts with a letter, so a header need not be tried as one.
        if is_row && (cursor.ahead()[0] > b'9' || row(&mut cursor, at.line + 1).is_none()) {
            break;
        }

        if len > at.max_line_length {
            break;
        }
        // The last line's ending may be the padding.
        at.next = at.end.min(at.next + with_ending);
        at.line += 1;
        if is_row {
            at.rows_end = at.next;
        }
    }
    *position = at;
}

struct MemberRows<'a> {
    block: &'a BlockIndex,
    values: &'a mut [f64],
    key_hashes: &'a mut Vec<u64>,
    open: &'a mut Open,
}

impl MemberRows<'_> {
    #[inline(always)]
    fn row(&mut self, cursor: &mut Cursor<'_>, key_length: usize) -> Option<()> {
        let mut key = Codes::default();
        let value = plain::entry(cursor, key_length, &mut key)?;
        match self.block.plain_slot(pack(key.as_slice())?) {
            None => {
                self.open.needs_reload |= self.block.particle_of(key.as_slice()).is_some();
                self.key_hashes.push(key_hash(key.as_slice()));
            }
            Some(plain)
                if plain.is_repeated || plain.is_integer && number::whole(value).is_none() =>
            {
                return None;
            }
            Some(plain) => {
                let before = std::mem::replace(&mut self.values[plain.slot as usize], value);
                self.open.may_repeat_key |= slot::get(before).is_some();
            }
        }
        Some(())
    }
}
