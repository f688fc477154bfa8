//! `slha plot`: what is drawn. `layout` places it, and `svg` writes it.

mod layout;
mod svg;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use slha::Slha;

use crate::input::{self, Reading};
use crate::{Status, diff, output, terminal};

/// A state this many times heavier than the median is taken as decoupled.
const DECOUPLED: f64 = 20.0;
/// No page holds more.
const MOST_LEVELS: usize = 300;

/// Draw the mass spectrum and its decays as SVG
#[derive(Args)]
#[command(
    after_help = "Example:\n  slha plot point.slha --min-br 0.2 --max-mass 2000 -o spectrum.svg"
)]
pub struct Plot {
    file: PathBuf,
    /// Write here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw an arrow where at least this share of decays gives the lighter particle
    #[arg(long, value_name = "RATIO", default_value = "0.1", value_parser = diff::bound)]
    min_br: f64,
    /// Leave out heavier particles [default: 20 times the median mass]
    #[arg(long, value_name = "GEV", value_parser = diff::bound)]
    max_mass: Option<f64>,
}

/// Particles of the schema's families come first, then the others by the size of their charge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    Family(usize),
    Other(Option<u32>),
}

enum Label {
    /// In the schema's notation.
    Symbol(&'static str),
    Name(String),
}

struct Level {
    code: i32,
    mass: f64,
    group: Group,
    label: Label,
}

/// Between two levels, by their positions.
struct Arrow {
    from: usize,
    to: usize,
    br: f64,
}

impl Plot {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let point = reading.read(&self.file)?;
        let path = self.output.as_deref();
        output::check_apart(path, &self.file)?;
        let is_other_format = output::has_extension(path, &["pdf", "png", "eps", "jpg", "jpeg"]);
        ensure!(!is_other_format, "plots are SVG; convert one with rsvg-convert or Inkscape");
        let mut levels = levels(&point);
        let typical = levels.get(levels.len() / 2).map_or(0.0, |level| level.mass);
        let limit = self.max_mass.unwrap_or(if typical > 0.0 {
            DECOUPLED * typical
        } else {
            f64::INFINITY
        });
        let kept = levels.partition_point(|level| level.mass <= limit).min(MOST_LEVELS);
        ensure!(kept > 0, "{}: there is no mass to plot", input::name(&self.file).display());
        if let Some(first) = levels.get(kept) {
            let (count, mass) = (levels.len() - kept, slha::Value::Number(first.mass));
            terminal::note(format_args!(
                "{count} particle(s) of {mass} GeV or more are left out; see --max-mass"
            ));
        }
        levels.truncate(kept);
        let arrows = arrows(&point, &levels, self.min_br);
        let drawing = svg::draw(&layout::Page::new(&levels), &levels, &arrows);
        output::write_bytes(path, drawing.as_bytes()).map(|()| Status::Fine)
    }
}

/// By rising mass. Standard Model particles are drawn only if there is little else.
fn levels(point: &Slha) -> Vec<Level> {
    let level = |code: i32| {
        let (known, mass) = (point.known_particle(code), point.pole_mass(code)?.abs());
        if !mass.is_finite() {
            terminal::warning(format_args!(
                "{} has the mass {mass}, and is left out",
                point.particle_name(code)
            ));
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

fn arrows(point: &Slha, levels: &[Level], min_br: f64) -> Vec<Arrow> {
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
