//! Whether a file has a row for what a getter lacks, or a line that may be one, so that a default would hide a bad value.

use crate::schema::key::sorted;
use crate::store::document::Document;
use crate::syntax::header::decay_label;
use crate::syntax::line::Keyword;
use crate::typed::members::Members;

/// Whether the member with this getter has a row that gives it no value. In a group, any member.
pub fn of_member(view: &Members<'_>, getter: &str) -> bool {
    let is_group = view.values.len() > view.def().len;
    let named = view.def().members.iter().rfind(|member| member.name.eq_ignore_ascii_case(getter));
    let slots: Vec<usize> = match named.filter(|member| !is_group && member.text_key().is_none()) {
        Some(member) => member.slots().collect(),
        None => (0..view.values.len()).collect(),
    };
    slots.into_iter().any(|slot| {
        let (block, slot) = view.narrow(slot);
        let index = block.document.defs().block_index(block.block);
        let is_row = slot < index.slots.len() && index.scale_slot != Some(slot);
        let rows = |head| block.document.rows_of_slot(head, index, index.owner(slot));
        is_row
            && block.stored(slot).is_none()
            && (block.head().is_some_and(|head| !rows(head).is_empty())
                || block.document.store.unread_slot(block.block, slot).is_some())
    })
}

fn has_unread_decay(document: &Document, parent: i32) -> bool {
    document.store.unread_of(&decay_label(Keyword::Decay, b"", parent)).next().is_some()
}

/// Whether the particle has a table under any header, read or not.
pub fn of_width(document: &Document, parent: i32) -> bool {
    document.decay_table_for(parent).is_some() || has_unread_decay(document, parent)
}

/// Whether the channel is listed, or may yet be.
pub fn of_channel(document: &Document, parent: i32, daughters: impl AsRef<[i32]>) -> bool {
    let (wanted, table) = (sorted(daughters.as_ref()), document.decays().table(parent));
    let Some(table) = table else { return of_width(document, parent) };
    table.why_incomplete().is_some()
        || has_unread_decay(document, parent)
        || table.channels().any(|channel| sorted(channel.daughters()) == wanted)
}

/// Whether the block of masses or an input has the particle.
pub fn of_pole_mass(document: &Document, code: i32) -> bool {
    let (defs, code) = (document.defs(), code.saturating_abs());
    let masses = defs.masses.and_then(|block| document.last_of(block));
    let input = defs.particle(code).and_then(|particle| particle.mass_input);
    let store = &document.store;
    let is_unread = |block: usize| {
        let header = defs.blocks[block].header.as_bytes();
        store.unread_entry(header, store.block_shape(block), &[code]).is_some()
    };
    masses.is_some_and(|head| !store.find(head, &[code]).is_empty())
        || defs.masses.is_some_and(is_unread)
        || input.is_some_and(|(block, slot)| {
            let rows = |head| document.rows_of_slot(head, defs.block_index(block), slot);
            document.last_of(block).is_some_and(|head| !rows(head).is_empty())
                || store.unread_slot(block, slot).is_some()
        })
}
