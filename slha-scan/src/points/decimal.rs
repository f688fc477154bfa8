//! Numbers as spreadsheets spell them: with a decimal point or comma, and with thousands apart.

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
    /// What files with its delimiter have.
    usual: char,
    /// Whether that is all but certain, as it is where commas part the cells.
    is_settled: bool,
    /// With the line of the first cell that can be read in one way only.
    shown: Option<(char, u64)>,
}

impl DecimalMark {
    /// Spreadsheets use semicolons where the comma is the decimal mark.
    pub fn new(delimiter: u8) -> DecimalMark {
        DecimalMark {
            usual: if delimiter == b';' { ',' } else { '.' },
            is_settled: delimiter == b',',
            shown: None,
        }
    }

    /// Fails if the cell contradicts an earlier one.
    pub fn learn(&mut self, cell: &str, line: u64) -> Result<()> {
        if !cell.contains(['.', ',']) {
            return Ok(());
        }
        let mark = match (with_mark(cell, '.'), with_mark(cell, ',')) {
            (Some(_), None) => '.',
            (None, Some(_)) => ',',
            _ => return Ok(()),
        };
        match *self.shown.get_or_insert((mark, line)) {
            (shown, line) if shown != mark => bail!(
                "`{cell}` needs `{mark}` as its decimal mark, but line {line} needs `{shown}`; use \
                 one of them throughout"
            ),
            _ => Ok(()),
        }
    }

    fn mark(&self) -> char {
        self.shown.map_or(self.usual, |(mark, _)| mark)
    }

    fn has_two_readings(cell: &str) -> bool {
        cell.contains(['.', ',']) && ['.', ','].iter().all(|&mark| with_mark(cell, mark).is_some())
    }

    /// The ground for reading a cell such as `1,500` in one of its two ways, if the user should know.
    pub fn why_ambiguous(&self, cell: &str) -> Option<&'static str> {
        let ground = match self.shown {
            Some(_) if cell.contains(other(self.mark())) => {
                "since other cells have another decimal mark"
            }
            None if !self.is_settled => "though no cell shows which the decimal mark is",
            _ => return None,
        };
        DecimalMark::has_two_readings(cell).then_some(ground)
    }

    /// The cell with a decimal point and no other mark, or as it is if it is no number.
    pub fn plain(&self, cell: &str) -> Result<String> {
        let plain = with_mark(cell, self.mark()).unwrap_or_else(|| cell.to_owned());
        if self.shown.is_none()
            && cell.contains(other(self.usual))
            && DecimalMark::has_two_readings(cell)
        {
            bail!(
                "`{cell}` could be {plain} or {}; write `{plain}` for the first, or `{cell}0` for \
                 the second",
                cell.replace(',', ".")
            );
        }
        Ok(plain)
    }
}
