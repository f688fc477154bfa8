//! `[NAME=]QUERY=VALUES`

use std::str::FromStr;

use anyhow::{Context, Error, Result};
use slha::{ErrorKind, Query, Slha, Warning, WarningKind};

use super::axis::Axis;
use super::range::Range;
use super::setting::Setting;
use super::stride::Stride;

/// An entry of the template that differs from point to point.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Its heading.
    pub name: String,
    pub query: Query,
    /// Whether some of its values are words, such as `Auto`.
    pub has_words: bool,
    /// Whether it is no entry of the template, and is there for expressions alone.
    pub is_free: bool,
}

impl Variable {
    /// `[NAME=]QUERY`
    pub fn parse(text: &str) -> Result<Variable> {
        let (name, query) = text.split_once('=').unwrap_or((text, text));
        let query = query.trim().parse()?;
        Ok(Variable { name: name.trim().to_owned(), query, has_words: false, is_free: false })
    }

    /// Whether it is a bare name that neither the card nor the Accord has.
    pub fn is_unknown_to(&self, card: &Slha) -> bool {
        let mut probe = card.clone();
        probe.set_strict(false);
        let is_new_block = |warning: &Warning| warning.kind() == WarningKind::NewBlock;
        self.name == self.query.to_string()
            && card.declared_block(&self.name).is_none()
            && match self.query.set(&mut probe, 1) {
                Ok(()) => probe.edit_warnings().iter().any(|warning| {
                    is_new_block(warning) && !card.edit_warnings().contains(warning)
                }),
                Err(error) => error.kind() == ErrorKind::BadQuery,
            }
    }
}

/// An entry with its values: `[NAME=]QUERY=` and then `A,B,C`, `LO..HI[/N][/log]` or `LO..HI:STEP`.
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
        let axis = if !values.contains("..") {
            let list = values.split(',').map(Setting::parse).collect::<Result<_>>();
            Axis::Lists(vec![list.context("expected A,B,C, LO..HI/N or LO..HI:STEP")?])
        } else if values.contains(':') {
            Axis::Stride(Stride::parse(values)?)
        } else {
            match Range::parse(values)? {
                (range, Some(count)) => Axis::Steps(range, count),
                (range, None) => Axis::Interval(range),
            }
        };
        let variable = Variable { has_words: axis.has_words(), ..Variable::parse(target)? };
        Ok(Vary { text: text.to_owned(), variable, axis })
    }
}
