//! Turns the text of a schema file into a validated [`Schema`] with every member laid out.
//!
//! This is the build-time half of the `slha` crate, which is the one to depend on. The schema
//! *syntax* is stable; this crate's Rust API is not, and `slha` pins its exact version.

mod block;
mod columns;
mod conventions;
mod error;
mod flavours;
mod layout;
mod lookup;
mod member;
mod model;
mod names;
mod node;
mod notation;
mod parse;
mod precedence;
mod reference;
mod scope;
mod settled;

pub use block::is_header;
pub use columns::MAX_COLUMNS;
pub use error::{Error, Location};
pub use member::{MAX_ELEMENTS, MAX_RANK};
pub use model::*;
pub use node::Source;
pub use notation::{MAX_INDEX, MAX_SLOTS};
pub use reference::reference;
pub use scope::{Named, Scope, constant_name, getter_name, method_name, python_name, type_name};

use node::Node;

/// Whether the file asks for the Accord's declarations with `extends = "accord"`.
pub fn extends_accord(source: Source<'_>) -> Result<bool, Error> {
    parse::extends_accord(&Node::parse(source, false)?)
}

/// Validates and lays out the files as one schema. If the last says `extends = "accord"`, those
/// before it are the Accord's, and give way to it wherever they clash.
pub fn load(sources: &[Source<'_>]) -> Result<Schema, Error> {
    let Some((&last, others)) = sources.split_last() else { return Ok(Schema::default()) };
    let last = Node::parse(last, false)?;
    let in_accord = parse::extends_accord(&last)?;
    let others = others.iter().map(|&source| Node::parse(source, in_accord));
    build(&others.chain([Ok(last)]).collect::<Result<Vec<_>, _>>()?)
}

/// Validates and lays out the Accord's own file.
pub fn load_accord(source: Source<'_>) -> Result<Schema, Error> {
    build(&[Node::parse(source, true)?])
}

fn build(files: &[Node]) -> Result<Schema, Error> {
    let mut schema = Schema::default();
    for file in files {
        parse::add_file(&mut schema, file)?;
    }
    precedence::replace_blocks(&mut schema)?;
    layout::lay_out(&mut schema)?;
    precedence::forget_replaced_masses(&mut schema);
    names::assign(&mut schema)?;
    settled::mark(&mut schema);
    Ok(schema)
}
