//! Fills the placeholders of a template.

use crate::decays::edit::check_width;
use crate::diagnostic::error::{Error, Result};
use crate::diagnostic::warning::WarningKind;
use crate::edit::rows::draft_row;
use crate::read::reader::Reader;
use crate::store::body::{Draft, Line};
use crate::store::document::Document;
use crate::store::rows::Located;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Entry;
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::placeholder::{self, is_operand};
use crate::text::value::Given;
use crate::text::{chars, format, number};
use crate::write::writer::Writer;
use std::ops::Range;

impl Document {
    /// Fills every place or none.
    pub(super) fn fill_placeholder(&mut self, name: &str, value: &Given) -> Result<()> {
        let (mut changes, mut warnings, mut guarded) = (Vec::new(), Vec::new(), None);
        for (id, line, spans) in self.lines_with(name) {
            let draft = self
                .filled(id, line, &spans, value)
                .map_err(|error| error.in_file(self.path()).on_line(line.source_line()))?;
            changes.push(((id, line.index), draft));
            // One warning for each block will do.
            if let (Some(entry), Shape::Free | Shape::Members(_)) =
                (self.entry_of(id, line), self.store.shape(id))
                && guarded.replace(id) != Some(id)
            {
                warnings.extend(self.text_for_number(
                    Some(id),
                    Some(&Located { section: id, line, entry }),
                    value,
                ));
            }
        }
        // Beside a marked placeholder, the bare word may be a label.
        let filled: Vec<_> = changes.iter().map(|(place, _)| *place).collect();
        let bare = if placeholder::is_logical(name) {
            Vec::new()
        } else {
            self.lines_naming(name, Some(name))
        };
        let mut filled = filled.iter().peekable();
        if let Some(&(_, line, _)) =
            bare.iter().find(|(id, line, _)| filled.next_if_eq(&&(*id, line.index)).is_none())
        {
            let message = format!(
                "`{name}` has no marks here (such as % on each side), and stays text; write \
                 `%{name}%` to have it filled"
            );
            warnings.push(self.store.warning_at(WarningKind::StaleValue, line, message));
        }
        let (mut changed, mut moves_sections) = (Vec::new(), false);
        for ((id, index), draft) in changes {
            self.store.replace_line(id, index, &draft);
            moves_sections |= match self.store.sections[id].kind {
                Kind::Loose => true,
                Kind::Decay(_) => false,
                _ => index == 0,
            };
            if changed.last() != Some(&id) {
                changed.push(id);
            }
        }
        self.store.warn_all(warnings);
        if moves_sections {
            return self.read_again();
        }
        for id in changed {
            self.store.reload_channels(id);
            let section = &self.store.sections[id];
            if let (Kind::Block(_), Some(head)) =
                (&section.kind, self.store.head_at(section.block_id, section.scale()))
            {
                self.refresh_all(head);
            }
        }
        Ok(())
    }

    fn filled(
        &self,
        id: Id,
        line: Line<'_>,
        spans: &[Range<usize>],
        value: &Given,
    ) -> Result<Draft> {
        let (shape, given) = (self.store.shape(id), Draft::given(value, &self.store.source)?);
        if !matches!(shape, Shape::Info) && spans.iter().any(|span| is_operand(line.text, span)) {
            return Err(Error::bad_edit(
                "the placeholder stands in an expression, of which programs would read only the first number"
                    .to_owned(),
            ));
        }
        let is_whole_value = |entry: &Entry<'_>| {
            entry.key.is_some() && *spans == [entry.fields.span(entry.value.clone())]
        };
        match self.entry_of(id, line).filter(is_whole_value) {
            Some(width) if line.index == 0 => {
                check_width(&given)?;
                Ok(line.to_draft().with_value(&width, &given.with_safe_numbers()))
            }
            Some(entry) => {
                let key = entry.key.clone().unwrap_or_default();
                draft_row(shape, Some(&Located { section: id, line, entry }), &key, &given)
            }
            None => {
                // It may be a key, or part of a number as in `-%M%`, so it gets its plainest form.
                let plain = match value {
                    Given::Real(real) => Draft::from_text(format::shortest(*real).as_bytes()),
                    _ => given,
                };
                spliced(
                    line.text,
                    spans,
                    &plain.with_safe_numbers().text,
                    matches!(shape, Shape::Info),
                )
            }
        }
    }

    /// A filled header may start a section, or join two.
    fn read_again(&mut self) -> Result<()> {
        let (mut source, mut again) = (self.store.source.clone(), (self.blank)());
        source.replace_text(Writer::new().full_precision(true).text(&self.store));
        Reader::without_limits().reread_source(&mut again, &source)?;
        self.values.copy_from_slice(&again.values);
        let old = std::mem::replace(&mut self.store, again.store);
        let new = &mut self.store;
        (new.warnings, new.omitted_warnings, new.overlaid_warnings) =
            (old.warnings, old.omitted_warnings, old.overlaid_warnings);
        (new.edit_warnings, new.is_edited, new.is_strict) =
            (old.edit_warnings, true, old.is_strict);
        Ok(())
    }
}

/// The line with the value in each span, if that leaves numbers there or other placeholders.
fn spliced(line: &[u8], spans: &[Range<usize>], value: &[u8], is_text: bool) -> Result<Draft> {
    let (mut text, mut parts, mut copied) = (Vec::new(), Vec::new(), 0);
    for span in spans {
        text.extend_from_slice(&line[copied..span.start]);
        // `-%M%` of a negative value is positive.
        let has_sign = matches!(text[..], [b'-' | b'+'] | [.., b' ' | b'\t' | b'=', b'-' | b'+']);
        let value = match value.strip_prefix(b"-").filter(|_| has_sign) {
            Some(size) if text.pop() == Some(b'-') => size,
            _ => value.strip_prefix(b"+").filter(|_| has_sign).unwrap_or(value),
        };
        parts.push(text.len()..text.len() + value.len());
        text.extend_from_slice(value);
        copied = span.end;
    }
    text.extend_from_slice(&line[copied..]);
    let fields = Fields::split(&text);
    for index in (0..fields.len()).filter(|_| !is_text) {
        let (span, field) = (fields.span(index..index + 1), fields.get(index));
        let next = parts.partition_point(|part| part.end <= span.start);
        let is_new = parts.get(next).is_some_and(|part| part.start < span.end);
        let number = field.rsplit(|&byte| byte == b'=').next().unwrap_or(field);
        // Fortran would take the sum `100.5+5` for 100.5E+5.
        let is_sum =
            number.array_windows().any(|pair| matches!(pair, [b'0'..=b'9' | b'.', b'+' | b'-']));
        if is_new
            && (is_sum || number::real(number).is_none() && placeholder::all(field).is_empty())
        {
            return Err(Error::bad_edit(format!(
                "the value would give {}, which is not a number",
                chars::quoted(field)
            )));
        }
    }
    Ok(Draft::from_text(&text))
}
