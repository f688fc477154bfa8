//! Lines that we do not read as an entry, though another program may: those under a broken header,
//! those cut off from their section by a stray word, and those under `BLOCK MASS spectrum`.

use hashbrown::{HashMap, HashSet};

use crate::store::Store;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::{Key, Shape};
use crate::syntax::header::{DecayHeader, Label, decay_label};
use crate::syntax::line::{Keyword, LineKind, classify, is_end_mark};
use crate::text::fields::Fields;
use crate::text::{chars, number};

/// A file with more is junk, and has had its warnings.
const MOST_STRAYS: usize = 100_000;

#[derive(Clone, Debug, Default)]
pub struct Strays {
    /// The number and text of each line. A width has no key.
    lines: HashMap<(Label, Key), (usize, Vec<u8>)>,
    with_rows: HashSet<Label>,
}

fn is_table(label: &Label) -> bool {
    label.starts_with(b" ")
}

/// The sections that a broken header may have meant to start.
fn meant_by(line: &[u8]) -> Option<Vec<Label>> {
    let fields = Fields::split(line);
    let text = chars::visible(fields.text(0..fields.len())).to_ascii_uppercase();
    let mut words = text.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'-');
    let first = words.next()?;
    let keyword = Keyword::parse(first).or_else(|| Keyword::resembling(first))?;
    let glued = first.strip_prefix(keyword.word().as_bytes());
    let names = glued.into_iter().chain(words).filter(|word| !word.is_empty()).take(2);
    Some(match keyword {
        Keyword::Block => names.map(Label::from_slice).collect(),
        Keyword::XSection => Vec::new(),
        _ => names
            .filter_map(number::integer)
            .take(1)
            .map(|code| decay_label(keyword, b"", code))
            .collect(),
    })
}

impl Strays {
    /// Of a document that has just been read.
    pub fn find(store: &Store) -> Strays {
        let mut strays = Strays::default();
        for (id, section) in store.sections.iter() {
            let mut owners: Vec<Label> = match section.kind {
                Kind::Loose => {
                    section.previous().and_then(|id| store.label(id)).into_iter().collect()
                }
                Kind::Block(None) => store
                    .block_header(id)
                    .and_then(|header| header.hidden_name(store.tables))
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
                    LineKind::Row => {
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
                        meant
                            .iter()
                            .filter(|label| is_table(label))
                            .for_each(|label| add(label, Key::new()));
                        owners = meant;
                    }
                }
                if strays.lines.len() >= MOST_STRAYS {
                    return strays;
                }
            }
        }
        strays
    }
}

impl Store {
    /// Of a block or decay table.
    fn label(&self, id: Id) -> Option<Label> {
        match self.sections[id].kind {
            Kind::Block(_) => Some(self.block_header(id)?.label),
            Kind::Decay(_) => {
                let header = DecayHeader::parse(self.header(id).text)?;
                Some(decay_label(header.keyword, header.tag, header.parent))
            }
            Kind::Loose | Kind::CrossSection => None,
        }
    }

    /// The number and text of a line that another program may take for this entry.
    #[inline]
    pub fn stray(&self, id: Id, key: &[i32]) -> Option<&(usize, Vec<u8>)> {
        let strays = self.strays.as_ref()?;
        strays.lines.get(&(self.label(id)?, self.shape(id).comparable(key)))
    }

    pub fn has_stray_rows(&self, id: Id) -> bool {
        self.strays
            .as_ref()
            .is_some_and(|strays| self.label(id).is_some_and(|own| strays.with_rows.contains(&own)))
    }
}
