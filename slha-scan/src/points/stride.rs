//! `LO..HI:STEP`. It counts in whole units of the last decimal, so that no sum has a rounding error.

use anyhow::{Context, Result, ensure};

use super::setting::Setting;

/// A real tells all numbers with this many digits apart.
const DIGITS: u32 = 15;

#[derive(Clone, Debug)]
pub struct Stride {
    first: i64,
    step: i64,
    /// The power of ten that is the unit of both.
    exponent: i32,
    pub count: u64,
}

/// The digits of a number, and the power of ten that they count.
fn decimal(number: f64) -> Option<(i64, i32)> {
    let text = format!("{number:e}");
    let (digits, exponent) = text.split_once('e')?;
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    Some((digits.replace('.', "").parse().ok()?, exponent.parse::<i32>().ok()? - decimals))
}

impl Stride {
    pub fn parse(text: &str) -> Result<Stride> {
        const FORM: &str = "expected LO..HI:STEP, as in 0.1..0.7:0.1";
        let (ends, step) = text.split_once(':').context(FORM)?;
        let (first, last) =
            ends.split_once("..").filter(|_| !ends.contains("...")).context(FORM)?;
        let number =
            |text| Setting::parse(text).context(FORM)?.number.and_then(decimal).context(FORM);
        let all = [number(first)?, number(last)?, number(step)?];
        let exponents =
            all.iter().filter(|(digits, _)| *digits != 0).map(|&(_, exponent)| exponent);
        let exponent = exponents.min().unwrap_or(0);
        let in_units = |(digits, power): (i64, i32)| {
            let units = if digits == 0 {
                0
            } else {
                digits.checked_mul(10i64.checked_pow(power.abs_diff(exponent))?)?
            };
            (units.abs() < 10i64.pow(DIGITS)).then_some(units)
        };
        let [Some(first), Some(last), Some(step)] = all.map(in_units) else {
            anyhow::bail!(
                "its values would need more than {DIGITS} digits; give their number, as in LO..HI/20"
            );
        };
        ensure!(step != 0, "the step cannot be 0");
        ensure!(step > 0 || last <= first, "a step below 0 leads away from the end");
        let count = last.abs_diff(first) / step.unsigned_abs() + 1;
        Ok(Stride { first, step: if last < first { -step.abs() } else { step }, exponent, count })
    }

    /// The value after this many steps.
    pub fn at(&self, steps: u64) -> Setting {
        let units = self.first + self.step * steps as i64;
        Setting::of(format!("{units}e{}", self.exponent).parse().unwrap_or(f64::NAN))
    }
}
