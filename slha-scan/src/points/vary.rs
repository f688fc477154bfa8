//! `[NAME=]QUERY=VALUES`

use std::str::FromStr;

use anyhow::{Context, Error, Result};
use slha::Query;

use super::axis::Axis;
use super::range::Range;
use super::setting::Setting;

/// An entry of the template that differs from point to point.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Its heading.
    pub name: String,
    pub query: Query,
    /// Whether some of its values are words, such as `Auto`.
    pub has_words: bool,
}

impl Variable {
    /// `[NAME=]QUERY`
    pub fn parse(text: &str) -> Result<Variable> {
        let (name, query) = text.split_once('=').unwrap_or((text, text));
        let query = query.trim().parse()?;
        Ok(Variable { name: name.trim().to_owned(), query, has_words: false })
    }
}

/// An entry with its values: `[NAME=]QUERY=` and then `A,B,C` or `LO..HI[/N][/log]`.
#[derive(Clone, Debug)]
pub struct Vary {
    pub(crate) text: String,
    pub(crate) variable: Variable,
    pub(crate) axis: Axis,
}

impl FromStr for Vary {
    type Err = Error;

    fn from_str(text: &str) -> Result<Vary> {
        let (target, values) = text
            .rsplit_once('=')
            .context("expected [NAME=]QUERY=VALUES, as in tb=MINPAR:3=5,10,40")?;
        let axis = match values.contains("..").then(|| Range::parse(values)).transpose()? {
            Some((range, Some(count))) => Axis::Steps(range, count),
            Some((range, None)) => Axis::Interval(range),
            None => {
                let list = values.split(',').map(Setting::parse).collect::<Result<_>>();
                Axis::Lists(vec![list.context("expected A,B,C or LO..HI/N")?])
            }
        };
        let variable = Variable { has_words: axis.has_words(), ..Variable::parse(target)? };
        Ok(Vary { text: text.to_owned(), variable, axis })
    }
}
