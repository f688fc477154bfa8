//! Finds the stray lines of a document, and the sections that its unread lines were meant for.

use std::path::Path;
use std::sync::Arc;

use crate::schema::key::Key;
use crate::store::Store;
use crate::store::rows::Located;
use crate::store::sections::{Id, Kind};
use crate::store::strays::{Strays, UnreadLine};
use crate::store::unread::CROSS_SECTIONS;
use crate::syntax::entry::Fault;
use crate::syntax::header::{Label, decay_label};
use crate::syntax::line::{Keyword, LineKind, classify, is_end_mark};
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::{chars, number};

/// A file with more is junk, and has had its warnings.
const MOST_STRAYS: usize = 100_000;

fn is_table(label: &Label) -> bool {
    label.starts_with(b" ") && **label != *CROSS_SECTIONS
}

fn owner(store: &Store, id: Id) -> Option<Label> {
    let is_process = matches!(store.sections[id].kind, Kind::CrossSection);
    if is_process { Some(CROSS_SECTIONS.into()) } else { store.label(id) }
}

/// Collects the unread lines of one document.
struct Unread {
    path: Option<Arc<Path>>,
    lines: Vec<UnreadLine>,
}

impl Unread {
    fn new(store: &Store) -> Unread {
        Unread { path: store.source.path().map(Into::into), lines: Vec::new() }
    }

    fn add(&mut self, owner: &Label, number: usize, text: &[u8]) {
        if self.lines.len() < MOST_STRAYS {
            let (owner, path) = (owner.clone(), self.path.clone());
            self.lines.push(UnreadLine { owner, path, number, text: text.to_vec() });
        }
    }
}

/// The rows that do not have their section's layout, and those that follow another on its line.
pub fn bad_rows(store: &Store) -> Vec<UnreadLine> {
    let mut unread = Unread::new(store);
    for (id, _) in store.sections.iter().filter(|(id, _)| !store.may_have_other_columns(*id)) {
        let Some(owner) = owner(store, id) else { continue };
        for Located { line, entry, .. } in store.rows(id) {
            if entry.key.is_none() {
                unread.add(&owner, line.number, line.text);
            } else if let Some(Fault::ExtraValue(first)) = entry.fault {
                let rest = entry.fields.text(first..entry.fields.len());
                if store.shape(id).parse(rest).number.is_some() {
                    unread.add(&owner, line.number, rest);
                }
            }
        }
    }
    unread.lines
}

/// The sections that a broken header may have meant to start.
fn meant_by(line: &[u8]) -> Option<Vec<Label>> {
    let fields = Fields::split(line);
    let text = chars::visible(fields.text(0..fields.len())).to_ascii_uppercase();
    let mut words = text.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'-');
    let mut first = words.next()?;
    let keyword = match Keyword::parse(first).or_else(|| Keyword::resembling(first)) {
        Some(keyword) => keyword,
        // In a script, a header may follow the quotes that open a string.
        None => {
            first = words.find(|word| Keyword::parse(word).is_some())?;
            Keyword::parse(first)?
        }
    };
    let glued = first.strip_prefix(keyword.word().as_bytes());
    let names = glued.into_iter().chain(words).filter(|word| !word.is_empty()).take(2);
    Some(match keyword {
        Keyword::Block => names.map(Label::from_slice).collect(),
        Keyword::XSection => vec![CROSS_SECTIONS.into()],
        _ => names
            .filter_map(number::integer)
            .take(1)
            .map(|code| decay_label(keyword, b"", code))
            .collect(),
    })
}

impl Strays {
    /// Of a document that has just been read.
    pub fn find(store: &Store) -> (Strays, Vec<UnreadLine>) {
        let (mut strays, mut unread) = (Strays::default(), Unread::new(store));
        for (id, section) in store.sections.iter() {
            let mut owners: Vec<Label> = match section.kind {
                Kind::Loose => {
                    section.previous().and_then(|id| owner(store, id)).into_iter().collect()
                }
                Kind::Block(None) => store
                    .block_header(id)
                    .and_then(|header| header.hidden_name(store.defs))
                    .into_iter()
                    .collect(),
                _ => continue,
            };
            // After a line such as `Decay widths follow`, the rows may still be those of the section before.
            let mut last_named = owners.clone();
            if let (Kind::Block(_), [owner]) = (&section.kind, &owners[..]) {
                let header = store.header(id);
                unread.add(owner, header.number, header.text);
            }
            for line in store.lines(id).skip(usize::from(!matches!(section.kind, Kind::Loose))) {
                let mut add = |label: &Label, key| {
                    strays.lines.insert((label.clone(), key), (line.number, line.text.to_vec()));
                };
                match classify(line.text) {
                    LineKind::Empty => {}
                    LineKind::Row
                        if Shape::Free.parse(line.text).number.is_some()
                            || meant_by(line.text).is_none() =>
                    {
                        for owner in &last_named {
                            unread.add(owner, line.number, line.text);
                        }
                        for owner in &owners {
                            let shape = if is_table(owner) { Shape::Channel } else { Shape::Free };
                            if let Some(key) = shape.parse(line.text).key {
                                add(owner, shape.comparable(&key));
                                strays.with_rows.insert(owner.clone());
                            }
                        }
                    }
                    // Some programs read on past a bare `Block`.
                    _ if is_end_mark(line.text) => {}
                    _ => {
                        let Some(meant) = meant_by(line.text) else { continue };
                        for table in meant.iter().filter(|label| is_table(label)) {
                            add(table, Key::new());
                            unread.add(table, line.number, line.text);
                        }
                        if !meant.is_empty() {
                            last_named.clone_from(&meant);
                        }
                        owners = meant;
                    }
                }
                if strays.lines.len() >= MOST_STRAYS {
                    return (strays, unread.lines);
                }
            }
        }
        (strays, unread.lines)
    }
}
