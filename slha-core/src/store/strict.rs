//! A strict document refuses the edits that another would warn of.

use crate::diagnostic::error::{Error, Result};
use crate::diagnostic::warning::Warning;
use crate::store::Store;
use crate::store::document::Document;

type Checkpoint = Box<(Store, Vec<f64>)>;

impl Document {
    /// Makes an edit that would warn an error, or a warning again. A document from a
    /// [strict reader](crate::Reader::strict) starts out strict.
    ///
    /// A method that returns a `Result` then refuses such an edit, and changes nothing. The others
    /// cannot refuse, and branching ratios may not add up between two edits. So those edits are
    /// made, and a write to a file or a stream fails while there are
    /// [`edit_warnings`](Self::edit_warnings).
    ///
    /// ```
    /// let mut card = slha::Slha::parse("BLOCK MASS\n 6 173 # MT\n")?;
    /// card.set_strict(true);
    /// assert!(card.set("MTOP", 172.5).is_err() && card.block("MTOP").is_none());
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn set_strict(&mut self, strict: bool) {
        self.store.is_strict = strict;
    }

    /// Runs an edit, and takes it back if it warns and the document is strict.
    pub(crate) fn guarded<T>(
        &mut self,
        edit: impl FnOnce(&mut Document) -> Result<T>,
    ) -> Result<T> {
        let checkpoint = self.checkpoint();
        let outcome = edit(self);
        self.refuse_warned(checkpoint).and(outcome)
    }

    /// A copy to go back to, if the document is strict. It is lenient until [`Self::refuse_warned`],
    /// so that an edit within this one makes no copy of its own.
    pub(crate) fn checkpoint(&mut self) -> Option<Checkpoint> {
        let checkpoint =
            self.store.is_strict.then(|| Box::new((self.store.clone(), self.values.to_vec())));
        self.store.is_strict = false;
        checkpoint
    }

    /// Goes back to the checkpoint if there is a warning that it did not have.
    pub(crate) fn refuse_warned(&mut self, checkpoint: Option<Checkpoint>) -> Result<()> {
        let Some(checkpoint) = checkpoint else { return Ok(()) };
        let (store, values) = *checkpoint;
        self.store.is_strict = true;
        let is_new = |warning: &&Warning| {
            !warning.kind.is_about_ratios()
                && !warning.kind.is_note()
                && !store.edit_warnings.contains(warning)
        };
        let Some(warning) = self.store.edit_warnings.iter().find(is_new) else { return Ok(()) };
        let error = Error::strictly(warning, "the edit is refused");
        self.values.copy_from_slice(&values);
        self.store = store;
        Err(error)
    }

    /// Fails if the document is strict, and an edit has left a warning.
    #[doc(hidden)]
    pub fn check_writable(&self) -> Result<()> {
        match self.store.edit_warnings.iter().find(|warning| !warning.kind.is_note()) {
            Some(warning) if self.store.is_strict => {
                Err(Error::strictly(warning, "nothing is written"))
            }
            _ => Ok(()),
        }
    }
}
