//! Sets entries of one document, each to a value or by an expression.

use anyhow::{Context, Result, anyhow};
use slha::{Query, Slha};

use crate::expression::definition::Definition;
use crate::expression::formula::Formula;
use crate::points::setting::{Setting, real};
use crate::points::vary::Variable;
use crate::tally::Remark;

/// One step of [`apply_edits`].
#[derive(Clone, Debug)]
pub enum Edit {
    /// With the value as it was typed.
    Set(Query, String),
    /// Its target is `[NAME=]QUERY`.
    Let(Definition),
}

/// Makes the edits in their order. In an expression, a bare name is the target of an earlier one.
pub fn apply_edits(
    point: &mut Slha,
    edits: &[Edit],
    tell: &mut dyn FnMut(Remark) -> Result<()>,
) -> Result<()> {
    let mut known = Vec::<(String, Option<f64>)>::new();
    for (position, edit) in edits.iter().enumerate() {
        let (query, text) = match edit {
            Edit::Set(query, text) => {
                known.push((query.to_string(), real(text.trim())));
                (query.clone(), text.clone())
            }
            Edit::Let(definition) => {
                let variable = Variable::parse(&definition.target)?;
                let setting = work_out(point, definition, &known, tell)
                    .with_context(|| format!("cannot set {}", variable.query))?;
                known.push((variable.name.clone(), setting.number));
                let uses_it = |later: &Edit| matches!(later, Edit::Let(later) if later.expression.uses(&variable.name));
                if edits[position + 1..].iter().any(uses_it) && variable.is_unknown_to(point) {
                    tell(Remark::Note(format!(
                        "{} is not in the file, and only serves the later expressions",
                        variable.name
                    )))?;
                    continue;
                }
                (variable.query, setting.text)
            }
        };
        query.set(point, &text).with_context(|| format!("cannot set {query}"))?;
        query.scale_note(point).map(Remark::Note).into_iter().try_for_each(&mut *tell)?;
    }
    Ok(())
}

fn work_out(
    point: &Slha,
    definition: &Definition,
    known: &[(String, Option<f64>)],
    tell: &mut dyn FnMut(Remark) -> Result<()>,
) -> Result<Setting> {
    let (names, mut values): (Vec<_>, Vec<_>) =
        known.iter().map(|(name, value)| (name.as_str(), *value)).unzip();
    let formula = Formula::new(&definition.expression, &names, |query| {
        // A placeholder cannot be asked for once it is filled.
        let as_given = || known.iter().rfind(|(name, _)| *name == query.to_string())?.1;
        values.push(query.get(point)?.map_or_else(as_given, |value| value.as_number()));
        let warnings = query.warnings(point).into_iter().map(Remark::Warning);
        warnings.chain(query.scale_note(point).map(Remark::Note)).try_for_each(&mut *tell)?;
        Ok(values.len() - 1)
    })?;
    formula.finite(&|place| values[place]).map(Setting::computed).map_err(|cause| anyhow!(cause))
}
