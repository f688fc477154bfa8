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

pub fn declared_header(schema: &Schema, name: &str, node: &Node) -> Result<String, Error> {
    let (header, known) =
        (name.to_ascii_uppercase(), schema.blocks.iter().map(|block| &*block.header));
    if known.clone().any(|known| known == header) {
        return Ok(header);
    }
    Err(node.error(format!("no block has the header `{header}`{}", suggestion(&header, known))))
}

pub fn codes(schema: &Schema, names: &[Node]) -> Result<Vec<i32>, Error> {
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
