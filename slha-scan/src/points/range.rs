//! The numbers between two ends. Stored seeds and unfinished scans depend on every digit of them, so
//! this uses only arithmetic that is the same on all machines.

use anyhow::{Context, Result, ensure};

use super::setting::{DIGITS, Setting};

#[derive(Clone, Debug)]
pub struct Range {
    first: f64,
    last: f64,
    is_log: bool,
}

fn exponent(number: f64) -> i32 {
    format!("{number:e}").rsplit('e').next().and_then(|text| text.parse().ok()).unwrap_or(0)
}

impl Range {
    /// `LO..HI[/N][/log]`, with its `N`.
    pub fn parse(text: &str) -> Result<(Range, Option<u64>)> {
        const FORMS: &str = "expected LO..HI/N, LO..HI/N/log or LO..HI:STEP";
        ensure!(!text.contains("..."), "{FORMS}, with two dots and a digit on each side of them");
        let mut parts: Vec<_> = text.split('/').map(str::trim).collect();
        let is_log = parts.pop_if(|last| last.eq_ignore_ascii_case("log")).is_some();
        ensure!(matches!(parts.len(), 1 | 2), FORMS);
        let (first, last) = parts[0].split_once("..").context(FORMS)?;
        let end = |text| Setting::parse(text).context(FORMS)?.number.context(FORMS);
        let range = Range { first: end(first)?, last: end(last)?, is_log };
        let count = parts.get(1).map(|&count| {
            let parsed = count.parse().ok().filter(|&count: &u64| count > 0);
            parsed
                .with_context(|| format!("N is a number of points from 1, which `{count}` is not; for a step, write LO..HI:{count}"))
        });
        let count = count.transpose()?;
        range.check(count.unwrap_or(2)).map(|()| (range, count))
    }

    fn check(&self, count: u64) -> Result<()> {
        let ratio = self.last / self.first;
        let width = if self.is_log {
            libm::log(ratio).abs()
        } else {
            (self.last - self.first).abs() / self.size()
        };
        ensure!(
            !self.is_log || ratio > 0.0 && ratio.is_normal(),
            "the ends of a logarithmic range need the same sign, and neither can be 0"
        );
        ensure!(
            self.first == self.last || width / count as f64 > 1e-12,
            "its values would be alike in their first {DIGITS} digits; give them as a list"
        );
        Ok(())
    }

    fn size(&self) -> f64 {
        self.first.abs().max(self.last.abs())
    }

    /// The value at this share of the way, from 0 to 1.
    pub fn at(&self, share: f64) -> Setting {
        let Range { first, last, is_log } = *self;
        if share == 0.0 || share == 1.0 {
            return Setting::of(if share == 0.0 { first } else { last });
        }
        let exact = if is_log {
            first * libm::pow(last / first, share)
        } else {
            first * (1.0 - share) + last * share
        };
        // Near 0, a sum has lost the digits by which it is smaller than its terms.
        let lost = if is_log { 0 } else { exponent(self.size()) - exponent(exact) };
        let rounded = match usize::try_from(DIGITS.min(DIGITS + 1 - lost) - 1) {
            Ok(decimals) => format!("{exact:.decimals$e}").parse().unwrap_or(exact),
            Err(_) => 0.0,
        };
        Setting::of(rounded.clamp(first.min(last), first.max(last)))
    }
}

#[cfg(test)]
mod tests {
    use super::Range;

    fn steps(text: &str) -> String {
        let (range, count) = Range::parse(text).unwrap();
        let last = count.unwrap() - 1;
        let all = (0..=last).map(|step| range.at(step as f64 / last as f64).text);
        all.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn steps_have_no_noise() {
        assert_eq!(steps("0.1..0.5/5"), "0.1 0.2 0.3 0.4 0.5");
        assert_eq!(steps("-0.3..0.6/4"), "-0.3 0 0.3 0.6");
        assert_eq!(steps("0.7..-0.7/3"), "0.7 0 -0.7");
        assert_eq!(steps("0..1/4"), "0 0.3333333333333 0.6666666666667 1");
        assert_eq!(steps("1..64/7/log"), "1 2 4 8 16 32 64");
        assert_eq!(steps("-1d-50..-1e-44/4/LOG"), "-1e-50 -1e-48 -1e-46 -1e-44");
        assert_eq!(steps("-1e308..1e308/3"), "-1e308 0 1e308");
        assert_eq!(steps("1..1.2345678901234567/2"), "1 1.2345678901234567");
        assert_eq!(steps("0..0/3"), "0 0 0");
    }

    #[test]
    fn every_whole_step_is_whole() {
        for (first, step) in [(-1000, 1), (-7, 7), (100, 100), (-999_999, 3001)] {
            for count in 2..150 {
                let all: Vec<_> = (0..count).map(|at| (first + at * step).to_string()).collect();
                assert_eq!(
                    steps(&format!("{first}..{}/{count}", all[all.len() - 1])),
                    all.join(" ")
                );
            }
        }
    }
}
