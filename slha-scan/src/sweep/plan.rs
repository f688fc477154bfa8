//! Finds the faults of a sweep before anything runs.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use slha::__private::{spelling_hint, suggestion};
use slha::Slha;

use super::derivation::Derivation;
use super::echo::VariedRows;
use super::identity::Identity;
use super::leftovers::Leftovers;
use super::names::{CARD_ENDING, Pattern};
use super::options::Sweep;
use super::report::Event;
use super::runner::Runner;
use super::template::Template;
use crate::formats::Format;
use crate::points::grid::Grid;
use crate::points::madgraph;
use crate::points::vary::Variable;
use crate::rows::{Column, Heading, Kind, check_headings};
use crate::scan::Scan;

/// A sweep that has been checked, and can run.
#[derive(Debug)]
pub struct Plan {
    pub(super) template: Template,
    pub(super) grid: Grid,
    pub(super) derivation: Derivation,
    pub(super) varied_rows: VariedRows,
    /// Those of this shard's points, from 1.
    pub(super) numbers: Range<u64>,
    pub(super) runner: Option<Runner>,
    pub(super) keep: Option<PathBuf>,
    pub(super) pattern: Pattern,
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
        let runner = Runner::new(&self)?;
        let identity = Identity::of(&self, &card, runner.as_ref());
        let mut remarks: Vec<_> = self
            .sheet
            .iter()
            .flat_map(|sheet| sheet.notes.clone())
            .map(Event::MinorWarning)
            .collect();
        let (template, grid) = self.points(card)?;
        // A card gets that ending anyway.
        let ending = if self.commands.is_empty() { CARD_ENDING } else { "" };
        let pattern = self.kept_name.as_ref().map(|text| {
            Pattern::parse(text.strip_suffix(ending).unwrap_or(text), &template.variables)
        });
        let pattern = pattern.transpose()?.unwrap_or_default();
        self.refuse_results_in_expressions(&template)?;
        let derivation = Derivation::new(&template, &self.definitions, &self.cuts)?;
        remarks.extend(template.check(&grid, &derivation, self.strict)?);
        let varied_rows = VariedRows::between(&template.card, &template.probe()?);

        let steps = runner.iter().flat_map(|runner| &runner.steps);
        remarks
            .extend(steps.clone().flat_map(|step| step.line.warnings.clone()).map(Event::Warning));
        remarks.extend(steps.flat_map(|step| &step.line.to_copy).map(|file| {
            Event::Note(format!(
                "each point gets a copy of {}; if that needs files beside it, --copy them",
                file.display()
            ))
        }));
        if runner.is_none() && self.keep.is_none() {
            remarks.push(Event::Note("without --run or --keep, the points are only listed".into()));
        }

        for column in &self.columns {
            remarks.extend(check_names(column, &template.card, runner.is_some())?);
        }
        let headings = self.headings(&template.variables)?;
        let mut scan = Scan::new(self.columns);
        (scan.strict, scan.max_size) = (self.strict, self.max_size);
        scan.typed_columns = self.format == Format::Parquet;
        Ok(Plan {
            keep: self.keep,
            numbers: self.shard.of(grid.total),
            pattern,
            derivation,
            varied_rows,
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
                "`{}` needs a number of points, as in LO..HI/20, a step, as in LO..HI:50, or --random",
                vary.text
            );
        }
        let (name, sheet) = (self.name.display().to_string(), self.sheet.take());
        let mut variables: Vec<_> =
            sheet.iter().flat_map(|sheet| sheet.variables.clone()).collect();
        let listed = variables.len();
        variables.extend(self.vary.iter().map(|vary| vary.variable.clone()));

        // A list gives way to a query for the same entry. Faults of the queries are found later.
        let defined = self.definitions.iter().map(|definition| Variable::parse(&definition.target));
        let (defined, mut rest) = (defined.collect::<Result<Vec<_>>>()?, card.clone());
        variables.iter().chain(&defined).for_each(|variable| _ = variable.query.set(&mut rest, 1));
        let (of_lists, mut axes) = madgraph::lists(&rest, &name)?;
        variables.splice(listed..listed, of_lists);
        axes.extend(self.vary.iter().map(|vary| vary.axis.clone()));
        if variables.is_empty() {
            Leftovers { name: &name, template: &card, filled: &card, given: &[] }.check_lists()?;
            bail!(
                "nothing is varied; give --vary or --points, or put `scan:[...]` lists in {name}"
            );
        }
        let varied = variables.len();
        variables.extend(defined);
        for (position, variable) in variables.iter_mut().enumerate() {
            variable.is_free = self.has_use_for(&variable.name, position >= varied)
                && variable.is_unknown_to(&card);
        }
        Ok((Template { name, card, variables }, Grid::new(sheet, axes, self.random)?))
    }

    /// A varied value that no definition uses would give the same card again and again.
    fn has_use_for(&self, name: &str, is_defined: bool) -> bool {
        let is_in_name =
            self.kept_name.as_ref().is_some_and(|pattern| pattern.contains(&format!("{{{name}}}")));
        self.definitions.iter().any(|definition| definition.expression.uses(name))
            || is_defined && (is_in_name || self.cuts.iter().any(|cut| cut.uses(name)))
    }

    fn refuse_results_in_expressions(&self, template: &Template) -> Result<()> {
        let is_varied =
            |name: &str| template.variables.iter().any(|variable| variable.name == name);
        for expression in
            self.definitions.iter().map(|definition| &definition.expression).chain(&self.cuts)
        {
            if let Some(Column { name, .. }) = self
                .columns
                .iter()
                .find(|column| expression.uses(&column.name) && !is_varied(&column.name))
            {
                bail!(
                    "`{expression}` is worked out before anything runs, and {name} is a result, \
                     which is not known yet; to use results, save them with --keep and give the \
                     expression to `slha table`"
                );
            }
        }
        Ok(())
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
}

/// A result may bring names of its own, so one that the template lacks is a fault only if it is a
/// long known name, misspelt. Short ones are all near each other, as SARAH's `Su_1` is to `sup1`.
fn check_names(column: &Column, template: &Slha, has_program: bool) -> Result<Option<Event>> {
    const LONG: usize = 6;
    let query = &column.query;
    let Err(error) = query.check_words(template) else {
        let hint = matches!(query.get(template), Ok(None))
            .then(|| spelling_hint(query, template))
            .flatten();
        return Ok(hint.map(|hint| {
            Event::Note(format!(
                "{query} is not in the template, and is not a standard SLHA name; {hint}"
            ))
        }));
    };
    if !has_program || suggestion(&error).is_some_and(|name| name.len() >= LONG) {
        return Err(error.into());
    }
    Ok(Some(Event::Note(format!(
        "{query} uses a name that is neither a standard particle's nor in the template. Check its \
         spelling: it works only if your program's output defines the name, in a comment"
    ))))
}

impl Plan {
    /// The number of points in this shard.
    pub fn points(&self) -> u64 {
        self.numbers.end - self.numbers.start
    }
}
