//! Masses that contradict each other, or the numbering that the file's mixing has.

use crate::check::checker::Checker;
use crate::check::finding::{ANTIPARTICLE_MASS, DOUBTFUL_FLAVOUR};
use crate::text::format;
use crate::text::scale::{SAME_SCALE, is_within};

impl Checker<'_> {
    pub(super) fn masses(&mut self) {
        let point = self.point;
        // Editing a mass may put it out of order, so that alone is no fault.
        let of_masses = point.defs().flavours.iter().filter_map(|def| point.doubt_of_masses(def));
        let doubts = of_masses
            .map(|doubt| (doubt, true))
            .chain(point.doubt_of_decays().map(|doubt| (doubt, false)));
        for (doubt, is_harmless) in doubts {
            let line = Some(doubt.line).filter(|&line| line > 0);
            self.report(DOUBTFUL_FLAVOUR.harmless_if(is_harmless), line, doubt.message);
        }

        let Some(head) = point.defs().masses.and_then(|block| point.last_of(block)) else { return };
        for row in point.store.merged_rows(head) {
            let (Some(&[code @ ..0]), Some(mass)) = (row.entry.key.as_deref(), row.entry.number)
            else {
                continue;
            };
            let other =
                point.store.find_respelt(head, &[code]).pop().and_then(|row| row.entry.number);
            if let Some(other) = other.filter(|&other| !is_within(SAME_SCALE, mass, other)) {
                let [mass, other] = [mass, other].map(format::shortest);
                let message = format!(
                    "{code} has the mass {mass}, but its antiparticle has {other}; remove one"
                );
                self.report(ANTIPARTICLE_MASS, row.line.source_line(), message);
            }
        }
    }
}
