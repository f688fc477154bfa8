//! What the commands with `--let` and `--where` share.

use std::str::FromStr;

pub const HELP: &str = "\
Expressions (EXPR) are written as in Python:
  abs([MASS:neutralino1]) + 5      put a query in square brackets to use its value
  (mgl + mlsp) / 2                 use a name that you gave to a column or an earlier value
  0 < gap < 20 and not tb == 5     compare values, and join conditions with and, or, not
  You can also use **, //, %, `a if c else b`, pi, and functions such as sqrt, log, sin and min.";

/// clap would print an error without its cause.
pub fn parsed<T: FromStr<Err = anyhow::Error>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error| format!("{error:#}"))
}
