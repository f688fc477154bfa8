//! `slha show`

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use slha::{Channel, DecayTable, Slha, pdg};

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal;

/// With the heading, a screen of 50 lines.
const MOST_PARTICLES: usize = 40;

/// Summarise a spectrum, or show one particle in full
#[derive(Args)]
#[command(after_help = "Examples:\n  slha show point.slha\n  slha show point.slha stop1")]
pub struct Show {
    file: PathBuf,
    /// A name as the summary has it, or a PDG code
    #[arg(allow_negative_numbers = true)]
    particle: Option<String>,
    /// List every particle, however many there are
    #[arg(short, long)]
    all: bool,
}

impl Show {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let point = reading.read(&self.file)?;
        let Some(name) = &self.particle else {
            return terminal::print(&(heading(&point) + &spectrum(&point, self.all)))
                .map(|()| Status::Fine);
        };
        let code = find(&point, name)?;
        if !point.particles().contains(&code.saturating_abs()) && point.pole_mass(code).is_none() {
            terminal::error(format_args!(
                "{}: {name} has no mass and no decay table",
                input::name(&self.file).display()
            ));
            return Ok(Status::Findings);
        }
        terminal::print(&particle(&point, code)).map(|()| Status::Fine)
    }
}

fn find(point: &Slha, name: &str) -> Result<i32> {
    let names = || point.particles().into_iter().map(|code| (point.particle_name(code), code));
    let named = || names().find(|(known, _)| known == name).map(|(_, code)| code);
    name.parse().ok().or_else(named).or_else(|| pdg::code(name)).with_context(|| {
        format!(
            "no particle is called `{name}`{}",
            terminal::suggestion(name, names().map(|(name, _)| name))
        )
    })
}

/// To five digits, which is enough to look at.
fn rounded(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        size @ 0.01..1e5 => format!("{value:.*}", (4.0 - size.log10().floor()).max(0.0) as usize),
        _ => format!("{value:.3e}"),
    }
}

/// A value, or the placeholder that stands for it.
fn spelt(point: &Slha, number: Option<f64>, query: &str, format: fn(f64) -> String) -> String {
    let text = || Some(point.get(query).ok()??.to_string());
    number.map(format).or_else(text).unwrap_or("-".to_owned())
}

fn mass(point: &Slha, code: i32, format: fn(f64) -> String) -> String {
    spelt(point, point.pole_mass(code), &format!("MASS:{}", code.saturating_abs()), format)
}

fn width(point: &Slha, table: Option<DecayTable<'_>>, format: fn(f64) -> String) -> String {
    table.map_or("-".to_owned(), |table| {
        spelt(point, table.width(), &format!("DECAY:{}", table.parent()), format)
    })
}

fn lifetime(table: Option<DecayTable<'_>>) -> String {
    match table.and_then(|table| table.lifetime_seconds()) {
        Some(f64::INFINITY) => "stable".to_owned(),
        Some(seconds) => format!("{seconds:.2e}"),
        None => "-".to_owned(),
    }
}

fn table_of(point: &Slha, code: i32) -> Option<DecayTable<'_>> {
    point.decays().table(code).or_else(|| point.decays().table(code.checked_neg()?))
}

fn final_state(point: &Slha, channel: &Channel<'_>) -> String {
    channel.daughters().iter().map(|&code| point.particle_name(code)).collect::<Vec<_>>().join(" ")
}

fn by_falling_ratio(table: DecayTable<'_>) -> Vec<Channel<'_>> {
    let mut channels: Vec<_> = table.channels().collect();
    channels.sort_by(|a, b| b.br().unwrap_or(0.0).total_cmp(&a.br().unwrap_or(0.0)));
    channels
}

fn heading(point: &Slha) -> String {
    let (spectrum, decays) = (point.spinfo(), point.dcinfo());
    let program = |name: Option<String>, version: Option<String>| {
        Some(format!("{} {}", name?, version.unwrap_or_default()))
    };
    let switches = point.declared_block("MODSEL").into_iter().flat_map(|block| block.members());
    let model = switches.filter(|member| !member.labels.is_empty()).filter_map(|member| {
        let value = point.modsel().untyped()?.number([member.key?])?;
        let label = member.labels.get(value as usize).filter(|_| value >= 0.0);
        let label = label.map_or(value.to_string(), |&label| label.to_owned());
        (value != 0.0 || member.name == "Model").then(|| format!("{}: {label}", member.meaning))
    });
    let messages = |all: Vec<String>| match &all[..] {
        [] => None,
        [only] => Some(only.clone()),
        [first, rest @ ..] => Some(format!("{first} (and {} more)", rest.len())),
    };
    let lightest = point
        .lightest_sparticle()
        .map(|code| format!("{}, {} GeV", point.particle_name(code), mass(point, code, rounded)));
    let (blocks, tables, processes) = (
        point.blocks().count(),
        point.decays().iter().count(),
        point.cross_sections().iter().count(),
    );
    let facts = [
        ("Spectrum by", program(spectrum.name(), spectrum.version())),
        ("Decays by", program(decays.name(), decays.version())),
        ("Errors", messages([spectrum.errors(), decays.errors()].concat())),
        ("Warnings", messages([spectrum.warnings(), decays.warnings()].concat())),
        ("Model", Some(model.collect::<Vec<_>>().join(", ")).filter(|model| !model.is_empty())),
        ("Lightest sparticle", lightest),
        (
            "Contents",
            Some(format!("{blocks} blocks, {tables} decay tables, {processes} cross sections")),
        ),
    ];
    let rows: Vec<_> =
        facts.into_iter().filter_map(|(label, fact)| Some(vec![label.to_owned(), fact?])).collect();
    terminal::columns(&rows, false, &[])
}

fn spectrum(point: &Slha, all: bool) -> String {
    let mut codes = point.particles();
    let size = |code: i32| point.pole_mass(code).map_or(f64::INFINITY, f64::abs);
    let total = codes.len();
    if !all {
        let is_ordinary =
            |code: i32| point.known_particle(code).is_some_and(|known| known.family().is_none());
        codes.sort_by(|&a, &b| {
            is_ordinary(a).cmp(&is_ordinary(b)).then(size(a).total_cmp(&size(b)))
        });
        codes.truncate(MOST_PARTICLES);
    }
    codes.sort_by(|&a, &b| size(a).total_cmp(&size(b)));
    let mut rows = vec![
        ["particle", "code", "mass/GeV", "width/GeV", "lifetime/s", "leading decay"]
            .map(str::to_owned)
            .to_vec(),
    ];
    for &code in &codes {
        let table = table_of(point, code);
        let leading = table.and_then(|table| {
            let channels = by_falling_ratio(table);
            let channel = channels.first()?;
            let br = table.br(channel.daughters()).filter(|&br| br != 0.0)?;
            let whose = if table.parent() == code { "" } else { " (of the antiparticle)" };
            Some(format!("{:3.0}% {}{whose}", 100.0 * br, final_state(point, channel)))
        });
        let numbers = [mass(point, code, rounded), width(point, table, rounded), lifetime(table)];
        rows.push(
            [point.particle_name(code), code.to_string()]
                .into_iter()
                .chain(numbers)
                .chain(leading)
                .collect(),
        );
    }
    let rest = match total - codes.len() {
        0 => String::new(),
        more => format!("and {more} more, which --all lists\n"),
    };
    if codes.is_empty() {
        rest
    } else {
        format!("\n{}{rest}", terminal::columns(&rows, true, &[1, 2, 3, 4]))
    }
}

fn particle(point: &Slha, code: i32) -> String {
    let table = table_of(point, code);
    let code = table.map_or(code, |table| table.parent());
    let exact = |value| slha::Value::Number(value).to_string();
    let ctau = table.and_then(|table| table.ctau_metres()).filter(|ctau| ctau.is_finite());
    let facts = [
        ("Particle", format!("{} ({code})", point.particle_name(code))),
        ("Mass/GeV", mass(point, code, exact)),
        ("Width/GeV", width(point, table, exact)),
        ("Lifetime/s", lifetime(table)),
        ("c tau/m", ctau.map_or("-".to_owned(), |ctau| format!("{ctau:.2e}"))),
    ];
    let text =
        terminal::columns(&facts.map(|(label, fact)| vec![label.to_owned(), fact]), false, &[]);
    let Some(table) = table.filter(|table| table.channels().next().is_some()) else { return text };
    let number = |value: Option<f64>| value.map_or("-".to_owned(), rounded);
    let mut rows = vec![["ratio", "width/GeV", "final state", "codes"].map(str::to_owned).to_vec()];
    rows.extend(by_falling_ratio(table).iter().map(|channel| {
        let codes: Vec<_> = channel.daughters().iter().map(i32::to_string).collect();
        vec![
            number(channel.br()),
            number(channel.partial_width()),
            final_state(point, channel),
            codes.join(","),
        ]
    }));
    rows.push(vec![number(table.br_sum()), String::new(), "(sum)".to_owned()]);
    format!("{text}\n{}", terminal::columns(&rows, true, &[0, 1]))
}
