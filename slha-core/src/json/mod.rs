//! Serde support. Formats for people get the structure in `model`; binary ones get the file's bytes.
//!
//! `export` makes that structure from a document, and `import` makes SLHA text of it for the reader.

mod export;
mod import;
mod model;

pub use serde;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::read::reader::Reader;
use crate::store::document::Document;
use crate::store::storage::Schema;
use crate::write::writer::Writer;

impl Serialize for Document {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            export::export(self).serialize(serializer)
        } else {
            Writer::new().full_precision(true).to_bytes(self).serialize(serializer)
        }
    }
}

/// Reads what `Document::serialize` wrote.
pub fn deserialize<'de, S: Schema, D: Deserializer<'de>>(deserializer: D) -> Result<S, D::Error> {
    let reader = Reader::without_limits();
    if !deserializer.is_human_readable() {
        return reader.parse(Vec::<u8>::deserialize(deserializer)?).map_err(D::Error::custom);
    }
    let file = model::File::deserialize(deserializer)?;
    let canonical = || {
        let rough: S = reader.parse(import::import(&file, &S::default().store)?)?;
        reader.parse(Writer::new().canonical(true).to_bytes(&rough))
    };
    canonical().map_err(D::Error::custom)
}

/// Implements `Serialize` and `Deserialize` for a schema's type.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_serde {
    ($document:ty) => {
        const _: () = {
            use ::core::result::Result;
            use $crate::__private::serde::{Deserialize, Deserializer, Serialize, Serializer};

            impl Serialize for $document {
                fn serialize<__S: Serializer>(
                    &self,
                    serializer: __S,
                ) -> Result<__S::Ok, __S::Error> {
                    Serialize::serialize(&**self, serializer)
                }
            }

            impl<'de> Deserialize<'de> for $document {
                fn deserialize<__D: Deserializer<'de>>(
                    deserializer: __D,
                ) -> Result<Self, __D::Error> {
                    $crate::__private::deserialize(deserializer)
                }
            }
        };
    };
}
