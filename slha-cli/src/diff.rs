//! `slha diff`

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use slha::{Difference, Tolerance, Value};

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal;

const AFTER_HELP: &str = "\
The exit status is 0 if the files agree, and 1 if they differ.

Example:
  slha diff --rel 1e-4 --abs 1e-12 old.slha new.slha";

/// List the values that differ between two files
///
/// Each line shows where the value is, what it is in A and in B, and the relative difference.
/// Comments, spacing, the order of the rows and the way a number is written (100 or 1.0E+02) are
/// ignored.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = AFTER_HELP)]
pub struct Diff {
    /// The first SLHA file
    a: PathBuf,
    /// The SLHA file to compare it with
    b: PathBuf,
    /// Ignore differences up to this fraction of the larger number, such as 1e-4
    #[arg(long, visible_alias = "rtol", default_value = "0", value_parser = bound)]
    rel: f64,
    /// Ignore differences up to this absolute size, such as 1e-12
    #[arg(long, visible_alias = "atol", default_value = "0", value_parser = bound)]
    abs: f64,
}

/// A number that is finite and not negative.
pub fn bound(text: &str) -> Result<f64> {
    let value: f64 = text.parse()?;
    ensure!(value.is_finite() && value >= 0.0, "expected a number that is 0 or more");
    Ok(value)
}

impl Diff {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        input::check_one_stdin([&self.a, &self.b])?;
        let (a, b) = (reading.read(&self.a)?, reading.read(&self.b)?);
        if let Some(cause) = slha::__private::numbering_mismatch(&a, &b) {
            terminal::warning(format!(
                "{cause}, so one code is not the same particle in both; to compare like with like, \
                 put both through `slha convert --to slha1` first"
            ));
        }
        let differences = a.diff(&b, Tolerance::new().relative(self.rel).absolute(self.abs));
        let rows: Vec<_> = differences.iter().map(row).collect();
        terminal::print(&terminal::columns(&rows, false, &[]))?;
        Ok(Status::findings_if(!rows.is_empty()))
    }
}

fn row(Difference { address, left, right, .. }: &Difference) -> Vec<String> {
    let spelt =
        |value: &Option<Value>| value.as_ref().map_or("(absent)".to_owned(), Value::to_string);
    let relative = match (left, right) {
        (Some(Value::Number(a)), Some(Value::Number(b))) => {
            format!("({:+.1e})", (b - a) / a.abs().max(b.abs()))
        }
        _ => String::new(),
    };
    vec![address.clone(), spelt(left), "->".to_owned(), spelt(right), relative]
}
