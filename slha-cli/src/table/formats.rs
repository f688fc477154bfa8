//! The table as CSV, TSV or JSON Lines.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use anyhow::{Result, bail};
use clap::ValueEnum;
use serde_json::json;
use slha::Value;

use super::{Column, Row};
use crate::output::Destination;
use crate::terminal;

/// The name of the first column.
pub const SOURCE: &str = "source";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Csv,
    Tsv,
    Jsonl,
    Parquet,
}

pub trait Sink {
    fn write(&mut self, row: &Row) -> Result<()>;

    /// Until this is called, no file has the output's name.
    fn finish(self: Box<Self>) -> Result<()>;
}

pub fn is_on_terminal(path: Option<&Path>) -> bool {
    path.is_none_or(|path| path == "-") && io::stdout().is_terminal()
}

impl Format {
    pub fn of(path: Option<&Path>) -> Result<Format> {
        Ok(match path.and_then(slha::OutputFile::extension).as_deref() {
            Some("tsv") => Format::Tsv,
            Some("jsonl" | "ndjson") => Format::Jsonl,
            Some("parquet") => Format::Parquet,
            None | Some("csv") => Format::Csv,
            Some(other) => bail!(
                "`.{other}` is none of .csv, .tsv, .jsonl and .parquet; choose one with --format"
            ),
        })
    }

    pub fn has_typed_columns(self) -> bool {
        self == Format::Parquet
    }

    pub fn open(self, path: Option<&Path>, columns: &[Column]) -> Result<Box<dyn Sink>> {
        let names = [SOURCE].into_iter().chain(columns.iter().map(|column| column.name.as_str()));
        let delimiter = match self {
            Format::Csv => b',',
            Format::Tsv => b'\t',
            Format::Jsonl => {
                let names = names.map(|name| json!(name).to_string()).collect();
                return Ok(Box::new(JsonLines {
                    stream: BufWriter::new(Destination::create(path)?),
                    names,
                }));
            }
            Format::Parquet if is_on_terminal(path) => {
                bail!("Parquet is not for a terminal; name a file with -o")
            }
            #[cfg(feature = "parquet")]
            Format::Parquet => {
                return Ok(Box::new(super::parquet::Parquet::new(
                    Destination::create(path)?,
                    columns,
                )?));
            }
            #[cfg(not(feature = "parquet"))]
            Format::Parquet => bail!("this build lacks the `parquet` feature"),
        };
        let mut writer =
            csv::WriterBuilder::new().delimiter(delimiter).from_writer(Destination::create(path)?);
        writer.write_record(names.map(text_cell))?;
        Ok(Box::new(Delimited(writer)))
    }
}

/// A leading apostrophe keeps a spreadsheet from taking text for a formula.
fn text_cell(text: &str) -> String {
    let text = terminal::plain(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

struct Delimited(csv::Writer<Destination>);

impl Sink for Delimited {
    fn write(&mut self, row: &Row) -> Result<()> {
        let cells = row.values.iter().map(|value| match value {
            None => String::new(),
            Some(number @ Value::Number(_)) => number.to_string(),
            Some(other) => text_cell(&other.to_string()),
        });
        // Unwrapped, so that a closed pipe can be recognised.
        self.0.write_record([text_cell(&row.source)].into_iter().chain(cells)).map_err(|error| {
            match error.into_kind() {
                csv::ErrorKind::Io(error) => error.into(),
                other => anyhow::anyhow!("cannot write the table: {other:?}"),
            }
        })
    }

    fn finish(self: Box<Self>) -> Result<()> {
        self.0.into_inner().map_err(csv::IntoInnerError::into_error)?.finish()
    }
}

struct JsonLines {
    stream: BufWriter<Destination>,
    /// Quoted.
    names: Vec<String>,
}

/// JSON has no NaN or infinity, and null is taken for absent.
fn json_number(number: f64) -> serde_json::Value {
    if number.is_finite() { json!(number) } else { json!(number.to_string()) }
}

impl Sink for JsonLines {
    fn write(&mut self, row: &Row) -> Result<()> {
        let values = row.values.iter().map(|value| match value {
            None => serde_json::Value::Null,
            Some(Value::Number(number)) => json_number(*number),
            Some(Value::Numbers(numbers)) => numbers.iter().copied().map(json_number).collect(),
            Some(other) => json!(other.to_string()),
        });
        let pairs = self.names.iter().zip([json!(row.source)].into_iter().chain(values));
        let pairs: Vec<_> = pairs.map(|(name, value)| format!("{name}:{value}")).collect();
        Ok(writeln!(self.stream, "{{{}}}", terminal::safe_json(pairs.join(",")))?)
    }

    fn finish(self: Box<Self>) -> Result<()> {
        self.stream.into_inner().map_err(io::IntoInnerError::into_error)?.finish()
    }
}
