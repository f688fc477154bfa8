//! `[flavours.*]` tables: which codes the rows of a mixing matrix have.

use crate::error::Error;
use crate::lookup::{codes, declared_header};
use crate::model::{Flavours, Schema};
use crate::node::Node;

pub fn add(schema: &mut Schema, node: &Node) -> Result<(), Error> {
    node.allow(&[
        "rows",
        "row_name",
        "pair",
        "pair_block",
        "light_pair_blocks",
        "fermions",
        "unsure_with",
    ])?;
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
    // The nth mixes row n with the later row that has its fermion.
    let light_pair = |(first, name): (usize, &Node)| {
        let second = (first + 1..fermions.len()).find(|&row| fermions[row] == fermions[first]);
        let second =
            second.ok_or_else(|| name.expected("no longer than the pairs in `fermions`"))?;
        Ok((name.text()?.to_ascii_uppercase(), [first, second]))
    };
    let flavours = Flavours {
        light_pairs: node
            .items("light_pair_blocks")?
            .iter()
            .enumerate()
            .map(light_pair)
            .collect::<Result<_, _>>()?,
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
