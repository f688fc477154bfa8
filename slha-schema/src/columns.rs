//! The `columns` of a block whose rows are more than a key and a value.

use crate::error::Error;
use crate::model::{Column, ColumnRole, Type};
use crate::node::Node;

const ROLES: [(&str, ColumnRole); 4] = [
    ("key", ColumnRole::Key),
    ("value", ColumnRole::Value),
    ("qualifier", ColumnRole::Qualifier),
    ("counted", ColumnRole::Counted),
];
/// The most columns of a block.
pub const MAX_COLUMNS: usize = 24;

impl ColumnRole {
    /// The field that declares a column with this role.
    pub fn field(self) -> &'static str {
        ROLES.iter().find(|(_, role)| *role == self).map_or("", |(field, _)| field)
    }
}

pub fn parse(block: &Node) -> Result<Vec<Column>, Error> {
    let Some(list) = block.get("columns") else { return Ok(Vec::new()) };
    let columns: Vec<Column> = list.list()?.iter().map(column).collect::<Result<_, _>>()?;
    if columns.len() > MAX_COLUMNS {
        return Err(list.error(format!("a row has at most {MAX_COLUMNS} columns")));
    }
    let is_value = |column: &&Column| column.role == ColumnRole::Value;
    let rest = columns.iter().skip_while(|column| !is_value(column));
    if rest.clone().next().is_none() {
        return Err(list.error("one of the columns must be a `value`"));
    }
    if let Some(apart) = rest.skip_while(is_value).find(is_value) {
        return Err(apart.at.error("the `value` columns must stand side by side"));
    }
    let mut before_last = columns.iter().rev().skip(1);
    if let Some(early) = before_last.find(|column| column.role == ColumnRole::Counted) {
        return Err(early.at.error("a `counted` column must be the last"));
    }
    let is_key = |column: &Column| matches!(column.role, ColumnRole::Key | ColumnRole::Counted);
    let mut from_first = columns.iter().skip_while(|column| !column.any_order);
    if let Some(odd) = from_first.find(|column| column.any_order != is_key(column)) {
        return Err(odd
            .at
            .error("`any_order` is for the last columns of the key, and for each of them"));
    }
    Ok(columns)
}

fn column(node: &Node) -> Result<Column, Error> {
    node.allow(&[
        "key",
        "value",
        "qualifier",
        "counted",
        "type",
        "digits",
        "any_order",
        "unit",
        "meaning",
    ])?;
    let mut given = ROLES.iter().filter_map(|&(field, role)| Some((node.get(field)?, role)));
    let (Some((name, role)), None) = (given.next(), given.next()) else {
        return Err(
            node.error("a column has exactly one of `key`, `value`, `qualifier`, `counted`")
        );
    };
    let ty = match role {
        ColumnRole::Key | ColumnRole::Counted => {
            node.choice("type", &[("int", Type::Integer)])?.unwrap_or(Type::Integer)
        }
        ColumnRole::Value | ColumnRole::Qualifier => {
            let types = [("real", Type::Real), ("int", Type::Integer)];
            node.choice("type", &types)?.unwrap_or(Type::Real)
        }
    };
    let digits = match node.get("digits") {
        None => 1,
        Some(digits) => match digits.integer()? {
            count @ 1..=9 if role == ColumnRole::Key => count as usize,
            _ => return Err(digits.expected("from 1 to 9, and on a `key` column")),
        },
    };
    Ok(Column {
        at: node.at.clone(),
        name: name.text()?.to_owned(),
        meaning: node.text_or("meaning", "")?,
        unit: node.text_or("unit", "")?,
        role,
        ty,
        digits,
        any_order: node.flag_or("any_order", false)?,
    })
}
