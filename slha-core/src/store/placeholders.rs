//! Finds the placeholders of a template: marked ones anywhere, and bare words where a number belongs.

use std::ops::Range;

use hashbrown::HashSet;

use crate::store::body::Line;
use crate::store::document::Document;
use crate::store::rows::Place;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Entry;
use crate::syntax::header::{BlockHeader, DecayHeader};
use crate::syntax::line::{LineKind, classify};
use crate::text::chars;
use crate::text::fields::Fields;
use crate::text::placeholder::{self, Placeholder, ValueGuess};

/// Whether a line has anything but numbers before its comment.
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

    pub(crate) fn places_of(&self, name: &str) -> Vec<Place> {
        self.lines_with(name).iter().map(|(id, line, _)| (*id, line.index)).collect()
    }

    /// As it first stands in the file.
    pub(crate) fn placeholder_text(&self, name: &str) -> Option<String> {
        let (_, line, spans) = self.lines_with(name).into_iter().next()?;
        Some(chars::decode(&line.text[spans[0].clone()]).into_owned())
    }

    /// Where a name is filled. Asking for a word makes it a placeholder wherever it is a value, even in
    /// a block that may have text, unless the template marks that name or the word is a logical.
    pub(crate) fn lines_with(&self, name: &str) -> Vec<(Id, Line<'_>, Vec<Range<usize>>)> {
        let found = self.lines_naming(name, None);
        let is_bare = found.iter().any(|(_, line, spans)| {
            spans.iter().any(|span| line.text[span.clone()] == *name.as_bytes())
        });
        if found.is_empty() || is_bare && !placeholder::is_logical(name) {
            self.lines_naming(name, Some(name))
        } else {
            found
        }
    }

    /// The lines with this placeholder, which a value that is the word `bare` counts as.
    pub(crate) fn lines_naming(
        &self,
        name: &str,
        bare: Option<&str>,
    ) -> Vec<(Id, Line<'_>, Vec<Range<usize>>)> {
        let mut found = Vec::new();
        self.each_open_line(bare, &mut |id, line, open| {
            let named = open.iter().filter(|placeholder| placeholder.name == name);
            let spans: Vec<_> = named.map(|placeholder| placeholder.span.clone()).collect();
            found.extend((!spans.is_empty()).then_some((id, line, spans)));
        });
        found
    }

    pub(crate) fn each_open_line<'a>(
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
    pub(crate) fn entry_of<'a>(&self, id: Id, line: Line<'a>) -> Option<Entry<'a>> {
        match self.store.sections[id].kind {
            Kind::Loose => None,
            Kind::Decay(_) if line.index == 0 => Some(DecayHeader::parse(line.text)?.width),
            _ if line.index == 0 || classify(line.text) != LineKind::Row => None,
            _ => Some(self.store.shape(id).parse(line.text)),
        }
    }

    /// Where a line has text in place of its number. `has_numbers` keeps the verdict on its block.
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
            || bare.is_some_and(|bare| bare.as_bytes() == word) && !self.store.is_info(id)
            || matches!(entry.guess(), Some(ValueGuess::Words | ValueGuess::Broken))
                && *has_numbers.get_or_insert_with(|| self.store.numeric_layout(id).is_some());
        is_open.then(|| entry.fields.span(entry.value.clone()))
    }
}
