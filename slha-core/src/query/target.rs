//! What a name in a query stands for: a member of the schema, or a block.

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::query::names::{find_member, misspelt_member};
use crate::query::parse::{Named, Part, bad_query};
use crate::schema::defs::{BlockDef, Member, Origin};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::scale::NEAR_SCALE;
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
    /// A text member, by its key.
    Text(i32),
    /// A block of the schema, and a slot of it.
    Slot(usize, usize),
    /// A block that the query names without a key.
    Whole,
}

impl Named {
    #[inline]
    pub fn resolve(&self, document: &Document, text: &str) -> Result<Target> {
        let called = self.with_indices_as_key();
        let named = called.as_ref().unwrap_or(self);
        let Some((prefix, member)) = find_member(document.defs(), &named.name) else {
            let target = self.block(document)?;
            let is_unknown = target.last.is_none() && self.declared(document).is_none();
            return match is_unknown.then(|| misspelt_member(document.defs(), self)).flatten() {
                Some(cause) => Err(bad_query(text, &cause)),
                None => Ok(target),
            };
        };
        let as_member = named.member(document, prefix.first_block, member);
        // A block may have a name of any form, and keeps it when a member is given the same.
        let is_new = member.origin != Origin::Settled;
        if is_new || self.name.contains(['.', '(']) {
            let target = self.block(document)?;
            let is_older = self.declared(document).is_some_and(|def| def.origin < member.origin);
            let is_entry = as_member.is_err()
                && matches!(target.part, TargetPart::Key(_))
                && (member.dimensions.is_empty() || !self.name.starts_with(prefix.name))
                && !self.name.contains(|c: char| c.is_ascii_lowercase() || c == '.');
            if target.last.is_some() || is_new && (is_older || is_entry) {
                return Ok(target);
            }
        }
        as_member.map_err(|cause| bad_query(text, &cause))
    }

    /// The declaration of the block with this name.
    #[inline]
    pub fn declared(&self, document: &Document) -> Option<&'static BlockDef> {
        let defs = document.defs();
        Some(&defs.blocks[*defs.index().by_header.get(self.name.to_ascii_uppercase().as_bytes())?])
    }

    /// `Mass.MSf(1,3,3)` as `Mass.MSf:1,3,3`.
    #[inline]
    pub fn with_indices_as_key(&self) -> Option<Named> {
        let (name, indices) = self.name.strip_suffix(')')?.split_once('(')?;
        let key = indices.split(',').map(|index| number::integer(index.as_bytes()));
        let part = Part::Key(key.collect::<Option<_>>()?);
        (self.part == Part::Key(Key::new())).then(|| Named {
            name: name.to_owned(),
            part,
            ..self.clone()
        })
    }

    #[inline]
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
            Some(key) => (first_block, TargetPart::Text(key)),
            None => {
                let block = first_block + slot / def.len;
                (
                    block,
                    TargetPart::Slot(
                        block,
                        document.defs().block_index(block).owner(slot % def.len),
                    ),
                )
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

    #[inline]
    fn block(&self, document: &Document) -> Result<Target> {
        let declared = self.declared(document);
        let as_before = declared
            .filter(|def| def.origin == Origin::Later)
            .and_then(|_| self.undeclared_block(document));
        as_before.map_or_else(|| self.block_as(document, declared), Ok)
    }

    /// What the query would find if the schema did not know the name.
    #[inline]
    pub fn undeclared_block(&self, document: &Document) -> Option<Target> {
        self.block_as(document, None).ok().filter(|target| target.last.is_some())
    }

    #[inline]
    pub fn block_as(&self, document: &Document, declared: Option<&BlockDef>) -> Result<Target> {
        let mut name = [std::slice::from_ref(&self.name), &self.arguments[..]].concat().join(" ");
        let part = match &self.part {
            Part::Key(key)
                if key.len() == 1
                    && self.arguments.is_empty()
                    && declared.is_some_and(|def| def.per_particle) =>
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
}

/// The one block whose header goes on after these words, since `MLANDAU= 1.1E+13` cannot be typed
/// in a query.
#[inline]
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

impl Named {
    /// The block at the query's scale; an error if it is there at other scales only.
    #[inline]
    pub fn head(&self, document: &Document, target: &Target) -> Result<Option<Id>> {
        let (Some(last), Some(scale)) = (target.last, self.scale) else { return Ok(target.last) };
        document.near_scale(document.store.sections[last].family, &target.name, scale).map(Some)
    }

    #[inline]
    pub fn near_head(&self, document: &Document, target: &Target) -> Option<Id> {
        let (store, last) = (&document.store, target.last?);
        let near = |scale| {
            store.catalog.nearest(&store.sections, store.sections[last].family, scale, NEAR_SCALE)
        };
        self.scale.map_or(Some(last), near)
    }
}
