//! What a scan asks for, and what it gives.

use slha::{Query, Slha, Value};

/// The name of a table's first column.
pub const SOURCE: &str = "source";

/// One value of each point.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its heading.
    pub name: String,
    /// Where its values are.
    pub query: Query,
    /// Decided by the query and not by the data, so that all parts of a scan have one schema.
    pub is_text: bool,
}

impl Column {
    /// A column of text if the Accord has text there, and otherwise of numbers.
    pub fn new(name: &str, query: &str) -> slha::Result<Column> {
        let (query, mut probe) = (Query::parse(query)?, Slha::new());
        if !query.has_words() {
            query.get(&probe)?;
        }
        // A number that is set where the schema has text comes back as text.
        let is_text = query.set(&mut probe, 1).is_ok()
            && matches!(query.get(&probe), Ok(Some(Value::Text(_))));
        Ok(Column { name: name.to_owned(), query, is_text })
    }
}

/// The values of one point.
#[derive(Clone, Debug)]
pub struct Row {
    /// Its path, with `#n` for a point among several.
    pub source: String,
    /// One for each column.
    pub values: Vec<Option<Value>>,
    /// The first of the reader's warnings.
    pub warning: Option<slha::Warning>,
    /// For each column whose block has several scales and whose query names none, which it took.
    pub scale_notes: Vec<(usize, String)>,
}

/// What became of one point.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// It was read.
    Row(Row),
    /// Its generator marked it invalid, and the scan skips those. With its source.
    Invalid(String),
    /// It could not be read. The message names the file, line and cause.
    Fault(String),
}
