//! From the stored structure to SLHA text. No text in it can make a line or hide a value.

use crate::diagnostic::error::{Error, Result};
use crate::edit::draft;
use crate::json::export::stored_shape;
use crate::json::model::{FORMAT, Field, File, Row, Section};
use crate::store::Store;
use crate::store::body::Draft;
use crate::syntax::header::{BlockHeader, DecayHeader, ProcessHeader};
use crate::syntax::line::{LineKind, UNREAD_MARK, classify, is_end_mark};
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::fields::Fields;

pub fn import(file: &File, store: &Store) -> Result<Vec<u8>> {
    if file.slha_format != FORMAT {
        let message =
            format!("this has slha_format {}, and this release reads {FORMAT}", file.slha_format);
        return Err(Error::bad_edit(message));
    }
    let mut out = Import { store, text: Vec::new(), has_section: false };
    for (number, section) in (1..).zip(&file.sections) {
        out.section(section)
            .map_err(|error| Error::bad_edit(format!("section {number}: {}", error.message())))?;
    }
    Ok(out.text)
}

fn refuse<T>(text: &[u8], cause: &str) -> Result<T> {
    Err(Error::bad_edit(format!("{} {cause}", chars::quoted(text.trim_ascii()))))
}

fn data(text: &str) -> Result<Draft> {
    let has_comment = Fields::split_text(text.as_bytes())
        .comment_start
        .and(Fields::split(text.as_bytes()).comment_start);
    if text.contains(['\n', '\r']) || has_comment.is_some() {
        refuse(text.as_bytes(), "has a line break or a `#`")
    } else {
        Ok(Draft::from_text(text.as_bytes()))
    }
}

fn field(value: &Field) -> Result<Draft> {
    match value {
        Field::Integer(integer) => Ok(Draft::integer(*integer)),
        Field::Real(real) => Ok(Draft::real(*real)),
        Field::Text(text) => data(text),
        Field::Several(values) => {
            Ok(Draft::joined(values.iter().map(field).collect::<Result<Vec<_>>>()?))
        }
    }
}

struct Import<'a> {
    store: &'a Store,
    text: Vec<u8>,
    has_section: bool,
}

impl Import<'_> {
    fn line(&mut self, fields: &[u8], comment: Option<&String>) {
        self.text.extend_from_slice(fields);
        if let Some(comment) = comment {
            self.text.extend_from_slice(b" # ");
            self.text.extend(draft::comment(comment, &self.store.source));
        }
        self.text.push(b'\n');
    }

    fn section(&mut self, section: &Section) -> Result<()> {
        let joined = |parts: Vec<Result<Draft>>| -> Result<Vec<u8>> {
            Ok(Draft::joined(parts.into_iter().collect::<Result<Vec<_>>>()?).text)
        };
        let integer = |&code: &i32| Ok(Draft::integer(code));
        let (header, shape, comment, rows) = match section {
            Section::Text { lines } => {
                for line in lines.iter().flat_map(|line| line.split(['\n', '\r'])) {
                    let is_safe = classify(line.as_bytes()) == LineKind::Empty
                        || self.has_section && is_end_mark(line.as_bytes());
                    let mark = if is_safe { "" } else { UNREAD_MARK };
                    self.line(format!("{mark}{}", line.trim_start()).as_bytes(), None);
                }
                return Ok(());
            }
            Section::Block { name, arguments, scale, comment, rows } => {
                let mut parts = vec![data("BLOCK"), data(name)];
                parts.extend(arguments.iter().map(|argument| data(argument)));
                parts.extend(scale.iter().flat_map(|scale| [data("Q="), field(scale)]));
                let line = joined(parts)?;
                let header = BlockHeader::parse(&line, self.store.defs)
                    .filter(|h| h.fields.get(1) == name.as_bytes());
                let shape = header.map(|h| {
                    h.declared.map_or(Shape::Free, |block| stored_shape(self.store, block))
                });
                (line, shape, comment, rows)
            }
            Section::Decay { one_loop, tag, parent, width, comment, rows } => {
                let mut parts = vec![data(if *one_loop { "DECAY1L" } else { "DECAY" })];
                parts.extend(
                    tag.iter()
                        .map(|tag| data(tag))
                        .chain([integer(parent)])
                        .chain(width.iter().map(field)),
                );
                let line = joined(parts)?;
                let shape = DecayHeader::parse(&line)
                    .filter(|header| header.parent == *parent)
                    .map(|_| Shape::Channel);
                (line, shape, comment, rows)
            }
            Section::Process { energy, beams, final_state, comment, rows } => {
                let mut parts = vec![data("XSECTION"), field(energy)];
                parts.extend(
                    beams.iter().chain(&[final_state.len() as i32]).chain(final_state).map(integer),
                );
                let line = joined(parts)?;
                let header = ProcessHeader::parse(&line)
                    .filter(|header| header.final_state[..] == final_state[..]);
                let shape = header.map(|_| Shape::CrossSection);
                (line, shape, comment, rows)
            }
        };
        let Some(shape) = shape else { return refuse(&header, "is no header") };
        self.line(&header, comment.as_ref());
        self.has_section = true;
        rows.iter().try_for_each(|row| self.row(shape, row))
    }

    fn row(&mut self, shape: Shape, row: &Row) -> Result<()> {
        let value = row.value.as_ref().map(field).transpose()?;
        let draft = match (&row.text, &row.key, value) {
            (None, None, None) => {
                self.line(b"", row.comment.as_ref());
                return Ok(());
            }
            (None, key, value) => Draft::row(
                shape,
                key.as_deref().unwrap_or_default(),
                value.unwrap_or_default(),
                &[],
            ),
            (Some(text), _, None) => data(text)?.indented(),
            // Whoever edits the value need not edit the text too.
            (Some(text), _, Some(value)) => {
                let draft = data(text)?.indented();
                draft.clone().with_value(&shape.parse(&draft.text), &value)
            }
        };
        let entry = shape.parse(&draft.text);
        if classify(&draft.text) != LineKind::Row
            || row.key.is_some() && entry.key.as_deref() != row.key.as_deref()
        {
            return refuse(&draft.text, "would not be read as a row with its key");
        }
        self.line(&draft.text, row.comment.as_ref());
        Ok(())
    }
}
