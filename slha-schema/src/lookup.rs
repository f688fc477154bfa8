//! Finds what a declaration refers to by name.

use crate::error::{Error, suggestion};
use crate::model::Schema;
use crate::node::Node;

/// The user's own block, or else the Accord's.
pub fn find(schema: &Schema, name: &str, node: &Node) -> Result<usize, Error> {
    schema.blocks.iter().rposition(|block| block.name == name).ok_or_else(|| {
        let hint = suggestion(name, schema.blocks.iter().map(|block| block.name.as_str()));
        node.error(format!("no block `{name}` is declared before this{hint}"))
    })
}

pub fn revision(schema: &Schema, node: &Node) -> Result<String, Error> {
    let name = node.text()?;
    let known = || schema.revisions.iter().map(|(name, _)| name.as_str());
    if known().any(|known| known == name) {
        return Ok(name.to_owned());
    }
    Err(node
        .error(format!("the revision `{name}` is not in [revisions]{}", suggestion(name, known()))))
}
