//! `[flavours.*]` tables: which codes the rows of a mixing matrix have.

use crate::error::{Error, suggestion};
use crate::model::{Flavours, Schema};
use crate::node::Node;

pub fn add(schema: &mut Schema, node: &Node) -> Result<(), Error> {
    node.allow(&["rows", "row_name", "pair", "pair_block", "fermions", "unsure_with"])?;
    let header = declared_header(schema, &node.name, node)?;
    let rows_node = node.require("rows")?;
    let rows = codes(schema, rows_node.list()?)?;
    if rows.is_empty() || (1..rows.len()).any(|at| rows[..at].contains(&rows[at])) {
        return Err(rows_node.expected("a list of different particles"));
    }
    let pair = |pair: &Node| {
        let columns = codes(schema, pair.list()?)?
            .into_iter()
            .map(|code| rows.iter().position(|&row| row == code));
        match columns.collect::<Vec<_>>()[..] {
            [Some(first), Some(second)] if first < second => Ok([first, second]),
            _ => Err(pair.expected("two of the `rows`, in their order")),
        }
    };
    let pair = node.get("pair").map(pair).transpose()?;
    let fermions = codes(schema, node.items("fermions")?)?;
    if !fermions.is_empty() && fermions.len() != rows.len() {
        return Err(node.require("fermions")?.expected("one particle for each of the `rows`"));
    }
    let block = |name: &Node| declared_header(schema, name.text()?, name);
    let flavours = Flavours {
        row_name: node.require("row_name")?.text()?.to_owned(),
        pair_block: node.get("pair_block").map(block).transpose()?.unwrap_or_default(),
        unsure_with: node.items("unsure_with")?.iter().map(block).collect::<Result<_, _>>()?,
        header,
        rows,
        pair,
        fermions,
    };

    for particle in &mut schema.particles {
        let has_symbol =
            particle.symbol_with.as_ref().is_some_and(|(block, _)| *block == flavours.header);
        if has_symbol
            && let Some(row) = flavours.rows.iter().position(|&code| code == particle.code)
        {
            particle.mixing_index.get_or_insert(row as i32 + 1);
        }
    }
    // An extension's table takes the place of the Accord's for the same matrix or particles.
    let shares_rows = |other: &Flavours| other.rows.iter().any(|code| flavours.rows.contains(code));
    schema.flavours.retain(|other| other.header != flavours.header && !shares_rows(other));
    schema.flavours.push(flavours);
    Ok(())
}

fn declared_header(schema: &Schema, name: &str, node: &Node) -> Result<String, Error> {
    let (header, known) =
        (name.to_ascii_uppercase(), schema.blocks.iter().map(|block| &*block.header));
    if known.clone().any(|known| known == header) {
        return Ok(header);
    }
    Err(node.error(format!("no block has the header `{header}`{}", suggestion(&header, known))))
}

fn codes(schema: &Schema, names: &[Node]) -> Result<Vec<i32>, Error> {
    let code = |node: &Node| {
        let name = node.text()?;
        let particle = schema.particles.iter().rfind(|particle| particle.name == name);
        particle.map(|particle| particle.code).ok_or_else(|| {
            let hint = suggestion(name, schema.particles.iter().map(|particle| &*particle.name));
            node.error(format!("`{name}` is not in [particles]{hint}"))
        })
    };
    names.iter().map(code).collect()
}
