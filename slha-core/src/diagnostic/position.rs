//! What every message starts with, and how a file's text gets into one.

use std::fmt;
use std::path::Path;

/// The start of a message, in the form that editors turn into a link.
pub struct Position<'a> {
    pub path: Option<&'a Path>,
    pub line: Option<usize>,
    pub column: Option<usize>,
}

impl fmt::Display for Position<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.path, self.line) {
            (Some(path), _) => write!(f, "{}:", printable(&path.to_string_lossy()))?,
            (None, Some(_)) => f.write_str("<input>:")?,
            (None, None) => return Ok(()),
        }
        for number in [self.line, self.column].into_iter().flatten() {
            write!(f, "{number}:")?;
        }
        f.write_str(" ")
    }
}

/// Text for a terminal, on which a file's control characters must not act.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() { safe.extend(c.escape_default()) } else { safe.push(c) }
    }
    safe
}

/// One line of text for a table or a picture: likewise, with tabs as blanks.
pub fn plain(text: impl fmt::Display) -> String {
    printable(&text.to_string().replace('\t', " "))
}

/// JSON with the control characters escaped that it may leave as they are.
pub fn safe_json(json: String) -> String {
    let is_raw = |c: char| ('\u{7f}'..='\u{9f}').contains(&c);
    let escape =
        |c: char| if is_raw(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    if json.contains(is_raw) { json.chars().map(escape).collect() } else { json }
}
