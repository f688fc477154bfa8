//! Which code becomes which, and what that does to one line.

use std::ops::Range;

use smallvec::SmallVec;

use crate::conventions::flavours::is_unmoved;
use crate::schema::defs::FlavourDef;
use crate::store::body::{Draft, Line};
use crate::text::fields::Fields;
use crate::text::{format, number};

pub type WriteName<'a> = dyn Fn(&mut Vec<u8>) + 'a;

/// The old and new code of each particle of the sectors in which any moves.
pub struct Renumbering {
    codes: SmallVec<[(i32, i32); 24]>,
    /// The smallest old code.
    lowest: u32,
    /// What the new codes count by.
    by: &'static str,
}

impl Renumbering {
    pub fn new(by: &'static str) -> Renumbering {
        Renumbering { codes: SmallVec::new(), lowest: u32::MAX, by }
    }

    /// The state of row `order[n]` gets the nth code.
    pub fn add(&mut self, def: &FlavourDef, order: &[usize]) {
        if !is_unmoved(order) {
            self.codes.extend(order.iter().zip(def.rows).map(|(&row, &new)| (def.rows[row], new)));
            self.lowest =
                def.rows.iter().fold(self.lowest, |lowest, code| lowest.min(code.unsigned_abs()));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    /// How many codes change, in words.
    pub fn summary(&self) -> String {
        let count = self.codes.iter().filter(|(old, new)| old != new).count();
        format!("{count} sfermions have new codes, which go by {}", self.by)
    }

    /// An antiparticle's new code is negative too.
    pub fn get(&self, code: i32) -> Option<i32> {
        let size = Some(code.unsigned_abs()).filter(|&size| size >= self.lowest)?;
        self.codes
            .iter()
            .find(|(old, _)| old.unsigned_abs() == size)
            .map(|(_, new)| new * code.signum())
    }

    pub fn new_code(&self, code: i32) -> i32 {
        self.get(code).unwrap_or(code)
    }

    /// Each run of digits that is a whole number and a code that changes, with the new code.
    fn in_text<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = (Range<usize>, i32)> + 'a {
        let mut at = 0;
        let numbers = std::iter::from_fn(move || {
            let start = at + text[at..].iter().position(u8::is_ascii_digit)?;
            at = start
                + text[start..]
                    .iter()
                    .take_while(|byte| matches!(byte, b'0'..=b'9' | b'.'))
                    .count();
            Some(start..at)
        });
        let shortest = self.lowest.checked_ilog10().unwrap_or(0) as usize;
        numbers.filter(move |span| span.len() > shortest).filter_map(|span| {
            let old = number::integer(&text[span.clone()])?;
            Some((span, self.get(old).filter(|&new| new != old)?))
        })
    }

    pub fn is_in(&self, text: &[u8]) -> bool {
        self.in_text(text).next().is_some()
    }

    /// Appends free text, such as a comment, with its codes changed. Returns how many were.
    pub fn push_text(&self, out: &mut Vec<u8>, text: &[u8]) -> usize {
        let (mut done, mut count) = (0, 0);
        for (span, new) in self.in_text(text) {
            out.extend_from_slice(&text[done..span.start]);
            out.extend_from_slice(&format::integer(new));
            (done, count) = (span.end, count + 1);
        }
        out.extend_from_slice(&text[done..]);
        count
    }

    /// A shortcut to [`Renumbering::line`] for a channel, which declines unless it finds the `changed` codes
    /// as plain integers. Most of a conversion's time goes to these lines.
    pub fn plain_channel(
        &self,
        line: Line<'_>,
        changed: usize,
        name: impl Fn(&mut Vec<u8>),
    ) -> Option<Draft> {
        let mark = memchr::memchr2(b'#', b'!', line.text).filter(|&at| line.text[at] == b'#')?;
        let (data, comment) = line.text.split_at(mark + 1);
        let start = data.len() - data.trim_ascii_start().len();
        let (ratio, codes) =
            data.split_at(start + data[start..].iter().position(|&byte| byte == b' ')?);
        let mut text = Vec::with_capacity(line.text.len() + 32);
        text.extend_from_slice(ratio);
        if self.push_text(&mut text, codes) != changed || comment.trim_ascii().is_empty() {
            return None;
        }
        text.push(b' ');
        name(&mut text);
        Some(Draft { text, unrounded: line.unrounded })
    }

    /// The line with new codes in these fields. `name` writes the new text of its comment, where that
    /// names the particles; any other comment moves with them as it is.
    pub fn line(
        &self,
        line: Line<'_>,
        fields: &Fields<'_>,
        codes: impl Iterator<Item = usize>,
        name: Option<&WriteName<'_>>,
    ) -> Draft {
        let (mut text, mut done) = (Vec::with_capacity(line.text.len() + 32), 0);
        for field in codes {
            let Some(new) = fields.whole(field).and_then(|old| self.get(old)) else { continue };
            let span = fields.span(field..field + 1);
            text.extend_from_slice(&line.text[done..span.start]);
            text.extend_from_slice(&format::integer(new));
            done = span.end;
        }
        let comment = fields.comment_start.map_or(line.text.len(), |start| start + 1);
        text.extend_from_slice(&line.text[done..comment]);
        match name.filter(|_| fields.comment().is_some()) {
            Some(name) => {
                text.push(b' ');
                name(&mut text);
            }
            None => _ = self.push_text(&mut text, &line.text[comment..]),
        }
        Draft { text, unrounded: line.unrounded }
    }
}
