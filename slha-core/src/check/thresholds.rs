//! Channels whose daughters are heavier than their parent.

use std::collections::HashMap;

use crate::check::checker::Checker;
use crate::check::decays::Decay;
use crate::check::finding::CLOSED_CHANNEL;
use crate::schema::defs::OffShell;
use crate::text::order;

/// A smaller ratio below threshold is a decay through the tail of a resonance.
const VIRTUAL_RATIO: f64 = 1e-12;
/// Masses are written with nine digits, or fewer.
const ROUNDING: f64 = 1e-7;
/// A daughter that is too heavy for so many parents is the one whose mass was changed.
const MANY_PARENTS: usize = 3;

struct Masses {
    available: f64,
    needed: f64,
    heaviest: u32,
}

impl Checker<'_> {
    #[inline]
    pub(super) fn thresholds(&mut self, open: &[Decay<'_>]) {
        let closed = open.iter().filter_map(|&decay| Some((decay, self.closed(decay)?.heaviest)));
        let (closed, mut parents): (Vec<_>, _) =
            (closed.collect(), HashMap::<u32, Vec<i32>>::new());
        for (decay, heaviest) in &closed {
            let (own, parent) = (parents.entry(*heaviest).or_default(), decay.table.parent());
            if own.len() < MANY_PARENTS && !own.contains(&parent) {
                own.push(parent);
            }
        }
        let cause = |&(decay, heaviest): &(Decay<'_>, u32)| match parents[&heaviest].len() {
            MANY_PARENTS => Ok(heaviest),
            _ => Err(decay.table.parent()),
        };
        for alike in order::grouped(closed, cause) {
            let decays: Vec<_> = alike.into_iter().map(|(decay, _)| decay).collect();
            self.report_channels(CLOSED_CHANNEL, &decays, &|checker, decay| {
                let (needed, available) = checker.closed(decay).map_or((0.0, 0.0), |own| (own.needed, own.available));
                let decay = checker.describe(decay);
                format!("{decay} is closed: it needs {needed:.3} GeV, and the mass is {available:.3} GeV")
            });
        }
    }

    #[inline]
    fn closed(&self, Decay { table, channel }: Decay<'_>) -> Option<Masses> {
        let point = self.point;
        let is_from_sparticle =
            point.known_particle(table.parent()).is_some_and(|p| p.is_sparticle());
        let mut masses =
            Masses { available: point.pole_mass(table.parent())?.abs(), needed: 0.0, heaviest: 0 };
        let mut largest = 0.0;
        for &code in channel.daughters() {
            let is_on_shell = match point.known_particle(code).map(|known| known.particle.off_shell)
            {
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
        let is_closed = masses.needed > masses.available * (1.0 + ROUNDING)
            && channel.br()?.abs() > VIRTUAL_RATIO;
        is_closed.then_some(masses)
    }
}
