//! What is drawn: a level for each particle, and arrows for their decays.

use std::collections::BTreeMap;

use slha::Document;

/// Particles of the schema's families come first, then the others by the size of their charge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Family(usize),
    Other(Option<u32>),
}

pub enum Label {
    /// In the schema's notation.
    Symbol(&'static str),
    Name(String),
}

pub struct Level {
    pub code: i32,
    pub mass: f64,
    pub group: Group,
    pub label: Label,
}

/// Between two levels, by their positions.
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub br: f64,
}

/// By rising mass. Standard Model particles are drawn only if there is little else. Those whose
/// mass is no finite number go to `unusable`.
pub fn levels(point: &Document, unusable: &mut Vec<(i32, f64)>) -> Vec<Level> {
    let level = |code: i32| {
        let (known, mass) = (point.known_particle(code), point.pole_mass(code)?.abs());
        if !mass.is_finite() {
            unusable.push((code, mass));
            return None;
        }
        let charge = Group::Other(point.charge3(code).map(i32::unsigned_abs));
        let group = known.and_then(|known| known.family()).map_or(charge, Group::Family);
        let label = known.map_or_else(
            || Label::Name(point.particle_name(code)),
            |known| Label::Symbol(known.symbol()),
        );
        Some(Level { code, mass, group, label })
    };
    let mut levels: Vec<Level> = point.particles().into_iter().filter_map(level).collect();
    let is_new =
        |level: &Level| !matches!((level.group, &level.label), (Group::Other(_), Label::Symbol(_)));
    let has_enough = levels.iter().filter(|level| is_new(level)).count() >= 3;
    levels.retain(|level| is_new(level) || !has_enough && level.mass > 0.0);
    levels.sort_by(|a, b| a.mass.total_cmp(&b.mass));
    levels
}

pub fn arrows(point: &Document, levels: &[Level], min_br: f64) -> Vec<Arrow> {
    let position = |code: &i32| levels.iter().position(|level| level.code == code.saturating_abs());
    let mut shares = BTreeMap::<(usize, usize), f64>::new();
    for (from, level) in levels.iter().enumerate() {
        let table = point.decays().table(level.code).or_else(|| point.decays().table(-level.code));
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
    drawn.map(|((from, to), br)| Arrow { from, to, br }).collect()
}
