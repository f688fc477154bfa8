//! The name and version of the program that wrote a document.

use std::path::Path;

use crate::diagnostic::error::{Error, Result};
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;

impl Document {
    /// Names the spectrum program, in SPINFO 1 and 2. A name that this replaces stays as a comment.
    ///
    /// # Errors
    /// [`BadEdit`](crate::ErrorKind::BadEdit) if a text is empty, or has a `#` or a line break.
    pub fn set_spectrum_program(&mut self, name: &str, version: &str) -> Result<()> {
        self.set_program([("spectrum_program", name), ("spectrum_version", version)])
    }

    /// Names the decay program, in DCINFO 1 and 2. A name that this replaces stays as a comment.
    ///
    /// # Errors
    /// As for [`set_spectrum_program`](Self::set_spectrum_program).
    pub fn set_decay_program(&mut self, name: &str, version: &str) -> Result<()> {
        self.set_program([("decay_program", name), ("decay_version", version)])
    }

    /// Names the program in SPINFO and writes a file (`SLHAWrite`).
    ///
    /// A decay program calls [`set_decay_program`](Self::set_decay_program) and
    /// [`write`](Self::write) instead.
    pub fn write_as(&mut self, path: impl AsRef<Path>, program: &str, version: &str) -> Result<()> {
        self.set_spectrum_program(program, version)?;
        self.write(path)
    }

    fn set_program(&mut self, entries: [(&str, &str); 2]) -> Result<()> {
        let mut changes = Vec::new();
        for (role, text) in entries {
            let no_role = || Error::bad_edit(format!("the schema has no `{role}` in [roles]"));
            let (block, key) = self.defs().role(role).ok_or_else(no_role)?;
            let rows =
                self.last_of(block).map(|head| self.store.find(head, &[key])).unwrap_or_default();
            let old: Vec<_> = rows.iter().map(|row| row.entry.message()).collect();
            let old = Some(old.join("; ")).filter(|old| !old.is_empty());
            changes.push((
                block,
                key,
                old,
                Draft::user_text(text, &self.store.source)?,
                text.trim(),
            ));
        }
        if changes.iter().all(|(_, _, old, _, new)| old.as_deref() == Some(new)) {
            return Ok(());
        }
        for (block, key, _, text, _) in &changes {
            let head = self.ensure_declared(*block);
            self.set_entry(head, &[*key], text, Access::Typed)?;
        }
        let replaced: Vec<&str> = changes.iter().filter_map(|change| change.2.as_deref()).collect();
        if !replaced.is_empty() {
            let head = self.ensure_declared(changes[0].0);
            self.store.push_comment_lines(head, &format!("formerly: {}", replaced.join(" ")));
        }
        Ok(())
    }
}
