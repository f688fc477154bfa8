//! Shortcuts for lines that are written the usual way, which nearly all are.
//!
//! Each function accepts only lines that the full parsers would read the same and without a
//! warning. For any other it gives `None`, and the caller turns to those.

use crate::schema::defs::{Column, ColumnRole, Type};
use crate::syntax::line::Keyword;
use crate::text::cursor::Cursor;
use crate::text::number;

/// The integers of a plain row.
#[derive(Clone, Copy, Default)]
pub struct Codes {
    codes: [i32; 8],
    len: usize,
}

impl Codes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, code: i32) -> Option<()> {
        *self.codes.get_mut(self.len)? = code;
        self.len += 1;
        Some(())
    }

    /// Takes `count` PDG codes. A 0 is padding, which the full parsers deal with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(&mut self, cursor: &mut Cursor<'_>, count: usize) -> Option<()> {
        for _ in 0..count {
            self.push(cursor.code()?)?;
        }
        Some(())
    }

    /// Takes a count other than 0, and then that many integers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_counted(&mut self, cursor: &mut Cursor<'_>) -> Option<()> {
        let count = usize::try_from(cursor.small_integer()?).ok().filter(|&count| count > 0)?;
        self.take(cursor, count)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn as_slice(&self) -> &[i32] {
        &self.codes[..self.len]
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn at_end<T>(cursor: &Cursor<'_>, value: T) -> Option<T> {
    cursor.is_at_end().then_some(value)
}

/// Whether the line is a row, whatever it holds.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_row(cursor: &Cursor<'_>) -> bool {
    matches!(cursor.ahead(), [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..])
}

/// A key of this length and one number.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn entry(cursor: &mut Cursor<'_>, key_length: usize, key: &mut Codes) -> Option<f64> {
    for _ in 0..key_length {
        key.push(cursor.small_integer()?)?;
    }
    let value = cursor.real()?;
    at_end(cursor, value)
}

/// A branching ratio and its daughters.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn channel(cursor: &mut Cursor<'_>, daughters: &mut Codes) -> Option<f64> {
    let br = cursor.real()?;
    match cursor.small_integer()? {
        // Most channels, and the compiler unrolls a known count.
        2 => daughters.take(cursor, 2)?,
        count => daughters.take(cursor, usize::try_from(count).ok().filter(|&count| count > 0)?)?,
    }
    at_end(cursor, br)
}

/// The key of a row that has every column. The cursor stops after the last.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn columns(cursor: &mut Cursor<'_>, layout: &[Column], key: &mut Codes) -> Option<()> {
    for column in layout {
        match (column.role, column.ty) {
            (ColumnRole::Key, _) => key.push(cursor.small_integer()?)?,
            (ColumnRole::Counted, _) => key.take_counted(cursor)?,
            (ColumnRole::Qualifier, Type::Real) if cursor.small_integer().is_some() => {}
            (_, Type::Real) => _ = cursor.real()?,
            _ => _ = cursor.small_integer()?,
        }
    }
    Some(())
}

/// Whether what is left of a cross section's row is nothing, or starts with a program's name.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_program_or_end(cursor: &Cursor<'_>) -> bool {
    // NaN and Inf start with a letter too.
    let is_name = |byte: &u8| byte.is_ascii_alphabetic() && !b"nNiI".contains(byte);
    let mut ahead = *cursor;
    cursor.is_at_end()
        || is_name(&cursor.ahead()[0])
        || ahead.word().is_some_and(|word| number::real(word).is_none())
}

pub enum Header<'a> {
    /// `upper` is a short name in upper case, as one word.
    Block {
        name: &'a [u8],
        upper: Option<u128>,
        scale: Option<f64>,
    },
    Decay {
        parent: i32,
        width: f64,
    },
    /// Reading only checks a cross section.
    Process,
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn header<'a>(cursor: &mut Cursor<'a>) -> Option<Header<'a>> {
    let header = if cursor.keyword(Keyword::Block.word()) {
        let (name, upper) = match cursor.short_name() {
            Some((name, upper)) => (name, Some(upper)),
            None => (cursor.word().filter(|name| name.get(1) != Some(&b'='))?, None),
        };
        let scale = if cursor.scale_mark() { Some(cursor.real()?) } else { None };
        Header::Block { name, upper, scale }
    } else if cursor.keyword(Keyword::Decay.word()) {
        Header::Decay { parent: cursor.integer()?, width: cursor.real()? }
    } else if cursor.keyword(Keyword::XSection.word()) {
        let _energy_and_beams = (cursor.real()?, cursor.integer()?, cursor.integer()?);
        Codes::default().take_counted(cursor)?;
        Header::Process
    } else {
        return None;
    };
    at_end(cursor, header)
}
