//! Channels whose daughters are heavier than their parent.

use std::collections::HashMap;

use crate::check::checker::{Checker, Decay};
use crate::schema::defs::OffShell;
use crate::store::document::Document;
use crate::text::order;

/// A smaller ratio below threshold is a decay through the tail of a resonance.
const VIRTUAL_RATIO: f64 = 1e-12;
/// Masses are written with nine digits, or fewer.
const ROUNDING: f64 = 1e-7;
/// A daughter that is too heavy for so many parents is the one whose mass was changed.
const MANY_PARENTS: usize = 3;

#[derive(Default)]
struct Masses {
    available: f64,
    needed: f64,
    heaviest: u32,
}

pub fn closed_channels(checker: &mut Checker<'_>) {
    let point = checker.point;
    let closed =
        checker.open_decays().filter_map(|decay| Some((decay, shortfall(point, decay)?.heaviest)));
    let (closed, mut parents): (Vec<_>, _) = (closed.collect(), HashMap::<u32, Vec<i32>>::new());
    for (decay, heaviest) in &closed {
        let (of_daughter, parent) = (parents.entry(*heaviest).or_default(), decay.table.parent());
        if of_daughter.len() < MANY_PARENTS && !of_daughter.contains(&parent) {
            of_daughter.push(parent);
        }
    }
    let cause = |&(decay, heaviest): &(Decay<'_>, u32)| match parents[&heaviest].len() {
        MANY_PARENTS => Ok(heaviest),
        _ => Err(decay.table.parent()),
    };
    for alike in order::grouped(closed, cause) {
        let decays: Vec<_> = alike.into_iter().map(|(decay, _)| decay).collect();
        checker.report_channels(&decays, |decay| {
            let Masses { needed, available, .. } = shortfall(point, decay).unwrap_or_default();
            let decay = decay.describe(point);
            format!(
                "{decay} is closed: it needs {needed:.3} GeV for the daughters' masses, but the \
                 parent's mass is {available:.3} GeV"
            )
        });
    }
}

/// None if the channel is open.
fn shortfall(point: &Document, Decay { table, channel }: Decay<'_>) -> Option<Masses> {
    let is_from_sparticle = point.known_particle(table.parent()).is_some_and(|p| p.is_sparticle());
    let mut masses =
        Masses { available: point.pole_mass(table.parent())?.abs(), needed: 0.0, heaviest: 0 };
    let mut largest = 0.0;
    for &code in channel.daughters() {
        let is_on_shell = match point.known_particle(code).map(|known| known.particle.off_shell) {
            None | Some(OffShell::Never) => true,
            Some(OffShell::ExceptFromSparticles) => is_from_sparticle,
            Some(OffShell::Always) => false,
        };
        let mass = point.pole_mass(code).filter(|_| is_on_shell).map_or(0.0, f64::abs);
        masses.needed += mass;
        if mass > largest {
            (largest, masses.heaviest) = (mass, code.unsigned_abs());
        }
    }
    let is_closed =
        masses.needed > masses.available * (1.0 + ROUNDING) && channel.br()?.abs() > VIRTUAL_RATIO;
    is_closed.then_some(masses)
}
