//! A name with its keys, as it was typed.

use crate::diagnostic::error::{Error, ErrorKind};
use crate::schema::defs::BlockDef;
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::text::{chars, number};

pub fn bad_query(query: &str, cause: &str) -> Error {
    Error::new(
        ErrorKind::BadQuery,
        format!("bad query {}: {cause}", chars::quoted(query.as_bytes())),
    )
}

/// `GAUGE:MLANDAU:3@1000`. Only a document can tell whether the name is that of a block, a member,
/// a parameter or a placeholder.
#[derive(Clone, Debug)]
pub struct Named {
    pub name: String,
    pub arguments: Vec<String>,
    pub part: Part,
    pub scale: Option<f64>,
}

/// What follows the last colon.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    /// Empty for a name alone.
    Key(Key),
    /// A key with names in it, or the name of a row.
    Words(Vec<String>),
    Scale,
}

impl Named {
    pub fn has_no_key(&self) -> bool {
        matches!(&self.part, Part::Key(key) if key.is_empty())
    }

    /// The declaration of the block with this name.
    pub fn declared(&self, document: &Document) -> Option<&'static BlockDef> {
        let defs = document.defs();
        Some(&defs.blocks[*defs.index().by_header.get(self.name.to_ascii_uppercase().as_bytes())?])
    }

    /// `Mass.MSf(1,3,3)` as `Mass.MSf:1,3,3`.
    pub fn with_indices_as_key(&self) -> Option<Named> {
        let (name, indices) = self.name.strip_suffix(')')?.split_once('(')?;
        let key = indices.split(',').map(|index| number::integer(index.as_bytes()));
        let part = Part::Key(key.collect::<Option<_>>()?);
        self.has_no_key().then(|| Named { name: name.to_owned(), part, ..self.clone() })
    }
}
