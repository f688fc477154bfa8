//! What a name in a query stands for: a member of the schema, or a block.

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::query::parse::{Named, Part, bad_query};
use crate::schema::definitions::Definitions;
use crate::schema::defs::Member;
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::{chars, number};

pub struct Target {
    /// The block's name and arguments, as in a header.
    pub name: String,
    /// The block at its last scale.
    pub last: Option<Id>,
    pub part: TargetPart,
}

pub enum TargetPart {
    Key(Key),
    Scale,
    /// A block of the schema, and a slot of it.
    Slot(usize, usize),
    /// A block that the query names without a key.
    Whole,
}

/// Each way to cut a name at a `_` or `.` after the prefix of a block or group.
fn splits<'a>(
    defs: &'static Definitions,
    name: &'a str,
) -> impl Iterator<Item = (&'a str, usize, &'static [Member], &'a str)> {
    name.match_indices(['_', '.']).filter_map(move |(at, _)| {
        let &(block, members) = defs.index().by_prefix.get(&name[..at].to_ascii_uppercase())?;
        Some((&name[..at], block, members, &name[at + 1..]))
    })
}

impl Named {
    pub fn resolve(&self, document: &Document, text: &str) -> Result<Target> {
        let defs = document.defs();
        // A block may have a name of any form.
        let is_block = self.name.contains(['.', '(']) && self.block(document)?.last.is_some();
        let called = self.with_indices_as_key();
        let named = called.as_ref().unwrap_or(self);
        for (prefix, block, members, name) in splits(defs, &named.name).filter(|_| !is_block) {
            let is_dotted = named.name[prefix.len()..].starts_with('.');
            let is_getter =
                |member: &&Member| is_dotted && member.name.to_ascii_lowercase() == name;
            let member = members.iter().find(|member| member.name == name);
            if let Some(member) = member.or_else(|| members.iter().find(is_getter)) {
                return named
                    .member(document, block, member)
                    .map_err(|cause| bad_query(text, &cause));
            }
        }
        let target = self.block(document)?;
        match named.misspelt_member(defs).filter(|_| target.last.is_none()) {
            Some(cause) => Err(bad_query(text, &cause)),
            None => Ok(target),
        }
    }

    /// `Mass.MSf(1,3,3)` as `Mass.MSf:1,3,3`.
    fn with_indices_as_key(&self) -> Option<Named> {
        let (name, indices) = self.name.strip_suffix(')')?.split_once('(')?;
        let key = indices.split(',').map(|index| number::integer(index.as_bytes()));
        let part = Part::Key(key.collect::<Option<_>>()?);
        (self.part == Part::Key(Key::new())).then(|| Named {
            name: name.to_owned(),
            part,
            ..self.clone()
        })
    }

    fn member(
        &self,
        document: &Document,
        first_block: usize,
        member: &'static Member,
    ) -> Result<Target, String> {
        let def = &document.defs().blocks[first_block];
        let given = match &self.part {
            Part::Key(key) if self.arguments.is_empty() => &key[..],
            _ => return Err("expected a member's indices, as in `NMix_ZNeu:1,2`".to_owned()),
        };
        let (particle, indices) = match given {
            [code, indices @ ..] if def.per_particle => (Some(*code), indices),
            _ => (None, given),
        };
        let indices: Vec<_> =
            indices.iter().map(|&index| usize::try_from(index).unwrap_or(usize::MAX)).collect();
        let slot = member
            .slot_at(&indices)
            .filter(|_| particle.is_some() == def.per_particle)
            .ok_or_else(|| {
                let code = def.per_particle.then(|| "code".to_owned());
                match code.into_iter().chain(member.ranges()).collect::<Vec<_>>().join(",") {
                    ranges if ranges.is_empty() => format!("`{}` takes no index", self.name),
                    ranges => format!("expected `{}:{ranges}`", self.name),
                }
            })?;
        let (block, part) = match member.text_key() {
            Some(key) => (first_block, TargetPart::Key(Key::from_slice(&[key]))),
            None => {
                let block = first_block + slot / def.len;
                (block, TargetPart::Slot(block, slot % def.len))
            }
        };
        let header = document.defs().blocks[block].header;
        Ok(match particle {
            Some(code) => Target {
                name: format!("{header} {code}"),
                last: document.particle_block(block, code),
                part,
            },
            None => Target { name: header.to_owned(), last: document.last_of(block), part },
        })
    }

    fn block(&self, document: &Document) -> Result<Target> {
        let defs = document.defs();
        let declared = defs.index().by_header.get(self.name.to_ascii_uppercase().as_bytes());
        let mut name = [std::slice::from_ref(&self.name), &self.arguments[..]].concat().join(" ");
        let part = match &self.part {
            Part::Key(key)
                if key.len() == 1
                    && self.arguments.is_empty()
                    && declared.is_some_and(|&id| defs.blocks[id].per_particle) =>
            {
                name += &format!(" {}", key[0]);
                TargetPart::Whole
            }
            Part::Key(key) if key.is_empty() => TargetPart::Whole,
            Part::Key(key) => TargetPart::Key(key.clone()),
            Part::Scale => TargetPart::Scale,
        };
        let may_go_on = match self.arguments.last() {
            Some(argument) => number::integer(argument.as_bytes()).is_none(),
            None => declared.is_none(),
        };
        let last = match document.find_block(&name) {
            None if may_go_on => only_continuation(document, &name)?,
            found => found,
        };
        Ok(Target { name, last, part })
    }

    /// Why the name is more likely a member's gone wrong than an absent block's.
    fn misspelt_member(&self, defs: &'static Definitions) -> Option<String> {
        if defs.index().by_header.contains_key(self.name.to_ascii_uppercase().as_bytes()) {
            return None;
        }
        let (prefix, _, members, name) = splits(defs, &self.name).next()?;
        let distance = |member: &&Member| {
            let ignoring_case =
                strsim::osa_distance(&member.name.to_lowercase(), &name.to_lowercase());
            (ignoring_case, strsim::osa_distance(member.name, name))
        };
        let nearest = members.iter().min_by_key(distance)?;
        let joint = &self.name[prefix.len()..][..1];
        if joint == "." && number::integer(name.as_bytes()).is_some() {
            return Some(format!("a key follows a colon, as in `{prefix}:{name}`"));
        }
        let is_schema_spelling = prefix.contains(|c: char| c.is_ascii_lowercase());
        (is_schema_spelling || joint == "." || distance(&nearest).0 <= 1).then(|| {
            format!("there is no such member; did you mean `{prefix}{joint}{}`?", nearest.name)
        })
    }
}

/// The one block whose header goes on after these words, since `MLANDAU= 1.1E+13` cannot be typed
/// in a query.
fn only_continuation(document: &Document, name: &str) -> Result<Option<Id>> {
    let (catalog, start) = (&document.store.catalog, name.to_ascii_uppercase());
    let mut found = catalog.continuing(start.as_bytes());
    match (found.next(), found.next()) {
        (Some((_, a)), Some((_, b))) => {
            let message =
                format!("`{name}` could be the block {} or {}", chars::quoted(a), chars::quoted(b));
            Err(Error::new(ErrorKind::Ambiguous, message).in_file(document.path()))
        }
        (only, _) => Ok(only.and_then(|(family, _)| catalog.last(family))),
    }
}
