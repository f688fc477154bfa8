//! A *pending real* is kept as a number beside its line, and spelt only when the text is asked for.
//! Setting it again costs a store, and writing it needs no parse. That is what lets a generator fill
//! and write a spectrum faster than it could print one.
//!
//! `edit::pending` sets and adds such reals, and `write::pending` writes the new lines that have one.

use std::ops::Range;

use hashbrown::HashMap;
use once_cell::sync::OnceCell;

use crate::text::{format, spelling};

#[derive(Clone, Debug)]
pub struct PendingReal {
    value: f64,
    /// The bytes of the line that it stands for, and which field that is.
    pub span: Range<u32>,
    pub field: u8,
    pub line_kind: PendingLine,
    /// The whole line, and whether the number has more digits than the Accord's format.
    spelt: OnceCell<(Box<[u8]>, bool)>,
}

/// What the rest of the line is. All but the first are new lines that have their columns already,
/// and lack only a comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PendingLine {
    AnyText,
    /// With the particle that its key names, and its slot.
    Entry(Option<i32>, Option<u32>),
    Channel,
    Width,
}

impl PendingReal {
    #[inline]
    pub fn new(value: f64, span: Range<usize>, field: u8, line_kind: PendingLine) -> PendingReal {
        PendingReal {
            value,
            span: span.start as u32..span.end as u32,
            field,
            line_kind,
            spelt: OnceCell::new(),
        }
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    #[inline]
    pub fn set(&mut self, value: f64) {
        self.value = value;
        self.spelt.take();
    }

    /// The line before the number, and after it.
    #[inline]
    pub fn around<'a>(&self, line: &'a [u8]) -> (&'a [u8], &'a [u8]) {
        (&line[..self.span.start as usize], &line[self.span.end as usize..])
    }

    pub fn spelt(&self, line: &[u8]) -> &(Box<[u8]>, bool) {
        self.spelt.get_or_init(|| {
            let ((before, after), (digits, is_long)) = (self.around(line), spell(self.value));
            ([before, &digits, after].concat().into(), is_long)
        })
    }
}

/// A real with all its digits, and whether they are more than the Accord's nine.
pub fn spell(value: f64) -> (spelling::Spelling, bool) {
    let digits = spelling::exact(value, b"");
    let is_long = *digits != *format::rounded(value);
    (digits, is_long)
}

/// The line of each entry that is known to have one row alone.
#[derive(Clone, Debug, Default)]
pub struct UniqueKeyIndex {
    pub lines: HashMap<u64, u32>,
    /// Whether every row is among them, as in a block that has only been filled.
    pub is_complete: bool,
}

impl UniqueKeyIndex {
    /// A key in one word, if it fits.
    #[inline(always)]
    pub fn word(key: &[i32]) -> Option<u64> {
        match *key {
            [only] => Some(1 << 63 | u64::from(only as u32)),
            _ if key.len() > 4 => None,
            _ => key.iter().try_fold(1, |word, &part| {
                (0..1 << 15).contains(&part).then_some(word << 15 | part as u64)
            }),
        }
    }

    pub fn forget(&mut self) {
        self.lines.clear();
        self.is_complete = false;
    }
}
