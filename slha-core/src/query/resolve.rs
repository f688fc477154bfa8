//! From a query to its address in one document. The names of particles are looked up here, and
//! `precedence` picks among the meanings of other names.

use std::borrow::Cow;

use crate::decays::series::Series;
use crate::diagnostic::error::{Error, ErrorKind, Result, suggestion};
use crate::diagnostic::warning::Warning;
use crate::particles::names::{NamedParticle, is_lsp};
use crate::query::address::Address;
use crate::query::decay::{Daughters, DecayAddress, Pattern};
use crate::query::hints::instead_of_daughter;
use crate::query::named::{Named, Part, bad_query};
use crate::query::parse::{Form, Query};
use crate::query::process::ProcessAddress;
use crate::query::suffix::Suffix;
use crate::query::target::Target;
use crate::store::document::Document;
use crate::syntax::header::is_tag;
use crate::syntax::line::Keyword;
use crate::text::number;

pub struct Resolved<'q> {
    pub address: Address<'q>,
    /// The query's suffix, unless that turned out to be a row's name.
    pub suffix: Option<Suffix>,
    /// The last particle that the query gives by its name.
    pub particle: Option<i32>,
    /// Why a name may not have given what was meant.
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Value,
    Edit,
    /// A block's name stands for the block, even if it has no value of its own.
    Removal,
}

impl Query {
    /// Fails with [`ErrorKind::MissingValues`] if it names the `lsp` of a document that has none.
    pub(super) fn resolve(&self, document: &Document, purpose: Purpose) -> Result<Resolved<'_>> {
        let mut resolver = Resolver::new(self, document, purpose);
        let (address, suffix) = resolver.run()?;
        Ok(Resolved { address, suffix, particle: resolver.particle, warnings: resolver.warnings })
    }

    /// For a value, which is simply absent in that case.
    pub(super) fn resolve_if_present(&self, document: &Document) -> Result<Option<Resolved<'_>>> {
        match self.resolve(document, Purpose::Value) {
            Err(error) if error.kind() == ErrorKind::MissingValues => Ok(None),
            resolved => resolved.map(Some),
        }
    }

    /// Fails if a word that stands for an integer means nothing in this document.
    #[doc(hidden)]
    pub fn check_words(&self, document: &Document) -> Result<()> {
        let mut resolver = Resolver::new(self, document, Purpose::Value);
        match self.has_words().then(|| resolver.run()) {
            Some(Err(error))
                if !resolver.knows_words && error.kind() != ErrorKind::MissingValues =>
            {
                Err(error)
            }
            _ => Ok(()),
        }
    }
}

pub struct Resolver<'q, 'd> {
    pub query: &'q Query,
    pub document: &'d Document,
    pub purpose: Purpose,
    pub warnings: Vec<Warning>,
    particle: Option<i32>,
    /// Whether every word has its meaning, and only the block is left to find.
    knows_words: bool,
}

impl<'q, 'd> Resolver<'q, 'd> {
    fn new(query: &'q Query, document: &'d Document, purpose: Purpose) -> Self {
        Resolver {
            query,
            document,
            purpose,
            warnings: Vec::new(),
            particle: None,
            knows_words: false,
        }
    }

    fn run(&mut self) -> Result<(Address<'q>, Option<Suffix>)> {
        let query = self.query;
        if let Some(reserved) = &query.reserved
            && let Some(row) = self.row_with_reserved_name(reserved)?
        {
            return Ok((row, query.suffix.filter(|_| reserved.is_scale)));
        }
        let address = match &query.form {
            Form::Named(named) => self.named(named)?,
            Form::Decay(keyword, parts) => Address::Decay(self.decay(*keyword, parts)?),
            Form::CrossSection(energy, words) => {
                let final_state =
                    words.iter().map(|word| self.code(word)).collect::<Result<_>>()?;
                Address::Process(ProcessAddress { energy: *energy, final_state })
            }
        };
        Ok((address, query.suffix))
    }

    fn named(&mut self, typed: &'q Named) -> Result<Address<'q>> {
        let named = self.with_particle_as_argument(typed)?;
        if let Part::Words(words) = &typed.part {
            return self.particles_or_row(&named, words);
        }
        let is_bare = named.arguments.is_empty() && named.has_no_key();
        if is_bare && let Some(parameter) = self.bare_name(&named)? {
            return Ok(parameter);
        }
        self.entry(named)
    }

    /// The address of a member or a block, once its key is integers.
    pub fn entry(&mut self, named: Cow<'q, Named>) -> Result<Address<'q>> {
        self.knows_words = true;
        Target::find(named, self.document, &self.query.text).map(Address::Entry)
    }

    /// `QNUMBERS:y1:2`
    fn with_particle_as_argument(&mut self, named: &'q Named) -> Result<Cow<'q, Named>> {
        if let [word] = &named.arguments[..]
            && number::integer(word.as_bytes()).is_none()
            && named.declared(self.document).is_some_and(|def| def.per_particle)
            && self.document.find_block(&format!("{} {word}", named.name)).is_none()
        {
            let arguments = vec![self.code(word)?.to_string()];
            return Ok(Cow::Owned(Named { arguments, ..named.clone() }));
        }
        Ok(Cow::Borrowed(named))
    }

    pub fn bad_query(&self, cause: &str) -> Error {
        bad_query(&self.query.text, cause).in_file(self.document.path())
    }

    /// None for an integer.
    pub fn look_up(&self, word: &str) -> Result<Option<NamedParticle>> {
        if number::integer(word.as_bytes()).is_some() {
            return Ok(None);
        }
        self.document.named_particle(word).map(Some).map_err(|error| match error.kind() {
            ErrorKind::UnknownParticle if is_lsp(word) => {
                Error::new(ErrorKind::MissingValues, error.message()).in_file(error.path())
            }
            ErrorKind::UnknownParticle if either_sign(word).is_some() || word == "any" => self
                .bad_query(
                    "`+-` and `any` can be used only among the daughters of a decay, as in \
                     `DECAY:gluino:+-stop1,any`",
                ),
            ErrorKind::UnknownParticle => self
                .bad_query(&format!("expected an integer or a name, but {}", error.message()))
                .suggesting(suggestion(&error)),
            _ => error,
        })
    }

    /// The code that a word stands for, once the query is known to mean it so.
    pub fn take(&mut self, word: &str, particle: Option<NamedParticle>) -> i32 {
        let Some(particle) = particle else {
            return number::integer(word.as_bytes()).unwrap_or_default();
        };
        let warning = self.document.name_warning(word, particle);
        self.warnings.extend(warning.filter(|warning| !self.warnings.contains(warning)));
        *self.particle.insert(particle.code)
    }

    fn code(&mut self, word: &str) -> Result<i32> {
        Ok(self.take(word, self.look_up(word)?))
    }

    fn decay(&mut self, keyword: Keyword, parts: &[String]) -> Result<DecayAddress> {
        let is_daughters =
            |part: &str| part.contains(',') || part == "any" || either_sign(part).is_some();
        let (tag, parent, daughters) = match parts {
            [tag, parent, daughters] => (tag.as_str(), parent, Some(daughters)),
            // `DECAY:QCD:25` and `DECAY:gluino:21` are spelt alike.
            [tag, parent] if !is_daughters(parent) && is_tag_in(self.document, keyword, tag) => {
                (tag.as_str(), parent, None)
            }
            _ => ("", &parts[0], parts.get(1)),
        };
        let parent = self.code_in_decay(parent)?;
        let daughters = match daughters {
            None => Daughters::None,
            Some(words) => self.daughters(words).map_err(|error| {
                let table = format!("{}:{}", keyword.word(), parts[..parts.len() - 1].join(":"));
                match instead_of_daughter(words, &table) {
                    Some(cause) if error.kind() == ErrorKind::BadQuery => {
                        self.bad_query(&cause).suggesting(suggestion(&error))
                    }
                    _ => error,
                }
            })?,
        };
        Ok(DecayAddress { keyword, tag: tag.to_owned(), parent, daughters })
    }

    fn daughters(&mut self, words: &str) -> Result<Daughters> {
        let mut pattern = Pattern::default();
        for word in words.split(',') {
            match either_sign(word) {
                Some(word) => pattern.either_sign.push(self.code_in_decay(word)?),
                None if word.eq_ignore_ascii_case("any") => pattern.is_open = true,
                None => pattern.exact.push(self.code_in_decay(word)?),
            }
        }
        Ok(if pattern.is_open || !pattern.either_sign.is_empty() {
            Daughters::Pattern(pattern.with_neutral_signs(self.document))
        } else {
            Daughters::Exact(pattern.exact)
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

/// The code, if the word means it with either sign.
fn either_sign(word: &str) -> Option<&str> {
    ["+-", "-+", "±"].iter().find_map(|sign| word.strip_prefix(sign))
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
