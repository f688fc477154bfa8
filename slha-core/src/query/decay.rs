//! A width, a branching ratio, or the sum over the channels that fit a pattern such as `+-1000006,any`.

use crate::decays::edit::{DecaysMut, check_width};
use crate::decays::series::Series;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::key::Key;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::syntax::line::Keyword;
use crate::syntax::shape::Shape;
use crate::text::value::{Given, Value};

pub struct DecayAddress {
    pub keyword: Keyword,
    pub tag: String,
    pub parent: i32,
    pub daughters: Daughters,
}

pub enum Daughters {
    /// The width, or for a removal the whole table.
    None,
    Exact(Key),
    Pattern(Pattern),
}

#[derive(Default)]
pub struct Pattern {
    pub exact: Key,
    pub either_sign: Key,
    /// Whether there may be further daughters.
    pub is_open: bool,
}

impl Pattern {
    /// The sign of a particle that is its own antiparticle means nothing.
    pub fn with_neutral_signs(mut self, document: &Document) -> Pattern {
        for code in std::mem::take(&mut self.exact) {
            if document.antiparticle(code) == Some(code) {
                self.either_sign.push(code)
            } else {
                self.exact.push(code)
            }
        }
        self
    }

    /// Each daughter fits one item at most. The exact ones choose first, since they have no choice.
    fn fit(&self, daughters: &[i32]) -> bool {
        let mut left = Key::from_slice(daughters);
        for (index, &code) in self.exact.iter().chain(&self.either_sign).enumerate() {
            let other = if index < self.exact.len() { code } else { code.saturating_neg() };
            match left.iter().position(|&daughter| daughter == code || daughter == other) {
                Some(at) => left.remove(at),
                None => return false,
            };
        }
        self.is_open || left.is_empty()
    }
}

impl DecayAddress {
    pub fn series(&self) -> Series<'_> {
        Series { keyword: self.keyword, tag: &self.tag }
    }

    pub fn table<'a>(&self, document: &'a Document) -> Option<DecayTable<'a>> {
        DecayTable::new(document, self.series().find(document, self.parent)?)
    }

    pub fn get(&self, document: &Document) -> Result<Option<Value>> {
        let Some(table) = self.table(document) else { return Ok(None) };
        Ok(match &self.daughters {
            Daughters::None => {
                table.width().map(Value::Number).or_else(|| table.placeholder().map(Value::Text))
            }
            Daughters::Exact(daughters) => table.br(daughters).map(Value::Number).or_else(|| {
                let rows = document.store.find_in(table.id(), daughters);
                let with_text = rows.iter().rfind(|row| row.entry.number.is_none())?;
                with_text.entry.to_value(Shape::Channel)
            }),
            Daughters::Pattern(pattern) => sum(document, table, pattern)?.map(Value::Number),
        })
    }

    pub fn set(&self, document: &mut Document, value: &Given, query: &str) -> Result<()> {
        let daughters = match &self.daughters {
            Daughters::None => None,
            Daughters::Exact(daughters) => Some(daughters),
            Daughters::Pattern(_) => {
                return Err(Error::bad_edit(format!(
                    "`{query}` is a sum over channels; set each of them"
                )));
            }
        };
        let (value, parent) = (Draft::given(value, &document.store.source)?, self.parent);
        let exists = self.table(document).is_some();
        let decays = DecaysMut::new(document, self.series());
        let no_table = || {
            Error::bad_edit(format!("particle {parent} has no decay table; set its width first"))
        };
        if let Some(daughters) = daughters {
            return decays.table(parent).ok_or_else(no_table)?.replace_br(&value, daughters);
        }
        check_width(&value)?;
        let mut table = if exists {
            decays.table(parent).ok_or_else(no_table)?
        } else {
            decays.new_table(parent, 0.0)
        };
        table.replace_width(&value);
        Ok(())
    }

    pub fn remove(&self, document: &mut Document) -> bool {
        let decays = DecaysMut::new(document, self.series());
        match &self.daughters {
            Daughters::None => decays.remove_table(self.parent),
            Daughters::Exact(daughters) => {
                decays.table(self.parent).is_some_and(|mut table| table.remove_channel(daughters))
            }
            Daughters::Pattern(pattern) => decays.table(self.parent).is_some_and(|mut table| {
                let was_there =
                    table.as_table().channels().any(|channel| pattern.fit(channel.daughters()));
                if was_there {
                    table.retain(|channel| !pattern.fit(channel.daughters()));
                }
                was_there
            }),
        }
    }
}

/// `None` unless the table lists channels, since a width alone says nothing of the ratios.
fn sum(document: &Document, table: DecayTable<'_>, pattern: &Pattern) -> Result<Option<f64>> {
    let unknown = |line: Option<usize>, cause: &str| {
        let message = format!("the channels of {} have no sum, since {cause}", table.parent());
        Error::new(ErrorKind::Ambiguous, message).in_file(document.path()).on_line(line)
    };
    if table.has_unread_rows() {
        return Err(unknown(table.line(), "a row of their table was not read as a channel"));
    }
    let mut sum = None;
    for channel in table.channels() {
        let br = if pattern.fit(channel.daughters()) { channel.br() } else { Some(0.0) };
        *sum.get_or_insert(0.0) +=
            br.ok_or_else(|| unknown(channel.line(), "this ratio is no number"))?;
    }
    Ok(sum)
}
