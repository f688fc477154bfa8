//! Finishes the new lines with a pending real. They lack only the number and a comment.

use crate::store::Store;
use crate::store::arena::ChannelRecord;
use crate::store::body::Body;
use crate::store::pending::PendingLine;
use crate::store::sections::{Id, Kind};
use crate::syntax::row_layout::{COMMENT_MARK, REAL, push_number, push_right};
use crate::syntax::shape::Shape;
use crate::text::{format, spelling};
use crate::write::comments::{push_channel_comment, push_member_comment, push_width_comment};

/// Writes the lines of one edited section. Their indices must rise.
pub struct LaidOut<'a, C> {
    store: &'a Store,
    id: Id,
    body: &'a Body,
    channels: C,
    full_precision: bool,
}

pub fn section<'a>(
    store: &'a Store,
    id: Id,
    body: &'a Body,
    full_precision: bool,
) -> LaidOut<'a, impl Iterator<Item = &'a ChannelRecord>> {
    let table = match &store.sections[id].kind {
        Kind::Decay(table) => Some(table),
        _ => None,
    };
    let channels = table.into_iter().flat_map(|table| store.arena.channels(table));
    LaidOut { store, id, body, channels, full_precision }
}

impl<'a, C: Iterator<Item = &'a ChannelRecord>> LaidOut<'a, C> {
    /// Writes a line without its ending, if it is one of these. Returns whether it is.
    #[inline]
    pub fn line(&mut self, out: &mut Vec<u8>, index: usize) -> bool {
        let Some((text, pending)) = self.body.laid_out(index) else { return false };
        let ((before, after), store) = (pending.around(text), self.store);
        out.extend_from_slice(before);
        if self.full_precision {
            push_right(out, 0, REAL, &spelling::exact(pending.value(), b""));
        } else {
            push_number(out, 0, REAL, &format::rounded(pending.value()));
        }
        out.extend_from_slice(after);
        out.extend_from_slice(COMMENT_MARK);
        out.push(b' ');
        match (pending.line_kind, &self.store.sections[self.id].kind, self.store.shape(self.id)) {
            (PendingLine::Width, Kind::Decay(table), _) => {
                push_width_comment(out, store, table.parent)
            }
            (PendingLine::Channel, Kind::Decay(table), _) => {
                let record = self.channels.find(|record| record.line as usize == index);
                let daughters = record.map_or(&[][..], |record| self.store.arena.daughters(record));
                push_channel_comment(out, store, table.parent, daughters);
            }
            (PendingLine::Entry(particle, slot), _, Shape::Members(block)) => {
                push_member_comment(
                    out,
                    store,
                    particle,
                    slot.map(|slot| &block.slots[slot as usize]),
                );
            }
            _ => {}
        }
        out.truncate(out.trim_ascii_end().len());
        true
    }
}
