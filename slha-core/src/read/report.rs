//! The wording of warnings: the cause, what the reader made of it, and the mend.

use std::path::Path;
use std::sync::Arc;

use hashbrown::HashMap;

use crate::diagnostic::warning::{MOST_WARNINGS, Warning, WarningKind};
use crate::schema::key::Key;
use crate::store::Store;
use crate::store::sections::{Id, Kind};
use crate::store::source::Source;
use crate::syntax::columns;
use crate::syntax::entry::Fault;
use crate::syntax::header::Scale;
use crate::syntax::line::Keyword;
use crate::syntax::shape::Shape;
use crate::syntax::wording::describe;
use crate::text::chars::{self, quoted};
use crate::text::fields::Fields;
use crate::text::placeholder::{self, why_no_number};
use crate::text::scale::SeenScales;
use crate::text::{format, lines};

/// A line that is being warned of.
#[derive(Clone, Copy)]
pub struct At<'a> {
    pub fields: &'a Fields<'a>,
    pub line: usize,
}

pub struct Report {
    warnings: Vec<Warning>,
    omitted: usize,
}

impl Report {
    /// Takes an empty list for its memory.
    pub fn new(warnings: Vec<Warning>) -> Report {
        Report { warnings, omitted: 0 }
    }

    /// Counts a warning if there is no room for it, which saves wording it.
    fn omits(&mut self) -> bool {
        let is_full = self.warnings.len() >= MOST_WARNINGS;
        self.omitted += usize::from(is_full);
        is_full
    }

    fn add(&mut self, kind: WarningKind, at: At<'_>, field: usize, message: String) {
        if !self.omits() {
            let offset = at.fields.span(field..field + 1).start;
            self.warnings.push(Warning::new(kind, at.line, at.fields.line, offset, message));
        }
    }

    /// For a warning about the whole input, which is always kept and comes first on its line.
    fn add_first(&mut self, warning: Warning) {
        if self.omits() {
            self.warnings.pop();
        }
        self.warnings.insert(0, warning);
    }

    /// The warnings, and how many more there were.
    pub fn finish(mut self, path: Option<&Path>) -> (Vec<Warning>, usize) {
        if !self.warnings.is_empty() {
            let path: Option<Arc<Path>> = path.map(Arc::from);
            self.warnings.iter_mut().for_each(|warning| warning.path = path.clone());
            self.warnings.sort_by_key(Warning::line);
        }
        (self.warnings, self.omitted)
    }

    /// `header` is where the second spectrum's first header starts.
    pub fn joined_spectra(&mut self, source: &Source, header: usize) {
        let (before, rest) = source.text.split_at(header);
        let message = "a spectrum starts again here, and its entries override those before it; read \
                       joined spectra apart with `slha table --split`, `Points::split` or `split=True`";
        let line = source.lines_before + 1 + lines::count_endings(before);
        let text = &rest[..lines::first_line(rest).0];
        self.add_first(Warning::new(WarningKind::JoinedSpectra, line, text, 0, message.to_owned()));
    }

    pub fn repeated_slha(&mut self, line: usize) {
        let message = "this second <slha> is neither read nor changed, but other programs may read \
                       it; remove one of the two";
        self.add_first(Warning::new(
            WarningKind::RepeatedSlha,
            line,
            b"<slha>",
            0,
            message.to_owned(),
        ));
    }

    pub fn fault(&mut self, at: At<'_>, fault: Option<Fault>, shape: Shape) {
        let Some(fault) = fault.filter(|_| !self.omits()) else { return };
        let (kind, field, mut message) = describe(at.fields, fault, shape);
        if kind == WarningKind::NotANumber {
            message += "; the value is unset until then";
        }
        self.add(kind, at, field, message);
    }

    pub fn scale(&mut self, at: At<'_>, scale: &Scale) {
        let text = &at.fields.line[scale.span.clone()];
        let (kind, message) = match scale.value {
            None if text.is_empty() => {
                (WarningKind::MissingValue, "`Q=` has no value; add the scale".to_owned())
            }
            None if placeholder::is_request(text) => return,
            None => {
                let cause = why_no_number(text);
                (
                    WarningKind::NotANumber,
                    format!("the scale {cause}; the block has no scale until then"),
                )
            }
            Some(_) if scale.lacks_equals => {
                let message =
                    format!("{} is taken as the scale; write `Q=` before it", quoted(text));
                (WarningKind::BareScale, message)
            }
            Some(_) => return,
        };
        self.add(kind, at, scale.field, message);
    }

    pub fn bad_header(&mut self, at: At<'_>, keyword: Keyword) {
        let form = match keyword {
            Keyword::Block => "name [Q= scale]",
            Keyword::Decay | Keyword::Decay1L => "code width",
            Keyword::XSection => "energy beam1 beam2 count code...",
        };
        let word = keyword.word();
        let message = format!(
            "this header does not have the form `{word} {form}`, so it and the rows under it are \
             kept as text only, and their values are not read"
        );
        self.add(WarningKind::BadHeader, at, 1, message);
    }

    pub fn header_words(&mut self, at: At<'_>, field: usize) {
        let message = format!(
            "{} makes this another block than {}, so its values are not found under that name; \
             put `#` before it if it is a comment",
            quoted(at.fields.get(field)),
            quoted(at.fields.get(1))
        );
        self.add(WarningKind::HeaderWords, at, field, message);
    }

    pub fn unknown_line(&mut self, at: At<'_>) {
        let word = at.fields.get(0);
        let mend = match Keyword::resembling(&chars::visible(word)) {
            Some(keyword) => format!("did you mean `{}` and a blank?", keyword.word()),
            None if word.len() >= 7 && word.iter().all(|byte| b"<=>".contains(byte)) => {
                "resolve the merge conflict".to_owned()
            }
            None => "put `#` before it if it is a comment".to_owned(),
        };
        let message = format!(
            "{} starts no section (as BLOCK, DECAY and XSECTION do), so the lines from here to \
             the next header are kept as text only, and their values are not read; {mend}",
            quoted(word)
        );
        self.add(WarningKind::UnknownLine, at, 0, message);
    }

    pub fn repeated_section(&mut self, store: &Store, id: Id, earlier: Id) {
        if self.omits() {
            return;
        }
        let fields = Fields::split(store.header(id).text);
        let (section, first) = (&store.sections[id], store.sections[earlier].line);
        let (kind, message) = match section.kind {
            Kind::Decay(table) => (
                WarningKind::RepeatedTable,
                format!(
                    "particle {} already has a decay table on line {first}; this one replaces it, \
                     but other programs may take the first, so remove one",
                    table.parent
                ),
            ),
            _ => (
                WarningKind::RepeatedBlock,
                format!(
                    "block {} already occurs{} on line {first}; slha reads both, and takes the \
                     later value where they share a key, but other programs may read only one, \
                     so join the two",
                    quoted(fields.get(1)),
                    section
                        .scale()
                        .map_or(String::new(), |q| format!(" at Q = {}", format::shortest(q)))
                ),
            ),
        };
        self.add(kind, At { fields: &fields, line: section.line }, 1, message);
    }

    /// The slow, exact pass over a section in which a key seems to occur twice.
    pub fn repeated_keys(&mut self, store: &Store, id: Id) {
        let shape = store.shape(id);
        let (mut seen, mut scales) = (HashMap::new(), SeenScales::default());
        let Some(def) = store.def(id).filter(|_| !store.may_have_other_columns(id)) else { return };
        let is_single = |key: &Key| !def.key_may_repeat(key);
        for row in store.rows(id) {
            let Some(key) = row.entry.key.clone().filter(is_single) else { continue };
            let qualifiers = columns::hashable_qualifiers(&row.entry, shape.columns(), &mut scales);
            let first = seen.insert((key.clone(), qualifiers), row.line.number);
            let Some(first) = first.filter(|_| !self.omits()) else { continue };
            let spelt: Vec<String> = key.iter().map(i32::to_string).collect();
            let what = if spelt.is_empty() {
                "the value".to_owned()
            } else {
                format!("key {}", spelt.join(" "))
            };
            let message = format!(
                "{what} is already given on line {first}; the last value is the one that is \
                     used, so remove one of the lines"
            );
            let at = At { fields: &row.entry.fields, line: row.line.number };
            self.add(WarningKind::RepeatedKey, at, 0, message);
        }
    }
}
