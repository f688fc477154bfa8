//! What the commands with `--let` and `--where` share.

use std::str::FromStr;

pub const HELP: &str = "\
Expressions are written as in Python:
  (mgl + mlsp) / 2               a bare name is a column, or a value that was given before
  abs([MASS:neutralino1]) + 5    square brackets hold a query
  0 < gap < 20 and not tb == 5   also **, //, %, `a if c else b`, pi, sqrt, log, sin, min, round, ...";

/// clap would print an error without its cause.
pub fn parsed<T: FromStr<Err = anyhow::Error>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error| format!("{error:#}"))
}
