//! The columns of a block whose rows are more than a key and a value.

use slha_schema::{Column, ColumnRole, MAX_COLUMNS, Type};

use crate::cards::{Field, SeenRow};
use crate::toml::{Table, quoted};

/// The Accord's columns, declared again.
pub fn copy(columns: &[Column]) -> Vec<Table> {
    let copy = |column: &Column| {
        let is_key = matches!(column.role, ColumnRole::Key | ColumnRole::Counted);
        Table::default()
            .with_text(column.role.field(), &column.name)
            .with_if(!is_key && column.ty == Type::Integer, "type", quoted("int"))
            .with_if(column.digits > 1, "digits", column.digits)
            .with_if(column.any_order, "any_order", true)
            .with_text("unit", &column.unit)
            .with_text("meaning", &column.meaning)
    };
    columns.iter().map(copy).collect()
}

/// Columns of integers are keys, the first run of reals is the value, and later reals qualify it.
/// None unless all rows are alike, up to a counted list at their end.
pub fn infer(rows: &[SeenRow]) -> Option<Vec<Table>> {
    let numbers =
        |row: &SeenRow| row.fields.iter().take_while(|&&field| field != Field::Word).count();
    let is_integer = |at: usize| rows.iter().all(|row| matches!(row.fields[at], Field::Integer(_)));
    let shortest = rows.iter().map(numbers).min()?;
    let counts_rest = |at: &usize| {
        rows.iter().all(|row| {
            let rest = &row.fields[at + 1..numbers(row)];
            row.fields[*at] == Field::Integer(rest.len() as i32)
                && rest.iter().all(|code| matches!(code, Field::Integer(_)))
        })
    };
    let first_value = (0..shortest).find(|&at| !is_integer(at))?;
    let counted = (first_value..shortest)
        .filter(|&at| rows.iter().any(|row| numbers(row) > at + 1))
        .find(counts_rest);
    let fixed = counted.or(rows.iter().all(|row| numbers(row) == shortest).then_some(shortest))?;
    let values_end = (first_value..fixed).find(|&at| is_integer(at)).unwrap_or(fixed);
    let roles = (0..fixed).map(|at| {
        if is_integer(at) {
            ColumnRole::Key
        } else if at < values_end {
            ColumnRole::Value
        } else {
            ColumnRole::Qualifier
        }
    });
    let roles = roles.chain(counted.map(|_| ColumnRole::Counted));
    let columns: Vec<_> = (1..)
        .zip(roles)
        .map(|(at, role)| Table::default().with_text(role.field(), &format!("column{at}")))
        .collect();
    (columns.len() <= MAX_COLUMNS).then_some(columns)
}
