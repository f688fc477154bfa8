//! Finishes the new lines that have their columns already, as `layout` would write them.

use crate::store::Store;
use crate::store::arena::ChannelRecord;
use crate::store::body::Body;
use crate::store::live::Role;
use crate::store::sections::{Id, Kind};
use crate::syntax::shape::Shape;
use crate::syntax::widths::{REAL, push_number, push_right};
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
        let Some((text, live)) = self.body.laid_out(index) else { return false };
        let ((before, after), store) = (live.around(text), self.store);
        out.extend_from_slice(before);
        if self.full_precision {
            push_right(out, 0, REAL, &spelling::exact(live.value(), b""));
        } else {
            push_number(out, 0, REAL, &format::rounded(live.value()));
        }
        out.extend_from_slice(after);
        out.extend_from_slice(b"   # ");
        match (live.role, &self.store.sections[self.id].kind, self.store.shape(self.id)) {
            (Role::Width, Kind::Decay(table), _) => push_width_comment(out, store, table.parent),
            (Role::Channel, Kind::Decay(table), _) => {
                let record = self.channels.find(|record| record.line as usize == index);
                let daughters = record.map_or(&[][..], |record| self.store.arena.daughters(record));
                push_channel_comment(out, store, table.parent, daughters);
            }
            (Role::Entry(particle, slot), _, Shape::Members(block)) => {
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
