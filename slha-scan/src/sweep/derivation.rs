//! Works out a point's further entries from its varied values, and tells whether it is cut.

use anyhow::{Context, Result};
use slha::{Query, Slha, Value};

use super::template::Template;
use crate::expression::definition::Definition;
use crate::expression::formula::{self, Formula};
use crate::expression::parsed::Expression;
use crate::points::setting::{Setting, rounded};

/// A point's numbers have their places in the order: the varied, the defined, the card's.
#[derive(Debug)]
pub struct Derivation {
    varied: usize,
    definitions: Vec<Formula>,
    cuts: Vec<Formula>,
    /// Each is asked of the card when that has so many of the point's values.
    queries: Vec<(usize, Query)>,
    /// Whether the varied values alone decide the cuts, which is far quicker.
    is_cut_early: bool,
}

pub enum Fate {
    Kept,
    Cut,
    /// Some value has no number, for this cause.
    Failed(String),
}

impl Derivation {
    /// The template's variables end with those of the definitions.
    pub fn new(
        template: &Template,
        definitions: &[Definition],
        cuts: &[Expression],
    ) -> Result<Derivation> {
        let (variables, mut queries) = (&template.variables, Vec::new());
        let (names, varied): (Vec<_>, _) = (
            variables.iter().map(|variable| variable.name.as_str()).collect(),
            variables.len() - definitions.len(),
        );
        let mut formula = |expression: &Expression, known: usize| {
            Formula::new(expression, &names[..known], |query| {
                let same = variables[..known]
                    .iter()
                    .position(|variable| variable.query.to_string() == query.to_string());
                Ok(same.unwrap_or_else(|| {
                    queries.push((known, query.clone()));
                    variables.len() + queries.len() - 1
                }))
            })
        };
        let definitions = (varied..)
            .zip(definitions)
            .map(|(known, definition)| formula(&definition.expression, known));
        let definitions = definitions.collect::<Result<_>>()?;
        let cuts: Vec<_> =
            cuts.iter().map(|cut| formula(cut, variables.len())).collect::<Result<_>>()?;
        let is_cut_early = cuts.iter().flat_map(Formula::places).all(|place| place < varied);
        Ok(Derivation { varied, definitions, cuts, queries, is_cut_early })
    }

    pub fn queries(&self) -> impl Iterator<Item = &Query> {
        self.queries.iter().map(|(_, query)| query)
    }

    /// Unless the point is cut, `numbers` then starts with those of all variables, and NaN where one has none.
    pub fn fate(
        &self,
        template: &Template,
        varied: &[Setting],
        numbers: &mut Vec<Option<f64>>,
    ) -> Fate {
        if self.is_cut_early
            && formula::all_hold(&self.cuts, &|place| varied[place].number) == Ok(false)
        {
            return Fate::Cut;
        }
        let variables = template.variables.len();
        numbers.clear();
        numbers.extend(varied.iter().map(|setting| setting.number));
        numbers.resize(variables + self.queries.len(), None);
        let (mut card, mut fault) = (None, None);
        for known in self.varied..=variables {
            if let Err(cause) = self.ask_card(template, varied, known, &mut card, numbers) {
                fault.get_or_insert(format!("{cause:#}"));
            }
            let Some(formula) = self.definitions.get(known - self.varied) else { break };
            numbers[known] = Some(formula.finite(&|place| numbers[place]).map_or_else(
                |cause| {
                    fault.get_or_insert_with(|| {
                        format!("cannot set {}: {cause}", template.variables[known].query)
                    });
                    f64::NAN
                },
                rounded,
            ));
        }
        // A cut may be there to leave out the points for which a value does not exist.
        match (formula::all_hold(&self.cuts, &|place| numbers[place]), fault) {
            (Ok(false), _) => Fate::Cut,
            (_, Some(cause)) | (Err(cause), None) => Fate::Failed(cause),
            (Ok(true), None) => Fate::Kept,
        }
    }

    /// Answers the queries that come after `known` values. `card` is filled no further than they need.
    fn ask_card(
        &self,
        template: &Template,
        varied: &[Setting],
        known: usize,
        card: &mut Option<(Slha, usize)>,
        numbers: &mut [Option<f64>],
    ) -> Result<()> {
        let places = (template.variables.len()..).zip(&self.queries);
        for (place, (_, query)) in places.filter(|(_, (after, _))| *after == known) {
            let (card, filled) = card.get_or_insert_with(|| (template.card.clone(), 0));
            template.fill_from(
                card,
                *filled,
                &self.settings(varied, &numbers[..known])[*filled..],
            )?;
            *filled = known;
            numbers[place] = query
                .get(card)
                .with_context(|| format!("[{query}]"))?
                .as_ref()
                .and_then(Value::as_number);
        }
        Ok(())
    }

    /// Those of all variables, as far as `numbers` goes.
    pub fn settings(&self, varied: &[Setting], numbers: &[Option<f64>]) -> Vec<Setting> {
        let defined = numbers[self.varied..].iter().take(self.definitions.len());
        varied
            .iter()
            .cloned()
            .chain(defined.map(|number| Setting::of(number.unwrap_or(f64::NAN))))
            .collect()
    }
}
