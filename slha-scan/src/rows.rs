//! What a scan asks for, and what it gives.

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::{Result, bail};
use slha::{Query, Slha, Value};

/// What a column holds, for the formats that have types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Count,
    Number,
    Text,
}

impl Kind {
    pub fn text_if(is_text: bool) -> Kind {
        if is_text { Kind::Text } else { Kind::Number }
    }
}

#[derive(Clone, Debug)]
pub struct Heading {
    pub name: String,
    pub kind: Kind,
}

impl Heading {
    pub fn new(name: &str, kind: Kind) -> Heading {
        Heading { name: name.to_owned(), kind }
    }
}

/// A row's first cell.
#[derive(Clone, Copy)]
pub enum Label<'a> {
    Source(&'a str),
    /// For a column of `Kind::Count`.
    Number(u64),
}

pub fn check_headings(headings: &[Heading]) -> Result<()> {
    let mut names = HashSet::from([""]);
    match headings.iter().find(|heading| !names.insert(&heading.name)) {
        Some(heading) => {
            bail!(
                "each column needs a name of its own, but `{}` is empty or used twice",
                heading.name
            )
        }
        None => Ok(()),
    }
}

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

    pub(crate) fn heading(&self) -> Heading {
        Heading::new(&self.name, Kind::text_if(self.is_text))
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
    /// What its program says, if that rejects the point.
    pub rejection: Option<slha::Warning>,
    /// For each column whose block has several scales and whose query names none, which it took.
    pub scale_notes: Vec<(usize, String)>,
    /// For each column, what is doubtful about its value.
    pub query_warnings: Vec<(usize, slha::Warning)>,
}

impl Row {
    pub(crate) fn of(values: Vec<Option<Value>>) -> Row {
        Row {
            source: String::new(),
            values,
            warning: None,
            rejection: None,
            scale_notes: Vec::new(),
            query_warnings: Vec::new(),
        }
    }
}

/// What became of one point.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// It was read.
    Row(Row),
    /// Its generator marked it invalid, and the scan skips those. With its source.
    Invalid(String),
    /// It does not pass the cuts.
    Cut {
        /// The row that it would have had.
        row: Row,
        /// Why it cannot be told whether it passes, if that is the reason.
        undecided: Option<String>,
    },
    /// It could not be read.
    Fault(Fault),
}

/// Why a point gives no row.
#[derive(Clone, Debug)]
pub struct Fault {
    /// It names the file, line and cause.
    pub message: String,
    /// The reader's error, if that is the cause.
    pub error: Option<Arc<slha::Error>>,
    /// The cause alone, if a query has no answer. Many points may share it.
    pub(crate) of_query: Option<String>,
}

impl From<slha::Error> for Outcome {
    fn from(error: slha::Error) -> Outcome {
        Outcome::Fault(Fault {
            message: error.to_string(),
            error: Some(Arc::new(error)),
            of_query: None,
        })
    }
}

impl Outcome {
    pub(crate) fn fault(message: String) -> Outcome {
        Outcome::Fault(Fault { message, error: None, of_query: None })
    }
}
