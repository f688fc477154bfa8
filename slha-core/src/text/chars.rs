//! Characters in text that is UTF-8 or an unknown code page.

use std::borrow::Cow;

/// The first character and its length. A byte that is not UTF-8 is taken as Latin-1.
pub fn first(bytes: &[u8]) -> Option<(char, usize)> {
    let &byte = bytes.first()?;
    if byte.is_ascii() {
        return Some((char::from(byte), 1));
    }
    let chunk = bytes[..bytes.len().min(4)].utf8_chunks().next()?;
    Some(chunk.valid().chars().next().map_or((char::from(byte), 1), |c| (c, c.len_utf8())))
}

/// Includes no-break spaces, and the Ctrl-Z that DOS editors put at the end of a file.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{1a}'
}

/// Zero-width characters: they neither indent a line nor split a field.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// A field as it looks on a screen: without zero-width characters, and with U+2212 as `-`.
pub fn visible(field: &[u8]) -> Cow<'_, [u8]> {
    let is_plain = field.is_ascii();
    match if is_plain { None } else { std::str::from_utf8(field).ok() } {
        Some(text) => {
            Cow::Owned(text.replace(is_invisible, "").replace('\u{2212}', "-").into_bytes())
        }
        None => Cow::Borrowed(field),
    }
}

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Cow::Borrowed(text);
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
    }
    Cow::Owned(text)
}

/// A short quotation for a message.
pub fn quoted(bytes: &[u8]) -> String {
    const MOST: usize = 40;
    let text = decode(&bytes[..bytes.len().min(4 * MOST + 4)]);
    let ellipsis = if text.chars().nth(MOST).is_some() { "..." } else { "" };
    format!("`{}{ellipsis}`", text.chars().take(MOST).collect::<String>())
}

/// Whether some reader would start a new line here, or a terminal would act on it.
pub fn breaks_line(c: char) -> bool {
    c.is_control() && c != '\t' || matches!(c, '\u{2028}' | '\u{2029}')
}
