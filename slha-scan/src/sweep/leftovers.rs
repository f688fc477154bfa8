//! What a filled card still has of its template. Programs take such text for a number: SOFTSUSY
//! reads `{-2*M}` as 0, and `2*M` as 2.

use std::collections::HashSet;

use anyhow::{Result, bail};
use slha::{Finding, Slha, Value, Warning, WarningKind, Writer};

use super::report::{Event, MOST_SHOWN};
use crate::points::madgraph;
use crate::points::texts::{TextValue, place, texts};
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

/// As in `%.3e`, `$1`, `{2*M}` and `[M]`, by which nothing is filled.
fn has_mark(field: &str) -> bool {
    field.contains('{')
        || field.contains('[') && field.contains(|c: char| c.is_alphabetic() && c != 'e')
        || field.len() > 1 && field.starts_with(['%', '$', '<', '@'])
}

/// Stars alone are a number that overflowed its format.
fn is_expression(field: &str) -> bool {
    field.contains(['*', '/', '^', '(']) && field.contains(char::is_alphanumeric)
}

/// How a row has a placeholder's name.
enum Use<'a> {
    InExpression,
    /// It may also be a label or a flag.
    AmongNumbers(&'a str),
}

/// `None` also for a name in quotes or in a sentence.
fn use_of<'a>(text: &str, names: &'a [String]) -> Option<Use<'a>> {
    let name_of =
        |term: &str| names.iter().find(|name| *name == term.trim_start_matches(starts_a_number));
    let mut terms = text.split(|c| OPERATORS.contains(&c) || "{}, ".contains(c));
    let name = terms.clone().find_map(name_of).filter(|_| !text.contains(['"', '\'']))?;
    let is_alone = |field: &str| field.trim_matches(['+', '-', ',']) == name;
    if text.contains(['*', '^']) || !text.split(' ').any(is_alone) {
        return Some(Use::InExpression);
    }
    let is_plain = |term: &str| {
        term.is_empty() || name_of(term).is_some() || term.starts_with(starts_a_number)
    };
    terms.all(is_plain).then_some(Use::AmongNumbers(name))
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
    /// The first line of the template that is sought.
    fn place_of(&self, is_sought: impl Fn(&str) -> bool) -> String {
        let text = Writer::new().to_string(self.template);
        place(
            self.name,
            text.lines().map(without_comment).position(is_sought).map(|index| index + 1),
        )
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
            "{}: nothing fills `{text}`; a placeholder is written %NAME%, expressions are not \
             evaluated, and text needs quotes",
            place(self.name, line)
        )
    }

    /// Fails if it was meant to be filled, and is no mere slip.
    fn check_doubtful(&self, finding: &Finding, names: &[String]) -> Result<()> {
        let data = without_comment(finding.text.as_deref().unwrap_or_default());
        let is_open = |field: &&str| {
            finding.code == WarningKind::NotANumber.code() && is_expression(field)
                || field
                    .split(OPERATORS)
                    .any(|own| has_mark(own) || names.iter().any(|name| name == own))
        };
        let open = data.split([' ', '\t', '=']).find(is_open);
        open.map_or(Ok(()), |field| self.refuse(finding.line, field))
    }

    /// Text that may be meant as such is judged by the placeholders' names alone.
    fn check_texts(&self, placeholders: &[String]) -> Result<Vec<String>> {
        let is_bare = |name: &str| {
            self.template
                .get(format!("%{name}%"))
                .is_ok_and(|own| own == Some(Value::Text(name.into())))
        };
        let mut doubts = Vec::new();
        for block in self.filled.blocks() {
            let rows = block.rows().map(|row| (row.line(), row.fields()));
            for (line, fields) in [(block.line(), block.arguments())].into_iter().chain(rows) {
                let text = fields.join(" ");
                match use_of(&text, placeholders).filter(|_| !is_for_text(&block.address(&[1]))) {
                    Some(Use::AmongNumbers(name)) if !is_bare(name) => doubts.push(format!(
                        "{}: `{name}` has no marks here, and stays text",
                        place(self.name, line)
                    )),
                    Some(_) => self.refuse(line, &text)?,
                    None => {}
                }
            }
        }
        Ok(doubts)
    }

    /// Of words that look like placeholders, but may be options such as `NLO`.
    fn notes(&self, placeholders: &[String]) -> Vec<Event> {
        let mut words = texts(self.filled);
        words.retain(|own| {
            is_in_capitals(&own.text)
                && !placeholders.contains(&own.text)
                && !is_for_text(&own.address)
        });
        let note = |TextValue { line, text, .. }| {
            let place = place(self.name, line);
            Event::Note(format!("{place}: `{text}` stays text; as a placeholder it is %{text}%"))
        };
        words.into_iter().take(MOST_SHOWN as usize).map(note).collect()
    }

    /// Fails if a part of the card is still to be filled. Gives doubts about lines that are not among
    /// those `told`, and notes.
    pub fn check(
        &self,
        variables: &[Variable],
        told: &[Warning],
    ) -> Result<(Vec<String>, Vec<Event>)> {
        use WarningKind::{BadHeader, BadRow, ExtraValue, NotANumber};
        self.check_placeholders()?;
        self.check_lists()?;
        let placeholders = self.template.placeholders();
        let queries = variables.iter().map(|variable| variable.query.to_string());
        let names: Vec<_> = queries.chain(placeholders.clone()).collect();

        // Unlike the reader, this sees the filled values, and judges blocks that the schema lacks.
        let mut findings = self.filled.check();
        let codes = [NotANumber, BadRow, BadHeader, ExtraValue].map(WarningKind::code);
        findings.retain(|finding| codes.contains(&finding.code));
        findings.iter().try_for_each(|finding| self.check_doubtful(finding, &names))?;
        let told: HashSet<_> = told.iter().map(|warning| Some(warning.line())).collect();
        findings.retain(|finding| !told.contains(&finding.line));
        let doubts =
            findings.iter().map(|own| format!("{}: {}", place(self.name, own.line), own.message));
        Ok(match placeholders.is_empty() {
            true => (doubts.collect(), Vec::new()),
            false => (
                doubts.chain(self.check_texts(&placeholders)?).collect(),
                self.notes(&placeholders),
            ),
        })
    }
}
