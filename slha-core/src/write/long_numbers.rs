//! Finds the numbers that MadGraph would cut short.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::syntax::line::{LineKind, classify};
use crate::text::fields::Fields;
use crate::text::spelling::{self, KEPT_CHARACTERS};
use crate::text::{chars, lines, number};

/// One warning for all those in a text, at the first.
pub fn warning(text: &[u8]) -> Option<Warning> {
    let has_long_word =
        |line: &[u8]| line.split(|byte| matches!(byte, b' ' | b'#')).any(spelling::is_long);
    let lines = (1..).zip(lines::lines(text)).map(|(number, (line, _))| (number, line));
    let mut found = lines
        .filter(|(_, line)| has_long_word(line) && classify(line) != LineKind::Foreign)
        .flat_map(|(number, line)| {
            let fields = Fields::split(line);
            let spans = (0..fields.len()).map(move |index| fields.span(index..index + 1));
            spans
                .filter(|span| spelling::is_cut_wrongly(&line[span.clone()]))
                .map(move |span| (number, line, span))
        });
    let (number, line, span) = found.next()?;
    let field = &line[span.clone()];
    let others = match found.count() {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let mend = if spelling::is_cut_wrongly(&spelling::exact(number::real(field)?, field)) {
        "round it to 13 digits"
    } else {
        "`slha fmt` spells it shorter"
    };
    let message = format!(
        "MadGraph keeps {KEPT_CHARACTERS} characters of a number, and would misread {}{others}; {mend}",
        chars::quoted(field)
    );
    Some(Warning::new(WarningKind::LongNumber, number, line, span.start, message))
}
