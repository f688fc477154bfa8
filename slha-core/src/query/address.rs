//! What a query stands for in one document.

use crate::diagnostic::error::{Error, Result};
use crate::query::decay::DecayAddress;
use crate::query::process::ProcessAddress;
use crate::query::row::OneRow;
use crate::query::target::Target;
use crate::store::document::Document;
use crate::text::value::{Given, Value};

/// It holds places in the document, so it is good only until the next edit. In each method, `query`
/// is the text for messages.
pub enum Address<'q> {
    /// A block, or its scale or one of its entries.
    Entry(Target<'q>),
    Decay(DecayAddress),
    Process(ProcessAddress),
    Row(OneRow),
    /// By its exact name.
    Placeholder(String),
}

impl Address<'_> {
    pub fn get(&self, document: &Document, query: &str) -> Result<Option<Value>> {
        match self {
            Address::Entry(target) => target.get(document, query),
            Address::Decay(decay) => decay.get(document),
            Address::Process(process) => process.get(document),
            Address::Row(row) => Ok(row.get(document)),
            Address::Placeholder(name) => Ok(document.placeholder_text(name).map(Value::Text)),
        }
    }

    pub fn set(&self, document: &mut Document, value: &Given, query: &str) -> Result<()> {
        match self {
            Address::Entry(target) => target.set(document, value, query),
            Address::Decay(decay) => decay.set(document, value, query),
            Address::Process(process) => process.set(document, value, query),
            Address::Row(row) => row.set(document, value),
            Address::Placeholder(name) => document.fill_placeholder(name, value),
        }
    }

    /// Returns whether it was there.
    pub fn remove(&self, document: &mut Document, query: &str) -> Result<bool> {
        match self {
            Address::Entry(target) => target.remove(document, query),
            Address::Decay(decay) => Ok(decay.remove(document)),
            Address::Process(process) => Ok(process.remove(document)),
            Address::Row(row) => {
                row.remove(document);
                Ok(true)
            }
            Address::Placeholder(_) => Err(Error::bad_edit(format!(
                "`{query}` is a placeholder; remove its rows by their keys"
            ))),
        }
    }
}
