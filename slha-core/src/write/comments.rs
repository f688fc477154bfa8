//! The comments that a line gets if it has none.

use crate::schema::block_index::Slot;
use crate::store::Store;
use crate::store::block_id::BlockId;
use crate::syntax::row_layout::push_integer;

#[inline]
fn push_particle(out: &mut Vec<u8>, store: &Store, code: i32) {
    let Some(particle) = store.defs.particle(code) else { return push_integer(out, 0, 0, code) };
    if code < 0 && !particle.self_conjugate {
        out.extend_from_slice(b"anti-");
    }
    // With the matrix, a code's own name may be another flavour's. That of its row is always true.
    let mixed = store
        .defs
        .flavour_row(code)
        .filter(|(matrix, _)| store.catalog.last(BlockId::declared(matrix.block)).is_some());
    out.extend_from_slice(
        mixed.map_or(particle.name, |(matrix, row)| matrix.row_names[row]).as_bytes(),
    );
}

/// `particle` is the one that the row's key names.
pub fn push_member_comment(
    out: &mut Vec<u8>,
    store: &Store,
    particle: Option<i32>,
    slot: Option<&Slot>,
) {
    match (particle, slot) {
        (Some(code), _) if store.defs.particle(code).is_some() => push_particle(out, store, code),
        (_, Some(slot)) => out.extend_from_slice(slot.comment.as_bytes()),
        _ => {}
    }
}

pub fn push_width_comment(out: &mut Vec<u8>, store: &Store, parent: i32) {
    push_particle(out, store, parent);
    out.extend_from_slice(b" decays");
}

pub fn push_channel_comment(out: &mut Vec<u8>, store: &Store, parent: i32, daughters: &[i32]) {
    out.extend_from_slice(b"BR(");
    push_particle(out, store, parent);
    out.extend_from_slice(b" ->");
    for &code in daughters {
        out.push(b' ');
        push_particle(out, store, code);
    }
    out.push(b')');
}
