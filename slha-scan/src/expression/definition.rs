//! `TARGET=EXPRESSION`, as `--let` takes it.

use std::fmt;
use std::str::FromStr;

use anyhow::{Context, Error, Result};

use super::parsed::Expression;

/// A column or an entry, and the expression that gives its value.
#[derive(Clone, Debug)]
pub struct Definition {
    /// A column's name, or an entry's `[NAME=]QUERY`.
    pub target: String,
    /// Its value.
    pub expression: Expression,
}

/// The last `=` that is neither part of a comparison nor of a query in brackets.
fn last_lone_sign(text: &str) -> Option<usize> {
    let outside = &text[..text.find('[').unwrap_or(text.len())];
    let mut signs = outside.rmatch_indices('=').map(|(at, _)| at);
    signs
        .find(|&at| !text[..at].ends_with(['=', '<', '>', '!']) && !text[at + 1..].starts_with('='))
}

impl FromStr for Definition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Definition> {
        let at = last_lone_sign(text).context("expected NAME=EXPRESSION, as in gap=mchi-mlsp")?;
        Ok(Definition { target: text[..at].trim().to_owned(), expression: text[at + 1..].parse()? })
    }
}

impl fmt::Display for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.target, self.expression)
    }
}
