//! One value of one varied entry.

use anyhow::{Result, bail, ensure};
use slha::Value;

/// Of a number that we work out. More would show the noise of the arithmetic, and not fit the 20
/// characters that MadGraph reads.
pub const DIGITS: i32 = 13;

/// A number or a word. The card gets its text and the table its value, so the two agree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setting {
    pub text: String,
    pub number: Option<f64>,
}

/// Stricter than the reader, for which `0.1-10` is Fortran's 0.1E-10 and not a mistyped range.
pub fn real(text: &str) -> Option<f64> {
    text.replacen(['d', 'D'], "e", 1).parse().ok()
}

/// To [`DIGITS`] digits.
pub fn rounded(exact: f64) -> f64 {
    // Cuts on large grids meet mostly these, which have few digits.
    let is_short = (exact * 8.0).fract() == 0.0 && exact.abs() < 1e9;
    let rounded = || format!("{exact:.0$e}", DIGITS as usize - 1).parse().unwrap_or(exact);
    if is_short { exact } else { rounded() }
}

impl Setting {
    pub fn parse(text: &str) -> Result<Setting> {
        let text = text.trim().replace('\u{2212}', "-");
        if let Some(number) = real(&text) {
            ensure!(number.is_finite(), "`{text}` is not a finite number");
            return Ok(Setting { text, number: Some(number) });
        }
        match text.chars().next() {
            None => bail!("a value is missing"),
            Some(first) if first.is_alphabetic() => Ok(Setting { text, number: None }),
            Some(_) => bail!("`{text}` is not a number"),
        }
    }

    pub fn of(number: f64) -> Setting {
        // This turns -0 into 0.
        let number = number + 0.0;
        Setting { text: Value::Number(number).to_string(), number: Some(number) }
    }

    /// The result of an expression.
    pub fn computed(exact: f64) -> Setting {
        Setting::of(rounded(exact))
    }

    /// Without the digits that change nothing, if it has more than a real holds. NumPy writes 19.
    pub fn shortened(self) -> Setting {
        let digits = self
            .text
            .bytes()
            .take_while(|byte| !byte.is_ascii_alphabetic())
            .filter(u8::is_ascii_digit);
        match self.number {
            Some(number) if digits.count() > f64::DIGITS as usize => Setting::of(number),
            _ => self,
        }
    }

    pub fn value(&self) -> Value {
        self.number.map_or_else(|| Value::Text(self.text.clone()), Value::Number)
    }

    /// Numbers of one kind are all taken or all refused by an entry, and are spelt alike.
    pub fn kind(&self) -> Option<Kind> {
        self.number.map(|number| Kind {
            is_integer: f64::from(number as i32) == number,
            sign: number.partial_cmp(&0.0),
            has_exponent: self.text.contains(char::is_alphabetic),
            length: self.text.len(),
        })
    }
}

#[derive(PartialEq, Eq, Hash)]
pub struct Kind {
    is_integer: bool,
    sign: Option<std::cmp::Ordering>,
    has_exponent: bool,
    length: usize,
}
