//! Checks on decay tables.

use std::collections::HashMap;

use crate::check::checker::Checker;
use crate::check::finding::{
    BR_SUM, CHARGE_VIOLATION, CLOSED_CHANNEL, NAN, NEGATIVE_BR, NEGATIVE_WIDTH, REPEATED_CHANNEL,
};
use crate::decays::table::{Channel, DecayTable};
use crate::schema::defs::OffShell;

/// Programs leave out channels below a cut, of up to a per mille each.
const SUM_TOLERANCE: f64 = 1e-2;

/// A smaller ratio below threshold is a decay through the tail of a resonance.
const VIRTUAL_RATIO: f64 = 1e-12;

impl Checker<'_> {
    #[inline]
    pub(super) fn decays(&mut self) {
        let point = self.point;
        for table in point.decay_tables().filter(|table| !table.is_replaced()) {
            self.totals(table);
            let mut first_lines = HashMap::new();
            for channel in table.channels() {
                let mut final_state = channel.daughters().to_vec();
                final_state.sort_unstable();
                if let Some(first) = first_lines.insert(final_state, channel.line()) {
                    let place = first.map_or("before".to_owned(), |line| format!("on line {line}"));
                    let message = format!(
                        "{} is also listed {place}; look-ups give the sum",
                        self.describe(table, channel)
                    );
                    self.report(REPEATED_CHANNEL, channel.line(), message);
                }
                self.channel(table, channel);
            }
        }
    }

    #[inline]
    fn describe(&self, table: DecayTable<'_>, channel: Channel<'_>) -> String {
        let daughters: Vec<_> =
            channel.daughters().iter().map(|&code| self.point.particle_name(code)).collect();
        format!("{} -> {}", self.point.particle_name(table.parent()), daughters.join(" "))
    }

    #[inline]
    fn totals(&mut self, table: DecayTable<'_>) {
        let name = self.point.particle_name(table.parent());
        match table.width() {
            Some(width) if !width.is_finite() => {
                self.report(NAN, table.line(), format!("the width of {name} is {width}"))
            }
            Some(width) if width < 0.0 => {
                self.report(
                    NEGATIVE_WIDTH,
                    table.line(),
                    format!("the width of {name} is negative: {width:e} GeV"),
                );
            }
            _ => {}
        }
        // A negative ratio is a channel that is switched off, and still has its share.
        let sizes: Option<Vec<f64>> =
            table.channels().map(|channel| channel.br().map(f64::abs)).collect();
        let Some(sizes) = sizes.filter(|sizes| !sizes.is_empty()) else { return };
        let sum: f64 = sizes.iter().sum();
        let is_stable = table.width() == Some(0.0) && sum == 0.0;
        let is_off = |sum: f64| (sum - 1.0).abs() > SUM_TOLERANCE;
        if sum.is_finite() && !is_stable && is_off(sum) && table.br_sum().is_some_and(is_off) {
            self.report(
                BR_SUM,
                table.line(),
                format!("the branching ratios of {name} sum to {sum:.4}, not 1"),
            );
        }
    }

    #[inline]
    fn channel(&mut self, table: DecayTable<'_>, channel: Channel<'_>) {
        let br = channel.br().unwrap_or(0.0);
        if !br.is_finite() || br < 0.0 {
            let rule = if br.is_finite() { NEGATIVE_BR } else { NAN };
            self.report(
                rule,
                channel.line(),
                format!("the ratio of {} is {br:e}", self.describe(table, channel)),
            );
        }
        // Programs list impossible channels with a ratio of 0.
        if br != 0.0 {
            self.charge(table, channel);
            self.threshold(table, channel);
        }
    }

    #[inline]
    fn charge(&mut self, table: DecayTable<'_>, channel: Channel<'_>) -> Option<()> {
        let charge3 = |&code: &i32| self.point.charge3(code).map(f64::from);
        let (before, after) = (
            charge3(&table.parent())?,
            channel.daughters().iter().map(charge3).sum::<Option<f64>>()?,
        );
        if before != after {
            let thirds = |charge3: f64| {
                if charge3 % 3.0 == 0.0 {
                    format!("{}", charge3 / 3.0 + 0.0)
                } else {
                    format!("{charge3}/3")
                }
            };
            let message = format!(
                "{} changes the charge from {} to {}",
                self.describe(table, channel),
                thirds(before),
                thirds(after)
            );
            self.report(CHARGE_VIOLATION, channel.line(), message);
        }
        Some(())
    }

    #[inline]
    fn threshold(&mut self, table: DecayTable<'_>, channel: Channel<'_>) -> Option<()> {
        let point = self.point;
        let is_from_sparticle =
            point.known_particle(table.parent()).is_some_and(|p| p.is_sparticle());
        let on_shell = |&&code: &&i32| match point
            .known_particle(code)
            .map(|known| known.particle.off_shell)
        {
            None | Some(OffShell::Never) => true,
            Some(OffShell::ExceptFromSparticles) => is_from_sparticle,
            Some(OffShell::Always) => false,
        };
        let masses =
            channel.daughters().iter().filter(on_shell).filter_map(|&code| point.pole_mass(code));
        let (available, needed) =
            (point.pole_mass(table.parent())?.abs(), masses.map(f64::abs).sum::<f64>());
        if needed > available && channel.br()?.abs() > VIRTUAL_RATIO {
            let message = format!(
                "{} is closed: it needs {needed:.3} GeV, and the mass is {available:.3} GeV",
                self.describe(table, channel)
            );
            self.report(CLOSED_CHANNEL, channel.line(), message);
        }
        Some(())
    }
}
