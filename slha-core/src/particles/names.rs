//! From a particle's code to its name, and back.
//!
//! A name is the schema's own (`top`), one that the file's QNUMBERS comments give (`y1`), or one of the
//! schema's aliases (`t`). [`Document::meanings`] has the order among them.

use crate::blocks::block::Block;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::{FlavourDef, Particle};
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::comment;
use crate::text::{chars, number, suggestion};

/// Shorter names differ by case alone: `h0` and `H0`, `hh` and `HH`.
const SHORTEST_IN_ANY_CASE: usize = 3;

/// The lightest superpartner.
const LSP: &str = "lsp";

/// What a name stands for in one document.
#[derive(Clone, Copy)]
pub struct NamedParticle {
    pub code: i32,
    /// Whether it is no primary name, and so leaves a row's comment the meaning that it has.
    pub is_alias: bool,
    /// The matrix that decides its code, for the name of a flavour.
    pub flavours: Option<&'static FlavourDef>,
    /// A particle's block whose comment has the same name, and lost to the schema's.
    pub namesake: Option<Id>,
}

impl NamedParticle {
    fn of(code: i32, is_alias: bool) -> NamedParticle {
        NamedParticle { code, is_alias, flavours: None, namesake: None }
    }
}

/// A name that the comment of a particle's own block gives.
struct FileName {
    name: String,
    code: i32,
    block: Id,
}

pub fn is_lsp(name: &str) -> bool {
    without_minus(name).unwrap_or(name).eq_ignore_ascii_case(LSP)
}

fn without_minus(name: &str) -> Option<&str> {
    name.strip_prefix('-').or_else(|| name.strip_prefix("anti-"))
}

impl Document {
    /// A particle's name, with `anti-` for a negative code: that of the
    /// [`known_particle`](Self::known_particle), or else from its QNUMBERS comment, or else the code.
    ///
    /// A sfermion has the name of its flavour, or one such as `~u_2` if the mixing leaves it none.
    ///
    /// ```
    /// assert_eq!(slha::Slha::new().particle_name(1000021), "gluino");
    /// ```
    pub fn particle_name(&self, code: i32) -> String {
        let declared = self.known_particle(code).map(|particle| particle.name().to_owned());
        let commented = || {
            let head = self.particle_block(self.defs().role("charge3")?.0, code.checked_abs()?)?;
            let name = self.names_in(head).into_iter().next()?.name;
            self.ordinary_particle(&name, false).is_none().then_some(name)
        };
        match declared.or_else(commented) {
            Some(name) if code < 0 && self.antiparticle(code) != Some(code) => {
                format!("anti-{name}")
            }
            Some(name) => name,
            None => code.to_string(),
        }
    }

    /// The code of a particle: by a name from the schema, such as `stop1` or `~t_1`, or by that in its
    /// QNUMBERS comment. `lsp` is the [lightest sparticle](Self::lightest_sparticle).
    ///
    /// A sfermion's name means its flavour. Where the file has SLHA2's mixing blocks, which number
    /// the states by mass, the code is that of the state which is made of that flavour.
    ///
    /// `-top`, `anti-top`, `tbar` and `t~` are the antiparticle, as `x1-` is that of `x1+`. Case counts
    /// only where names differ by it, and in the schema's of one or two letters.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK QNUMBERS 55 # y1\n 4 0\n")?;
    /// assert_eq!([point.particle_code("Y1")?, point.particle_code("tbar")?], [55, -6]);
    ///
    /// let mixed = slha::Slha::parse("BLOCK USQMIX\n 1 3 0.6\n 1 6 0.8\n")?;
    /// assert_eq!(mixed.particle_code("stop1")?, 1000002);
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::UnknownParticle`]; [`ErrorKind::Ambiguous`] if two particles have the name, or if
    /// no state is clearly that flavour. The message then lists the candidates.
    pub fn particle_code(&self, name: &str) -> Result<i32> {
        self.named_particle(name).map(|particle| particle.code)
    }

    pub(crate) fn named_particle(&self, name: &str) -> Result<NamedParticle> {
        let (in_file, plain) = (self.file_names(), without_minus(name).unwrap_or(name));
        let mut found = self.meanings(&in_file, plain)?;
        if found.is_empty() {
            found = self.meanings_by_ending(&in_file, plain)?;
        }
        let quoted = chars::quoted(name.as_bytes());
        let (kind, message) = match found[..] {
            [particle] if plain == name => return Ok(particle),
            [particle] => return Ok(self.conjugate(particle)),
            [a, b, ..] => (
                ErrorKind::Ambiguous,
                format!("{quoted} could be particle {} or {}; give its code", a.code, b.code),
            ),
            [] if is_lsp(name) => (
                ErrorKind::UnknownParticle,
                format!(
                    "{quoted} is not known, since no sparticle has a mass, or one has no number for it"
                ),
            ),
            [] => {
                let declared = self.defs().particles.iter().map(|particle| particle.name);
                let aliases = self.defs().particles.iter().flat_map(|particle| particle.aliases);
                let long_aliases =
                    aliases.copied().filter(|alias| alias.len() >= SHORTEST_IN_ANY_CASE);
                let known: Vec<_> = in_file
                    .iter()
                    .map(|known| &*known.name)
                    .chain(declared)
                    .chain(long_aliases)
                    .collect();
                // `H0` is more likely `HH` than the `h0` that it was told from.
                let is_told_apart = |known: &&str| {
                    known.len() < SHORTEST_IN_ANY_CASE
                        && known.starts_with(char::is_lowercase)
                        && known.eq_ignore_ascii_case(plain)
                };
                let known: Vec<_> =
                    known.into_iter().filter(|known| !is_told_apart(known)).collect();
                let nearest = suggestion::nearest(plain, &known);
                let hint = self.offer_kind(plain, "").or(nearest.map(suggestion::did_you_mean));
                let hint = suggestion::ending(hint);
                let error = Error::new(
                    ErrorKind::UnknownParticle,
                    format!("no particle is called {quoted}{hint}"),
                );
                return Err(error.suggesting(nearest).in_file(self.path()));
            }
        };
        Err(Error::new(kind, message).in_file(self.path()))
    }

    /// Why a name may not give the particle that was meant.
    pub(crate) fn name_warning(&self, name: &str, particle: NamedParticle) -> Option<Warning> {
        if let Some(block) = particle.namesake {
            let message = format!(
                "`{name}` is particle {}, not this one; give this one's code",
                particle.code
            );
            return Some(self.store.warning_at(
                WarningKind::DoubtfulName,
                self.store.header(block),
                message,
            ));
        }
        // A user who has changed some masses knows why they are out of order.
        let def = particle.flavours.filter(|def| {
            !self.store.is_edited
                || def.unsure_with.iter().any(|&block| self.last_of(block).is_some())
        })?;
        self.mass_order_warning(def)
    }

    /// Fails for a flavour's name, if the decay tables seem to give it another code than the mixing.
    pub(crate) fn check_name_in_decays(&self, name: &str, particle: NamedParticle) -> Result<()> {
        let refusal = || {
            let (mixing, row) = particle.flavours.and_then(|_| self.mixing_of(particle.code))?;
            let usual =
                mixing.def.rows[mixing.flavour_of(row).filter(|&flavour| flavour != row)?];
            let warning = self.decay_numbering_warning()?;
            let message = format!(
                "{}; `{name}` is {} by the mixing but seems to be {usual} there, so give a code",
                warning.message, mixing.def.rows[row]
            );
            Some(
                Error::new(ErrorKind::Ambiguous, message)
                    .in_file(self.path())
                    .on_line(warning.line),
            )
        };
        refusal().map_or(Ok(()), Err)
    }

    fn conjugate(&self, particle: NamedParticle) -> NamedParticle {
        let code = self.antiparticle(particle.code).unwrap_or(particle.code.saturating_neg());
        NamedParticle { code, ..particle }
    }

    /// The particles that have exactly this name, or else this name in another case. In each round:
    ///
    /// 1. the schema's name of a Standard Model particle, which no comment takes over;
    /// 2. the file's names, beside the schema's name if the file has that particle too;
    /// 3. the schema's aliases. In the first round, one yields to a file's name in another case if the
    ///    file lacks its particle.
    fn meanings(&self, in_file: &[FileName], name: &str) -> Result<Vec<NamedParticle>> {
        let is_listed = |code: i32| self.particles().contains(&code);
        for any_case in [false, true] {
            let mut named = Vec::<&FileName>::new();
            for known in in_file.iter().filter(|known| is_spelt(&known.name, name, any_case)) {
                if named.iter().all(|other| other.code != known.code) {
                    named.push(known);
                }
            }
            if let Some(ordinary) = self.ordinary_particle(name, any_case) {
                let namesake =
                    named.iter().find(|other| other.code != ordinary.code).map(|other| other.block);
                return Ok(vec![NamedParticle {
                    namesake,
                    ..NamedParticle::of(ordinary.code, false)
                }]);
            }
            let mut found: Vec<_> =
                named.iter().map(|known| NamedParticle::of(known.code, false)).collect();
            let primary = self.schema_particle(|particle| fits(particle.name, name, any_case));
            if let Some(particle) =
                primary.filter(|particle| found.is_empty() || is_listed(particle.code))
            {
                let declared = self.flavoured(particle, name, false)?;
                // With a matrix, a comment that calls 1000006 `stop1` is only a code's old name.
                found.retain(|other| other.code != declared.code && other.code != particle.code);
                found.push(declared);
            }
            if found.is_empty() {
                let is_shadowed = || in_file.iter().any(|known| is_spelt(&known.name, name, true));
                let alias = self.schema_particle(|particle| {
                    particle.aliases.iter().any(|alias| fits(alias, name, any_case))
                });
                match alias.filter(|particle| {
                    particle.family.is_none() || !is_shadowed() || is_listed(particle.code)
                }) {
                    Some(particle) => found.push(self.flavoured(particle, name, true)?),
                    None if any_case => found
                        .extend(self.state_named(name).map(|code| NamedParticle::of(code, true))),
                    None => {}
                }
            }
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Ok(Vec::new())
    }

    /// `tbar`, `xd~`, `~t_1*`, `x1-` for `x1+`, and a sign after any charged particle, as in `tau+`.
    fn meanings_by_ending(&self, in_file: &[FileName], name: &str) -> Result<Vec<NamedParticle>> {
        for (ending, other) in [("~", ""), ("+", "-"), ("-", "+"), ("bar", ""), ("*", "")] {
            let Some(stem) = name.strip_suffix(ending) else { continue };
            let mut found = self.meanings(in_file, &format!("{stem}{other}"))?;
            for particle in &mut found {
                *particle = self.conjugate(*particle);
                particle.is_alias |= matches!(ending, "bar" | "*");
            }
            if !found.is_empty() {
                return Ok(found);
            }
        }
        let Some(stem) = name.strip_suffix(['+', '-']) else { return Ok(Vec::new()) };
        let sign = if name.ends_with('+') { 1 } else { -1 };
        let signed = |particle: NamedParticle| {
            // `d+` and `b+` are mesons, not quarks.
            let charge3 = self
                .charge3(particle.code)
                .filter(|charge3| !particle.is_alias || charge3 % 3 == 0)?;
            let code =
                particle.code.checked_mul(sign * charge3.signum()).filter(|&code| code != 0)?;
            Some(NamedParticle { code, ..particle })
        };
        Ok(self.meanings(in_file, stem)?.into_iter().filter_map(signed).collect())
    }

    /// The last that fits, unless a model has given its code to another particle.
    fn schema_particle(&self, is_wanted: impl Fn(&Particle) -> bool) -> Option<&'static Particle> {
        let particle = self.defs().particles.iter().rfind(|particle| is_wanted(particle))?;
        (self.charge3(particle.code) == self.defs().charge3(particle.code)).then_some(particle)
    }

    /// Every model has the particles that are in no family: those of the Standard Model.
    fn ordinary_particle(&self, name: &str, any_case: bool) -> Option<&'static Particle> {
        self.schema_particle(|particle| fits(particle.name, name, any_case))
            .filter(|particle| particle.family.is_none())
    }

    fn flavoured(&self, particle: &Particle, name: &str, is_alias: bool) -> Result<NamedParticle> {
        Ok(NamedParticle {
            flavours: self.defs().flavour_row(particle.code).map(|(def, _)| def),
            ..NamedParticle::of(self.code_of_flavour(particle.code, name)?, is_alias)
        })
    }

    /// `lsp`, and a matrix's rows in a file that has it: `~u_1`.
    fn state_named(&self, name: &str) -> Option<i32> {
        if name.eq_ignore_ascii_case(LSP) {
            return self.lightest_sparticle();
        }
        let present = self.defs().flavours.iter().filter(|def| self.last_of(def.block).is_some());
        let mut rows = present.flat_map(|def| def.row_names.iter().zip(def.rows));
        rows.find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, &code)| code)
    }

    /// Whether only its case may tell a particle of this name from another, as with `h` and `H`.
    pub(crate) fn needs_exact_case(&self, name: &str) -> bool {
        let is_declared =
            |particle: &Particle| particle.name == name || particle.aliases.contains(&name);
        name.len() == 1
            || name.len() < SHORTEST_IN_ANY_CASE && self.defs().particles.iter().any(is_declared)
    }

    fn file_names(&self) -> Vec<FileName> {
        let Some((block, _)) = self.defs().role("charge3") else { return Vec::new() };
        let heads = self.blocks().map(|block| block.id());
        heads
            .filter(|&head| self.store.sections[head].declared() == Some(block))
            .flat_map(|head| self.names_in(head))
            .collect()
    }

    /// The particle's name, and perhaps its antiparticle's.
    fn names_in(&self, head: Id) -> Vec<FileName> {
        let block = Block::new(self, head);
        let code = block.arguments().first().and_then(|code| number::integer(code.as_bytes()));
        let (Some(code), Some(comment)) = (code, block.comment()) else { return Vec::new() };
        let is_declared = |word: &str| {
            let has_name = |particle: &Particle| {
                particle.code != code
                    && (fits(particle.name, word, true) || particle.aliases.contains(&word))
            };
            self.defs().particles.iter().any(has_name)
        };
        let (name, antiname) = comment::particle_names(&comment, is_declared);
        let names = [
            name.zip(Some(code)),
            antiname.and_then(|name| Some((name, self.antiparticle(code)?))),
        ];
        names
            .into_iter()
            .flatten()
            .map(|(name, code)| FileName { name: name.to_owned(), code, block: head })
            .collect()
    }
}

fn is_spelt(known: &str, name: &str, any_case: bool) -> bool {
    known == name || any_case && known.eq_ignore_ascii_case(name)
}

/// The same for a name from the schema.
fn fits(known: &str, name: &str, any_case: bool) -> bool {
    is_spelt(known, name, any_case && name.len() >= SHORTEST_IN_ANY_CASE)
}
