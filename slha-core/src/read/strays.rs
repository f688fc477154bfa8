//! Finds the stray lines of a document, and the sections that its unread lines were meant for.

use crate::schema::key::Key;
use crate::store::Store;
use crate::store::body::Line;
use crate::store::sections::{Id, Kind};
use crate::store::strays::{Strays, UnreadLine};
use crate::store::unread::CROSS_SECTIONS;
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

/// Gives a line of this document for an owner.
fn unread_line(store: &Store) -> impl Fn(&Label, Line<'_>) -> UnreadLine {
    let path = store.source.path().map(Into::into);
    move |owner, line| UnreadLine {
        owner: owner.clone(),
        path: Option::clone(&path),
        number: line.number,
        text: line.text.to_vec(),
    }
}

/// The rows that do not have their section's layout.
pub fn bad_rows(store: &Store) -> Vec<UnreadLine> {
    let (unread_line, mut found) = (unread_line(store), Vec::new());
    for (id, _) in store.sections.iter().filter(|(id, _)| !store.may_have_other_columns(*id)) {
        let Some(owner) = owner(store, id) else { continue };
        let rows = store.rows(id).filter(|row| row.entry.key.is_none());
        let room = MOST_STRAYS - found.len();
        found.extend(rows.take(room).map(|row| unread_line(&owner, row.line)));
    }
    found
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
        let (mut strays, mut unread) = (Strays::default(), Vec::new());
        let unread_line = unread_line(store);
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
                        for owner in &owners {
                            unread.extend(
                                (unread.len() < MOST_STRAYS).then(|| unread_line(owner, line)),
                            );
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
                            unread.extend(
                                (unread.len() < MOST_STRAYS).then(|| unread_line(table, line)),
                            );
                        }
                        owners = meant;
                    }
                }
                if strays.lines.len() >= MOST_STRAYS {
                    return (strays, unread);
                }
            }
        }
        (strays, unread)
    }
}
