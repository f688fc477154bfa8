//! All the channels of a table that fit a pattern such as `+-1000006,any`.

use crate::decays::edit::DecaysMut;
use crate::decays::series::Series;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::syntax::line::Keyword;

pub struct Channels {
    pub keyword: Keyword,
    pub tag: String,
    pub parent: i32,
    pub exact: Key,
    pub either_sign: Key,
    /// Whether there may be further daughters.
    pub is_open: bool,
}

impl Channels {
    #[inline]
    fn series(&self) -> Series<'_> {
        Series { keyword: self.keyword, tag: &self.tag }
    }

    /// The sign of a particle that is its own antiparticle means nothing.
    #[inline]
    pub fn with_neutral_signs(mut self, document: &Document) -> Channels {
        for code in std::mem::take(&mut self.exact) {
            match document.antiparticle(code) == Some(code) {
                true => self.either_sign.push(code),
                false => self.exact.push(code),
            }
        }
        self
    }

    /// Each daughter fits one item at most. The exact ones choose first, since they have no choice.
    #[inline]
    fn fit(&self, daughters: &[i32]) -> bool {
        let mut left = Key::from_slice(daughters);
        for (index, &code) in self.exact.iter().chain(&self.either_sign).enumerate() {
            let other = if index < self.exact.len() { code } else { code.saturating_neg() };
            match left.iter().position(|&own| own == code || own == other) {
                Some(at) => left.remove(at),
                None => return false,
            };
        }
        self.is_open || left.is_empty()
    }

    /// `None` unless the table lists channels, since a width alone says nothing of the ratios.
    #[inline]
    pub fn sum(&self, document: &Document) -> Result<Option<f64>> {
        let table =
            self.series().find(document, self.parent).and_then(|id| DecayTable::new(document, id));
        let Some(table) = table else { return Ok(None) };
        let unknown = |line: Option<usize>, cause: &str| {
            let message = format!("the channels of {} have no sum, since {cause}", self.parent);
            let error = Error::new(ErrorKind::Ambiguous, message).in_file(document.path());
            line.into_iter().fold(error, Error::on_line)
        };
        if table.has_unread_rows() {
            return Err(unknown(table.line(), "a row of their table was not read as a channel"));
        }
        let mut sum = None;
        for channel in table.channels() {
            let br = if self.fit(channel.daughters()) { channel.br() } else { Some(0.0) };
            *sum.get_or_insert(0.0) +=
                br.ok_or_else(|| unknown(channel.line(), "this ratio is no number"))?;
        }
        Ok(sum)
    }

    #[inline]
    pub fn remove(&self, document: &mut Document) -> bool {
        let Some(mut table) = DecaysMut::new(document, self.series()).table(self.parent) else {
            return false;
        };
        let was_there = table.as_table().channels().any(|channel| self.fit(channel.daughters()));
        if was_there {
            table.retain(|channel| !self.fit(channel.daughters()));
        }
        was_there
    }
}
