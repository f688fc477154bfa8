//! What may have been meant by a name that a document does not know.

use crate::blocks::block::Block;
use crate::diagnostic::error::suggestion;
use crate::store::document::Document;
use crate::syntax::comment::NamePart;
use crate::syntax::line::Keyword;
use crate::text::suggestion::{did_you_mean, nearest};

impl Document {
    /// Only a name without a key can have been a parameter's.
    pub(super) fn near_name(&self, name: &str, is_bare: bool) -> Option<String> {
        let mut known = Vec::new();
        if is_bare {
            let masses =
                self.defs().masses.map_or("MASS", |block| self.defs().blocks[block].header);
            if let Ok(code) = self.particle_code(name) {
                return Some(format!(
                    "it is the name of particle {code}, whose mass is `{masses}:{name}` and whose width is `DECAY:{name}`"
                ));
            }
            if let Some(address) = self.dependent_on(name) {
                return Some(format!("{address} only follows from it"));
            }

            known = self.placeholders();
            // In a template, `MG` is more likely a slip for `%MGL%` than the mass of a particle.
            if nearest_of(name, &known).is_none() {
                let prefix = format!("{masses}:");
                let hint =
                    self.offer_kind(name, &prefix).or_else(|| self.offer_masses(name, &prefix));
                if hint.is_some() {
                    return hint;
                }
            }
            self.each_name(None, &mut |_, _, name, role| {
                known.extend((role != NamePart::BeforeColon).then(|| name.to_owned()))
            });
        }
        known.extend(self.blocks().map(|block| block.name().to_uppercase()));
        for block in self.defs().blocks {
            known.extend((!is_bare || block.has_keyless_member()).then(|| block.header.to_owned()));
            known.extend(
                block.members.iter().map(|member| format!("{}_{}", block.name, member.name)),
            );
        }
        known.extend([Keyword::Decay, Keyword::XSection].map(|keyword| keyword.word().to_owned()));
        nearest_of(name, &known).map(did_you_mean)
    }

    /// The mass whose comment gives this name as its formula, as `w+ : MW` does.
    fn dependent_on(&self, name: &str) -> Option<String> {
        let masses = self.masses()?;
        let is_formula = |comment: &str| {
            comment
                .split_once(" : ")
                .is_some_and(|(_, formula)| formula.trim().eq_ignore_ascii_case(name))
        };
        let row =
            masses.rows().find(|row| row.comment().is_some_and(|comment| is_formula(&comment)))?;
        Some(masses.address(row.key()?))
    }

    /// The query for a parameter that differs from the name in case alone.
    pub(super) fn row_in_other_case(&self, wanted: &str) -> Option<String> {
        let mut hint = None;
        self.each_name(Some(wanted), &mut |owner, _, name, _| {
            if name.eq_ignore_ascii_case(wanted) && self.store.block_header(owner).is_some() {
                let block = Block::new(self, owner);
                hint = Some(format!("{}:{name}", block.name()));
            }
        });
        hint
    }

    /// For a word that was taken as a tag.
    pub(super) fn near_particle(&self, word: &str) -> Option<String> {
        let error = self.particle_code(word).err()?;
        let has_hint = suggestion(&error).is_some() || self.offer_kind(word, "").is_some();
        has_hint.then(|| error.message().to_owned())
    }
}

/// With one of two letters changed, a name is another quantity and no slip: `mh` is not `mZ`.
fn nearest_of<'a>(name: &str, known: &'a [String]) -> Option<&'a str> {
    let may_be_meant =
        |other: &&str| name.len() > 2 || other.len() > 2 || other.eq_ignore_ascii_case(name);
    nearest(name, &known.iter().map(String::as_str).filter(may_be_meant).collect::<Vec<_>>())
}

/// For a word that stands where a daughter belongs, and asks for something else about the decay.
pub(super) fn instead_of_daughter(word: &str, table: &str) -> Option<String> {
    let hint = match &*word.to_lowercase() {
        "lifetime" | "life" | "length" => format!(
            "for the lifetime, ask for `{table}:ctau`, which is the lifetime times c, in metres"
        ),
        "width" | "total" => format!("for the total width, ask for `{table}`"),
        "br" => format!("for a branching ratio, list the daughters, as in `{table}:b,bbar`"),
        _ => return None,
    };
    Some(format!("no particle is called `{word}`; {hint}"))
}
