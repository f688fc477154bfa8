//! The `[conventions]` table: how SLHA1, SLHA2 and a program's card say the same thing.

use crate::error::Error;
use crate::lookup::{codes, declared_header};
use crate::model::{Address, Conventions, Schema, StandIn, Switch};
use crate::node::Node;

const FIELDS: &[&str] = &[
    "scale_blocks",
    "scale_particles",
    "first_copy_counts",
    "squares",
    "products",
    "signed_masses",
    "shared_phases",
    "cp_even_columns",
    "other_names",
    "stand_ins",
    "inputs",
    "slha2_only",
    "fermion_mixing",
    "beyond_slha1",
    "switches",
    "mssm_block",
    "model",
    "slha1_needs",
    "couplings",
    "standard_model",
    "measured",
];

/// An extension's lists go on after the Accord's.
pub fn add(schema: &mut Schema, table: &Node) -> Result<(), Error> {
    table.allow(FIELDS)?;
    let mut conventions = std::mem::take(&mut schema.conventions);
    add_lists(&mut conventions, schema, table)?;
    add_relations(&mut conventions, schema, table)?;
    schema.conventions = conventions;
    Ok(())
}

fn add_lists(all: &mut Conventions, schema: &Schema, table: &Node) -> Result<(), Error> {
    for (field, list) in [
        ("scale_blocks", &mut all.scale_blocks),
        ("first_copy_counts", &mut all.first_copy_counts),
        ("inputs", &mut all.inputs),
        ("beyond_slha1", &mut all.beyond_slha1),
        ("fermion_mixing", &mut all.fermion_mixing),
        ("measured", &mut all.measured),
    ] {
        list.extend(each(schema, table.items(field)?, block)?);
    }
    for (field, list) in [
        ("slha2_only", &mut all.slha2_only),
        ("slha1_needs", &mut all.slha1_needs),
        ("couplings", &mut all.couplings),
    ] {
        list.extend(each(schema, table.items(field)?, block_or_entry)?);
    }
    all.scale_particles.extend(codes(schema, table.items("scale_particles")?)?);
    all.standard_model.extend(codes(schema, table.items("standard_model")?)?);
    if let Some(node) = table.get("mssm_block") {
        all.mssm_block = Some(block(schema, node)?);
    }
    if let Some(node) = table.get("model") {
        all.model = Some(block_or_entry(schema, node)?);
    }
    Ok(())
}

fn add_relations(all: &mut Conventions, schema: &Schema, table: &Node) -> Result<(), Error> {
    let block_in = |node: &Node, field| block(schema, node.require(field)?);
    let entry_in = |node: &Node, field| block_or_entry(schema, node.require(field)?);
    for node in table.items("squares")? {
        node.allow(&["matrix", "of"])?;
        let list = node.require("of")?;
        let masses = each(schema, list.list()?, block_or_entry)?;
        if masses.first().is_none_or(|first| masses.iter().any(|mass| mass.header != first.header))
        {
            return Err(list.expected("a list of entries of one block"));
        }
        all.squares.push((block_in(node, "matrix")?, masses));
    }
    for node in table.items("products")? {
        node.allow(&["matrix", "of", "times"])?;
        all.products.push([
            block_in(node, "matrix")?,
            block_in(node, "of")?,
            block_in(node, "times")?,
        ]);
    }
    for node in table.items("signed_masses")? {
        node.allow(&["matrix", "rows"])?;
        all.signed_masses
            .push((block_in(node, "matrix")?, codes(schema, node.require("rows")?.list()?)?));
    }
    for node in table.items("shared_phases")? {
        let pair = each(schema, node.list()?, block)?.try_into();
        all.shared_phases.push(pair.map_err(|_| node.expected("a list of pairs of blocks"))?);
    }
    for node in table.items("cp_even_columns")? {
        node.allow(&["matrix", "count"])?;
        all.cp_even_columns.push((block_in(node, "matrix")?, node.require("count")?.integer()?));
    }
    for node in table.items("other_names")? {
        node.allow(&["entry", "also"])?;
        all.other_names.push([entry_in(node, "entry")?, any_address(node.require("also")?)?]);
    }
    for node in table.items("stand_ins")? {
        node.allow(&["entry", "from", "caveat"])?;
        let (entry, from) = (entry_in(node, "entry")?, entry_in(node, "from")?);
        all.stand_ins.push(StandIn { entry, from, caveat: node.text_or("caveat", "")? });
    }
    for node in table.items("switches")? {
        node.allow(&["entry", "values", "needs"])?;
        all.switches.push(Switch {
            entry: entry_in(node, "entry")?,
            values: node
                .require("values")?
                .list()?
                .iter()
                .map(Node::integer)
                .collect::<Result<_, _>>()?,
            needs: each(schema, node.require("needs")?.list()?, block)?,
        });
    }
    Ok(())
}

fn each(
    schema: &Schema,
    nodes: &[Node],
    parse: fn(&Schema, &Node) -> Result<Address, Error>,
) -> Result<Vec<Address>, Error> {
    nodes.iter().map(|node| parse(schema, node)).collect()
}

/// `HMIX` or `YU:3,3`, whether or not that is declared.
fn any_address(node: &Node) -> Result<Address, Error> {
    let text = node.text()?;
    let (header, key) = text.split_once(':').unwrap_or((text, ""));
    let key = key.split_terminator(',').map(|part| part.trim().parse().ok()).collect::<Option<_>>();
    let key = key.filter(|_| crate::block::is_header(header));
    let key =
        key.ok_or_else(|| node.expected("spelt as `HMIX` for a block, or `YU:3,3` for an entry"))?;
    Ok(Address { header: header.to_ascii_uppercase(), key, in_accord: node.at.in_accord })
}

fn block_or_entry(schema: &Schema, node: &Node) -> Result<Address, Error> {
    let address = any_address(node)?;
    declared_header(schema, &address.header, node)?;
    let blocks = schema.blocks.iter().filter(|block| block.header == address.header);
    let mut members = blocks.flat_map(|block| &block.members);
    if address.key.is_empty() || members.any(|member| member.row_keys().contains(&address.key)) {
        return Ok(address);
    }
    Err(node.error(format!("no member has the key of `{}`", node.text()?)))
}

fn block(schema: &Schema, node: &Node) -> Result<Address, Error> {
    let address = Some(block_or_entry(schema, node)?).filter(|address| address.key.is_empty());
    address.ok_or_else(|| node.expected("the header of a block, without a key"))
}
