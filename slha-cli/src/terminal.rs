//! Text for people. Colour reaches only a terminal, and a file's control characters never do.

use std::fmt::Display;
use std::io::Write;

use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result};
use slha::__private::{did_you_mean, ending, nearest};
pub use slha::__private::{plain, safe_json};

use crate::status::{self, Status};

pub const BOLD: Style = Style::new().bold();
pub const RED: Style = AnsiColor::Red.on_default().bold();
pub const YELLOW: Style = AnsiColor::Yellow.on_default().bold();
pub const CYAN: Style = AnsiColor::Cyan.on_default().bold();

/// Writes text that may have styles to standard output.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = anstream::stdout().lock();
    let written = stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush());
    status::unless_closed(written.context("cannot write the output"))
}

fn message(style: Style, label: &str, text: impl Display) {
    // With standard error gone, there is nowhere left to say so.
    let _ = writeln!(anstream::stderr(), "{style}{label}:{style:#} {}", plain(text));
}

pub fn error(text: impl Display) {
    message(RED, "error", text);
}

pub fn warning(text: impl Display) {
    message(YELLOW, "warning", text);
}

pub fn note(text: impl Display) {
    message(CYAN, "note", text);
}

/// Rows in aligned columns, the first row in bold if it is a heading. Columns in `right` hold numbers.
pub fn columns(rows: &[Vec<String>], has_heading: bool, right: &[usize]) -> String {
    let rows: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(plain).collect()).collect();
    let width =
        |column: usize| rows.iter().filter_map(|row| Some(row.get(column)?.chars().count())).max();
    let widths: Vec<usize> = (0..).map_while(width).map(|width| width.min(120)).collect();
    let line = |(number, row): (usize, &Vec<String>)| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            if right.contains(&column) {
                format!("{cell:>width$}")
            } else {
                format!("{cell:width$}")
            }
        });
        let style = if has_heading && number == 0 { BOLD } else { Style::new() };
        format!("{style}{}{style:#}\n", cells.collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().enumerate().map(line).collect()
}

/// The end of a message about an unknown name: the nearest known one, if any is near.
pub fn suggestion(name: &str, known: impl IntoIterator<Item = String>) -> String {
    let known: Vec<_> = known.into_iter().collect();
    let known: Vec<_> = known.iter().map(String::as_str).collect();
    ending(nearest(name, &known).map(did_you_mean))
}

/// Reports an error, for a command that goes on to its next file.
pub fn or_trouble(outcome: Result<Status>) -> Status {
    outcome.unwrap_or_else(|cause| {
        error(format_args!("{cause:#}"));
        Status::Trouble
    })
}
