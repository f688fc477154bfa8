//! Looks up the names in a query: those of particles, parameters and placeholders.

use std::borrow::Cow;

use crate::decays::series::Series;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::diagnostic::warning::Warning;
use crate::particles::names::{NamedParticle, is_lsp};
use crate::query::inclusive::Channels;
use crate::query::names::find_member;
use crate::query::parameters::{Found, Mention, OneRow, Parameter, Search};
use crate::query::parse::{Derived, Form, Named, Parsed, Part, Query, Reserved, bad_query, words};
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

pub struct Bound<'q> {
    pub address: Address<'q>,
    /// The query's suffix, unless that turned out to be a row's name.
    pub derived: Option<Derived>,
    /// The last particle that the query gives by its name.
    pub particle: Option<i32>,
    /// Why a name may not have given what was meant.
    pub doubts: Vec<Warning>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Value,
    Edit,
    /// A block's name stands for the block, even if it has no value of its own.
    Removal,
}

impl From<Form> for Address<'_> {
    fn from(form: Form) -> Self {
        Address::Keyed(Cow::Owned(form))
    }
}

impl From<Found> for Address<'_> {
    fn from(found: Found) -> Self {
        match found {
            Found::Keyed(form) => form.into(),
            Found::Row(row) => Address::Row(row),
            Found::Placeholder(name) => Address::Placeholder(name),
        }
    }
}

/// The code, if the word means it with either sign.
fn either_sign(word: &str) -> Option<&str> {
    ["+-", "-+", "±"].iter().find_map(|sign| word.strip_prefix(sign))
}

struct Binder<'q, 'd> {
    query: &'q Query,
    document: &'d Document,
    purpose: Purpose,
    particle: Option<i32>,
    doubts: Vec<Warning>,
}

impl Query {
    /// Fails with [`ErrorKind::MissingValues`] if it names the `lsp` of a document that has none.
    pub(super) fn bind(&self, document: &Document, purpose: Purpose) -> Result<Bound<'_>> {
        let mut binder =
            Binder { query: self, document, purpose, particle: None, doubts: Vec::new() };
        let reserved = self.reserved.as_ref();
        let (address, derived) =
            match reserved.map(|word| binder.row_with_reserved_name(word)).transpose()?.flatten() {
                Some(row) => {
                    (row, self.derived.filter(|_| reserved.is_some_and(|word| word.is_scale)))
                }
                None => (binder.address()?, self.derived),
            };
        Ok(Bound { address, derived, particle: binder.particle, doubts: binder.doubts })
    }
}

impl<'q> Binder<'q, '_> {
    fn address(&mut self) -> Result<Address<'q>> {
        let as_parsed = |form| Address::Keyed(Cow::Borrowed(form));
        Ok(match &self.query.parsed {
            Parsed::Keyed(form @ Form::Named(named)) => {
                self.named(named)?.unwrap_or_else(|| as_parsed(form))
            }
            // `DECAY:gluino:21` has the form of a tag and a parent.
            Parsed::Keyed(Form::Decay { keyword, tag, parent, daughters: None })
                if !tag.is_empty() && !is_tag_in(self.document, *keyword, tag) =>
            {
                self.decay(*keyword, &[tag.clone(), parent.to_string()])?
            }
            Parsed::Keyed(form) => as_parsed(form),
            Parsed::Entry(named, words) => self.entry(named, words)?,
            Parsed::Decay(keyword, parts) => self.decay(*keyword, parts)?,
            Parsed::CrossSection(energy, words) => {
                let final_state =
                    words.iter().map(|word| self.code(word)).collect::<Result<_>>()?;
                Form::CrossSection { energy: *energy, final_state }.into()
            }
        })
    }

    fn bad_query(&self, cause: &str) -> Error {
        bad_query(&self.query.text, cause).in_file(self.document.path())
    }

    /// None for an integer.
    fn look_up(&self, word: &str) -> Result<Option<NamedParticle>> {
        if number::integer(word.as_bytes()).is_some() {
            return Ok(None);
        }
        self.document.named_particle(word).map(Some).map_err(|error| match error.kind() {
            ErrorKind::UnknownParticle if is_lsp(word) => {
                Error::new(ErrorKind::MissingValues, error.message()).in_file(error.path())
            }
            ErrorKind::UnknownParticle if either_sign(word).is_some() || word == "any" => {
                self.bad_query("`+-` and `any` stand only among the daughters of a decay")
            }
            ErrorKind::UnknownParticle => {
                self.bad_query(&format!("expected an integer or a name, and {}", error.message()))
            }
            _ => error,
        })
    }

    /// The code that a word stands for, once the query is known to mean it so.
    fn take(&mut self, word: &str, particle: Option<NamedParticle>) -> i32 {
        let Some(particle) = particle else {
            return number::integer(word.as_bytes()).unwrap_or_default();
        };
        let doubt = self.document.doubt_of_name(word, particle);
        self.doubts.extend(doubt.filter(|doubt| !self.doubts.contains(doubt)));
        *self.particle.insert(particle.code)
    }

    fn code(&mut self, word: &str) -> Result<i32> {
        Ok(self.take(word, self.look_up(word)?))
    }

    /// The address of a parameter, with its row shown if the name is only a part of the comment.
    fn take_parameter(
        &mut self,
        name: &str,
        Parameter { found, mention }: Parameter,
    ) -> Address<'q> {
        let partial = mention.filter(Mention::is_partial);
        self.doubts.extend(partial.and_then(|row| {
            self.document.doubt_of_row(&row, |address, comment| {
                format!("`{name}` is taken as {address}, whose comment is {comment}")
            })
        }));
        found.into()
    }

    fn search_in(
        &self,
        head: Id,
        name: &str,
        scale: Option<f64>,
        any_case: bool,
    ) -> Result<Option<Parameter>> {
        let family = Some(self.document.store.sections[head].family);
        self.document.find_parameter(&Search {
            name,
            marked: None,
            family,
            scale,
            any_case,
            fills_words: false,
        })
    }

    /// `EXTPAR:Q` and `DM:ctau`, where a row has that name.
    fn row_with_reserved_name(
        &mut self,
        Reserved { block, word, is_scale }: &Reserved,
    ) -> Result<Option<Address<'q>>> {
        let (document, store) = (self.document, &self.document.store);
        let Some(head) =
            block.undeclared_block(document).and_then(|target| block.near_head(document, &target))
        else {
            return Ok(None);
        };
        // The scale is spelt `Q`, and a charge `q`.
        let Some(parameter) = self.search_in(head, word, block.scale, word != "Q")? else {
            return Ok(None);
        };
        let has_other_meaning = if *is_scale {
            store.sections[head].scale().is_some()
        } else {
            !store.find(head, &[]).is_empty()
        };
        if let Some(row) =
            parameter.mention.as_ref().filter(|row| has_other_meaning && !row.key.is_empty())
        {
            let other = if *is_scale { "the scale in the block's header" } else { "a suffix" };
            let message = format!(
                "`{}` is ambiguous; `{word}` is {other}, and the name of {}",
                self.query,
                document.describe(row)
            );
            return Err(document.ambiguity(message));
        }
        Ok(Some(self.take_parameter(word, parameter)))
    }

    /// `None` if it means what it would without names.
    fn named(&mut self, named: &Named) -> Result<Option<Address<'q>>> {
        let document = self.document;
        if let Some(named) = self.with_particle_as_argument(named)? {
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
        if has_own_value
            || self.purpose == Purpose::Removal && (block.is_some() || declared.is_some())
        {
            return Ok(None);
        }
        // Setting `ALPHA` adds that block, unless the file has a name in just this spelling.
        let takes_own_value = declared.is_some_and(|def| def.has_keyless_member());
        if takes_own_value && declared.is_some_and(|def| def.header == named.name) {
            return Ok(None);
        }
        let search = Search {
            name: &named.name,
            marked: placeholder::whole(&named.name),
            family: None,
            scale: named.scale,
            any_case: !takes_own_value,
            fills_words: self.purpose == Purpose::Edit,
        };
        // `gluino:code` needs no row.
        if self.query.derived == Some(Derived::Code) {
            match document.named_particle(&named.name) {
                Ok(particle) => {
                    self.take(&named.name, Some(particle));
                    return Ok(None);
                }
                Err(error) if error.kind() == ErrorKind::Ambiguous => return Err(error),
                Err(_) => {}
            }
        }
        let Some(parameter) = document.find_parameter(&search)? else { return Ok(None) };
        if let Some(row) = &parameter.mention {
            self.refuse_other_particle(&named.name, row)?;
        }
        Ok(Some(self.take_parameter(&named.name, parameter)))
    }

    /// Fails if the comment of a mass or a width has the name of another particle: as a part of it,
    /// as in `# top partner`, or against the mixing matrix.
    fn refuse_other_particle(&self, name: &str, row: &Mention) -> Result<()> {
        let document = self.document;
        let code = DecayTable::new(document, row.owner)
            .map(|table| table.parent())
            .or(row.key.first().copied());
        let Some(code) = code.filter(|_| document.is_about_particles(row.owner)) else {
            return Ok(());
        };
        let particle = match document.named_particle(name) {
            Err(error)
                if error.kind() == ErrorKind::Ambiguous && document.mixing_of(code).is_some() =>
            {
                return Err(error);
            }
            Err(_) => return Ok(()),
            Ok(particle) => particle,
        };
        let is_overruled = is_mixed(document, particle) || row.is_partial() && !particle.is_alias;
        if is_overruled && particle.code.wrapping_abs() != code.wrapping_abs() {
            let message = format!(
                "`{name}` is particle {}, but the comment of {} has that name; give a key",
                particle.code,
                document.describe(row)
            );
            return Err(document.ambiguity(message));
        }
        Ok(())
    }

    /// `QNUMBERS:y1:2`
    fn with_particle_as_argument(&mut self, named: &Named) -> Result<Option<Named>> {
        let [word] = &named.arguments[..] else { return Ok(None) };
        let is_name = number::integer(word.as_bytes()).is_none()
            && named.declared(self.document).is_some_and(|def| def.per_particle)
            && self.document.find_block(&format!("{} {word}", named.name)).is_none();
        let code = is_name.then(|| self.code(word)).transpose()?;
        Ok(code.map(|code| Named { arguments: vec![code.to_string()], ..named.clone() }))
    }

    /// `MASS:gluino`, `yukawa:ymt`: the words are particles, or else the name of a row.
    fn entry(&mut self, named: &Named, words: &[String]) -> Result<Address<'q>> {
        let document = self.document;
        let named = self.with_particle_as_argument(named)?.unwrap_or_else(|| named.clone());
        let (member, declared) =
            (find_member(document.defs(), &named.name), named.declared(document));
        let is_declared = member.is_some() || declared.is_some();
        // `SMINPUTS:Z` must not give key 23, which is the strange quark's mass.
        let has_codes = match (member, declared) {
            (Some((prefix, _)), _) => document.defs().blocks[prefix.first_block].per_particle,
            (None, Some(def)) if def.per_particle => named.arguments.is_empty(),
            (None, Some(def)) => {
                def.keyed_by_particle || def.has_particle_keys || !def.columns.is_empty()
            }
            (None, None) => true,
        };
        let particles: Result<Vec<_>> = words.iter().map(|word| self.look_up(word)).collect();
        let only = particles
            .as_deref()
            .ok()
            .and_then(|all| <[_; 1]>::try_from(all).ok())
            .and_then(|[only]| only);
        let (head, name) =
            (named.block_as(document, None).map(|target| target.last), words.join(","));
        // Nor may `frblock:top` give the sixth parameter.
        let is_index = |head| {
            !is_declared
                && only.is_some_and(|only| (-99..=99).contains(&only.code))
                && !has_codes_as_keys(document, head)
        };
        let has_codes = has_codes && !head.as_ref().is_ok_and(|head| head.is_some_and(is_index));

        // Whether a row's comment has a say. It has none against a particle's own name.
        let is_settled = has_codes
            && is_declared
            && match &particles {
                Ok(_) => only.is_none_or(|only| !only.is_alias || is_mixed(document, only)),
                Err(error) => error.kind() == ErrorKind::Ambiguous,
            };
        let parameter = match head.as_ref().ok().copied().flatten().filter(|_| !is_settled) {
            Some(head) => self.search_in(head, &name, named.scale, true),
            None if is_settled => Ok(None),
            None => head.map(|_| None),
        };
        let rival = only.filter(|_| has_codes);
        let parameter = match (parameter, rival) {
            (Ok(Some(Parameter { mention: Some(row), found })), Some(particle)) => self
                .row_before_particle(&name, &row, particle, is_declared)
                .then_some(Parameter { mention: Some(row), found }),
            (Err(_), Some(_)) if is_declared => None,
            (parameter, _) => parameter?,
        };
        if let Some(parameter) = parameter {
            return Ok(self.take_parameter(&name, parameter));
        } else if !has_codes {
            return Err(
                self.bad_query(&format!("expected an integer or a row's name, not `{name}`"))
            );
        }

        let mut key: Key = words
            .iter()
            .zip(particles.map_err(|error| self.with_other_case(error, &name))?)
            .map(|(word, particle)| self.take(word, particle))
            .collect();
        // Other programs look for a mass under the positive code, and the look-up finds either.
        if let ([code], true) = (&mut key[..], declared.is_some_and(|def| def.keyed_by_particle)) {
            let has_row =
                document.block(&named.name).is_some_and(|block| block.row([*code]).is_some());
            *code = if has_row { *code } else { code.wrapping_abs() };
        }
        Ok(Form::Named(Named { part: Part::Key(key), ..named }).into())
    }

    /// Adds the row whose name differs from an unknown one in case alone.
    fn with_other_case(&self, error: Error, name: &str) -> Error {
        let row =
            self.document.row_in_other_case(name).filter(|_| error.kind() == ErrorKind::BadQuery);
        let Some(row) = row else { return error };
        self.bad_query(&format!("no particle is called `{name}`, and case matters in so short a name; the file has `{row}`"))
    }

    /// Whether a name means the row that has it in its comment, though it is a particle's too.
    fn row_before_particle(
        &mut self,
        name: &str,
        row: &Mention,
        particle: NamedParticle,
        is_declared: bool,
    ) -> bool {
        let document = self.document;
        if matches!(row.key[..], [code] if code.wrapping_abs() == particle.code.wrapping_abs()) {
            return !is_declared && row.key[0] != particle.code;
        }
        // `b` and `B` are two particles, but `mu` has always found MadGraph's `# MU`.
        let is_whole_name = !row.is_partial() && (name.len() > 1 || !row.has_other_case());
        let has_particle = !document.store.find(row.owner, &[particle.code]).is_empty();
        let is_overruled = is_mixed(document, particle)
            || !is_whole_name && (is_declared || !particle.is_alias && has_particle);
        if !is_overruled && has_particle && !row.is_partial() {
            self.doubts.extend(document.doubt_of_row(row, |address, _| {
                format!("`{name}` is taken as {address}, by its comment; the particle of that name is {}", particle.code)
            }));
        }
        !is_overruled
    }

    fn decay(&mut self, keyword: Keyword, parts: &[String]) -> Result<Address<'q>> {
        let is_daughters =
            |part: &str| part.contains(',') || part == "any" || either_sign(part).is_some();
        let (tag, parent, daughters) = match parts {
            [tag, parent, daughters] => (tag.as_str(), parent, Some(daughters)),
            [tag, parent] if !is_daughters(parent) && is_tag_in(self.document, keyword, tag) => {
                (tag.as_str(), parent, None)
            }
            _ => ("", &parts[0], parts.get(1)),
        };
        let (tag, parent) = (tag.to_owned(), self.code_in_decay(parent)?);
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
                Some(word) => channels.either_sign.push(self.code_in_decay(word)?),
                None if word.eq_ignore_ascii_case("any") => channels.is_open = true,
                None => channels.exact.push(self.code_in_decay(&word)?),
            }
        }
        Ok(if channels.is_open || !channels.either_sign.is_empty() {
            Address::Channels(channels.with_neutral_signs(self.document))
        } else {
            Form::Decay { keyword, tag: channels.tag, parent, daughters: Some(channels.exact) }
                .into()
        })
    }

    fn code_in_decay(&mut self, word: &str) -> Result<i32> {
        let particle = self.look_up(word)?;
        if let Some(particle) = particle {
            self.document.check_name_in_decays(word, particle)?;
        }
        Ok(self.take(word, particle))
    }
}

/// Whether the document's mixing matrix has decided the particle's code.
fn is_mixed(document: &Document, particle: NamedParticle) -> bool {
    particle.flavours.is_some_and(|def| document.last_of(def.block).is_some())
}

/// Whether a word is a tag in this document: one of its tables has it, or it names no particle.
fn is_tag_in(document: &Document, keyword: Keyword, word: &str) -> bool {
    let is_unknown = || {
        !is_lsp(word)
            && document
                .particle_code(word)
                .is_err_and(|error| error.kind() == ErrorKind::UnknownParticle)
    };
    is_tag(word.as_bytes())
        && (document.decay_tables().any(|table| table.is_in(Series { keyword, tag: word }))
            || is_unknown())
}

/// Whether the keys of an undeclared block are all particles, and do not just count its rows.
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
