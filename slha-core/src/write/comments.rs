//! The comments that a line gets if it has none.

use crate::schema::block_index::Slot;
use crate::schema::definitions::Definitions;
use crate::syntax::widths::push_integer;

#[inline]
fn push_particle(out: &mut Vec<u8>, defs: &'static Definitions, code: i32) {
    let Some(particle) = defs.particle(code) else { return push_integer(out, 0, 0, code) };
    if code < 0 && !particle.self_conjugate {
        out.extend_from_slice(b"anti-");
    }
    out.extend_from_slice(particle.name.as_bytes());
}

/// `particle` is the one that the row's key names.
pub fn push_member_comment(
    out: &mut Vec<u8>,
    defs: &'static Definitions,
    particle: Option<i32>,
    slot: Option<&Slot>,
) {
    match (particle, slot) {
        (Some(code), _) if defs.particle(code).is_some() => push_particle(out, defs, code),
        (_, Some(slot)) => out.extend_from_slice(slot.comment.as_bytes()),
        _ => {}
    }
}

pub fn push_width_comment(out: &mut Vec<u8>, defs: &'static Definitions, parent: i32) {
    push_particle(out, defs, parent);
    out.extend_from_slice(b" decays");
}

pub fn push_channel_comment(
    out: &mut Vec<u8>,
    defs: &'static Definitions,
    parent: i32,
    daughters: &[i32],
) {
    out.extend_from_slice(b"BR(");
    push_particle(out, defs, parent);
    out.extend_from_slice(b" ->");
    for &code in daughters {
        out.push(b' ');
        push_particle(out, defs, code);
    }
    out.push(b')');
}
