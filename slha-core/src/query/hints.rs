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
            if let Ok(code) = self.particle_code(name) {
                let masses =
                    self.defs().masses.map_or("MASS", |block| self.defs().blocks[block].header);
                return Some(format!(
                    "it is the name of particle {code}, whose mass is `{masses}:{name}` and whose width is `DECAY:{name}`"
                ));
            }
            if let Some(address) = self.dependent_on(name) {
                return Some(format!("{address} only follows from it"));
            }

            known = self.placeholders();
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
        nearest(name, &known.iter().map(String::as_str).collect::<Vec<_>>()).map(did_you_mean)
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
        suggestion(&error).map(|_| error.message().to_owned())
    }
}
