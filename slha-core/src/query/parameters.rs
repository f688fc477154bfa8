//! Finds a parameter by the name in its row's comment, or a placeholder by its own.

use std::borrow::Cow;

use crate::blocks::block::Block;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::query::address::Address;
use crate::query::decay::{Daughters, DecayAddress};
use crate::query::named::{Named, Part};
use crate::query::row::OneRow;
use crate::query::target::Target;
use crate::schema::key::Key;
use crate::store::block_id::BlockId;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::rows::Place;
use crate::store::sections::{Id, Kind};
use crate::syntax::comment::{self, NamePart};
use crate::syntax::header::DecayHeader;
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::scale::{NEAR_SCALE, is_within};

use crate::text::{chars, placeholder};

/// More would not be read.
const MOST_LISTED: usize = 12;

pub struct Search<'a> {
    pub name: &'a str,
    /// The name without its marks, if it was typed as a placeholder.
    pub marked: Option<&'a str>,
    /// The one block to look in.
    pub block_id: Option<BlockId>,
    pub scale: Option<f64>,
    pub any_case: bool,
    /// Whether a value that is this very word counts as a placeholder, as it does for an edit.
    pub fills_words: bool,
}

pub struct Parameter {
    pub address: Address<'static>,
    /// The row or width that has the name; none for a placeholder.
    pub mention: Option<Mention>,
}

/// A line that has the name.
pub struct Mention {
    /// The block's head, or the table.
    pub owner: Id,
    place: Place,
    pub key: Key,
    rank: Rank,
}

impl Mention {
    /// Whether the comment says more than the name, and so may say that it is something else.
    pub fn is_partial(&self) -> bool {
        matches!(self.rank.0, NamePart::WithRemark | NamePart::FirstWord)
    }

    pub fn has_other_case(&self) -> bool {
        self.rank.1
    }
}

/// How the line has the name, and whether in another case.
type Rank = (NamePart, bool);

/// Whether one is better in some way and worse in none.
fn outranks(a: Rank, b: Rank) -> bool {
    a != b && a.0 <= b.0 && a.1 <= b.1
}

fn comment_of(line: &[u8]) -> String {
    chars::decode(Fields::split(line).comment().unwrap_or_default()).into_owned()
}

/// Spares most lines the parser.
fn mentions(line: &[u8], name: &str) -> bool {
    let comment = &line[memchr::memchr2(b'#', b'!', line).unwrap_or(line.len())..];
    !name.is_ascii()
        || comment.windows(name.len()).any(|word| word.eq_ignore_ascii_case(name.as_bytes()))
}

impl Document {
    /// Calls `visit` with each name that a row or a width has, in the lines that may have `wanted`.
    pub(super) fn each_name(
        &self,
        wanted: Option<&str>,
        visit: &mut dyn FnMut(Id, Place, &str, NamePart),
    ) {
        let store = &self.store;
        for (owner, section) in store.sections.iter().filter(|(_, section)| !section.superseded) {
            let is_table = matches!(section.kind, Kind::Decay(_));
            if !is_table && !matches!(section.kind, Kind::Block(_))
                || matches!(store.shape(owner), Shape::Info)
            {
                continue;
            }
            let is_masses =
                self.defs().masses.is_some() && section.declared() == self.defs().masses;
            for id in store.occurrences(owner).into_iter().filter(|&id| id == owner || !is_table) {
                for line in store.lines(id).take(if is_table { 1 } else { usize::MAX }) {
                    if !wanted.is_none_or(|name| mentions(line.text, name))
                        || !is_table && (line.index == 0 || classify(line.text) != LineKind::Row)
                    {
                        continue;
                    }
                    for (name, role) in comment::names(&comment_of(line.text)) {
                        // The first word of `gluino decays` does not name a width.
                        let role = match role {
                            NamePart::FirstWord | NamePart::BeforeColon if is_table => continue,
                            NamePart::BeforeColon if !is_masses => NamePart::FirstWord,
                            role => role,
                        };
                        visit(owner, (id, line.index), name, role);
                    }
                }
            }
        }
    }

    /// The best mentions, one for each entry: an entry at several scales has that of the last.
    fn mentions(&self, search: &Search<'_>) -> Vec<Mention> {
        let (store, mut all) = (&self.store, Vec::<Mention>::new());
        self.each_name(Some(search.name), &mut |owner, place, name, role| {
            let section = &store.sections[owner];
            let is_at_scale =
                |scale| section.scale().is_some_and(|given| is_within(NEAR_SCALE, scale, given));
            // `H0` is not the particle `h0`.
            let takes_any_case = || {
                search.any_case && !(self.is_about_particles(owner) && self.needs_exact_case(name))
            };
            let is_wanted = (name == search.name
                || name.eq_ignore_ascii_case(search.name) && takes_any_case())
                && search
                    .block_id
                    .map_or(role != NamePart::BeforeColon, |block_id| block_id == section.block_id)
                && search.scale.is_none_or(is_at_scale);
            let rank = (role, name != search.name);
            if !is_wanted || all.iter().any(|other| outranks(other.rank, rank)) {
                return;
            }
            let key = match section.kind {
                Kind::Decay(_) => Some(Key::new()),
                _ => store
                    .body(place.0)
                    .line(place.1)
                    .and_then(|line| store.shape(owner).parse(line.text).key),
            };
            let Some(key) = key else { return };
            all.retain(|other| {
                let is_same =
                    store.sections[other.owner].block_id == section.block_id && other.key == key;
                !outranks(rank, other.rank)
                    && !(is_same && (other.place.0 != place.0 || self.is_one_value(owner, &key)))
            });
            if all.len() <= MOST_LISTED {
                all.push(Mention { owner, place, key, rank });
            }
        });
        all
    }

    /// Whether it is a decay table, or a block whose keys are particles.
    pub(super) fn is_about_particles(&self, id: Id) -> bool {
        matches!(self.store.sections[id].kind, Kind::Decay(_))
            || self.store.def(id).is_some_and(|def| def.keyed_by_particle)
    }

    /// A warning at the row that a name was found in.
    pub(super) fn row_warning(
        &self,
        row: &Mention,
        message: impl FnOnce(String, String) -> String,
    ) -> Option<Warning> {
        let line = self.store.body(row.place.0).line(row.place.1)?;
        let message =
            message(self.address_text(row), chars::quoted(comment_of(line.text).as_bytes()));
        Some(self.store.warning_at(WarningKind::DoubtfulName, line, message))
    }

    /// Whether rows with this key override each other, and are not the lines of a list.
    fn is_one_value(&self, head: Id, key: &[i32]) -> bool {
        !key.is_empty() && matches!(self.store.shape(head), Shape::Members(_) | Shape::Free)
    }

    pub(super) fn find_parameter(&self, search: &Search<'_>) -> Result<Option<Parameter>> {
        let wanted = search.marked.unwrap_or(search.name);
        let is_anywhere = search.block_id.is_none() && search.scale.is_none();
        let mut open = if is_anywhere { self.placeholders() } else { Vec::new() };
        // A word that stands as a value is filled on request, even where it may be text. Reading it, or a
        // logical such as `T`, takes no name from a row.
        let is_word = || is_anywhere && !self.lines_with(wanted).is_empty();
        let outranks_rows =
            search.marked.is_some() || search.fills_words && !placeholder::is_logical(wanted);
        if outranks_rows && open.iter().all(|name| name != wanted) && is_word() {
            open.push(wanted.to_owned());
        }
        // A placeholder in just this spelling hides those in another case.
        let is_exact = open.iter().any(|name| name == wanted);
        open.retain(|name| {
            name == wanted || !is_exact && search.any_case && name.eq_ignore_ascii_case(wanted)
        });
        let mut rows = if search.marked.is_some() && !open.is_empty() {
            Vec::new()
        } else {
            self.mentions(search)
        };
        if let Some(name) = open.first() {
            let (rank, places) = ((NamePart::Name, !is_exact), self.places_of(name));
            rows.retain(|row| !outranks(rank, row.rank) && !places.contains(&row.place));
            if rows.iter().any(|row| outranks(row.rank, rank)) {
                open.clear();
            }
        }
        let placeholder = |name: &str| Parameter {
            address: Address::Placeholder(name.to_owned()),
            mention: None,
        };
        match (&rows[..], &open[..]) {
            ([], []) => Ok((!outranks_rows && is_word()).then(|| placeholder(wanted))),
            ([], [name]) => Ok(Some(placeholder(name))),
            ([row], []) => Ok(self
                .address_of(row, search.name)?
                .map(|address| Parameter { address, mention: rows.pop() })),
            _ => {
                let mut places: Vec<_> =
                    open.iter().map(|name| format!("the placeholder `%{name}%`")).collect();
                places.extend(rows.iter().take(MOST_LISTED).map(|row| self.describe(row)));
                let more = if rows.len() > MOST_LISTED { " and more" } else { "" };
                Err(self.ambiguity(format!(
                    "`{}` is ambiguous; it names {}{more}",
                    search.name,
                    places.join(", ")
                )))
            }
        }
    }

    pub(super) fn ambiguity(&self, message: String) -> Error {
        Error::new(ErrorKind::Ambiguous, message).in_file(self.path())
    }

    fn address_text(&self, row: &Mention) -> String {
        match DecayTable::new(self, row.owner) {
            Some(table) => table.address(),
            None => Block::new(self, row.owner).address(&row.key),
        }
    }

    pub(super) fn describe(&self, row: &Mention) -> String {
        let address = self.address_text(row);
        match self.store.body(row.place.0).line(row.place.1).and_then(|line| line.source_line()) {
            Some(line) => format!("{address} (line {line})"),
            None => address,
        }
    }

    fn address_of(&self, row: &Mention, name: &str) -> Result<Option<Address<'static>>> {
        let (store, head) = (&self.store, row.owner);
        if let Kind::Decay(_) = store.sections[head].kind {
            return Ok(DecayHeader::parse(store.header(head).text).map(|header| {
                let (keyword, tag, parent) =
                    (header.keyword, chars::decode(header.tag).into_owned(), header.parent);
                Address::Decay(DecayAddress { keyword, tag, parent, daughters: Daughters::None })
            }));
        }
        let same_key = store.find_entry(head, &row.key, Access::ByKey).1;
        let has_other_name = |line: &[u8]| {
            let comment = comment_of(line);
            let names = comment::names(&comment);
            !names.is_empty() && names.iter().all(|(other, _)| !other.eq_ignore_ascii_case(name))
        };
        // Copies of a block that different programs wrote have their own comments.
        let rival = same_key.iter().find(|other| {
            other.section == row.place.0
                && other.place() != row.place
                && (!self.is_one_value(head, &row.key) || has_other_name(other.line.text))
        });
        let is_found_by_key = same_key.iter().any(|other| other.place() == row.place);
        match (rival, store.shape(head)) {
            (Some(rival), Shape::Members(_)) => Err(self.ambiguity(format!(
                "`{name}` is {}, whose key is also that of the row {}; give each a key of its own",
                self.describe(row),
                chars::quoted(rival.line.text.trim_ascii())
            ))),
            (None, _) if is_found_by_key => {
                let block = Block::new(self, head);
                let arguments =
                    block.arguments().into_iter().map(|word| word.into_owned()).collect();
                let (name, part) = (block.name().into_owned(), Part::Key(row.key.clone()));
                let is_last = store.catalog.last(store.sections[head].block_id) == Some(head);
                let named =
                    Named { name, arguments, part, scale: block.scale().filter(|_| !is_last) };
                // A block without a scale has no address while a later one has a scale.
                let target = Target::find(Cow::Owned(named), self, "").ok();
                let target = target.filter(|target| target.near_head(self) == Some(head));
                Ok(Some(
                    target.map_or(Address::Row(OneRow { head, place: row.place }), Address::Entry),
                ))
            }
            _ => Ok(Some(Address::Row(OneRow { head, place: row.place }))),
        }
    }
}
