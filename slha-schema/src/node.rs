//! TOML values that remember their line, with typed access that fails in plain words.

use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::error::{Error, Location, suggestion};

/// One schema file.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// The name that errors give for the file.
    pub name: &'a str,
    /// The TOML text.
    pub text: &'a str,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub at: Location,
    /// The field that holds this value, or the list it is in.
    pub name: String,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub enum Value {
    Text(String),
    Integer(i32),
    Flag(bool),
    List(Vec<Node>),
    /// In the file's order.
    Table(Vec<Node>),
    Other,
}

struct Lines {
    file: Arc<str>,
    in_accord: bool,
    starts: Vec<usize>,
}

impl Lines {
    fn locate(&self, offset: usize) -> Location {
        let line = 1 + self.starts.partition_point(|&start| start <= offset);
        Location { file: self.file.clone(), line, in_accord: self.in_accord }
    }

    fn table(&self, table: &DeTable<'_>) -> Value {
        let mut fields: Vec<_> = table.iter().collect();
        fields.sort_by_key(|(name, _)| name.span().start);
        let nodes = fields.into_iter().map(|(name, value)| self.node(name.get_ref(), value));
        Value::Table(nodes.collect())
    }

    fn node(&self, name: &str, toml: &Spanned<DeValue<'_>>) -> Node {
        let value = match toml.get_ref() {
            DeValue::String(text) => Value::Text(text.to_string()),
            DeValue::Integer(integer) => i32::from_str_radix(integer.as_str(), integer.radix())
                .map_or(Value::Other, Value::Integer),
            DeValue::Boolean(flag) => Value::Flag(*flag),
            DeValue::Array(items) => {
                Value::List(items.iter().map(|item| self.node(name, item)).collect())
            }
            DeValue::Table(table) => self.table(table),
            DeValue::Float(_) | DeValue::Datetime(_) => Value::Other,
        };
        Node { at: self.locate(toml.span().start), name: name.to_owned(), value }
    }
}

impl Node {
    pub fn parse(source: Source<'_>, in_accord: bool) -> Result<Node, Error> {
        let starts = source.text.match_indices('\n').map(|(at, _)| at + 1).collect();
        let lines = Lines { file: source.name.into(), in_accord, starts };
        let table = DeTable::parse(source.text).map_err(|error| {
            let at = lines.locate(error.span().map_or(0, |span| span.start));
            at.error(format!("this is not valid TOML: {}", error.message()))
        })?;
        let value = lines.table(table.get_ref());
        Ok(Node { at: lines.locate(0), name: source.name.to_owned(), value })
    }

    pub fn error(&self, cause: impl Into<String>) -> Error {
        self.at.error(cause)
    }

    pub fn expected(&self, what: &str) -> Error {
        self.error(format!("`{}` must be {what}", self.name))
    }

    pub fn text(&self) -> Result<&str, Error> {
        match &self.value {
            // Names, units and meanings end up in one-line comments of written files.
            Value::Text(text) if !text.contains(char::is_control) => Ok(text),
            _ => Err(self.expected("one line of text in quotes")),
        }
    }

    pub fn integer(&self) -> Result<i32, Error> {
        match self.value {
            Value::Integer(integer) => Ok(integer),
            _ => Err(self.expected("a whole number that fits 32 bits")),
        }
    }

    pub fn list(&self) -> Result<&[Node], Error> {
        match &self.value {
            Value::List(items) => Ok(items),
            _ => Err(self.expected("a list in square brackets")),
        }
    }

    pub fn fields(&self) -> Result<&[Node], Error> {
        match &self.value {
            Value::Table(fields) => Ok(fields),
            _ => Err(self.expected("a table of `field = value` pairs")),
        }
    }

    /// Fails on the first field that is not among `known`.
    pub fn allow(&self, known: &[&str]) -> Result<(), Error> {
        let fields = self.fields()?;
        let Some(field) = fields.iter().find(|field| !known.contains(&field.name.as_str())) else {
            return Ok(());
        };
        let mut hint = suggestion(&field.name, known.iter().copied());
        if hint.is_empty() {
            hint = format!("; the fields here are {}", known.join(", "));
        }
        Err(field.error(format!("unknown field `{}`{hint}", field.name)))
    }

    pub fn get(&self, name: &str) -> Option<&Node> {
        self.fields().ok()?.iter().find(|field| field.name == name)
    }

    pub fn require(&self, name: &str) -> Result<&Node, Error> {
        self.get(name).ok_or_else(|| self.error(format!("the field `{name}` is missing")))
    }

    pub fn text_or(&self, name: &str, default: &str) -> Result<String, Error> {
        self.get(name).map_or(Ok(default), Node::text).map(str::to_owned)
    }

    pub fn flag_or(&self, name: &str, default: bool) -> Result<bool, Error> {
        match self.get(name) {
            None => Ok(default),
            Some(Node { value: Value::Flag(flag), .. }) => Ok(*flag),
            Some(other) => Err(other.expected("true or false")),
        }
    }

    /// The meaning of a field that takes one of a few words.
    pub fn choice<T: Copy>(&self, name: &str, words: &[(&str, T)]) -> Result<Option<T>, Error> {
        let Some(field) = self.get(name) else { return Ok(None) };
        let word = field.text()?;
        let found = words.iter().find(|(known, _)| *known == word);
        found.map(|&(_, meaning)| Some(meaning)).ok_or_else(|| {
            let quoted: Vec<_> = words.iter().map(|(known, _)| format!("\"{known}\"")).collect();
            field.expected(&quoted.join(" or "))
        })
    }

    /// The fields of the table `name`; none if it is absent.
    pub fn entries(&self, name: &str) -> Result<&[Node], Error> {
        self.get(name).map_or(Ok(&[]), Node::fields)
    }

    /// The items of the list `name`; none if it is absent.
    pub fn items(&self, name: &str) -> Result<&[Node], Error> {
        self.get(name).map_or(Ok(&[]), Node::list)
    }
}
