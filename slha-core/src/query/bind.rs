//! Looks up the names in a query: those of particles, parameters and placeholders.

use std::borrow::Cow;

use crate::decays::series::Series;
use crate::diagnostic::error::{ErrorKind, Result};
use crate::query::inclusive::Channels;
use crate::query::names::find_member;
use crate::query::parameters::{Found, OneRow, Search};
use crate::query::parse::{Form, Named, Parsed, Part, Query, bad_query, words};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::header::is_tag;
use crate::syntax::line::Keyword;
use crate::text::{number, placeholder};

/// What a query stands for in one document.
pub enum Address<'q> {
    Keyed(Cow<'q, Form>),
    Channels(Channels),
    Row(OneRow),
    /// By its exact name.
    Placeholder(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Value,
    /// A block's name stands for the block, even if it has no value of its own.
    Removal,
}

impl From<Form> for Address<'_> {
    #[inline]
    fn from(form: Form) -> Self {
        Address::Keyed(Cow::Owned(form))
    }
}

impl From<Found> for Address<'_> {
    #[inline]
    fn from(found: Found) -> Self {
        match found {
            Found::Keyed(form) => form.into(),
            Found::Row(row) => Address::Row(row),
            Found::Placeholder(name) => Address::Placeholder(name),
        }
    }
}

/// The code, if the word means it with either sign.
#[inline]
fn either_sign(word: &str) -> Option<&str> {
    ["+-", "-+", "±"].iter().find_map(|sign| word.strip_prefix(sign))
}

impl Query {
    #[inline]
    pub(super) fn bind(&self, document: &Document, purpose: Purpose) -> Result<Address<'_>> {
        let as_parsed = |form| Address::Keyed(Cow::Borrowed(form));
        Ok(match &self.parsed {
            Parsed::Keyed(form @ Form::Named(named)) => {
                self.bind_named(document, named, purpose)?.unwrap_or_else(|| as_parsed(form))
            }
            // `DECAY:gluino:21` has the form of a tag and a parent.
            Parsed::Keyed(Form::Decay { keyword, tag, parent, daughters: None })
                if !tag.is_empty() && !is_tag_in(document, *keyword, tag) =>
            {
                self.bind_decay(document, *keyword, &[tag.clone(), parent.to_string()])?
            }
            Parsed::Keyed(form) => as_parsed(form),
            Parsed::Entry(named, words) => self.bind_entry(document, named, words)?,
            Parsed::Decay(keyword, parts) => self.bind_decay(document, *keyword, parts)?,
            Parsed::CrossSection(energy, words) => {
                Form::CrossSection { energy: *energy, final_state: self.codes(document, words)? }
                    .into()
            }
        })
    }

    #[inline]
    fn code(&self, document: &Document, word: &str) -> Result<i32> {
        if let Some(code) = number::integer(word.as_bytes()) {
            return Ok(code);
        }
        document.particle_code(word).map_err(|error| {
            let cause = match error.kind() {
                ErrorKind::UnknownParticle if either_sign(word).is_some() || word == "any" => {
                    "`+-` and `any` stand only among the daughters of a decay".to_owned()
                }
                ErrorKind::UnknownParticle => {
                    format!("expected an integer or a name, and {}", error.message())
                }
                _ => return error,
            };
            bad_query(&self.text, &cause).in_file(document.path())
        })
    }

    #[inline]
    fn codes(&self, document: &Document, words: &[String]) -> Result<Key> {
        let mut codes = Key::new();
        for word in words {
            codes.push(self.code(document, word)?);
        }
        Ok(codes)
    }

    /// `None` if it means what it would without names.
    #[inline]
    fn bind_named(
        &self,
        document: &Document,
        named: &Named,
        purpose: Purpose,
    ) -> Result<Option<Address<'_>>> {
        if let Some(named) = self.with_particle_as_argument(document, named)? {
            return Ok(Some(Form::Named(named).into()));
        }
        let is_bare =
            named.arguments.is_empty() && matches!(&named.part, Part::Key(key) if key.is_empty());
        let is_member = || {
            let called = named.with_indices_as_key();
            find_member(document.defs(), &called.as_ref().unwrap_or(named).name).is_some()
        };
        if !is_bare || is_member() {
            return Ok(None);
        }
        let (block, declared) = (document.block(&named.name), named.declared(document));
        let has_own_value = block.is_some_and(|block| block.row([]).is_some());
        if has_own_value || purpose == Purpose::Removal && (block.is_some() || declared.is_some()) {
            return Ok(None);
        }
        // Setting `ALPHA` adds that block, unless the file has a name in just this spelling.
        let takes_own_value = declared.is_some_and(|def| def.has_keyless_member());
        if takes_own_value && declared.is_some_and(|def| def.header == named.name) {
            return Ok(None);
        }
        let marked = placeholder::all(named.name.as_bytes());
        let marked = marked.first().filter(|first| first.span == (0..named.name.len()));
        let search = Search {
            name: &named.name,
            marked: marked.map(|marked| marked.name),
            family: None,
            scale: named.scale,
            any_case: !takes_own_value,
        };
        Ok(document.find_parameter(&search)?.map(Address::from))
    }

    /// `QNUMBERS:y1:2`
    #[inline]
    fn with_particle_as_argument(
        &self,
        document: &Document,
        named: &Named,
    ) -> Result<Option<Named>> {
        let [word] = &named.arguments[..] else { return Ok(None) };
        let is_name = number::integer(word.as_bytes()).is_none()
            && named.declared(document).is_some_and(|def| def.per_particle)
            && document.find_block(&format!("{} {word}", named.name)).is_none();
        let code = is_name.then(|| self.code(document, word)).transpose()?;
        Ok(code.map(|code| Named { arguments: vec![code.to_string()], ..named.clone() }))
    }

    /// `MASS:gluino`, `yukawa:ymt`
    #[inline]
    fn bind_entry(
        &self,
        document: &Document,
        named: &Named,
        words: &[String],
    ) -> Result<Address<'_>> {
        let named =
            self.with_particle_as_argument(document, named)?.unwrap_or_else(|| named.clone());
        let member =
            find_member(document.defs(), &named.name).map(|(prefix, _)| prefix.first_block);
        // `SMINPUTS:Z` must not give key 23, which is the strange quark's mass.
        let has_codes = match (member, named.declared(document)) {
            (Some(block), _) => document.defs().blocks[block].per_particle,
            (None, Some(def)) if def.per_particle => named.arguments.is_empty(),
            (None, Some(def)) => {
                def.keyed_by_particle || def.has_particle_keys || !def.columns.is_empty()
            }
            (None, None) => true,
        };
        let keyed = |key| Form::Named(Named { part: Part::Key(key), ..named.clone() }).into();
        let (codes, name) = (self.codes(document, words), words.join(","));
        if has_codes
            && (member.is_some() || named.declared(document).is_some())
            && let Ok(key) = codes
        {
            return Ok(keyed(key));
        }
        let head = named.block_as(document, None)?.last;
        // Nor may `frblock:top` give the sixth parameter.
        let is_index = |codes: &Result<Key>| {
            let is_small = matches!(codes.as_deref(), Ok([-99..=99]));
            is_small && head.is_some_and(|head| !has_codes_as_keys(document, head))
        };
        let family = head.map(|head| document.store.sections[head].family);
        let search =
            Search { name: &name, marked: None, family, scale: named.scale, any_case: true };
        match family.map(|_| document.find_parameter(&search)).transpose()?.flatten() {
            Some(found) => Ok(found.into()),
            None if has_codes && !is_index(&codes) => codes.map(keyed),
            None => {
                let cause = format!("expected an integer or a row's name, not `{name}`");
                Err(bad_query(&self.text, &cause).in_file(document.path()))
            }
        }
    }

    #[inline]
    fn bind_decay(
        &self,
        document: &Document,
        keyword: Keyword,
        parts: &[String],
    ) -> Result<Address<'_>> {
        let is_daughters =
            |part: &str| part.contains(',') || part == "any" || either_sign(part).is_some();
        let (tag, parent, daughters) = match parts {
            [tag, parent, daughters] => (tag.as_str(), parent, Some(daughters)),
            [tag, parent] if !is_daughters(parent) && is_tag_in(document, keyword, tag) => {
                (tag.as_str(), parent, None)
            }
            _ => ("", &parts[0], parts.get(1)),
        };
        let (tag, parent) = (tag.to_owned(), self.code(document, parent)?);
        let Some(daughters) = daughters else {
            return Ok(Form::Decay { keyword, tag, parent, daughters: None }.into());
        };
        let mut channels = Channels {
            keyword,
            tag,
            parent,
            exact: Key::new(),
            either_sign: Key::new(),
            is_open: false,
        };
        for word in words(daughters) {
            match either_sign(&word) {
                Some(word) => channels.either_sign.push(self.code(document, word)?),
                None if word.eq_ignore_ascii_case("any") => channels.is_open = true,
                None => channels.exact.push(self.code(document, &word)?),
            }
        }
        Ok(match channels.is_open || !channels.either_sign.is_empty() {
            true => Address::Channels(channels.with_neutral_signs(document)),
            false => {
                Form::Decay { keyword, tag: channels.tag, parent, daughters: Some(channels.exact) }
                    .into()
            }
        })
    }
}

/// Whether a word is a tag in this document: one of its tables has it, or it names no particle.
#[inline]
fn is_tag_in(document: &Document, keyword: Keyword, word: &str) -> bool {
    let is_unknown = || {
        document.particle_code(word).is_err_and(|error| error.kind() == ErrorKind::UnknownParticle)
    };
    is_tag(word.as_bytes())
        && (document.decay_tables().any(|table| table.is_in(Series { keyword, tag: word }))
            || is_unknown())
}

/// Whether the keys of an undeclared block are all particles, and do not just count its rows.
#[inline]
fn has_codes_as_keys(document: &Document, head: Id) -> bool {
    let (listed, mut counts) = (document.particles(), true);
    for (position, row) in (1..).zip(document.store.merged_rows(head)) {
        let Some(&[code]) = row.entry.key.as_deref() else { return false };
        if document.charge3(code).is_none() && listed.binary_search(&code.saturating_abs()).is_err()
        {
            return false;
        }
        counts &= code == position;
    }
    !counts
}
