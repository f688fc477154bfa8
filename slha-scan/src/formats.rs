//! A table as CSV, TSV, JSON Lines or Parquet.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::{Result, bail};
use serde_json::json;
use slha::__private::{plain, safe_json};
use slha::{OutputFile, Value};

use crate::rows::{Heading, Label, Row};
use crate::scan::Scan;

/// How a table is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Comma-separated.
    Csv,
    /// Tab-separated.
    Tsv,
    /// One JSON object on each line.
    Jsonl,
    /// Needs the `parquet` feature, and a scan with `typed_columns`.
    Parquet,
}

impl Format {
    /// The format that a path's extension names. With none, CSV.
    pub fn of(path: &Path) -> Result<Format> {
        Ok(match OutputFile::extension(path).as_deref() {
            Some("tsv") => Format::Tsv,
            Some("jsonl" | "ndjson") => Format::Jsonl,
            Some("parquet") => Format::Parquet,
            None | Some("csv") => Format::Csv,
            Some(other) => bail!("`.{other}` is none of .csv, .tsv, .jsonl and .parquet"),
        })
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Format::Csv => "csv",
            Format::Tsv => "tsv",
            Format::Jsonl => "jsonl",
            Format::Parquet => "parquet",
        }
    }
}

/// Writes rows to a stream, in flat memory.
pub struct TableWriter<W: Write + Send>(Encoder<W>);

enum Encoder<W: Write + Send> {
    Delimited(Box<csv::Writer<W>>),
    /// With the quoted names.
    JsonLines(BufWriter<W>, Vec<String>),
    #[cfg(feature = "parquet")]
    Parquet(Box<crate::parquet::Parquet<W>>),
}

impl<W: Write + Send> TableWriter<W> {
    /// Starts a table whose first column is each row's source.
    pub fn new(format: Format, scan: &Scan, stream: W) -> Result<TableWriter<W>> {
        TableWriter::with_headings(format, &scan.headings(), stream)
    }

    pub(crate) fn with_headings(
        format: Format,
        headings: &[Heading],
        stream: W,
    ) -> Result<TableWriter<W>> {
        let names = headings.iter().map(|heading| heading.name.as_str());
        Ok(TableWriter(match format {
            Format::Csv | Format::Tsv => {
                let delimiter = if format == Format::Csv { b',' } else { b'\t' };
                let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(stream);
                writer.write_record(names.map(text_cell))?;
                Encoder::Delimited(Box::new(writer))
            }
            Format::Jsonl => Encoder::JsonLines(
                BufWriter::new(stream),
                names.map(|name| json!(name).to_string()).collect(),
            ),
            #[cfg(feature = "parquet")]
            Format::Parquet => {
                Encoder::Parquet(Box::new(crate::parquet::Parquet::new(stream, headings)?))
            }
            #[cfg(not(feature = "parquet"))]
            Format::Parquet => bail!("this build lacks the `parquet` feature"),
        }))
    }

    /// Adds a row. A failure of the stream is an [`io::Error`].
    pub fn write(&mut self, row: &Row) -> Result<()> {
        self.write_labelled(Label::Source(&row.source), &row.values)
    }

    pub(crate) fn write_labelled(
        &mut self,
        label: Label<'_>,
        values: &[Option<Value>],
    ) -> Result<()> {
        match &mut self.0 {
            Encoder::Delimited(writer) => write_delimited(writer, label, values),
            Encoder::JsonLines(stream, names) => {
                Ok(writeln!(stream, "{}", json_line(names, label, values))?)
            }
            #[cfg(feature = "parquet")]
            Encoder::Parquet(writer) => writer.write(label, values),
        }
    }

    /// Passes on the rows so far, in the formats that can be read before their end.
    pub(crate) fn flush(&mut self) -> Result<()> {
        match &mut self.0 {
            Encoder::Delimited(writer) => Ok(writer.flush()?),
            Encoder::JsonLines(stream, _) => Ok(stream.flush()?),
            #[cfg(feature = "parquet")]
            Encoder::Parquet(_) => Ok(()),
        }
    }

    /// Ends the table, and gives the stream back.
    pub fn finish(self) -> Result<W> {
        match self.0 {
            Encoder::Delimited(writer) => {
                Ok(writer.into_inner().map_err(csv::IntoInnerError::into_error)?)
            }
            Encoder::JsonLines(stream, _) => {
                Ok(stream.into_inner().map_err(io::IntoInnerError::into_error)?)
            }
            #[cfg(feature = "parquet")]
            Encoder::Parquet(writer) => writer.finish(),
        }
    }
}

impl<W: Write + Send> fmt::Debug for TableWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TableWriter").finish_non_exhaustive()
    }
}

/// A leading apostrophe keeps a spreadsheet from taking text for a formula.
fn text_cell(text: &str) -> String {
    let text = plain(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

fn write_delimited(
    writer: &mut csv::Writer<impl Write>,
    label: Label<'_>,
    values: &[Option<Value>],
) -> Result<()> {
    let label = match label {
        Label::Source(source) => text_cell(source),
        Label::Number(number) => number.to_string(),
    };
    let cells = values.iter().map(|value| match value {
        None => String::new(),
        Some(number @ Value::Number(_)) => number.to_string(),
        Some(other) => text_cell(&other.to_string()),
    });
    // Unwrapped, so that a closed pipe can be recognised.
    writer.write_record([label].into_iter().chain(cells)).map_err(|error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error.into(),
        other => anyhow::anyhow!("cannot write the table: {other:?}"),
    })
}

/// JSON has no NaN or infinity, and null is taken for absent.
fn json_number(number: f64) -> serde_json::Value {
    if number.is_finite() { json!(number) } else { json!(number.to_string()) }
}

fn json_line(names: &[String], label: Label<'_>, values: &[Option<Value>]) -> String {
    let label = match label {
        Label::Source(source) => json!(source),
        Label::Number(number) => json!(number),
    };
    let values = values.iter().map(|value| match value {
        None => serde_json::Value::Null,
        Some(Value::Number(number)) => json_number(*number),
        Some(Value::Numbers(numbers)) => numbers.iter().copied().map(json_number).collect(),
        Some(other) => json!(other.to_string()),
    });
    let pairs = names.iter().zip([label].into_iter().chain(values));
    let pairs: Vec<_> = pairs.map(|(name, value)| format!("{name}:{value}")).collect();
    format!("{{{}}}", safe_json(pairs.join(",")))
}
