//! What a filled card still has of its template, which a program would take for a number.

use std::collections::HashSet;

use anyhow::{Result, bail};
use slha::__private::placeholder::{
    Use, is_expression, is_in_capitals, is_unfillable, scan_list, use_of,
};
use slha::{Finding, Slha, Value, Warning, WarningKind, Writer};

use super::report::{Event, MOST_SHOWN};

use crate::points::texts::{TextValue, place, texts};
use crate::points::vary::Variable;
use crate::rows::Column;

pub struct Leftovers<'a> {
    /// The template's, for messages.
    pub name: &'a str,
    pub template: &'a Slha,
    pub filled: &'a Slha,
    /// The values that it was filled with. A word among them is meant as text.
    pub given: &'a [String],
}

fn without_comment(line: &str) -> &str {
    line.split('#').next().unwrap_or(line)
}

fn is_for_text(address: &str) -> bool {
    Column::new(address, address).is_ok_and(|column| column.is_text)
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

    fn is_bare(&self, name: &str) -> bool {
        self.template
            .get(format!("%{name}%"))
            .is_ok_and(|text| text == Some(Value::Text(name.into())))
    }

    fn check_placeholders(&self) -> Result<()> {
        let mut open = self.filled.placeholders();
        // `MSbar` in an undeclared block may be an option, and gets a warning from `check`.
        let is_reported = |word: &str| {
            self.template
                .warnings()
                .iter()
                .any(|warning| without_comment(warning.text()).contains(word))
        };
        open.retain(|word| {
            !self.given.contains(word)
                && (is_in_capitals(word) || !self.is_bare(word) || is_reported(word))
        });
        let Some(first) = open.first() else { return Ok(()) };
        let has_first = |line: &str| {
            line.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word.trim_matches('_') == first)
        };
        bail!(
            "{}: nothing fills the placeholder(s) {}; give each a value, or several, as in \
             --vary {first}=100. If a word is meant as text, put it in quotes in the template, \
             or set it with --vary QUERY=WORD",
            self.place_of(has_first),
            open.join(", ")
        )
    }

    pub fn check_lists(&self) -> Result<()> {
        let has_list = |line: &&str| {
            let lower = line.to_ascii_lowercase();
            let mut rests = lower.match_indices("scan").map(|(at, _)| &lower[at..]);
            rests.any(|rest| scan_list(rest).is_some_and(|list| list.1.starts_with(['[', '('])))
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
            "{}: nothing fills `{text}`; a placeholder is written %NAME%, an expression goes in \
             --let, and text needs quotes",
            place(self.name, line)
        )
    }

    /// Fails if it was meant to be filled, and is no mere typing mistake.
    fn check_doubtful(&self, finding: &Finding, names: &[String]) -> Result<()> {
        let data = without_comment(finding.text.as_deref().unwrap_or_default());
        let is_open = |field: &&str| {
            finding.code == WarningKind::NotANumber.code() && is_expression(field)
                || is_unfillable(field, names)
        };
        let open = data.split([' ', '\t', '=']).find(is_open);
        open.map_or(Ok(()), |field| self.refuse(finding.line, field))
    }

    /// Text that may be meant as such is judged by the placeholders' names alone.
    fn check_texts(&self, placeholders: &[String]) -> Result<Vec<String>> {
        let mut messages = Vec::new();
        for block in self.filled.blocks() {
            let rows = block.rows().map(|row| (row.line(), row.fields()));
            for (line, fields) in [(block.line(), block.arguments())].into_iter().chain(rows) {
                let text = fields.join(" ");
                match use_of(&text, placeholders).filter(|_| !is_for_text(&block.address(&[1]))) {
                    Some(Use::AmongNumbers(name)) if !self.is_bare(name) => messages.push(format!(
                        "{}: `{name}` has no marks here (such as % on each side), and stays text",
                        place(self.name, line)
                    )),
                    Some(_) => self.refuse(line, &text)?,
                    None => {}
                }
            }
        }
        Ok(messages)
    }

    /// Of words that look like placeholders, but may be options such as `NLO`.
    fn notes(&self, placeholders: &[String]) -> Vec<Event> {
        let mut words = texts(self.filled);
        words.retain(|word| {
            word.text.len() > 1
                && is_in_capitals(&word.text)
                && !self.given.contains(&word.text)
                && !placeholders.contains(&word.text)
                && !is_for_text(&word.address)
        });
        let note = |TextValue { line, text, .. }| {
            let place = place(self.name, line);
            Event::Note(format!("{place}: `{text}` stays text; as a placeholder it is %{text}%"))
        };
        words.into_iter().take(MOST_SHOWN as usize).map(note).collect()
    }

    /// Fails if a part of the card is still to be filled. Gives warnings about lines that are not among
    /// those `told`, and notes.
    pub fn check(
        &self,
        variables: &[Variable],
        told: &[Warning],
    ) -> Result<(Vec<String>, Vec<Event>)> {
        use WarningKind::{BadHeader, BadRow, ExtraValue, NotANumber};
        self.check_placeholders()?;
        self.check_lists()?;
        let (mut placeholders, kept) = (self.template.placeholders(), self.filled.placeholders());
        placeholders.retain(|name| !kept.contains(name));
        let queries = variables
            .iter()
            .filter(|variable| !variable.is_free)
            .map(|variable| variable.query.to_string());
        let names: Vec<_> = queries.chain(placeholders.clone()).collect();

        // Unlike the reader, this sees the filled values, and judges blocks that the schema lacks.
        let mut findings = self.filled.check();
        let codes = [NotANumber, BadRow, BadHeader, ExtraValue].map(WarningKind::code);
        let is_given = |finding: &Finding| {
            let last = without_comment(finding.text.as_deref().unwrap_or_default())
                .split_whitespace()
                .last();
            finding.code == NotANumber.code() && self.given.iter().any(|word| Some(&**word) == last)
        };
        findings.retain(|finding| codes.contains(&finding.code) && !is_given(finding));
        findings.iter().try_for_each(|finding| self.check_doubtful(finding, &names))?;
        let told: HashSet<_> = told.iter().map(|warning| Some(warning.line())).collect();
        findings.retain(|finding| !told.contains(&finding.line));
        let messages = findings
            .iter()
            .map(|finding| format!("{}: {}", place(self.name, finding.line), finding.message));
        Ok(if placeholders.is_empty() {
            (messages.collect(), Vec::new())
        } else {
            (messages.chain(self.check_texts(&placeholders)?).collect(), self.notes(&placeholders))
        })
    }
}
