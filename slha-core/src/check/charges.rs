//! Channels that change the charge, and the particle that may be to blame for them all.

use std::collections::{BTreeMap, HashMap};

use crate::check::checker::{Checker, Decay};
use crate::store::document::Document;
use crate::text::order;

/// Fewer channels may share a particle by chance.
const ENOUGH_CHANNELS: usize = 3;

/// What a file may have given another charge than its code has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Suspect {
    Particle(u32),
    /// SARAH gives the positive codes to all the negative charginos.
    Family(usize),
}

/// A channel's charges in thirds.
struct Balance {
    before: i64,
    after: i64,
    /// How many more of each suspect there are afterwards, antiparticles counting against.
    gains: BTreeMap<Suspect, i64>,
}

impl Balance {
    /// Each suspect, with the bits of the error in its charge that would explain this channel.
    fn explanations(&self) -> impl Iterator<Item = (Suspect, u64)> {
        let error = |gain: i64| ((self.after - self.before) as f64 / gain as f64).to_bits();
        self.gains.iter().rev().map(move |(&suspect, &gain)| (suspect, error(gain)))
    }
}

fn thirds(charge3: i64) -> String {
    if charge3 % 3 == 0 { (charge3 / 3).to_string() } else { format!("{charge3}/3") }
}

pub fn violations(checker: &mut Checker<'_>) {
    let point = checker.point;
    // Looking for a suspect costs far more than seeing that all is well.
    let is_wrong = |balance: &Balance| balance.before != balance.after;
    if !checker
        .open_decays()
        .any(|decay| balance(point, decay, false).is_some_and(|balance| is_wrong(&balance)))
    {
        return;
    }
    let (mut explained, mut involved, mut wrong) =
        (HashMap::<_, usize>::new(), HashMap::<_, usize>::new(), Vec::new());
    for decay in checker.open_decays() {
        let Some(balance) = balance(point, decay, true) else { continue };
        for explanation in balance.explanations() {
            *explained.entry(explanation).or_default() += 1;
            *involved.entry(explanation.0).or_default() += 1;
        }
        if is_wrong(&balance) {
            wrong.push((decay, balance));
        }
    }
    let blamed = wrong.iter().map(|(decay, balance)| {
        // Two wrong charges may cancel in a few channels.
        let is_likely = |explanation: &(Suspect, u64)| {
            explained[explanation] >= ENOUGH_CHANNELS
                && 3 * explained[explanation] > 2 * involved[&explanation.0]
        };
        let likeliest = balance
            .explanations()
            .filter(is_likely)
            .max_by_key(|explanation| explained[explanation]);
        (*decay, balance, likeliest.map(|(suspect, _)| suspect))
    });
    for alike in order::grouped(blamed, |(decay, _, suspect)| suspect.ok_or(decay.table.parent())) {
        let (decay, balance, suspect) = alike[0];
        let lines: Vec<_> = alike.iter().map(|(decay, ..)| decay.channel.line()).collect();
        let (before, after) = (thirds(balance.before), thirds(balance.after));
        let mut message =
            format!("{} changes the charge from {before} to {after}", decay.describe(point));
        let mut codes =
            std::iter::once(decay.table.parent()).chain(decay.channel.daughters().iter().copied());
        let code = suspect
            .and_then(|suspect| codes.find(|&code| suspects(point, code).contains(&Some(suspect))));
        if let Some(code) = code {
            let name = point.particle_name(code.saturating_abs());
            let kin =
                if matches!(suspect, Some(Suspect::Family(_))) { " and its family" } else { "" };
            message += &format!(", as if this file gave {name}{kin} another charge");
        }
        checker.report_all(lines, message, false);
    }
}

fn suspects(point: &Document, code: i32) -> [Option<Suspect>; 2] {
    let family = point.known_particle(code).and_then(|known| known.family());
    let has_sign = point.antiparticle(code) != Some(code);
    [Some(Suspect::Particle(code.unsigned_abs())), family.map(Suspect::Family)]
        .map(|suspect| suspect.filter(|_| has_sign))
}

/// `None` if a particle's charge is unknown.
fn balance(
    point: &Document,
    Decay { table, channel }: Decay<'_>,
    with_suspects: bool,
) -> Option<Balance> {
    let mut balance =
        Balance { before: point.charge3(table.parent())?.into(), after: 0, gains: BTreeMap::new() };
    for &code in channel.daughters() {
        balance.after += i64::from(point.charge3(code)?);
    }
    let sides = channel.daughters().iter().map(|&code| (code, 1)).chain([(table.parent(), -1)]);
    for (code, side) in sides.filter(|_| with_suspects) {
        for suspect in suspects(point, code).into_iter().flatten() {
            *balance.gains.entry(suspect).or_default() += i64::from(side * code.signum());
        }
    }
    balance.gains.retain(|_, gain| *gain != 0);
    Some(balance)
}
