//! Placeholders amid arithmetic, which is not worked out. Programs take such text for a number:
//! SOFTSUSY reads `{-2*M}` as 0, and `2*M` as 2.

use std::ops::Range;

const OPERATORS: [char; 7] = ['+', '-', '*', '/', '^', '(', ')'];

/// Whether an operator stands beside the span with a blank between, as in `-2 * %M%`.
pub fn is_operand(line: &[u8], span: &Range<usize>) -> bool {
    let is_operator = |byte: &u8| b"+-*/^".contains(byte);
    let (before, after) = (&line[..span.start], &line[span.end..]);
    let before = before.strip_suffix(b"-").or(before.strip_suffix(b"+")).unwrap_or(before);
    let follows = before.last().is_some_and(u8::is_ascii_whitespace)
        && before.trim_ascii_end().last().is_some_and(is_operator);
    let leads = after.first().is_some_and(u8::is_ascii_whitespace)
        && match after.trim_ascii_start() {
            // A sign belongs to the next number, and a last `/` ends a Fortran list.
            [b'+' | b'-', next, ..] if !next.is_ascii_whitespace() => false,
            [first, rest @ ..] => {
                is_operator(first) && !matches!(rest.trim_ascii_start(), [] | [b'#', ..])
            }
            [] => false,
        };
    follows || leads
}

/// Whether a field has one of these placeholders' names, or a mark, in a form that nothing fills.
pub fn is_unfillable(field: &str, names: &[String]) -> bool {
    field.split(OPERATORS).any(|term| has_mark(term) || names.iter().any(|name| name == term))
}

/// As in `%.3e`, `$1`, `{2*M}` and `[M]`, by which nothing is filled.
fn has_mark(field: &str) -> bool {
    field.contains('{')
        || field.contains('[') && field.contains(|c: char| c.is_alphabetic() && c != 'e')
        || field.len() > 1 && field.starts_with(['%', '$', '<', '@'])
}

/// Stars alone are a number that overflowed its format.
pub fn is_expression(field: &str) -> bool {
    field.contains(['*', '/', '^', '(']) && field.contains(char::is_alphanumeric)
}

/// How a row has a placeholder's name.
#[derive(Debug, PartialEq)]
pub enum Use<'a> {
    /// As in `2*M`.
    InExpression,
    /// It may also be a label or a flag.
    AmongNumbers(&'a str),
}

/// `None` also for a name in quotes or in a sentence.
pub fn use_of<'a>(text: &str, names: &'a [String]) -> Option<Use<'a>> {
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
