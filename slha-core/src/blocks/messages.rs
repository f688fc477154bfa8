//! What the program that wrote the file says of the point, as in SPINFO 3 and 4.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::Message;
use crate::store::document::Document;

pub struct ProgramMessage {
    /// The program's own words.
    pub text: String,
    pub warning: Warning,
}

impl Document {
    /// One for each row in which a program rejects the point.
    #[doc(hidden)]
    pub fn program_errors(&self) -> Vec<ProgramMessage> {
        self.program_messages(Message::Error, "rejects the point")
    }

    pub(crate) fn program_warnings(&self) -> Vec<ProgramMessage> {
        self.program_messages(Message::Warning, "warns")
    }

    fn program_messages(&self, kind: Message, verb: &str) -> Vec<ProgramMessage> {
        let (store, mut found) = (&self.store, Vec::new());
        for block in self.blocks() {
            let Some(def) = store.def(block.id()) else { continue };
            let members = def.members.iter().filter(|member| member.message == kind);
            for key in members.filter_map(|member| member.text_key()) {
                let rows = store
                    .merged_rows(block.id())
                    .filter(|row| row.entry.key.as_deref() == Some(&[key]));
                found.extend(rows.map(|row| {
                    let text = row.entry.message().into_owned();
                    let message = format!("the program in {} {verb}: {text}", def.header);
                    ProgramMessage {
                        text,
                        warning: store.warning_at(WarningKind::NextProgram, row.line, message),
                    }
                }));
            }
        }
        found
    }
}
