//! What a value that is no number looks like, by its own spelling alone.

use super::marks::{self, starts_with_mark};
use super::requests::is_request;
use crate::text::chars::{self, quoted};
use crate::text::number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueGuess {
    /// MadGraph's `Auto` or `scan:[...]`.
    Request,
    /// Nothing but a number can have been meant: `1,5`, `2.0 E+03`, `*****`, `$(GX)`.
    Broken,
    /// Text that may or may not stand for a number.
    Words,
    /// Text on purpose: in quotes, a logical, a file's name, a version or a date.
    Label,
}

pub fn guess(value: &[u8]) -> ValueGuess {
    let text = chars::decode(value).to_ascii_lowercase();
    let starts_with_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let integers =
        |joint| text.split(joint).filter(|part| number::integer(part.as_bytes()).is_some()).count();
    let is_date_or_time = integers('-').max(integers(':')) >= 3;
    let is_version =
        text.strip_prefix('v').is_some_and(|rest| starts_with_digit(rest) && rest.contains('.'));
    let is_file = text.starts_with(char::is_alphabetic)
        && text
            .rsplit_once(['.', '/'])
            .is_some_and(|(_, end)| end.starts_with(char::is_alphabetic));
    // `1.O5`, but not the version `1.0.5`.
    let is_mistyped = starts_with_digit(text.trim_start_matches(['-', '+', '.']))
        && text.matches('.').count() == 1
        && !text.contains(' ');

    if is_request(text.split_whitespace().next().unwrap_or_default().as_bytes()) {
        ValueGuess::Request
    } else if text.starts_with(['"', '\'', '|'])
        || is_logical(&text)
        || is_version
        || is_date_or_time
    {
        ValueGuess::Label
    } else if is_broken(value) || is_mistyped {
        ValueGuess::Broken
    } else if is_file {
        ValueGuess::Label
    } else {
        ValueGuess::Words
    }
}

/// Whether text is a number that was written wrongly, or is still to be written.
fn is_broken(value: &[u8]) -> bool {
    let text = chars::decode(value);
    let mended = text.replace([' ', '\t'], "").replace(['\u{2013}', '\u{2014}'], "-");
    let reads =
        |text: &str| number::real(text.trim_end_matches([',', ';', ':']).as_bytes()).is_some();
    let is_stars =
        text.contains("**") && text.bytes().all(|byte| b"*+-.0123456789eEdD".contains(&byte));
    is_stars
        || reads(&mended.replacen(',', ".", 1))
        || reads(&mended.replace(',', "")) && mended.contains('.')
        || !marks::all(value).is_empty()
        || text.starts_with(['%', '{', '$']) && !text.contains('/')
}

/// As Fortran and configuration files spell one.
pub fn is_logical(text: &str) -> bool {
    let words = ["t", "f", "true", "false", "yes", "no", "on", "off"];
    words.iter().any(|word| word.eq_ignore_ascii_case(text.trim_matches('.')))
}

/// Templates have such words where their numbers go.
pub fn is_in_capitals(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_uppercase())
        && word.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
}

/// The cause and the mend, for a message.
pub fn why_no_number(field: &[u8]) -> String {
    let reads_with = |from: char, to: &str| {
        number::real(chars::decode(field).replace(from, to).as_bytes()).is_some()
    };
    let cause = if field.iter().all(|&byte| byte == b'*') {
        "is a number that overflowed its Fortran format; have it written in a wider one"
    } else if field.ends_with(b",") && reads_with(',', "") {
        "is followed by a comma; separate fields with blanks"
    } else if reads_with(',', ".") {
        "has a decimal comma; write a point"
    } else if reads_with('\u{2013}', "-") || reads_with('\u{2014}', "-") {
        "has a dash for a minus; write `-`"
    } else if starts_with_mark(field) {
        "looks like a template's placeholder; put a number in its place"
    } else {
        "is not a number; put one in its place"
    };
    format!("{} {cause}", quoted(field))
}
