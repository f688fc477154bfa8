//! What is drawn: a level for each particle, and arrows for their decays.

use std::collections::BTreeMap;

use slha::__private::comment;
use slha::Document;

/// No page holds more.
const MOST_LEVELS: usize = 300;
const MOST_ARROWS: usize = 2000;
/// With fewer new states, the Standard Model's give the scale.
const ENOUGH_NEW: usize = 3;

/// Particles of the schema's families come first, then the others by the size of their charge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Family(usize),
    Other(Option<u32>),
}

pub struct Level {
    pub code: i32,
    pub mass: f64,
    pub group: Group,
    /// In the notation of the schema's symbols.
    pub label: String,
    /// Whether it is beyond the Standard Model, or a Higgs boson.
    is_new: bool,
}

/// Between two levels, by their positions.
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub br: f64,
}

#[derive(Default)]
pub struct Selection {
    /// By rising mass.
    pub levels: Vec<Level>,
    pub too_heavy: Vec<(i32, f64)>,
    pub unusable: Vec<(i32, f64)>,
    pub unknown: Vec<i32>,
    pub unphysical: Vec<i32>,
    pub without_mass: Vec<i32>,
}

/// MadGraph's cards list the ghosts and Goldstone bosons of a gauge among the particles.
/// This goes partly by a name, so each that it picks is told.
fn is_unphysical(point: &Document, Level { code, label, .. }: &Level) -> bool {
    let spin_states = point.block(&format!("QNUMBERS {code}")).and_then(|block| block.number([2]));
    label.starts_with("gh") && label.len() <= 5 && spin_states.is_none_or(|states| states <= 1.0)
        || matches!((code, label.to_lowercase().as_str()), (250, "g0") | (251, "g+"))
}

fn level(point: &Document, code: i32, mass: f64) -> Level {
    let known = point.known_particle(code);
    let charge = Group::Other(point.charge3(code).map(i32::unsigned_abs));
    let family = known.and_then(|known| known.family());
    let commented = || {
        let comment = point.block("MASS")?.row([code])?.comment()?;
        comment::sole_name(&comment).map(str::to_owned)
    };
    let name = Some(point.particle_name(code)).filter(|name| *name != code.to_string());
    let symbol = known.map(|known| known.symbol().to_owned()).filter(|symbol| !symbol.is_empty());
    let is_new = family.is_some() || symbol.is_none();
    let label = symbol.or(name).or_else(commented).unwrap_or_else(|| code.to_string());
    Level { code, mass, group: family.map_or(charge, Group::Family), label, is_new }
}

/// The mass from which states are decoupled: set far above the rest, so that they play no part.
fn decoupled_from(masses: &[f64]) -> f64 {
    /// No collider comes near, whatever lies below.
    const OUT_OF_REACH: f64 = 1e5;
    /// A real spectrum may lie here, above one light state.
    const HEAVY: f64 = 1e4;
    const GAP: f64 = 4.0;
    const TIMES_THE_MEDIAN: f64 = 20.0;
    let is_above_gap = |&at: &usize| {
        masses[at] > GAP * masses[at - 1] && masses[at] >= if at > 1 { HEAVY } else { OUT_OF_REACH }
    };
    let kept = (1..masses.len()).find(is_above_gap).unwrap_or(masses.len());
    let far =
        masses[..kept].get(kept / 2).map(|median| (TIMES_THE_MEDIAN * median).max(HEAVY / 2.0));
    masses.get(kept).copied().into_iter().chain(far).fold(f64::INFINITY, f64::min)
}

pub fn select(point: &Document, max_mass: Option<f64>) -> Selection {
    let (mut selection, mut levels) = (Selection::default(), Vec::new());
    for code in point.particles() {
        match point.pole_mass(code).map(f64::abs) {
            Some(mass) if mass.is_finite() => levels.push(level(point, code, mass)),
            Some(mass) => selection.unusable.push((code, mass)),
            None if point.block("MASS").is_some_and(|masses| masses.row([code]).is_some()) => {
                selection.unknown.push(code)
            }
            None if level(point, code, 0.0).is_new => selection.without_mass.push(code),
            None => {}
        }
    }
    selection.unphysical = levels
        .extract_if(.., |level| is_unphysical(point, level))
        .map(|level| level.code)
        .collect();
    levels.sort_by(|a, b| a.mass.total_cmp(&b.mass));
    let new: Vec<_> = levels.iter().filter(|level| level.is_new).map(|level| level.mass).collect();
    let limit = max_mass.unwrap_or_else(|| {
        // The masses that a template leaves open are its light ones.
        let open = (!selection.unknown.is_empty()).then_some(0.0);
        decoupled_from(&open.into_iter().chain(new.iter().copied()).collect::<Vec<_>>()).next_down()
    });
    // A limit of the user's leaves the choice of states as it is.
    let has_enough =
        new.iter().filter(|&&mass| max_mass.is_some() || mass <= limit).count() >= ENOUGH_NEW;
    levels.retain(|level| level.is_new || !has_enough && level.mass > 0.0);
    let kept = levels.partition_point(|level| level.mass <= limit).min(MOST_LEVELS);
    selection.too_heavy = levels.drain(kept..).map(|level| (level.code, level.mass)).collect();
    Selection { levels, ..selection }
}

pub fn arrows(point: &Document, levels: &[Level], min_br: f64) -> Vec<Arrow> {
    let position = |code: &i32| levels.iter().position(|level| level.code == code.saturating_abs());
    // A warning says why.
    if point.has_misnumbered_decays() {
        return Vec::new();
    }
    let mut shares = BTreeMap::<(usize, usize), f64>::new();
    for (from, level) in levels.iter().enumerate() {
        let table = point.decay_table_for(level.code);
        for channel in table.iter().flat_map(|table| table.channels()) {
            let mut targets: Vec<usize> =
                channel.daughters().iter().filter_map(position).filter(|&to| to != from).collect();
            targets.sort_unstable();
            targets.dedup();
            for to in targets {
                *shares.entry((from, to)).or_default() +=
                    channel.br().filter(|&br| br > 0.0).unwrap_or(0.0);
            }
        }
    }
    let drawn = shares.into_iter().filter(|&(_, br)| br > 0.0 && br >= min_br);
    let mut arrows: Vec<_> = drawn.map(|((from, to), br)| Arrow { from, to, br }).collect();
    // The darkest go on top.
    arrows.sort_by(|a, b| a.br.total_cmp(&b.br));
    arrows.split_off(arrows.len().saturating_sub(MOST_ARROWS))
}
