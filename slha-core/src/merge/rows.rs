//! Lays the rows of one section over those of another.

use hashbrown::{HashMap, HashSet};
use smallvec::{SmallVec, smallvec};

use crate::diagnostic::warning::Warning;
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::rows::{Located, Place};
use crate::store::sections::Id;
use crate::store::{Store, free};
use crate::syntax::columns::{self, CROSS_SECTION, Qualifiers};
use crate::syntax::entry::Entry;
use crate::syntax::header::ProcessHeader;
use crate::syntax::members;
use crate::syntax::shape::Shape;
use crate::text::scale::SeenScales;

/// What the rows of one entry share.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Identity {
    Unread,
    /// Where a row's comment outranks its key.
    Slot(usize),
    Key(Key, Qualifiers),
}

/// The rows of one entry: those that are there, and those laid over them with their positions.
#[derive(Default)]
struct Group<'a> {
    old: Vec<Located<'a>>,
    new: Vec<Located<'a>>,
    positions: Vec<usize>,
}

/// What becomes of one new row.
#[derive(Clone, Default)]
struct Fate {
    replaces: SmallVec<[Place; 1]>,
    follows: SmallVec<[Id; 2]>,
}

struct Plan<'a> {
    store: &'a Store,
    head: Id,
    shape: Shape,
    fates: Vec<Fate>,
    unwanted: Vec<Place>,
    doubts: Vec<Warning>,
}

impl Document {
    #[inline]
    pub(crate) fn overlay_rows<'a>(&mut self, head: Id, rows: impl Iterator<Item = Located<'a>>) {
        let shape = self.store.shape(head);
        let mut plan = Plan {
            store: &self.store,
            head,
            shape,
            fates: Vec::new(),
            unwanted: Vec::new(),
            doubts: Vec::new(),
        };
        let (mut drafts, mut stale) = (Vec::new(), Vec::new());
        let rows = rows.inspect(|row| {
            drafts.push(self.adopt(row.line));
            stale.extend(row.entry.key.clone().filter(|key| self.store.stray(head, key).is_some()));
        });
        if let Shape::Channel = shape {
            plan.fates.extend(rows.map(|_| Fate { follows: smallvec![head], ..Fate::default() }));
        } else {
            let groups = plan.groups(rows);
            plan.fates.resize(drafts.len(), Fate::default());
            groups.iter().for_each(|(identity, group)| plan.decide(identity, group));
        }
        let Plan { fates, unwanted, mut doubts, .. } = plan;
        doubts.sort_by_key(Warning::line);
        doubts.into_iter().for_each(|doubt| self.store.warn(doubt));
        for (Fate { replaces, follows }, draft) in fates.into_iter().zip(drafts) {
            follows.into_iter().for_each(|id| _ = self.store.push_line(id, &draft));
            // A new line is laid out when it is written, but a replaced one stays as it is.
            let is_text = replaces.is_empty() || matches!(shape, Shape::Info);
            let draft = if is_text { draft } else { draft.with_safe_numbers() };
            replaces.into_iter().for_each(|place| self.store.replace_value(place, &draft));
        }
        self.store.remove_lines(&unwanted);
        stale.iter().for_each(|key| self.store.warn_of_stray(head, key));
        if let Shape::Members(block) = shape
            && block.def.named_by_comment
        {
            // The two documents may number the members differently.
            let mut slots = HashMap::new();
            let has_clash = self.store.merged_rows(head).any(|row| {
                let slot = members::slot_of(&row.entry, block);
                slots.insert(row.entry.key, slot).is_some_and(|other| other != slot)
            });
            if has_clash {
                self.renumber(head, block);
            }
        }
        self.refresh_all(head);
    }
}

impl<'a> Plan<'a> {
    #[inline]
    fn groups<'b: 'a>(
        &self,
        new: impl Iterator<Item = Located<'b>>,
    ) -> HashMap<Identity, Group<'a>> {
        let (store, mut scales) = (self.store, SeenScales::default());
        let mut identity = |entry: &Entry<'_>| match (&entry.key, self.shape) {
            (None, _) => Identity::Unread,
            (_, Shape::Members(block))
                if block.def.named_by_comment
                    && let Some(slot) = members::slot_of(entry, block) =>
            {
                Identity::Slot(slot)
            }
            (Some(key), shape) => Identity::Key(
                key.clone(),
                columns::hashable_qualifiers(entry, shape.columns(), &mut scales),
            ),
        };
        let mut groups = HashMap::<_, Group<'a>>::new();
        for (position, row) in new.enumerate() {
            let group = groups.entry(identity(&row.entry)).or_default();
            group.new.push(row);
            group.positions.push(position);
        }
        let sections = match self.shape {
            Shape::CrossSection => ProcessHeader::parse(store.header(self.head).text)
                .map(|process| store.sections_of_process(&process))
                .unwrap_or_default(),
            _ => store.occurrences(self.head).to_vec(),
        };
        // An old row also gives way to a new one that has the same entry under another key.
        let shared = |identity: &Identity| match identity {
            Identity::Key(key, qualifiers) => {
                Some(Identity::Key(store.def(self.head)?.shared_key(key)?, qualifiers.clone()))
            }
            _ => None,
        };
        let mut by_shared_key = HashMap::new();
        for (identity, group) in &groups {
            if let Some(shared) = shared(identity) {
                let latest =
                    by_shared_key.entry(shared).or_insert((group.positions[0], identity.clone()));
                if latest.0 < group.positions[0] {
                    *latest = (group.positions[0], identity.clone());
                }
            }
        }
        for row in sections.into_iter().flat_map(|id| store.rows(id)) {
            let exact = identity(&row.entry);
            let respelt = || Some(by_shared_key.get(&shared(&exact)?)?.1.clone());
            let found = if groups.contains_key(&exact) { Some(exact) } else { respelt() };
            if let Some(group) = found.and_then(|identity| groups.get_mut(&identity)) {
                group.old.push(row);
            }
        }
        groups
    }

    #[inline]
    fn decide(&mut self, identity: &Identity, group: &Group<'a>) {
        let def = self.store.def(self.head);
        let is_list = |key| def.is_some_and(|def| def.is_list(key));
        let program =
            |row: &Located<'a>| row.entry.fields.text(CROSS_SECTION.len()..row.entry.fields.len());
        match (identity, self.shape) {
            (Identity::Unread, _) => self.add_missing(group, |entry| free::normalised(entry, 0)),
            (Identity::Key(key, _), Shape::Info) if is_list(key) => {
                self.add_missing(group, |entry| entry.message().into_owned());
            }
            (Identity::Key(key, _), _) if def.is_some_and(|def| def.key_may_repeat(key)) => {
                // A later text replaces an earlier one, but a list goes on.
                let last = group.new.last().map(|row| row.section);
                let start =
                    group.new.iter().position(|row| is_list(key) || Some(row.section) == last);
                self.replace_list(group, start.unwrap_or(0), is_list(key));
            }
            (_, Shape::CrossSection)
                if group.new.array_windows().any(|[a, b]| program(a) != program(b)) =>
            {
                self.replace_list(group, 0, false);
            }
            (_, Shape::Free) => self.decide_undeclared(group),
            _ => self.replace(group),
        }
    }

    /// The last new row takes the place of each old one, and goes where programs look first or last.
    #[inline]
    fn replace(&mut self, group: &Group<'_>) {
        let Some(&last) = group.positions.last() else { return };
        self.fates[last].replaces.extend(group.old.iter().map(Located::place));
        if group.old.is_empty() || !matches!(self.shape, Shape::CrossSection) {
            self.fates[last].follows = self.store.copies_without(self.head, &group.old);
        }
    }

    /// The new rows from `start` on take the place of the old: once, or in each section.
    #[inline]
    fn replace_list(&mut self, group: &Group<'_>, start: usize, is_once: bool) {
        if are_alike(&group.old, &group.new[start..]) {
            return;
        }
        let positions = &group.positions[start..];
        let mut added_to: SmallVec<[Id; 2]> = SmallVec::new();
        for rows in group.old.chunk_by(|a, b| is_once || a.section == b.section) {
            let Some((last, others)) = rows.split_last() else { continue };
            self.unwanted.extend(others.iter().map(Located::place));
            self.fates[positions[0]].replaces.push(last.place());
            added_to.push(last.section);
        }
        if group.old.is_empty() {
            self.fates[positions[0]].follows.push(self.head);
            added_to.push(self.head);
        }
        positions[1..].iter().for_each(|&position| self.fates[position].follows = added_to.clone());
    }

    #[inline]
    fn add_missing(&mut self, group: &Group<'_>, content: impl Fn(&Entry<'_>) -> String) {
        let known: HashSet<_> = group.old.iter().map(|row| content(&row.entry)).collect();
        for (row, &position) in group.new.iter().zip(&group.positions) {
            if !known.contains(&content(&row.entry)) {
                self.fates[position].follows.push(self.head);
            }
        }
    }

    /// Without a layout, a row overrides only what is plainly the same entry.
    #[inline]
    fn decide_undeclared(&mut self, group: &Group<'_>) {
        let Group { old, new, positions } = group;
        if new.len() > 1 && are_alike(old, new) {
            return;
        }
        let are_bare =
            !old.is_empty() && old.iter().chain(new).all(|row| free::is_bare(&row.entry));
        if are_bare || free::is_one_in_each_copy(old) && free::is_one_in_each_copy(new) {
            self.doubts.extend(self.store.doubt_of_overwriting(old));
            return self.replace(group);
        }
        // Otherwise two rows are one entry if all but their first value is the same.
        let content = |row: &Located<'_>| match free::has_columns(&row.entry) {
            true => (true, free::normalised(&row.entry, row.entry.value.start + 1)),
            false => (false, free::normalised(&row.entry, 0)),
        };
        let mut unmatched = HashMap::<_, Vec<Place>>::new();
        old.iter()
            .rev()
            .for_each(|row| unmatched.entry(content(row)).or_default().push(row.place()));
        for (row, &position) in new.iter().zip(positions) {
            match unmatched.get_mut(&content(row)).and_then(Vec::pop) {
                Some(place) => self.fates[position].replaces.push(place),
                None => self.fates[position].follows.push(self.head),
            }
        }
    }
}

#[inline]
fn are_alike(old: &[Located<'_>], new: &[Located<'_>]) -> bool {
    let is_alike = |(a, b): (&Located<'_>, &Located<'_>)| {
        a.entry.fields.text(0..a.entry.fields.len()) == b.entry.fields.text(0..b.entry.fields.len())
    };
    old.len() == new.len() && old.iter().zip(new).all(is_alike)
}
