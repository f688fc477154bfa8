//! Finds the faults of a sweep before anything runs.

use std::num::NonZeroUsize;
use std::ops::Range;

use anyhow::{Result, bail, ensure};
use serde_json::json;
use sha2::{Digest, Sha256};
use slha::__private::{absence_hint, suggestion};
use slha::Slha;

use super::folders::Keep;
use super::journal::{Identity, hex};
use super::leftovers::Leftovers;
use super::options::Sweep;
use super::report::Event;
use super::runner::Runner;
use super::template::Template;
use crate::formats::Format;
use crate::points::grid::Grid;
use crate::points::madgraph;
use crate::points::vary::Variable;
use crate::rows::{Column, Heading, Kind, check_headings};
use crate::scan::{MAX_SIZE, Scan};

/// A sweep that has been checked, and can run.
#[derive(Debug)]
pub struct Plan {
    pub(super) template: Template,
    pub(super) grid: Grid,
    /// Those of this shard, from 0.
    pub(super) indices: Range<u64>,
    pub(super) runner: Option<Runner>,
    pub(super) keep: Option<Keep>,
    /// How a result becomes a row.
    pub(super) scan: Scan,
    pub(super) headings: Vec<Heading>,
    pub(super) format: Format,
    pub(super) jobs: Option<NonZeroUsize>,
    pub(super) identity: Identity,
    pub(super) remarks: Vec<Event>,
}

impl Sweep {
    /// Checks the options against the template, and changes nothing on disk.
    pub fn plan(mut self, mut card: Slha) -> Result<Plan> {
        // Each warning about filling it is judged here, before anything runs.
        card.set_strict(false);
        let mut identity = self.identity_of_cards(&card);
        let stamp =
            hex(Sha256::new_with_prefix(json!([identity, self.command.is_some()]).to_string()));
        let mut remarks: Vec<_> = self
            .sheet
            .iter()
            .flat_map(|sheet| sheet.notes.clone())
            .map(Event::MinorWarning)
            .collect();
        let (template, grid) = self.points(card)?;
        remarks.extend(template.check(&grid, self.strict)?);

        let runner = self
            .command
            .as_ref()
            .map(|command| Runner::new(command, self.result.as_deref(), self.timeout, &self.name));
        let runner = runner.transpose()?;
        remarks.extend(
            runner.iter().flat_map(|runner| runner.line.warnings.clone()).map(Event::Warning),
        );
        if runner.is_none() && self.keep.is_none() {
            remarks.push(Event::Note("without --run or --keep, the points are only listed".into()));
        }
        identity.extend(self.identity_of_rows(runner.as_ref()));
        for column in &self.columns {
            remarks.extend(check_names(column, &template.card, runner.is_some())?);
        }
        let headings = self.headings(&template.variables)?;
        let mut scan = Scan::new(self.columns);
        (scan.strict, scan.max_size) = (self.strict, self.max_size);
        scan.typed_columns = self.format == Format::Parquet;
        Ok(Plan {
            keep: self.keep.map(|folder| Keep::new(folder, grid.total, stamp)).transpose()?,
            indices: self.shard.of(grid.total),
            format: self.format,
            jobs: self.jobs,
            template,
            grid,
            runner,
            scan,
            headings,
            identity,
            remarks,
        })
    }

    fn points(&mut self, card: Slha) -> Result<(Template, Grid)> {
        if let Some(vary) = self.vary.iter().find(|vary| vary.axis.steps().is_none()) {
            ensure!(
                self.random.is_some(),
                "`{}` needs a number of points, as in LO..HI/20, or --random",
                vary.text
            );
        }
        let (name, sheet) = (self.name.display().to_string(), self.sheet.take());
        let mut variables: Vec<_> =
            sheet.iter().flat_map(|sheet| sheet.variables.clone()).collect();
        let listed = variables.len();
        variables.extend(self.vary.iter().map(|vary| vary.variable.clone()));

        // A list gives way to a query for the same entry. Faults of the queries are found later.
        let mut rest = card.clone();
        variables.iter().for_each(|variable| _ = variable.query.set(&mut rest, 1));
        let (of_lists, mut axes) = madgraph::lists(&rest, &name)?;
        variables.splice(listed..listed, of_lists);
        axes.extend(self.vary.iter().map(|vary| vary.axis.clone()));
        if variables.is_empty() {
            Leftovers { name: &name, template: &card, filled: &card, given: &[] }.check_lists()?;
            bail!(
                "nothing is varied; give --vary or --points, or put `scan:[...]` lists in {name}"
            );
        }
        Ok((Template { name, card, variables }, Grid::new(sheet, axes, self.random)?))
    }

    /// Also renames a column that is a varied entry as the result has it, and marks those of text.
    fn headings(&mut self, variables: &[Variable]) -> Result<Vec<Heading>> {
        for column in &mut self.columns {
            let is_varied = variables.iter().any(|variable| variable.name == column.name);
            if is_varied && column.name == column.query.to_string() {
                column.name += "_out";
            }
            column.is_text |= self.text.contains(&column.name);
        }
        let varied = variables.iter().map(|Variable { name, has_words, .. }| {
            Heading::new(name, Kind::text_if(*has_words || self.text.contains(name)))
        });
        let mut all = vec![Heading::new("point", Kind::Count)];
        all.extend(varied.chain([Heading::new("status", Kind::Text)]));
        all.extend(self.columns.iter().map(Column::heading));

        check_headings(&all)?;
        if let Some(name) =
            self.text.iter().find(|&name| all.iter().all(|heading| heading.name != *name))
        {
            bail!("--text names no column `{name}`");
        }
        Ok(all)
    }

    fn identity_of_cards(&self, card: &Slha) -> Identity {
        let vary: Vec<_> = self.vary.iter().map(|vary| &vary.text).collect();
        given([
            ("the template", json!(hex(Sha256::new_with_prefix(card.to_bytes())))),
            ("--points", json!(self.sheet.as_ref().map(|sheet| hex(sheet.digest.clone())))),
            ("--vary", json!(vary)),
            ("--random", json!(self.random.map(|random| random.count))),
            ("--seed", json!(self.random.map(|random| random.seed))),
        ])
    }

    fn identity_of_rows(&self, runner: Option<&Runner>) -> Identity {
        let columns =
            self.columns.iter().map(|column| [column.name.clone(), column.query.to_string()]);
        given([
            ("--shard", json!(self.shard.to_string())),
            ("--run", json!(runner.map(|runner| &runner.line.words))),
            ("--result", json!(self.result)),
            ("--timeout", json!(self.timeout.map(|limit| limit.as_secs_f64()))),
            (
                "--keep",
                json!(
                    self.keep
                        .as_ref()
                        .map(|folder| folder.components().as_path().to_string_lossy())
                ),
            ),
            ("--query", columns.collect()),
            ("--text", json!(self.text)),
            ("--format", json!(self.format.name())),
            ("--max-size", json!((self.max_size != MAX_SIZE).then_some(self.max_size))),
            ("--strict", json!(self.strict.then_some(true))),
        ])
    }
}

fn given<const N: usize>(all: [(&'static str, serde_json::Value); N]) -> Identity {
    all.into_iter().filter(|(_, value)| !value.is_null() && *value != json!([])).collect()
}

/// A result may bring names of its own, so one that the template lacks is a fault only if it is a
/// long known name, misspelt. Short ones are all near each other, as SARAH's `Su_1` is to `sup1`.
fn check_names(column: &Column, template: &Slha, has_program: bool) -> Result<Option<Event>> {
    const LONG: usize = 6;
    let query = &column.query;
    let Err(error) = query.check_words(template) else {
        let hint = matches!(query.get(template), Ok(None))
            .then(|| absence_hint(query, template))
            .flatten();
        return Ok(hint.map(|hint| {
            Event::Note(format!("{query} is not in the template or the Accord; {hint}"))
        }));
    };
    if !has_program || suggestion(&error).is_some_and(|name| name.len() >= LONG) {
        return Err(error.into());
    }
    Ok(Some(Event::Note(format!(
        "{query} has a name that the template lacks; each result must bring it"
    ))))
}

impl Plan {
    /// The number of points in this shard.
    pub fn points(&self) -> u64 {
        self.indices.end - self.indices.start
    }
}
