//! Which meaning a name has, where it could have several. In each list the first that fits wins.
//!
//! **A name alone**, as in `MT`:
//! 1. A member of the schema, such as `Mass_Mh0`. `Target::find` has the exception: a block of the
//!    file keeps a name that has a `.` in it, or that became a member's after the first release.
//! 2. A block of the file with a value that has no key. So too a declared block of that kind, such as
//!    `ALPHA`, if the name is spelt as its header is. For a removal, any block.
//! 3. With `:code`, a particle.
//! 4. A placeholder, or the row that has the name in its comment. `parameters` ranks those: the whole
//!    comment before a part of it, and the exact case before another. A tie is an error.
//! 5. A block, which an edit adds.
//!
//! **Words in place of a key**, as in `MASS:gluino` and `yukawa:ymt`:
//! 1. In a declared block whose keys are particles: a particle by its own name, or by any name that
//!    the mixing matrix decides.
//! 2. The row of this block that has the name in its comment. It beats a particle's alias, with a
//!    warning if that particle has a row too. A part of a comment beats no particle of a declared block.
//! 3. Any other particle, if the block's keys can be particles.
//!
//! **A last word that the syntax reserves**, as in `EXTPAR:Q` and `DM:ctau`:
//! 1. An error, if a row with a key has that name and the block also has a scale, or a value for the suffix.
//! 2. The row that has that name.
//! 3. The block's scale, or the suffix.

use std::borrow::Cow;

use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::particles::names::NamedParticle;
use crate::query::address::Address;
use crate::query::members::find_member;
use crate::query::named::{Named, Part};
use crate::query::parameters::{Mention, Parameter, Search};
use crate::query::parse::Reserved;
use crate::query::resolve::{Purpose, Resolver};
use crate::query::suffix::Suffix;
use crate::query::target::Target;
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::placeholder;

impl<'q> Resolver<'q, '_> {
    /// The placeholder or row that a name alone stands for. None if it is a member's or a block's.
    pub fn bare_name(&mut self, named: &Named) -> Result<Option<Address<'q>>> {
        let (document, called) = (self.document, named.with_indices_as_key());
        if find_member(document.defs(), &called.as_ref().unwrap_or(named).name).is_some() {
            return Ok(None);
        }
        let (block, declared) = (document.block(&named.name), named.declared(document));
        let has_keyless_row = block.is_some_and(|block| block.row([]).is_some());
        if has_keyless_row
            || self.purpose == Purpose::Removal && (block.is_some() || declared.is_some())
        {
            return Ok(None);
        }
        // `ALPHA` always means that block. `alpha` does too, unless a comment has just that spelling.
        let takes_keyless_row = declared.is_some_and(|def| def.has_keyless_member());
        if takes_keyless_row && declared.is_some_and(|def| def.header == named.name) {
            return Ok(None);
        }
        let search = Search {
            name: &named.name,
            marked: placeholder::whole(&named.name),
            block_id: None,
            scale: named.scale,
            any_case: !takes_keyless_row,
            fills_words: self.purpose == Purpose::Edit,
        };
        // `gluino:code` needs no row.
        if self.query.suffix == Some(Suffix::Code) {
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

    /// `MASS:gluino`, `yukawa:ymt`: the words are particles, or else the name of a row.
    pub fn particles_or_row(&mut self, named: &Named, words: &[String]) -> Result<Address<'q>> {
        let document = self.document;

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
        let (head, name) = (
            Target::block_as(Cow::Borrowed(named), document, None).map(|target| target.last),
            words.join(","),
        );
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
            (Ok(Some(Parameter { mention: Some(row), address })), Some(particle)) => self
                .row_before_particle(&name, &row, particle, is_declared)
                .then_some(Parameter { mention: Some(row), address }),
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
        self.entry(Cow::Owned(Named { part: Part::Key(key), ..named.clone() }))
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
            self.warnings.extend(document.row_warning(row, |address, _| {
                format!("`{name}` is taken as {address}, by its comment; the particle of that name is {}", particle.code)
            }));
        }
        !is_overruled
    }

    /// `EXTPAR:Q` and `DM:ctau`, where a row has that name.
    pub fn row_with_reserved_name(
        &mut self,
        Reserved { block, word, is_scale }: &Reserved,
    ) -> Result<Option<Address<'q>>> {
        let (document, store) = (self.document, &self.document.store);
        let Some(head) =
            Target::undeclared(block, document).and_then(|target| target.near_head(document))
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

    /// The address of a parameter, with its row shown if the name is only a part of the comment.
    fn take_parameter(
        &mut self,
        name: &str,
        Parameter { address, mention }: Parameter,
    ) -> Address<'q> {
        let partial = mention.filter(Mention::is_partial);
        self.warnings.extend(partial.and_then(|row| {
            self.document.row_warning(&row, |address, comment| {
                format!("`{name}` is taken as {address}, whose comment is {comment}")
            })
        }));
        address
    }

    fn search_in(
        &self,
        head: Id,
        name: &str,
        scale: Option<f64>,
        any_case: bool,
    ) -> Result<Option<Parameter>> {
        let block_id = Some(self.document.store.sections[head].block_id);
        self.document.find_parameter(&Search {
            name,
            marked: None,
            block_id,
            scale,
            any_case,
            fills_words: false,
        })
    }
}

/// Whether the document's mixing matrix has decided the particle's code.
fn is_mixed(document: &Document, particle: NamedParticle) -> bool {
    particle.flavours.is_some_and(|def| document.last_of(def.block).is_some())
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
