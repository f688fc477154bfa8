//! What sort of line this is, from its first field.

use crate::text::fields::Fields;
use crate::text::{chars, number};

/// Put before a line that belongs to no section, where other programs must not misread it.
pub const UNREAD_MARK: &str = "# unread: ";

/// The lines with which scan tools end each spectrum of a file.
pub const SEPARATORS: [&str; 2] = ["ENDOFPARAMETERPOINT", "ENDOFPARAMETERFILE"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    Block,
    Decay,
    Decay1L,
    XSection,
}

impl Keyword {
    const ALL: [Keyword; 4] = [Keyword::Block, Keyword::Decay, Keyword::Decay1L, Keyword::XSection];

    #[inline(always)]
    pub fn word(self) -> &'static str {
        match self {
            Keyword::Block => "BLOCK",
            Keyword::Decay => "DECAY",
            Keyword::Decay1L => "DECAY1L",
            Keyword::XSection => "XSECTION",
        }
    }

    pub fn parse(word: &[u8]) -> Option<Keyword> {
        Keyword::ALL
            .into_iter()
            .find(|keyword| word.eq_ignore_ascii_case(keyword.word().as_bytes()))
    }

    /// The keyword that `word` is a misspelling of, or is glued to.
    pub fn resembling(word: &[u8]) -> Option<Keyword> {
        if !(4..=40).contains(&word.len()) || !word.iter().all(u8::is_ascii_alphanumeric) {
            return None;
        }
        let word = chars::decode(word).to_ascii_uppercase();
        Keyword::ALL.into_iter().find(|keyword| {
            word.starts_with(keyword.word()) || strsim::osa_distance(&word, keyword.word()) <= 1
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineKind {
    /// Blank, or a comment.
    Empty,
    Header(Keyword),
    Row,
    /// A word in column 1, or a separator or misspelt keyword anywhere. It ends the section.
    Foreign,
}

pub fn is_separator(word: &[u8]) -> bool {
    SEPARATORS.iter().any(|separator| separator.as_bytes() == word)
}

pub fn classify(line: &[u8]) -> LineKind {
    let fields = Fields::split_first(line);
    let first = chars::visible(fields.get(0));
    match *first {
        [] => LineKind::Empty,
        [b'0'..=b'9', ..] | [b'+' | b'-' | b'.', b'0'..=b'9', ..] => LineKind::Row,
        _ => match Keyword::parse(&first) {
            Some(keyword) => LineKind::Header(keyword),
            None if number::real(&first).is_some() => LineKind::Row,
            None if is_separator(&first) => LineKind::Foreign,
            None if fields.is_indented() && Keyword::resembling(&first).is_none() => LineKind::Row,
            None => LineKind::Foreign,
        },
    }
}

/// Whether this is a bare `Block`, with which CMS ends a block or decay table.
pub fn is_end_mark(line: &[u8]) -> bool {
    let fields = Fields::split(line);
    fields.len() == 1 && fields.is(0, Keyword::Block.word())
}

/// Pythia 8 keeps a comment's last character, and would take a digit for a line's missing value.
pub fn shield_last_digit(line: &mut Vec<u8>) {
    if line.last().is_some_and(u8::is_ascii_digit) {
        line.extend_from_slice(b" #");
    }
}
