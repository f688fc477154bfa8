//! Drops the copies of running blocks that a program would take for the spectrum's own.

use hashbrown::HashSet;

use crate::conventions::numbers::heads;
use crate::conventions::scale::{OwnScale, spelt_scale};
use crate::diagnostic::warning::WarningKind;
use crate::handoff::work::Work;
use crate::schema::defs::BlockKind;
use crate::store::sections::Id;
use crate::text::listing::{self, roughly};
use crate::text::order;

/// Leaves each running block once, at the spectrum's own scale.
pub fn keep_own(work: &mut Work<'_>) {
    let (point, store) = (&*work.point, &work.point.store);
    let own_scale = OwnScale::of(point);
    let is_running = |block: &usize| {
        let def = &store.defs.blocks[*block];
        def.kind == BlockKind::Running && def.columns.is_empty() && !def.per_particle
    };
    let firsts = store.sections.iter().filter(|(_, section)| section.earlier.is_none());
    let blocks: Vec<_> =
        firsts.filter_map(|(_, section)| section.declared()).filter(is_running).collect();
    let mut dropped = Vec::new();
    for block in blocks {
        let mut copies = heads(work.point, block);
        let kept = own_scale.pick(work.point, &copies);
        copies.retain(|&copy| Some(copy) != kept);
        dropped.extend(drop_copies(work, block, &copies, kept));
        if let Some(kept) = kept.filter(|&kept| own_scale.is_missed_by(work.point, kept)) {
            let message = format!(
                "{} stays {}, since the file lacks it at the spectrum's own scale of {}",
                work.header(block),
                spelt_scale(work.point, kept),
                roughly(own_scale.scale, 5)
            );
            work.warn(WarningKind::OtherScale, Some(kept), message);
        }
    }
    note_dropped(work, dropped, own_scale);
}

/// Makes the spectrum's own copy the first, of the blocks where only that counts.
pub fn drop_early_copies(work: &mut Work<'_>) {
    let (own_scale, mut dropped) = (OwnScale::of(work.point), Vec::new());
    for &block in work.point.defs().conventions.first_copy_counts {
        let mut copies = heads(work.point, block);
        let kept = own_scale.pick(work.point, &copies);
        copies.truncate(copies.iter().position(|&copy| Some(copy) == kept).unwrap_or(copies.len()));
        dropped.extend(drop_copies(work, block, &copies, kept));
    }
    note_dropped(work, dropped, own_scale);
}

/// Drops these heads, and joins the repeats of the one that stays. Returns each block's header with
/// where it was.
fn drop_copies(
    work: &mut Work<'_>,
    block: usize,
    copies: &[Id],
    kept: Option<Id>,
) -> Vec<(String, &'static str)> {
    let (header, point) = (work.header(block), &mut *work.point);
    let mut dropped: Vec<_> =
        copies.iter().map(|&copy| (spelt_scale(point, copy), header)).collect();
    let mut unwanted: Vec<Id> =
        copies.iter().flat_map(|&copy| point.store.occurrences(copy)).collect();
    if let Some(kept) = kept.filter(|&kept| point.store.sections[kept].merged.is_some()) {
        let (mut keys, mut surviving) = (HashSet::new(), Vec::new());
        for id in point.store.occurrences(kept).into_iter().rev() {
            let rows: Vec<_> = point.store.rows(id).collect();
            let new = rows
                .into_iter()
                .rev()
                .filter(|row| row.entry.key.clone().is_none_or(|key| keys.insert(key)));
            surviving.extend(new.filter(|_| id != kept).map(|row| row.line.to_draft()));
            unwanted.extend((id != kept).then_some(id));
        }
        for draft in surviving.iter().rev() {
            point.store.push_line(kept, draft);
        }
        dropped.push((format!("as first given {}", spelt_scale(point, kept)), header));
    }
    if let Some(&any) = unwanted.first() {
        point.remove_of_block(any, &mut unwanted);
    }
    dropped
}

fn note_dropped(work: &mut Work<'_>, dropped: Vec<(String, &'static str)>, own_scale: OwnScale) {
    let by_place = order::grouped(&dropped, |(place, _)| place.as_str());
    let headers = order::grouped(&dropped, |(_, header)| *header);
    let headers: Vec<_> = headers.iter().map(|alike| alike[0].1).collect();
    let place = match &by_place[..] {
        [only] => only[0].0.clone(),
        places => format!("at up to {} other scales", places.len()),
    };
    if !headers.is_empty() {
        let kept = if own_scale.is_stated {
            "the spectrum's own scale is"
        } else {
            "what stays is nearest to"
        };
        work.note(format!(
            "dropped {} {place}; {kept} Q = {}",
            listing::and(&headers),
            roughly(own_scale.scale, 5)
        ));
    }
}
