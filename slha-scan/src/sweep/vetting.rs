//! Finds what would spoil every card, by filling a few.

use std::collections::HashSet;

use anyhow::{Context, Result, bail, ensure};
use slha::__private::unmended_warnings;
use slha::{Slha, Value, Warning, Writer};

use super::derivation::{Derivation, Fate};
use super::leftovers::Leftovers;
use super::report::{Event, MOST_SHOWN};
use super::template::Template;
use crate::points::grid::Grid;
use crate::points::setting::Setting;
use crate::points::vary::Variable;

impl Template {
    /// Fills a sample of each kind of value. Returns the first card with the words in it, and any warning
    /// of a number that is too long.
    fn fill_samples(
        &self,
        grid: &Grid,
        derivation: &Derivation,
    ) -> Result<(Slha, Vec<String>, Option<Warning>)> {
        let (mut kinds, mut first, mut long_number) = (HashSet::new(), None, None);
        let (mut numbers, mut stand_in) = (Vec::new(), None);
        let mut try_out = |settings: &[Setting], line: Option<u64>| {
            let is_new = |(position, setting): (usize, &Setting)| {
                setting.kind().is_none_or(|kind| kinds.insert((position, kind)))
            };
            if settings.iter().enumerate().map(is_new).filter(|&is_new| is_new).count() > 0 {
                let card =
                    self.fill(settings).with_context(|| match grid.sheet.as_ref().zip(line) {
                        Some((sheet, line)) => format!("{}:{line}", sheet.name),
                        None => self.name.clone(),
                    })?;
                long_number = long_number.take().or_else(|| Writer::new().warnings(&card).pop());
                let words = settings.iter().filter(|setting| setting.number.is_none());
                first.get_or_insert_with(|| {
                    (card, words.map(|word| word.text.clone()).collect::<Vec<_>>())
                });
            }
            anyhow::Ok(())
        };
        let mut has_sample = false;
        grid.each_sample(|varied, line| {
            if matches!(derivation.fate(self, varied, &mut numbers), Fate::Kept) {
                has_sample = true;
                return try_out(&derivation.settings(varied, &numbers), line);
            }
            stand_in.get_or_insert_with(|| varied.to_vec());
            Ok(())
        })?;
        // The points that pass may be too few for a sample to meet one.
        if let Some(mut settings) = stand_in.filter(|_| !has_sample) {
            settings.resize(self.variables.len(), Setting::of(1.0));
            try_out(&settings, None)?;
        }
        first.map(|(card, words)| (card, words, long_number)).context("there is no point")
    }

    /// Fails unless the filled card has a number for each query in an expression.
    fn check_operands(&self, card: &Slha, derivation: &Derivation) -> Result<Vec<Warning>> {
        let mut warnings = Vec::new();
        for query in derivation.queries() {
            match query.get(card).with_context(|| self.name.clone())? {
                Some(Value::Number(_)) => warnings.extend(query.warnings(card)),
                Some(other) => {
                    bail!("{}: [{query}] is `{other}`, which is not one number", self.name)
                }
                None => bail!(
                    "{}: an expression is worked out before anything runs, and {}",
                    self.name,
                    query.absence(card)
                ),
            }
        }
        Ok(warnings)
    }

    /// Fails if a point could not be filled, or not wholly. Gives what else the user should know.
    pub fn check(&self, grid: &Grid, derivation: &Derivation, strict: bool) -> Result<Vec<Event>> {
        let (card, given, long_number) = self.fill_samples(grid, derivation)?;
        let warnings = [
            unmended_warnings(&card),
            card.edit_warnings().to_vec(),
            self.check_operands(&card, derivation)?,
        ]
        .concat();
        let leftovers =
            Leftovers { name: &self.name, template: &self.card, filled: &card, given: &given };
        let (messages, notes) = leftovers.check(&self.variables, &warnings)?;

        let mut messages = warnings.iter().map(ToString::to_string).chain(messages).peekable();
        if let Some(message) = messages.peek().filter(|_| strict) {
            bail!("{message}");
        }
        let long_number =
            long_number.map(|warning| format!("{}: {}", self.name, warning.message()));
        let mut events: Vec<_> =
            messages.take(MOST_SHOWN as usize).map(Event::MinorWarning).chain(notes).collect();
        events.extend(long_number.map(Event::Warning));
        for Variable { name, .. } in self.variables.iter().filter(|variable| variable.is_free) {
            events.push(Event::Note(format!(
                "{name} is not in {}, so it goes into no card; only expressions can use it",
                self.name
            )));
        }
        for Variable { query, .. } in self.entries() {
            events.extend(query.scale_note(&card).map(Event::Note));
            if !matches!(query.get(&self.card), Ok(Some(_))) {
                events.push(Event::Note(format!("{query} is not in {}, and is added", self.name)));
            }
        }
        Ok(events)
    }

    /// The template with an odd number for each entry. Fails if two queries are one entry, since the table
    /// would then show a value that no card has.
    pub fn probe(&self) -> Result<Slha> {
        let (mut card, mut probes) = (self.card.clone(), Vec::new());
        for (probe, variable) in (730_019_001..).zip(self.entries()) {
            let probe = format!("{probe}");
            self.set(&mut card, &variable.query, &probe).with_context(|| self.name.clone())?;
            probes.push((probe, variable.query.get(&card).ok().flatten()));
        }
        let text = Writer::new().to_string(&card);
        for (Variable { query, .. }, (probe, value)) in self.entries().zip(probes) {
            // A filled placeholder cannot be asked for, and a decay length is not written as typed.
            let is_read_back = value.is_some() && query.get(&card).ok().flatten() == value;
            ensure!(
                is_read_back || text.contains(&probe),
                "{}: {query} is varied twice: a later query is the same entry",
                self.name
            );
        }
        Ok(card)
    }
}
