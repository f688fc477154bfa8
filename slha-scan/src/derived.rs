//! The columns that a table works out from others, and the cuts on its points.

use anyhow::{Result, ensure};
use slha::{Query, Value};

use crate::expression::definition::Definition;
use crate::expression::formula::{self, Formula};
use crate::expression::parsed::Expression;
use crate::rows::Column;

/// A point's values have their places in the order: the scan's columns, `columns`, `queries`.
#[derive(Clone, Debug, Default)]
pub struct Derived {
    pub columns: Vec<(String, Formula)>,
    /// Those in square brackets, which are no columns of the table.
    pub queries: Vec<Column>,
    cuts: Vec<Formula>,
}

impl Derived {
    pub fn new(
        given: &[Column],
        definitions: &[Definition],
        cuts: &[Expression],
    ) -> Result<Derived> {
        let (mut queries, width) = (Vec::<Column>::new(), given.len() + definitions.len());
        let mut place_of = |query: &Query| {
            // It need not be a number, whatever the table's format.
            queries.push(Column {
                is_text: true,
                ..Column::new(&format!("[{query}]"), &query.to_string())?
            });
            Ok(width + queries.len() - 1)
        };
        let (mut names, mut columns): (Vec<_>, _) =
            (given.iter().map(|column| column.name.as_str()).collect(), Vec::new());
        for Definition { target, expression } in definitions {
            ensure!(
                !target.contains('='),
                "`{target}` cannot be the name of a column; write NAME=EXPRESSION, and use `==` \
                 to compare"
            );
            columns.push((target.clone(), Formula::new(expression, &names, &mut place_of)?));
            names.push(target);
        }
        let cuts = cuts
            .iter()
            .map(|cut| Formula::new(cut, &names, &mut place_of))
            .collect::<Result<_>>()?;
        Ok(Derived { columns, queries, cuts })
    }

    /// Takes the values of the scan's columns and of `queries`, and leaves those of the table's
    /// columns. Returns whether the point passes the cuts, or why that cannot be told.
    pub fn complete(&self, values: &mut Vec<Option<Value>>) -> Result<bool, String> {
        let given = values.len() - self.queries.len();
        values.splice(given..given, self.columns.iter().map(|_| None));
        for (place, (_, formula)) in (given..).zip(&self.columns) {
            // Adding 0 turns -0 into 0.
            values[place] = formula
                .value(&|place| values[place].as_ref()?.as_number())
                .map(|value| Value::Number(value + 0.0));
        }
        let passes = formula::all_hold(&self.cuts, &|place| values[place].as_ref()?.as_number());
        values.truncate(given + self.columns.len());
        passes
    }
}
