//! Quantities in two conventions, matrices that are not unitary, and what Pythia 8 stumbles on.

use crate::check::checker::Checker;
use crate::conventions::conflicts::conflicts;
use crate::conventions::numbers::{heads, missing_for, spelt_address};
use crate::conventions::scale::{OwnScale, scale_of, spelt_scale};
use crate::conventions::unitarity;
use crate::text::listing;

pub fn disagreements(checker: &mut Checker<'_>) {
    let point = checker.point;
    for conflict in conflicts(point) {
        let message = format!(
            "{}; some programs read the one and some the other, so make them agree",
            conflict.message
        );
        checker.report(point.store.header(conflict.heads[0]).source_line(), message);
    }
}

pub fn high_scale_first(checker: &mut Checker<'_>) {
    let point = checker.point;
    for &block in point.defs().conventions.first_copy_counts {
        let copies = heads(point, block);
        let (Some(&first), Some(wanted)) =
            (copies.first(), OwnScale::of(point).nearest(point, &copies))
        else {
            continue;
        };
        if scale_of(point, first) > scale_of(point, wanted) {
            let message = format!(
                "Pythia 8 takes this {} {}, since it comes first, and not the one {}; `slha convert --to slha1` or `--to slha2` drops it",
                point.defs().blocks[block].header,
                spelt_scale(point, first),
                spelt_scale(point, wanted)
            );
            checker.report(point.store.header(first).source_line(), message);
        }
    }
}

pub fn switches(checker: &mut Checker<'_>) {
    let point = checker.point;
    for switch in point.defs().conventions.switches {
        let missing = missing_for(point, switch);
        let Some(head) = point.last_of(switch.entry.block).filter(|_| !missing.is_empty()) else {
            continue;
        };
        let line =
            point.store.find(head, switch.entry.key).pop().and_then(|row| row.line.source_line());
        let message = format!(
            "with this value of {}, Pythia 8 needs {}, or it switches supersymmetry off and takes no masses",
            spelt_address(point, switch.entry),
            listing::and(&missing)
        );
        checker.report(line, message);
    }
}

pub fn not_unitary(checker: &mut Checker<'_>) {
    for fault in unitarity::faults(checker.point) {
        checker.report_all(vec![fault.block.line()], fault.message, fault.is_harmless);
    }
}
