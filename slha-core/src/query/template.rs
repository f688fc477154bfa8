//! Lists and fills the placeholders of a template.

use std::ops::Range;

use hashbrown::HashSet;

use crate::decays::edit::check_width;
use crate::diagnostic::error::{Error, Result};
use crate::edit::rows::draft_row;
use crate::read::reader::Reader;
use crate::store::body::{Draft, Line};
use crate::store::document::Document;
use crate::store::numbers::{self, Look};
use crate::store::rows::{Located, Place};
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Entry;
use crate::syntax::header::{BlockHeader, DecayHeader};
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::placeholder::{self, Placeholder};
use crate::text::value::Given;
use crate::text::{chars, format, number};
use crate::write::writer::Writer;

/// Whether a line has anything but numbers before its comment.
#[inline]
fn may_be_open(line: &[u8]) -> bool {
    let data = &line[..memchr::memchr(b'#', line).unwrap_or(line.len())];
    let is_exponent = |at: usize| {
        b"eEdD".contains(&data[at]) && at > 0 && matches!(data[at - 1], b'0'..=b'9' | b'.')
    };
    (0..data.len()).any(|at| data[at].is_ascii_alphabetic() && !is_exponent(at))
}

impl Document {
    /// The names of a template's placeholders in the file's order, each once. They are marked, as
    /// `%MSQ%`, `{{MLSP}}` and `$(GX)` are, or are bare words where a number belongs.
    ///
    /// ```
    /// let mut card = slha::Slha::parse("BLOCK MASS\n 1000001 %MSQ%\n 1000002 %MSQ%\n")?;
    /// assert_eq!(card.placeholders(), ["MSQ"]);
    /// card.set("MSQ", 1500.0)?;
    /// assert_eq!(card.pole_mass(1000002), Some(1500.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
    #[inline]
    pub fn placeholders(&self) -> Vec<String> {
        let (mut names, mut seen) = (Vec::new(), HashSet::new());
        self.each_open_line(None, &mut |_, _, open| {
            for Placeholder { name, .. } in open {
                if seen.insert(name.to_string()) {
                    names.push(name.to_string());
                }
            }
        });
        names
    }

    #[inline]
    pub(super) fn places_of(&self, name: &str) -> Vec<Place> {
        self.lines_with(name).iter().map(|(id, line, _)| (*id, line.index)).collect()
    }

    /// As it first stands in the file.
    #[inline]
    pub(super) fn placeholder_text(&self, name: &str) -> Option<String> {
        let mut text = None;
        self.each_open_line(None, &mut |_, line, open| {
            if let (None, Some(own)) = (&text, open.iter().find(|own| own.name == name)) {
                text = Some(chars::decode(&line.text[own.span.clone()]).into_owned());
            }
        });
        text
    }

    /// A word that is a placeholder in one row is one in all, even where a block may have text.
    #[inline]
    fn lines_with(&self, name: &str) -> Vec<(Id, Line<'_>, Vec<Range<usize>>)> {
        let find = |bare| {
            let mut found = Vec::new();
            self.each_open_line(bare, &mut |id, line, open| {
                let named = open.iter().filter(|own| own.name == name);
                let spans: Vec<_> = named.map(|own| own.span.clone()).collect();
                found.extend((!spans.is_empty()).then_some((id, line, spans)));
            });
            found
        };
        let found = find(None);
        let is_bare = found.iter().any(|(_, line, spans)| {
            spans.iter().any(|span| line.text[span.clone()] == *name.as_bytes())
        });
        if is_bare && !numbers::is_logical(name) { find(Some(name)) } else { found }
    }

    #[inline]
    fn each_open_line<'a>(
        &'a self,
        bare: Option<&str>,
        visit: &mut dyn FnMut(Id, Line<'a>, &[Placeholder<'_>]),
    ) {
        for (id, section) in self.store.sections.iter() {
            let mut has_numbers = None;
            for line in self.store.lines(id).filter(|line| may_be_open(line.text)) {
                let fields = Fields::split(line.text);
                // A lone tag such as `</slha>` is no row.
                if matches!(section.kind, Kind::Loose) && fields.len() < 2 {
                    continue;
                }
                let mut open = placeholder::all(&line.text[..fields.span(0..fields.len()).end]);
                if open.is_empty()
                    && let Some(span) = self.open_value(id, line, bare, &mut has_numbers)
                {
                    let span = span.start + usize::from(line.text[span.clone()].starts_with(b"-"))
                        ..span.end;
                    open.extend(
                        placeholder::name(&line.text[span.clone()])
                            .map(|name| Placeholder { span, name }),
                    );
                }
                if !open.is_empty() {
                    visit(id, line, &open);
                }
            }
        }
    }

    /// The line as a row or a width; none for other lines.
    #[inline]
    fn entry_of<'a>(&self, id: Id, line: Line<'a>) -> Option<Entry<'a>> {
        match self.store.sections[id].kind {
            Kind::Loose => None,
            Kind::Decay(_) if line.index == 0 => Some(DecayHeader::parse(line.text)?.width),
            _ if line.index == 0 || classify(line.text) != LineKind::Row => None,
            _ => Some(self.store.shape(id).parse(line.text)),
        }
    }

    /// Where a line has text in place of its number. `has_numbers` keeps the verdict on its block.
    #[inline]
    fn open_value(
        &self,
        id: Id,
        line: Line<'_>,
        bare: Option<&str>,
        has_numbers: &mut Option<bool>,
    ) -> Option<Range<usize>> {
        if let (Kind::Block(_), 0) = (&self.store.sections[id].kind, line.index) {
            let scale = BlockHeader::parse(line.text, self.defs())?.scale?;
            return scale.value.is_none().then_some(scale.span);
        }
        let entry = self
            .entry_of(id, line)
            .filter(|entry| entry.key.is_some() && entry.number.is_none())?;
        let word = entry.value_text().strip_prefix(b"-").unwrap_or(entry.value_text());
        let is_open = entry.fault.is_some()
            || bare.is_some_and(|bare| bare.as_bytes() == word)
                && !self.store.is_info(id)
                && numbers::look(&entry) != Look::Label
            || matches!(numbers::look(&entry), Look::Words | Look::Broken)
                && *has_numbers.get_or_insert_with(|| self.store.numbers(id).is_some());
        is_open.then(|| entry.fields.span(entry.value.clone()))
    }

    /// Fills every place or none.
    #[inline]
    pub(super) fn fill(&mut self, name: &str, value: &Given) -> Result<()> {
        let (mut changes, mut slips, mut guarded) = (Vec::new(), Vec::new(), None);
        for (id, line, spans) in self.lines_with(name) {
            let draft = self.filled(id, line, &spans, value).map_err(|error| {
                line.source_line().into_iter().fold(error.in_file(self.path()), Error::on_line)
            })?;
            changes.push(((id, line.index), draft));
            // One warning for each block will do.
            if let (Some(entry), Shape::Free | Shape::Members(_)) =
                (self.entry_of(id, line), self.store.shape(id))
                && guarded.replace(id) != Some(id)
            {
                slips.extend(self.text_for_number(
                    Some(id),
                    Some(&Located { section: id, line, entry }),
                    value,
                ));
            }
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
        slips.into_iter().for_each(|slip| self.store.warn(slip));
        if moves_sections {
            return self.read_again();
        }
        for id in changed {
            self.store.reload_channels(id);
            let section = &self.store.sections[id];
            if let (Kind::Block(_), Some(head)) =
                (&section.kind, self.store.head_at(section.family, section.scale()))
            {
                self.refresh_all(head);
            }
        }
        Ok(())
    }

    #[inline]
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
    #[inline]
    fn read_again(&mut self) -> Result<()> {
        let (mut source, mut again) = (self.store.source.clone(), (self.blank)());
        source.text = Writer::new().full_precision(true).text(&self.store);
        Reader::without_limits().reread_source(&mut again, &source)?;
        self.values.copy_from_slice(&again.values);
        let old = std::mem::replace(&mut self.store, again.store);
        let new = &mut self.store;
        (new.warnings, new.omitted_warnings, new.overlaid_warnings) =
            (old.warnings, old.omitted_warnings, old.overlaid_warnings);
        (new.edit_warnings, new.is_edited) = (old.edit_warnings, true);
        Ok(())
    }
}

/// Whether an operator stands beside the span with a blank between, as in `-2 * %M%`.
#[inline]
fn is_operand(line: &[u8], span: &Range<usize>) -> bool {
    let is_operator = |byte: &u8| b"+-*/^".contains(byte);
    let (before, after) = (&line[..span.start], &line[span.end..]);
    let before = before.strip_suffix(b"-").or(before.strip_suffix(b"+")).unwrap_or(before);
    let follows = before.last().is_some_and(u8::is_ascii_whitespace)
        && before.trim_ascii_end().last().is_some_and(is_operator);
    let leads = after.first().is_some_and(u8::is_ascii_whitespace)
        && match after.trim_ascii_start() {
            // A sign belongs to the next number, and a last `/` ends a Fortran list.
            [b'+' | b'-', next, ..] if !next.is_ascii_whitespace() => false,
            [first, rest @ ..] => {
                is_operator(first) && !matches!(rest.trim_ascii_start(), [] | [b'#', ..])
            }
            [] => false,
        };
    follows || leads
}

/// The line with the value in each span, if that leaves numbers there or other placeholders.
#[inline]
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
