//! Masses that contradict each other, or the numbering that the file's mixing has.

use crate::check::checker::Checker;
use crate::conventions::numbering::{decay_fault, mass_fault};
use crate::conventions::sector::Sector;
use crate::text::format;
use crate::text::scale::{SAME_SCALE, is_within};

pub fn numbering(checker: &mut Checker<'_>) {
    let point = checker.point;
    // Editing a mass may put it out of order, so that alone is harmless.
    let of_masses = point.defs().flavours.iter().filter_map(|def| point.mass_order_warning(def));
    let sectors = Sector::read_all(point).unwrap_or_default();
    let of_mixing = mass_fault(point, &sectors);
    // Where the fault is certain, its warning says more than those notes.
    let notes = of_masses.filter(|_| of_mixing.is_none()).map(|warning| (warning, true));
    let faults = of_mixing
        .clone()
        .into_iter()
        .chain(decay_fault(point, &sectors).or_else(|| point.decay_numbering_warning()));
    for (warning, is_harmless) in notes.chain(faults.map(|warning| (warning, false))) {
        let line = Some(warning.line).filter(|&line| line > 0);
        checker.report_all(vec![line], warning.message, is_harmless);
    }
}

pub fn antiparticles(checker: &mut Checker<'_>) {
    let point = checker.point;
    let Some(head) = point.defs().masses.and_then(|block| point.last_of(block)) else { return };
    for row in point.store.merged_rows(head) {
        let (Some(&[code @ ..0]), Some(mass)) = (row.entry.key.as_deref(), row.entry.number) else {
            continue;
        };
        let other = point.store.find_respelt(head, &[code]).pop().and_then(|row| row.entry.number);
        if let Some(other) = other.filter(|&other| !is_within(SAME_SCALE, mass, other)) {
            let [mass, other] = [mass, other].map(format::shortest);
            let message =
                format!("{code} has the mass {mass}, but its antiparticle has {other}; remove one");
            checker.report(row.line.source_line(), message);
        }
    }
}
