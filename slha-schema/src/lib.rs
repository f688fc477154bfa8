//! Turns the text of a schema file into a validated [`Schema`] with every member laid out.
//!
//! This is the build-time half of the `slha` crate, which is the one to depend on. The schema
//! *syntax* is stable; this crate's Rust API is not, and `slha` pins its exact version.

mod block;
mod columns;
mod error;
mod layout;
mod lookup;
mod member;
mod model;
mod names;
mod node;
mod notation;
mod parse;
mod reference;

pub use error::{Error, Location};
pub use model::*;
pub use names::{constant_name, method_name, type_name};
pub use node::Source;
pub use reference::reference;

/// Whether the file asks for the Accord's declarations with `extends = "accord"`.
pub fn extends_accord(source: Source<'_>) -> Result<bool, Error> {
    parse::extends_accord(&node::Node::parse(source)?)
}

/// Validates and lays out the files, each of which extends those before it.
pub fn load(sources: &[Source<'_>]) -> Result<Schema, Error> {
    let mut schema = Schema::default();
    let mut files =
        sources.iter().map(|&source| node::Node::parse(source)).collect::<Result<Vec<_>, _>>()?;
    if let [base, extension] = &mut files[..] {
        block::give_way(base, extension)?;
    }
    for file in &files {
        parse::add_file(&mut schema, file)?;
    }
    layout::lay_out(&mut schema)?;
    names::check(&schema)?;
    Ok(schema)
}
