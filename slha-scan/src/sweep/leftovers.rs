//! What a filled card still has of its template. Programs take such text for a number: SOFTSUSY
//! reads `{-2*M}` as 0, and `2*M` as 2.

use anyhow::{Result, bail};
use slha::{Finding, Slha, WarningKind, Writer};

use super::report::{Event, MOST_SHOWN};
use crate::points::madgraph;
use crate::points::texts::{TextValue, texts};
use crate::points::vary::Variable;
use crate::rows::Column;

const OPERATORS: [char; 7] = ['+', '-', '*', '/', '^', '(', ')'];

pub struct Leftovers<'a> {
    /// The template's, for messages.
    pub name: &'a str,
    pub template: &'a Slha,
    pub filled: &'a Slha,
}

fn without_comment(line: &str) -> &str {
    line.split('#').next().unwrap_or(line)
}

/// As in `%.3e`, `$1` and `{2*M}`, which have no name to fill them by.
fn has_mark(field: &str) -> bool {
    field.contains(['{', '[']) || field.len() > 1 && field.starts_with(['%', '$', '<', '@'])
}

/// Whether one of the names stands among numbers or in an expression, and not in a sentence.
fn uses_as_number(text: &str, names: &[String]) -> bool {
    let is_name = |term: &str| names.iter().any(|name| name == term);
    let mut terms = text.split(|c| OPERATORS.contains(&c) || "{}, ".contains(c));
    terms.clone().any(is_name)
        && (text.contains(['*', '^', '{'])
            || terms
                .all(|term| term.is_empty() || is_name(term) || term.starts_with(starts_a_number)))
}

fn starts_a_number(c: char) -> bool {
    c.is_ascii_digit() || c == '.'
}

fn is_for_text(address: &str) -> bool {
    Column::new(address, address).is_ok_and(|column| column.is_text)
}

fn is_in_capitals(word: &str) -> bool {
    word.len() > 1
        && word.starts_with(|c: char| c.is_ascii_uppercase())
        && word.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
}

impl Leftovers<'_> {
    pub fn place(&self, line: Option<usize>) -> String {
        line.map_or_else(|| self.name.to_owned(), |line| format!("{}:{line}", self.name))
    }

    /// The first line of the template that is sought.
    fn place_of(&self, is_sought: impl Fn(&str) -> bool) -> String {
        let text = Writer::new().to_string(self.template);
        self.place(text.lines().map(without_comment).position(is_sought).map(|index| index + 1))
    }

    fn check_placeholders(&self) -> Result<()> {
        let open = self.filled.placeholders();
        let Some(first) = open.first() else { return Ok(()) };
        let has_first = |line: &str| {
            line.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word.trim_matches('_') == first)
        };
        bail!(
            "{}: nothing fills the placeholder(s) {}; vary each, if only as in --vary {first}=100",
            self.place_of(has_first),
            open.join(", ")
        )
    }

    pub fn check_lists(&self) -> Result<()> {
        let has_list = |line: &&str| {
            let lower = line.to_ascii_lowercase();
            let mut rests = lower.match_indices("scan").map(|(at, _)| &lower[at..]);
            rests.any(|rest| {
                madgraph::request(rest).is_some_and(|own| own.1.starts_with(['[', '(']))
            })
        };
        match Writer::new().to_string(self.filled).lines().map(without_comment).find(has_list) {
            Some(left) => bail!(
                "{}: only the value of an entry or a width can be a `scan:` list",
                self.place_of(|line| line == left)
            ),
            None => Ok(()),
        }
    }

    fn refuse(&self, line: Option<usize>, text: &str) -> Result<()> {
        bail!(
            "{}: nothing fills `{}`; write a placeholder as %NAME%, and give it values of its own, \
             since expressions are not evaluated",
            self.place(line),
            text.trim()
        )
    }

    /// Fails if it was meant to be filled, and is no mere slip.
    fn check_doubtful(&self, finding: &Finding, names: &[String]) -> Result<()> {
        let data = without_comment(finding.text.as_deref().unwrap_or_default());
        let is_open = |field: &&str| {
            field.split(OPERATORS).any(|own| has_mark(own) || names.iter().any(|name| name == own))
        };
        let open = data.split([' ', '\t', '=']).find(is_open);
        open.map_or(Ok(()), |field| self.refuse(finding.line, field))
    }

    /// Text that may be meant as such is judged by the placeholders' names alone.
    fn check_texts(&self, placeholders: &[String]) -> Result<()> {
        for block in self.filled.blocks().filter(|block| !is_for_text(&block.address(&[1]))) {
            let rows = block.rows().map(|row| (row.line(), row.fields()));
            for (line, fields) in [(block.line(), block.arguments())].into_iter().chain(rows) {
                let text = fields.join(" ");
                if uses_as_number(&text, placeholders) {
                    self.refuse(line, &text)?;
                }
            }
        }
        Ok(())
    }

    /// Of words that look like placeholders, but may be options such as `NLO`.
    fn notes(&self) -> Vec<Event> {
        let mut words = texts(self.filled);
        words.retain(|own| is_in_capitals(&own.text) && !is_for_text(&own.address));
        let note = |TextValue { line, text, .. }| {
            let place = self.place(line);
            Event::Note(format!("{place}: `{text}` stays text; as a placeholder it is %{text}%"))
        };
        words.into_iter().take(MOST_SHOWN as usize).map(note).collect()
    }

    /// Fails if a part of the card is still to be filled. Gives the lines with text for a number,
    /// and notes on words that may be placeholders.
    pub fn check(&self, variables: &[Variable]) -> Result<(Vec<Finding>, Vec<Event>)> {
        self.check_placeholders()?;
        self.check_lists()?;
        let placeholders = self.template.placeholders();
        let queries = variables.iter().map(|variable| variable.query.to_string());
        let names: Vec<_> = queries.chain(placeholders.clone()).collect();

        let kinds = [WarningKind::NotANumber, WarningKind::BadRow, WarningKind::BadHeader];
        let mut findings = self.filled.check();
        findings.retain(|finding| kinds.iter().any(|kind| kind.code() == finding.code));
        findings.iter().try_for_each(|finding| self.check_doubtful(finding, &names))?;

        if placeholders.is_empty() {
            return Ok((findings, Vec::new()));
        }
        self.check_texts(&placeholders).map(|()| (findings, self.notes()))
    }
}
