//! `slha check`

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::builder::PossibleValuesParser;
use clap::{Args, ValueEnum};
use serde_json::json;
use slha::{Finding, Severity};

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal::{self, BOLD, CYAN, RED, YELLOW, plain};

const AFTER_HELP: &str = "\
The exit status is 1 if there is a warning or an error. Notes alone leave it at 0.

Examples:
  slha check scan/*.slha
  slha check --allow br-sum --deny repeated-channel --format json point.slha";

/// clap would put all the codes on one line.
fn code_list() -> String {
    const CODES_PER_LINE: usize = 4;
    let codes: Vec<_> = Finding::codes().collect();
    let lines: Vec<_> = codes.chunks(CODES_PER_LINE).map(|codes| codes.join(", ")).collect();
    format!("Codes for --allow and --deny:\n  {}", lines.join(",\n  "))
}

/// Look for mistakes in files, such as broken lines or impossible decays
///
/// Each problem is reported as an error, a warning or a note. It has a code in square brackets,
/// such as [br-sum] for branching ratios that do not sum to 1.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = format!("{}\n\n{AFTER_HELP}", code_list()))]
pub struct Check {
    /// The SLHA files to check
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How to print the problems
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Do not report problems with this code. Separate several codes with commas
    #[arg(short = 'A', long, value_name = "CODE", value_delimiter = ',', hide_possible_values = true, value_parser = PossibleValuesParser::new(Finding::codes()))]
    allow: Vec<String>,
    /// Report problems with this code as errors. Separate several codes with commas
    #[arg(short = 'D', long, value_name = "CODE", value_delimiter = ',', hide_possible_values = true, value_parser = PossibleValuesParser::new(Finding::codes()))]
    deny: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// For people: each message, with the line that it is about
    Text,
    /// For scripts: one JSON array, with an object for each problem
    Json,
}

impl Check {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        input::check_one_stdin(&self.files)?;
        let (mut status, mut objects) = (Status::Fine, Vec::new());
        for path in &self.files {
            let outcome = self.findings(reading, path).and_then(|findings| {
                let path = input::name(path);
                match self.format {
                    Format::Text => terminal::print(
                        &findings.iter().map(|f| as_text(path, f)).collect::<String>(),
                    )?,
                    Format::Json => {
                        objects.extend(findings.iter().map(|finding| as_json(path, finding)))
                    }
                }
                Ok(Status::findings_if(
                    findings.iter().any(|finding| finding.severity > Severity::Note),
                ))
            });
            status = status.max(terminal::or_trouble(outcome));
        }
        if self.format == Format::Json {
            terminal::print(&terminal::safe_json(format!("{:#}\n", json!(objects))))?;
        }
        Ok(status)
    }

    fn findings(&self, reading: &Reading, path: &Path) -> Result<Vec<Finding>> {
        let mut findings = reading.read_silently(path)?.point.check();
        findings.retain_mut(|finding| {
            let is_denied = self.deny.iter().any(|code| code == finding.code);
            if is_denied {
                finding.severity = Severity::Error;
            }
            is_denied || !self.allow.iter().any(|code| code == finding.code)
        });
        Ok(findings)
    }
}

fn as_json(path: &Path, finding: &Finding) -> serde_json::Value {
    json!({
        "file": path.to_string_lossy(),
        "line": finding.line,
        "column": finding.column,
        "severity": finding.severity.to_string(),
        "code": finding.code,
        "message": finding.message,
        "text": finding.text,
        "other_lines": finding.other_lines,
    })
}

fn as_text(path: &Path, finding: &Finding) -> String {
    const LONGEST_LINE: usize = 200;
    let Finding { severity, code, line, column, .. } = finding;
    let style = match severity {
        Severity::Error => RED,
        Severity::Warning => YELLOW,
        Severity::Note => CYAN,
    };
    let place: String =
        [line, column].into_iter().flatten().map(|number| format!(":{number}")).collect();
    let (path, message) = (plain(path.display()), plain(&finding.message));
    let mut text =
        format!("{BOLD}{path}{place}:{BOLD:#} {style}{severity}[{code}]:{style:#} {message}\n");
    if let (Some(line), Some(source)) = (line, &finding.text) {
        let start = |count: usize| plain(source.chars().take(count).collect::<String>());
        text += &format!("{line:>6} | {}\n", start(LONGEST_LINE).trim_end());
        if let Some(column) = column.filter(|&column| column <= LONGEST_LINE) {
            text += &format!(
                "{:6} | {}{style}^{style:#}\n",
                "",
                " ".repeat(start(column - 1).chars().count())
            );
        }
    }
    text
}
