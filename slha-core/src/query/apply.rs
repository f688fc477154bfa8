//! The public ways to get, set and remove by a query.

use crate::diagnostic::error::{Error, Result};
use crate::query::guards::edit_warnings_for;
use crate::query::parse::Query;
use crate::query::resolve::{Purpose, Resolved};
use crate::store::document::Document;
use crate::text::value::{NewValue, Value};

impl Document {
    /// The value that a [`Query`] addresses; `None` if it is absent. [`Query::warnings`] says what
    /// is doubtful about an answer.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// assert_eq!(point.get("MASS:25")?, Some(slha::Value::Number(125.0)));
    /// assert_eq!(point.get("MASS:gluino")?, None);
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`BadQuery`](crate::ErrorKind::BadQuery); [`NoSuchScale`](crate::ErrorKind::NoSuchScale)
    /// if the block is there at other scales
    /// only; [`Ambiguous`](crate::ErrorKind::Ambiguous) if several rows have the name, or rows in different
    /// schemes share the key.
    pub fn get(&self, query: impl AsRef<str>) -> Result<Option<Value>> {
        Query::parse(query.as_ref())?.get(self)
    }

    /// Sets the value that a [`Query`] addresses, adding its row, block or table if need be.
    /// What looks like a mistake is among the [`edit_warnings`](Self::edit_warnings) afterwards.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// point.set("MASS:gluino", 2200.0)?;
    /// assert_eq!(point.pole_mass(1000021), Some(2200.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`get`](Self::get), or [`BadEdit`](crate::ErrorKind::BadEdit) as for
    /// [`BlockMut::set`](crate::BlockMut::set).
    pub fn set(&mut self, query: impl AsRef<str>, value: impl Into<NewValue>) -> Result<()> {
        Query::parse(query.as_ref())?.set(self, value)
    }

    /// Removes what a [`Query`] addresses, and returns whether it was there. A block's name alone
    /// removes the block, and `DECAY:25` the whole table.
    ///
    /// ```
    /// let mut point = slha::Slha::parse("DECAY 25 0.004\n 0.75 2 5 -5\n 0.25 2 24 -24\n")?;
    /// assert!(point.remove("DECAY:25")?);
    /// assert!(point.decays().table(25).is_none());
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn remove(&mut self, query: impl AsRef<str>) -> Result<bool> {
        Query::parse(query.as_ref())?.remove(self)
    }
}

impl Query {
    /// See [`Document::get`].
    pub fn get(&self, document: &Document) -> Result<Option<Value>> {
        let Some(resolved) = self.resolve_if_present(document)? else { return Ok(None) };
        match resolved.suffix {
            Some(suffix) => suffix.get(document, &resolved.address, resolved.particle, &self.text),
            None => resolved.address.get(document, &self.text),
        }
    }

    /// See [`Document::set`].
    pub fn set(&self, document: &mut Document, value: impl Into<NewValue>) -> Result<()> {
        let mut value = value.into().0;
        document.guarded(|document| {
            let Resolved { address, suffix, mut warnings, .. } =
                self.resolve(document, Purpose::Edit)?;
            if let Some(suffix) = suffix {
                value = suffix.value_for(&value, &address, &self.text)?;
            }
            // They are about the document as it was, and count only if the edit is made.
            warnings.extend(edit_warnings_for(document, &address, &value, &self.text)?);
            address.set(document, &value, &self.text)?;
            document.store.warn_all(warnings);
            Ok(())
        })
    }

    /// See [`Document::remove`].
    pub fn remove(&self, document: &mut Document) -> Result<bool> {
        document.guarded(|document| {
            let Resolved { address, suffix, warnings, .. } =
                self.resolve(document, Purpose::Removal)?;
            if suffix.is_some() {
                return Err(Error::bad_edit(format!(
                    "`{self}` is calculated from another value, and is not in the file itself; \
                     remove that value instead"
                )));
            }
            let was_there = address.remove(document, &self.text)?;
            document.store.warn_all(warnings);
            Ok(was_there)
        })
    }
}
