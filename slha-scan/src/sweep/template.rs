//! Fills the template.

use anyhow::{Context, Result, bail, ensure};
use slha::__private::placeholder::is_request;
use slha::__private::{ending, missing_block};
use slha::{Query, Slha, Warning, WarningKind, Writer};

use crate::points::setting::Setting;
use crate::points::vary::Variable;

#[derive(Debug)]
pub struct Template {
    pub name: String,
    pub card: Slha,
    pub variables: Vec<Variable>,
}

/// A card's text. Generators know nothing of UTF-16, and lose a block behind a byte-order mark.
pub fn bytes(card: &Slha) -> Vec<u8> {
    let bytes = card.to_bytes();
    match bytes[..] {
        [0xEF, 0xBB, 0xBF, ..] | [0xFE | 0xFF | 0, ..] | [_, 0, ..] => {
            Writer::new().to_string(card).trim_start_matches('\u{feff}').into()
        }
        _ => bytes,
    }
}

fn rows_with(card: &Slha, text: &str) -> usize {
    let values = card.blocks().flat_map(|block| block.rows()).filter_map(|row| row.value());
    values.filter(|value| value.as_text() == Some(text)).count()
}

impl Template {
    /// What `slha set` warns of would here give a whole table of the wrong thing.
    pub fn set(&self, card: &mut Slha, query: &Query, text: &str) -> Result<()> {
        let known = card.edit_warnings().to_vec();
        let requests = is_request(text.as_bytes()).then(|| rows_with(card, text));
        let outcome = query.set(card, text).map_err(Into::into).and_then(|()| {
            ensure!(
                requests.is_none_or(|before| rows_with(card, text) == before),
                "MadGraph computes only widths, and other programs would take it for 0"
            );
            let mut new = card.edit_warnings().iter().filter(|warning| !known.contains(warning));
            new.try_for_each(|warning| self.refuse_mistake(query, warning))
        });
        outcome.with_context(|| format!("cannot set {query} to {text}"))
    }

    fn refuse_mistake(&self, query: &Query, warning: &Warning) -> Result<()> {
        match warning.kind() {
            WarningKind::NewBlock => match missing_block(query, &self.card) {
                Some((cause, hint)) => bail!(
                    "{cause} in the template{} (a new block needs its header in the template)",
                    ending(hint)
                ),
                None => bail!("an earlier query has filled `{query}` already"),
            },
            WarningKind::KeyLength | WarningKind::NotANumber | WarningKind::ExtraValue => {
                bail!("{}", warning.message())
            }
            _ => Ok(()),
        }
    }

    /// Sets the variables from the one at `start` on.
    pub fn fill_from(&self, card: &mut Slha, start: usize, settings: &[Setting]) -> Result<()> {
        let mut all =
            self.variables[start..].iter().zip(settings).filter(|(variable, _)| !variable.is_free);
        all.try_for_each(|(variable, setting)| {
            ensure!(setting.number.is_none_or(f64::is_finite), "{} has no number", variable.query);
            self.set(card, &variable.query, &setting.text)
        })
    }

    pub fn fill(&self, settings: &[Setting]) -> Result<Slha> {
        let mut card = self.card.clone();
        self.fill_from(&mut card, 0, settings).map(|()| card)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(|variable| !variable.is_free)
    }
}
