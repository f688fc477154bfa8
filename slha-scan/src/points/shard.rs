//! One job's share of the points.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use anyhow::{Context, Error, Result};

/// `I/N`: the I-th of N stretches of points, from 1. In their order, they are the whole scan.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    number: u64,
    count: u64,
}

impl Shard {
    /// The numbers of its points, from 1.
    pub(crate) fn of(self, total: u64) -> Range<u64> {
        let edge =
            |at: u64| (u128::from(total) * u128::from(at)).div_ceil(self.count.into()) as u64;
        edge(self.number - 1) + 1..edge(self.number) + 1
    }
}

impl Default for Shard {
    fn default() -> Shard {
        Shard { number: 1, count: 1 }
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Shard> {
        let shard = text.split_once('/').and_then(|(number, count)| {
            Some(Shard { number: number.parse().ok()?, count: count.parse().ok()? })
        });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.number))
            .context("expected I/N with I from 1 to N, as in 1/20")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.count)
    }
}
