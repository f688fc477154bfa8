//! The particles side by side, and one of them in full.

use slha::{Channel, DecayTable, Slha};

use crate::summary::cells::{exact, lifetime, mass, rounded, width};
use crate::summary::sheet::Sheet;

/// Whether the file's mixing gives a code another name than its decay tables mean by it.
fn is_misnumbered(point: &Slha, code: i32) -> bool {
    point.known_particle(code).is_some_and(|known| Some(known.name()) != slha::pdg::name(code))
        && point.has_misnumbered_decays()
}

fn final_state(point: &Slha, channel: &Channel<'_>) -> String {
    let name = |&code: &i32| {
        if is_misnumbered(point, code) { code.to_string() } else { point.particle_name(code) }
    };
    channel.daughters().iter().map(name).collect::<Vec<_>>().join(" ")
}

fn by_falling_ratio(table: DecayTable<'_>) -> Vec<Channel<'_>> {
    let mut channels: Vec<_> = table.channels().collect();
    channels.sort_by(|a, b| b.br().unwrap_or(0.0).total_cmp(&a.br().unwrap_or(0.0)));
    channels
}

/// The words before the code, unless they are just `DECAY`.
fn series(table: DecayTable<'_>) -> Option<String> {
    let words = format!("{} {}", table.keyword(), table.tag().unwrap_or_default());
    Some(words.trim_end().to_owned()).filter(|words| words != "DECAY")
}

fn leading_decay(point: &Slha, code: i32, table: DecayTable<'_>) -> Option<String> {
    let channel = *by_falling_ratio(table).first()?;
    let br = table.br(channel.daughters()).filter(|&br| br != 0.0)?;
    let whose = if table.parent() == code { "" } else { " (of the antiparticle)" };
    Some(format!("{:3.0}% {}{whose}", 100.0 * br, final_state(point, &channel)))
}

pub fn spectrum(point: &Slha, most: usize) -> Option<Sheet> {
    let mut codes = point.particles();
    let size = |code: i32| point.pole_mass(code).map_or(f64::INFINITY, f64::abs);
    let heading = ["particle", "code", "mass/GeV", "width/GeV", "lifetime/s", "leading decay"];
    let mut sheet = Sheet::with_heading(&heading, &[1, 2, 3, 4]);
    sheet.omitted = codes.len().saturating_sub(most);
    let is_ordinary =
        |code: i32| point.known_particle(code).is_some_and(|known| known.family().is_none());
    codes.sort_by(|&a, &b| is_ordinary(a).cmp(&is_ordinary(b)).then(size(a).total_cmp(&size(b))));
    codes.truncate(most);
    codes.sort_by(|&a, &b| size(a).total_cmp(&size(b)).then(a.cmp(&b)));
    for &code in &codes {
        let table = point.decay_table_for(code).filter(|_| !is_misnumbered(point, code));
        let leading = table.and_then(|table| leading_decay(point, code, table));
        let remarks = [leading, table.and_then(series).map(|words| format!("({words})"))];
        sheet.rows.push(vec![
            point.particle_name(code),
            code.to_string(),
            mass(point, code, rounded),
            width(point, table, rounded),
            lifetime(table),
            remarks.into_iter().flatten().collect::<Vec<_>>().join(" "),
        ]);
    }
    (!codes.is_empty()).then_some(sheet)
}

/// A particle's mass and each of its decay tables; `None` if it has neither.
pub fn particle(point: &Slha, code: i32) -> Option<Vec<Sheet>> {
    if !point.particles().contains(&code.saturating_abs()) && point.pole_mass(code).is_none() {
        return None;
    }
    let first = point.decay_table_for(code);
    let code = first.map_or(code, |table| table.parent());
    let name = if is_misnumbered(point, code) {
        format!(
            "{code}, whose mass is that of {} and whose decays are another state's",
            point.particle_name(code)
        )
    } else {
        format!("{} ({code})", point.particle_name(code))
    };
    let mut sheets = Vec::new();
    let others = point.decay_tables().filter(|table| {
        table.parent() == code
            && !table.is_replaced()
            && Some(table.address()) != first.map(|first| first.address())
    });
    for table in [first].into_iter().chain(others.map(Some)) {
        let ctau = table.and_then(|table| table.ctau_metres()).filter(|ctau| ctau.is_finite());
        sheets.push(Sheet::of_facts([
            ("Particle", sheets.is_empty().then(|| name.clone())),
            ("Mass/GeV", sheets.is_empty().then(|| mass(point, code, exact))),
            ("Table", table.and_then(series)),
            ("Width/GeV", Some(width(point, table, exact))),
            ("Lifetime/s", Some(lifetime(table))),
            ("c tau/m", Some(ctau.map_or("-".to_owned(), |ctau| format!("{ctau:.2e}")))),
            ("Decays", table.is_none().then(|| "none are given in this file".to_owned())),
        ]));
        sheets.extend(table.and_then(|table| channels(point, table)));
    }
    Some(sheets)
}

fn channels(point: &Slha, table: DecayTable<'_>) -> Option<Sheet> {
    table.channels().next()?;
    let number = |value: Option<f64>| value.map_or("-".to_owned(), rounded);
    let mut sheet = Sheet::with_heading(&["ratio", "width/GeV", "final state", "codes"], &[0, 1]);
    sheet.rows.extend(by_falling_ratio(table).iter().map(|channel| {
        let codes: Vec<_> = channel.daughters().iter().map(i32::to_string).collect();
        vec![
            number(channel.br()),
            number(channel.partial_width()),
            final_state(point, channel),
            codes.join(","),
        ]
    }));
    sheet.rows.push(vec![number(table.br_sum()), String::new(), "(sum)".to_owned()]);
    Some(sheet)
}
