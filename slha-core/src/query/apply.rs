//! Getting, setting and removing what a query addresses.

use crate::decays::table::{length_of_width, width_of_length};
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::query::bind::{Address, Bound, Purpose};
use crate::query::keyed::Keyed;
use crate::query::parse::{Derived, Form, Query, bad_query};
use crate::query::target::TargetPart;
use crate::store::document::Document;
use crate::text::number;
use crate::text::value::{Given, NewValue, Value};

impl Document {
    /// The value that a [`Query`] addresses; `None` if it is absent. [`Query::warnings`] says what
    /// is doubtful about an answer.
    ///
    /// # Errors
    /// [`ErrorKind::BadQuery`]; [`ErrorKind::NoSuchScale`] if the block is there at other scales
    /// only; [`ErrorKind::Ambiguous`] if several rows have the name, or rows in different
    /// schemes share the key.
    #[inline]
    pub fn get(&self, query: impl AsRef<str>) -> Result<Option<Value>> {
        Query::parse(query.as_ref())?.get(self)
    }

    /// Sets the value that a [`Query`] addresses, adding its row, block or table if need be.
    /// What looks like a slip is among the [`edit_warnings`](Self::edit_warnings) afterwards.
    ///
    /// # Errors
    /// Those of [`get`](Self::get), or [`ErrorKind::BadEdit`] as for [`BlockMut::set`](crate::BlockMut::set).
    #[inline]
    pub fn set(&mut self, query: impl AsRef<str>, value: impl Into<NewValue>) -> Result<()> {
        Query::parse(query.as_ref())?.set(self, value)
    }

    /// Removes what a [`Query`] addresses, and returns whether it was there. A block's name alone
    /// removes the block, and `DECAY:25` the whole table.
    #[inline]
    pub fn remove(&mut self, query: impl AsRef<str>) -> Result<bool> {
        Query::parse(query.as_ref())?.remove(self)
    }
}

impl Query {
    /// See [`Document::get`].
    #[inline]
    pub fn get(&self, document: &Document) -> Result<Option<Value>> {
        let Some(bound) = self.bind_if_present(document)? else { return Ok(None) };
        self.check_derived(&bound)?;
        if bound.derived == Some(Derived::Code) {
            return Ok(self.code(document, &bound)?.map(|code| Value::Number(code.into())));
        }
        let value = match &bound.address {
            Address::Keyed(form) => Keyed { text: &self.text, form }.get(document)?,
            Address::Channels(channels) => channels.sum(document)?.map(Value::Number),
            Address::Row(row) => row.get(document),
            Address::Placeholder(name) => document.placeholder_text(name).map(Value::Text),
        };
        Ok(match (bound.derived, value) {
            (Some(Derived::Abs), Some(Value::Number(number))) => Some(Value::Number(number.abs())),
            (Some(Derived::Abs), Some(Value::Numbers(all))) => {
                Some(Value::Numbers(all.into_iter().map(f64::abs).collect()))
            }
            (Some(Derived::DecayLength(units)), Some(Value::Number(width))) => {
                length_of_width(width).map(|metres| Value::Number(units * metres))
            }
            (_, value) => value,
        })
    }

    /// None if the query names a particle that the document has no candidate for: its `lsp`.
    pub(super) fn bind_if_present(&self, document: &Document) -> Result<Option<Bound<'_>>> {
        match self.bind(document, Purpose::Value) {
            Err(error) if error.kind() == ErrorKind::MissingValues => Ok(None),
            bound => bound.map(Some),
        }
    }

    /// The answer to `:code`. A name that the document does not know is absent.
    fn code(&self, document: &Document, bound: &Bound<'_>) -> Result<Option<i32>> {
        let not_one =
            || bad_query(&self.text, "only one particle has a code, as in `MASS:stop1:code`");
        let Address::Keyed(form) = &bound.address else { return Err(not_one()) };
        let named = match &**form {
            Form::Decay { parent, daughters: None, .. } => return Ok(Some(*parent)),
            Form::Named(named) => named,
            _ => return Err(not_one()),
        };
        let target = named.resolve(document, &self.text)?;
        let has_codes = named.declared(document).is_some_and(|def| def.keyed_by_particle);
        match (&target.part, bound.particle) {
            (TargetPart::Whole, Some(code)) => Ok(Some(code)),
            (TargetPart::Key(key), Some(code)) if key.len() == 1 && named.arguments.is_empty() => {
                Ok(Some(code))
            }
            (TargetPart::Key(key), None) if key.len() == 1 && has_codes => Ok(Some(key[0])),
            (TargetPart::Whole, None) => Ok(None),
            _ => Err(not_one()),
        }
    }

    /// See [`Document::set`].
    #[inline]
    pub fn set(&self, document: &mut Document, value: impl Into<NewValue>) -> Result<()> {
        let value = value.into().0;
        document.guarded(|document| self.set_given(document, value))
    }

    #[inline]
    fn set_given(&self, document: &mut Document, value: Given) -> Result<()> {
        let bound = self.bind(document, Purpose::Edit)?;
        self.check_derived(&bound)?;
        let value = match bound.derived {
            Some(Derived::Code) => {
                return Err(self.refusal("is a particle's code, which no edit changes"));
            }
            None => value,
            Some(Derived::DecayLength(units)) => Given::Real(width_for(&value, units)?),
            Some(Derived::Abs) => {
                return Err(self.refusal("has lost its sign; set the value itself"));
            }
        };
        let mut slips = bound.doubts;
        match &bound.address {
            Address::Keyed(form) => {
                slips.extend(document.slips(form, &self.text, &value)?);
                Keyed { text: &self.text, form }.set(document, &value)?;
            }
            Address::Channels(_) => {
                return Err(self.refusal("is a sum over channels; set each of them"));
            }
            Address::Row(row) => row.set(document, &value)?,
            Address::Placeholder(name) => document.fill(name, &value)?,
        }
        slips.into_iter().for_each(|slip| document.store.warn(slip));
        Ok(())
    }

    /// See [`Document::remove`].
    #[inline]
    pub fn remove(&self, document: &mut Document) -> Result<bool> {
        document.guarded(|document| {
            let Bound { address, derived, doubts, .. } = self.bind(document, Purpose::Removal)?;
            if derived.is_some() {
                return Err(self.refusal("follows from another value; remove that one"));
            }
            let was_there = self.remove_at(document, address)?;
            doubts.into_iter().for_each(|doubt| document.store.warn(doubt));
            Ok(was_there)
        })
    }

    fn remove_at(&self, document: &mut Document, address: Address<'_>) -> Result<bool> {
        match address {
            Address::Keyed(form) => Keyed { text: &self.text, form: &form }.remove(document),
            Address::Channels(channels) => Ok(channels.remove(document)),
            Address::Row(row) => {
                row.remove(document);
                Ok(true)
            }
            Address::Placeholder(_) => {
                Err(self.refusal("is a placeholder; remove its rows by their keys"))
            }
        }
    }

    #[inline]
    fn refusal(&self, cause: &str) -> Error {
        Error::bad_edit(format!("`{self}` {cause}"))
    }

    #[inline]
    fn check_derived(&self, bound: &Bound<'_>) -> Result<()> {
        let is_width = matches!(&bound.address, Address::Keyed(form) if matches!(**form, Form::Decay { daughters: None, .. }));
        match bound.derived {
            Some(Derived::DecayLength(_)) if !is_width => {
                Err(bad_query(&self.text, "only a width has a decay length, as in `DECAY:25:ctau`"))
            }
            _ => Ok(()),
        }
    }
}

#[inline]
fn width_for(length: &Given, units: f64) -> Result<f64> {
    let length = match length {
        Given::Real(length) => Some(*length),
        Given::Integer(length) => Some(f64::from(*length)),
        Given::Text(text) => number::real(text.trim().as_bytes()),
        Given::Reals(_) => None,
    };
    let width = length.filter(|&length| length > 0.0).map(|length| width_of_length(length / units));
    width
        .filter(|width| width.is_finite())
        .ok_or_else(|| Error::bad_edit("a decay length must be a number above 0"))
}
