//! Checks on the numbers of decay tables.

use std::collections::HashMap;

use crate::check::checker::Checker;
use crate::check::finding::{
    BR_SUM, NAN, NEGATIVE_BR, NEGATIVE_WIDTH, REPEATED_CHANNEL, Rule, ZERO_WIDTH,
};
use crate::decays::soundness::VOID_CHANNELS;
use crate::decays::table::{Channel, DecayTable};
use crate::text::order;

/// Channels that have less than this share of a particle's decays together change no result.
pub const NEGLIGIBLE: f64 = 1e-4;

/// A channel, and the table that has it.
#[derive(Clone, Copy)]
pub struct Decay<'a> {
    pub table: DecayTable<'a>,
    pub channel: Channel<'a>,
}

impl<'a> Checker<'a> {
    #[inline]
    pub(super) fn decays(&mut self) -> Vec<Decay<'a>> {
        let (tables, mut open): (Vec<_>, _) =
            (self.point.decay_tables().filter(|table| !table.is_replaced()).collect(), Vec::new());
        self.widths(&tables);
        for table in tables {
            self.sum(table);
            self.repeats(table);
            self.ratios(table, NAN, |br| !br.is_finite());
            self.ratios(table, NEGATIVE_BR, |br| br.is_finite() && br < 0.0);
            // Programs list impossible channels with a ratio of 0, or with what rounding leaves of it.
            let is_open = |channel: &Channel<'_>| {
                channel.br().is_some_and(|br| !(-1e-12..=0.0).contains(&br))
            };
            open.extend(table.channels().filter(is_open).map(|channel| Decay { table, channel }));
        }
        open
    }

    #[inline]
    pub(super) fn describe(&self, Decay { table, channel }: Decay<'_>) -> String {
        let daughters: Vec<_> =
            channel.daughters().iter().map(|&code| self.point.particle_name(code)).collect();
        format!("{} -> {}", self.point.particle_name(table.parent()), daughters.join(" "))
    }

    /// A program that writes -1 for every width that it lacks is one cause.
    #[inline]
    fn widths(&mut self, tables: &[DecayTable<'_>]) {
        let widths = tables.iter().filter_map(|table| Some((table, table.width()?)));
        let wrong = widths.filter(|&(_, width)| !width.is_finite() || width < 0.0);
        for alike in order::grouped(wrong, |(_, width)| width.to_bits()) {
            let (first, width) = alike[0];
            let name = self.point.particle_name(first.parent());
            let lines: Vec<_> = alike.iter().map(|(table, _)| table.line()).collect();
            let (rule, fault) = match width.is_finite() {
                true => (NEGATIVE_WIDTH, format!("negative: {width:e} GeV")),
                false => (NAN, width.to_string()),
            };
            self.report_all(rule, &lines, format!("the width of {name} is {fault}"));
        }
    }

    #[inline]
    fn sum(&mut self, table: DecayTable<'_>) {
        if table.has_void_channels() {
            let message = format!(
                "the width of {} {VOID_CHANNELS}",
                self.point.particle_name(table.parent())
            );
            self.report(ZERO_WIDTH, table.line(), message);
        }
        if let Some(sum) = table.wrong_sum().filter(|_| !table.has_unread_rows()) {
            let name = self.point.particle_name(table.parent());
            self.report(
                BR_SUM,
                table.line(),
                format!("the branching ratios of {name} sum to {sum:.4}, not 1"),
            );
        }
    }

    #[inline]
    fn repeats(&mut self, table: DecayTable<'_>) {
        let mut first_lines = HashMap::new();
        for channel in table.channels() {
            let mut final_state = channel.daughters().to_vec();
            final_state.sort_unstable();
            if let Some(first) = first_lines.insert(final_state, channel.line()) {
                let place = first.map_or("before".to_owned(), |line| format!("on line {line}"));
                let decay = self.describe(Decay { table, channel });
                let message = format!("{decay} is also listed {place}; look-ups give the sum");
                self.report(REPEATED_CHANNEL, channel.line(), message);
            }
        }
    }

    #[inline]
    fn ratios(&mut self, table: DecayTable<'_>, rule: Rule, is_wrong: fn(f64) -> bool) {
        let wrong = table.channels().filter(|channel| channel.br().is_some_and(is_wrong));
        let wrong: Vec<_> = wrong.map(|channel| Decay { table, channel }).collect();
        self.report_channels(rule, &wrong, &|checker, decay| {
            format!(
                "the ratio of {} is {:e}",
                checker.describe(decay),
                decay.channel.br().unwrap_or_default()
            )
        });
    }

    /// One finding for channels with one cause, about the first that matters. It is a note if they
    /// are negligible.
    #[inline]
    pub(super) fn report_channels(
        &mut self,
        rule: Rule,
        decays: &[Decay<'_>],
        message: &dyn Fn(&Self, Decay<'_>) -> String,
    ) {
        let size = |decay: &Decay<'_>| decay.channel.br().unwrap_or_default().abs();
        let first = decays.iter().position(|decay| size(decay) >= NEGLIGIBLE).unwrap_or(0);
        let Some(&decay) = decays.get(first) else { return };
        let mut lines: Vec<_> = decays.iter().map(|decay| decay.channel.line()).collect();
        lines[..=first].rotate_right(1);
        let is_negligible = decays.iter().map(size).sum::<f64>() < NEGLIGIBLE;
        self.report_all(rule.harmless_if(is_negligible), &lines, message(self, decay));
    }
}
