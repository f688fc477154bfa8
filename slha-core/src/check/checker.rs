//! What a check is given: the document, its decay tables, and the ways to report.

use crate::check::finding::{Finding, Severity};
use crate::decays::table::{Channel, DecayTable};
use crate::store::document::Document;

/// Channels that have less than this share of a particle's decays together change no result.
const NEGLIGIBLE: f64 = 1e-4;

/// A channel, and the table that has it.
#[derive(Clone, Copy)]
pub struct Decay<'a> {
    pub table: DecayTable<'a>,
    pub channel: Channel<'a>,
}

impl Decay<'_> {
    /// As `gluino -> stop1 anti-top`.
    pub fn describe(self, point: &Document) -> String {
        let daughters: Vec<_> =
            self.channel.daughters().iter().map(|&code| point.particle_name(code)).collect();
        format!("{} -> {}", point.particle_name(self.table.parent()), daughters.join(" "))
    }
}

/// The lines that have one cause. The message is about the first.
struct Cause {
    lines: Vec<Option<usize>>,
    message: String,
    is_harmless: bool,
}

pub struct Checker<'a> {
    pub point: &'a Document,
    /// Those that the running check has reported.
    causes: Vec<Cause>,
}

impl<'a> Checker<'a> {
    pub fn new(point: &'a Document) -> Checker<'a> {
        Checker { point, causes: Vec::new() }
    }

    /// The tables that count: all but those that a later one replaces.
    pub fn tables(&self) -> impl Iterator<Item = DecayTable<'a>> + use<'a> {
        self.point.decay_tables().filter(|table| !table.is_replaced())
    }

    /// The channels that are taken. Programs list impossible ones with a ratio of 0, or with what
    /// rounding leaves of it.
    pub fn open_decays(&self) -> impl Iterator<Item = Decay<'a>> + use<'a> {
        let all = self
            .tables()
            .flat_map(|table| table.channels().map(move |channel| Decay { table, channel }));
        all.filter(|decay| decay.channel.br().is_some_and(|br| !(-1e-12..=0.0).contains(&br)))
    }

    pub fn report(&mut self, line: Option<usize>, message: String) {
        self.report_all(vec![line], message, false);
    }

    /// One finding for lines with one cause. It is only a note if the file's author would not mend it.
    pub fn report_all(&mut self, lines: Vec<Option<usize>>, message: String, is_harmless: bool) {
        self.causes.push(Cause { lines, message, is_harmless });
    }

    /// One finding for channels with one cause, about the first that matters. It is a note if they
    /// are negligible.
    pub fn report_channels(
        &mut self,
        decays: &[Decay<'_>],
        message: impl FnOnce(Decay<'_>) -> String,
    ) {
        let size = |decay: &Decay<'_>| decay.channel.br().unwrap_or_default().abs();
        let first = decays.iter().position(|decay| size(decay) >= NEGLIGIBLE).unwrap_or(0);
        let Some(&decay) = decays.get(first) else { return };
        let mut lines: Vec<_> = decays.iter().map(|decay| decay.channel.line()).collect();
        lines[..=first].rotate_right(1);
        self.report_all(lines, message(decay), decays.iter().map(size).sum::<f64>() < NEGLIGIBLE);
    }

    /// What the check that has just run reported.
    pub fn take_findings(
        &mut self,
        code: &'static str,
        severity: Severity,
    ) -> impl Iterator<Item = Finding> {
        self.causes.drain(..).filter_map(move |Cause { lines, message, is_harmless }| {
            let (&line, others) = lines.split_first()?;
            let severity = if is_harmless { Severity::Note } else { severity };
            let mut finding = Finding::new(code, severity, line, message);
            finding.include(others);
            Some(finding)
        })
    }
}
