//! Getting, setting and removing what a query addresses.

use crate::decays::table::{length_of_width, width_of_length};
#[cfg(doc)]
use crate::diagnostic::error::ErrorKind;
use crate::diagnostic::error::{Error, Result};
use crate::query::bind::{Address, Purpose};
use crate::query::keyed::Keyed;
use crate::query::parse::{Derived, Form, Query, bad_query};
use crate::store::document::Document;
use crate::text::number;
use crate::text::value::{Given, NewValue, Value};

impl Document {
    /// The value that a [`Query`] addresses; `None` if it is absent.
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
        let address = self.bind(document, Purpose::Value)?;
        self.check_derived(&address)?;
        let value = match &address {
            Address::Keyed(form) => Keyed { text: &self.text, form }.get(document)?,
            Address::Channels(channels) => channels.sum(document)?.map(Value::Number),
            Address::Row(row) => row.get(document),
            Address::Placeholder(name) => document.placeholder_text(name).map(Value::Text),
        };
        Ok(match (self.derived, value) {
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

    /// See [`Document::set`].
    #[inline]
    pub fn set(&self, document: &mut Document, value: impl Into<NewValue>) -> Result<()> {
        self.set_given(document, value.into().0)
    }

    #[inline]
    fn set_given(&self, document: &mut Document, value: Given) -> Result<()> {
        let address = self.bind(document, Purpose::Value)?;
        self.check_derived(&address)?;
        let value = match self.derived {
            None => value,
            Some(Derived::DecayLength(units)) => Given::Real(width_for(&value, units)?),
            Some(Derived::Abs) => {
                return Err(self.refusal("has lost its sign; set the value itself"));
            }
        };
        match &address {
            Address::Keyed(form) => {
                let slips = document.slips(form, &self.text, &value);
                Keyed { text: &self.text, form }.set(document, &value)?;
                slips.into_iter().for_each(|slip| document.store.warn(slip));
                Ok(())
            }
            Address::Channels(_) => Err(self.refusal("is a sum over channels; set each of them")),
            Address::Row(row) => row.set(document, &value),
            Address::Placeholder(name) => document.fill(name, &value),
        }
    }

    /// See [`Document::remove`].
    #[inline]
    pub fn remove(&self, document: &mut Document) -> Result<bool> {
        if self.derived.is_some() {
            return Err(self.refusal("follows from another value; remove that one"));
        }
        match self.bind(document, Purpose::Removal)? {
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
    fn check_derived(&self, address: &Address<'_>) -> Result<()> {
        let is_width = matches!(address, Address::Keyed(form) if matches!(**form, Form::Decay { daughters: None, .. }));
        match self.derived {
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
