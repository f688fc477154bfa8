//! Numbers as spreadsheets spell them: with a decimal point or comma, and with thousands apart.

use std::collections::BTreeSet;

use anyhow::{Result, bail};

use super::setting::real;

/// These never are a decimal mark. A plain blank is not among them, since it may part two values.
const SPACERS: [char; 4] = ['\u{a0}', '\u{202f}', '\'', '\u{2019}'];

fn other(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// The cell in plain form, if it is a number with this decimal mark.
fn with_mark(cell: &str, mark: char) -> Option<String> {
    let digits = cell.strip_prefix(['+', '-', '\u{2212}']).unwrap_or(cell);
    let sign = &cell[..cell.len() - digits.len()];
    let (whole, rest) =
        digits.split_at(digits.find([mark, 'e', 'E', 'd', 'D']).unwrap_or(digits.len()));
    let groups: Vec<_> = whole.split(|c| c == other(mark) || SPACERS.contains(&c)).collect();
    let (first, later) = groups.split_first()?;
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && later.iter().all(|group| group.len() == 3)
        && !rest.contains(char::is_alphabetic);
    let is_number = groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (later.is_empty() || is_grouped)
        && !rest.contains(other(mark));
    let plain = groups.concat() + &rest.replacen(mark, ".", 1);
    (is_number && real(&plain).is_some()).then(|| format!("{sign}{plain}"))
}

/// The decimal mark of a file, as far as its cells have shown it.
#[derive(Clone, Debug)]
pub struct DecimalMark {
    /// What files with its delimiter mostly have.
    usual: char,
    /// Whether it is the point unless a cell shows otherwise, as where commas part the cells.
    is_point_usual: bool,
    /// With the line of the first cell that can be read in one way only.
    shown: Option<(char, u64)>,
    /// The columns in which such a cell has the other mark between its thousands.
    grouped: BTreeSet<usize>,
}

impl DecimalMark {
    /// Spreadsheets use semicolons where the comma is the decimal mark.
    pub fn new(delimiter: u8, is_point_usual: bool) -> DecimalMark {
        let usual = if delimiter == b';' && !is_point_usual { ',' } else { '.' };
        DecimalMark { usual, is_point_usual, shown: None, grouped: BTreeSet::new() }
    }

    /// Fails if the cell contradicts an earlier one.
    pub fn learn(&mut self, cell: &str, line: u64, column: usize) -> Result<()> {
        if !cell.contains(['.', ',']) {
            return Ok(());
        }
        let mark = match (with_mark(cell, '.'), with_mark(cell, ',')) {
            (Some(_), None) => '.',
            (None, Some(_)) => ',',
            _ => return Ok(()),
        };
        self.grouped.extend(cell.contains(other(mark)).then_some(column));
        match *self.shown.get_or_insert((mark, line)) {
            (shown, line) if shown != mark => bail!(
                "`{cell}` needs `{mark}` as its decimal mark, but line {line} needs `{shown}`; use \
                 one of them throughout"
            ),
            _ => Ok(()),
        }
    }

    /// Why a cell such as `1.500` cannot be read. It can if the file shows that its mark is the decimal
    /// one, or its column that it is not.
    pub fn ambiguity(&self, cell: &str, column: usize) -> Option<String> {
        let typed = cell.chars().find(|c| matches!(c, '.' | ','))?;
        let mark = self.shown.map(|(mark, _)| mark).or(self.is_point_usual.then_some('.'));
        let is_clear = mark == Some(typed) || self.grouped.contains(&column);
        (!is_clear && ['.', ','].iter().all(|&mark| with_mark(cell, mark).is_some())).then(|| {
            let (whole, decimal) = (cell.replace(typed, ""), cell.replace(',', "."));
            let longer = cell.replace(typed, &mark.unwrap_or(typed).to_string()) + "0";
            format!("`{cell}` could be {whole} or {decimal}; write `{whole}` for the first, or `{longer}` for the second")
        })
    }

    /// The cell with a decimal point and no other mark, or as it is if it is no number.
    pub fn plain(&self, cell: &str) -> String {
        with_mark(cell, self.shown.map_or(self.usual, |(mark, _)| mark))
            .unwrap_or_else(|| cell.to_owned())
    }
}
