//! Numbers as a summary spells them.

use slha::{DecayTable, Slha};

/// To five digits, which is enough to look at.
pub fn rounded(value: f64) -> String {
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

pub fn mass(point: &Slha, code: i32, format: fn(f64) -> String) -> String {
    spelt(point, point.pole_mass(code), &format!("MASS:{}", code.saturating_abs()), format)
}

pub fn width(point: &Slha, table: Option<DecayTable<'_>>, format: fn(f64) -> String) -> String {
    table.map_or("-".to_owned(), |table| spelt(point, table.width(), &table.address(), format))
}

pub fn lifetime(table: Option<DecayTable<'_>>) -> String {
    match table.and_then(|table| table.lifetime_seconds()) {
        Some(f64::INFINITY) => "stable".to_owned(),
        Some(seconds) => format!("{seconds:.2e}"),
        None => "-".to_owned(),
    }
}

pub fn exact(value: f64) -> String {
    slha::Value::Number(value).to_string()
}
