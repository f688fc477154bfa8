//! The options of the commands whose output is a table.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};
use clap::{Args, ValueEnum};
use slha_scan::Column;

use crate::output::file_path;

#[derive(Args)]
pub struct Tabular {
    /// Write the table to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The table's format. By default, the extension of the output file decides, and standard
    /// output gets csv
    #[arg(long, value_enum, verbatim_doc_comment)]
    format: Option<Format>,
    /// In a Parquet table, store this column as text instead of numbers
    #[arg(long, value_name = "NAME")]
    pub text: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Comma-separated values
    Csv,
    /// Tab-separated values
    Tsv,
    /// JSON Lines: one object for each row
    Jsonl,
    /// A compact binary table, which pandas reads with `read_parquet`
    Parquet,
}

pub fn column(text: &str) -> slha::Result<Column> {
    let (name, query) = text.split_once('=').unwrap_or((text, text));
    Column::new(name, query)
}

impl Tabular {
    pub fn is_on_terminal(&self) -> bool {
        file_path(self.output.as_deref()).is_none() && io::stdout().is_terminal()
    }

    pub fn format(&self) -> Result<slha_scan::Format> {
        let format = match (self.format, &self.output) {
            (Some(Format::Csv), _) | (None, None) => slha_scan::Format::Csv,
            (Some(Format::Tsv), _) => slha_scan::Format::Tsv,
            (Some(Format::Jsonl), _) => slha_scan::Format::Jsonl,
            (Some(Format::Parquet), _) => slha_scan::Format::Parquet,
            (None, Some(path)) => slha_scan::Format::of(path)
                .map_err(|error| anyhow!("{error}; choose one with --format"))?,
        };
        ensure!(
            !(self.is_on_terminal() && format == slha_scan::Format::Parquet),
            "Parquet is not for a terminal; name a file with -o"
        );
        Ok(format)
    }
}
