//! The block that a name stands for, and the part of it: by a member of the schema, or by a header.

use std::borrow::Cow;

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::query::members::{find_member, misspelt_member};
use crate::query::named::{Named, Part, bad_query};
use crate::schema::defs::{BlockDef, Member};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::scale::NEAR_SCALE;
use crate::text::{chars, number};

pub struct Target<'q> {
    /// As it was typed, with codes for the names of particles.
    pub named: Cow<'q, Named>,
    /// The block's name and arguments, as in a header.
    pub label: String,
    /// The block at its last scale; none if the document lacks it.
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

impl<'q> Target<'q> {
    /// A member wins over a block of the same name, unless programs may have used that block before
    /// the member was declared.
    pub fn find(named: Cow<'q, Named>, document: &Document, query: &str) -> Result<Target<'q>> {
        let called = named.with_indices_as_key();
        let with_key = called.as_ref().unwrap_or(&named);
        let Some((prefix, member)) = find_member(document.defs(), &with_key.name) else {
            let target = Target::block(named, document)?;
            if target.last.is_none()
                && target.named.declared(document).is_none()
                && let Some(cause) = misspelt_member(document.defs(), &target.named)
            {
                return Err(bad_query(query, &cause));
            }
            return Ok(target);
        };
        let as_member = locate_member(with_key, document, prefix.first_block, member);
        let is_new = member.declared_by.may_have_been_a_block();
        if is_new || named.name.contains(['.', '(']) {
            let target = Target::block(named.clone(), document)?;
            let is_older =
                named.declared(document).is_some_and(|def| def.declared_by < member.declared_by);
            // `HMIX_EXTRA:1` is spelt as headers are, and its key is no index of the member.
            let is_entry = as_member.is_err()
                && matches!(target.part, TargetPart::Key(_))
                && (member.dimensions.is_empty() || !named.name.starts_with(prefix.name))
                && !named.name.contains(|c: char| c.is_ascii_lowercase() || c == '.');
            if target.last.is_some() || is_new && (is_older || is_entry) {
                return Ok(target);
            }
        }
        let (label, last, part) = as_member.map_err(|cause| bad_query(query, &cause))?;
        Ok(Target { named, label, last, part })
    }

    fn block(named: Cow<'q, Named>, document: &Document) -> Result<Target<'q>> {
        let declared = named.declared(document).filter(|def| {
            !def.declared_by.keeps_undeclared_meaning()
                || Target::undeclared(&named, document).is_none()
        });
        Target::block_as(named, document, declared)
    }

    /// The block that the query would find if the schema did not know the name.
    pub fn undeclared(named: &'q Named, document: &Document) -> Option<Target<'q>> {
        Target::block_as(Cow::Borrowed(named), document, None)
            .ok()
            .filter(|target| target.last.is_some())
    }

    /// Words in place of a key are taken as no key.
    pub fn block_as(
        named: Cow<'q, Named>,
        document: &Document,
        declared: Option<&BlockDef>,
    ) -> Result<Target<'q>> {
        let mut label =
            named.arguments.iter().fold(named.name.clone(), |label, word| label + " " + word);
        let is_per_particle =
            named.arguments.is_empty() && declared.is_some_and(|def| def.per_particle);
        let part = match &named.part {
            // In `QNUMBERS:55` the integer is part of the header.
            Part::Key(key) if key.len() == 1 && is_per_particle => {
                label += &format!(" {}", key[0]);
                TargetPart::Whole
            }
            Part::Key(key) if !key.is_empty() => TargetPart::Key(key.clone()),
            Part::Key(_) | Part::Words(_) => TargetPart::Whole,
            Part::Scale => TargetPart::Scale,
        };
        let may_go_on = match named.arguments.last() {
            Some(argument) => number::integer(argument.as_bytes()).is_none(),
            None => declared.is_none(),
        };
        let last = match document.find_block(&label) {
            None if may_go_on => only_continuation(document, &label)?,
            found => found,
        };
        Ok(Target { named, label, last, part })
    }

    /// The block at the query's scale; an error if it is there at other scales only.
    pub fn head(&self, document: &Document) -> Result<Option<Id>> {
        let (Some(last), Some(scale)) = (self.last, self.named.scale) else { return Ok(self.last) };
        document.near_scale(document.store.sections[last].block_id, &self.label, scale).map(Some)
    }

    /// The same, with none in place of the error.
    pub fn near_head(&self, document: &Document) -> Option<Id> {
        let (store, last) = (&document.store, self.last?);
        let near = |scale| {
            store.catalog.nearest(&store.sections, store.sections[last].block_id, scale, NEAR_SCALE)
        };
        self.named.scale.map_or(Some(last), near)
    }

    /// Whether this is the block's scale, by `Q` or by a member's name.
    pub fn is_scale(&self, document: &Document) -> bool {
        match self.part {
            TargetPart::Slot(block, slot) => {
                document.defs().block_index(block).scale_slot == Some(slot)
            }
            ref part => matches!(part, TargetPart::Scale),
        }
    }

    /// The key that the query gives, which is empty for a block's name alone.
    pub fn key(&self) -> Option<&[i32]> {
        match &self.part {
            TargetPart::Key(key) => Some(key),
            TargetPart::Whole => Some(&[]),
            TargetPart::Scale | TargetPart::Text(_) | TargetPart::Slot(..) => None,
        }
    }
}

/// The label, last head and part of a member's element, or what is wrong with its indices.
fn locate_member(
    named: &Named,
    document: &Document,
    first_block: usize,
    member: &'static Member,
) -> Result<(String, Option<Id>, TargetPart), String> {
    let def = &document.defs().blocks[first_block];
    let given = match &named.part {
        Part::Key(key) if named.arguments.is_empty() => &key[..],
        _ => {
            return Err("expected integer indices with commas between them, as in `NMix_ZNeu:1,2`"
                .to_owned());
        }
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
                ranges if ranges.is_empty() => format!("`{}` takes no index", named.name),
                ranges if member.dimensions.is_empty() => format!(
                    "expected `{}:{ranges}`, with a particle's name or PDG code in place of `{ranges}`",
                    named.name
                ),
                ranges => format!(
                    "expected `{}:{ranges}`, with one number in place of each range{}",
                    named.name,
                    member.index_help()
                ),
            }
        })?;
    let (block, part) = match member.text_key() {
        Some(key) => (first_block, TargetPart::Text(key)),
        None => {
            let block = first_block + slot / def.len;
            (
                block,
                TargetPart::Slot(block, document.defs().block_index(block).owner(slot % def.len)),
            )
        }
    };
    let header = document.defs().blocks[block].header;
    Ok(match particle {
        Some(code) => (format!("{header} {code}"), document.particle_block(block, code), part),
        None => (header.to_owned(), document.last_of(block), part),
    })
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
        (only, _) => Ok(only.and_then(|(block_id, _)| catalog.last(block_id))),
    }
}
