//! The ends of messages about a name that a document does not know.

use crate::blocks::block::Block;
use crate::diagnostic::error::ErrorKind;
use crate::store::document::Document;
use crate::syntax::comment::Role;
use crate::syntax::line::Keyword;
use crate::text::suggestion;

impl Document {
    /// Only a name without a key can have been a parameter's.
    #[inline]
    pub(super) fn near_name(&self, name: &str, is_bare: bool) -> String {
        let mut known = Vec::new();
        if is_bare {
            if let Ok(code) = self.particle_code(name) {
                let masses =
                    self.defs().masses.map_or("MASS", |block| self.defs().blocks[block].header);
                return format!(
                    "; it is the name of particle {code}, whose mass is `{masses}:{name}` and whose width is `DECAY:{name}`"
                );
            }
            if let Some(address) = self.dependent_on(name) {
                return format!("; {address} only follows from it");
            }

            known = self.placeholders();
            self.each_name(None, &mut |_, _, name, role| {
                known.extend((role != Role::BeforeColon).then(|| name.to_owned()))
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
        suggestion::nearest(name, &known.iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// The mass whose comment gives this name as its formula, as `w+ : MW` does.
    #[inline]
    fn dependent_on(&self, name: &str) -> Option<String> {
        let masses = Block::new(self, self.last_of(self.defs().masses?)?);
        let is_formula = |comment: &str| {
            comment
                .split_once(" : ")
                .is_some_and(|(_, formula)| formula.trim().eq_ignore_ascii_case(name))
        };
        let row =
            masses.rows().find(|row| row.comment().is_some_and(|comment| is_formula(&comment)))?;
        Some(masses.address(row.key()?))
    }

    /// A parameter that differs from the name in case alone.
    #[inline]
    pub(super) fn near_parameter(&self, wanted: &str) -> String {
        self.row_in_other_case(wanted)
            .map(|row| format!("; did you mean `{row}`?"))
            .unwrap_or_default()
    }

    /// The query for such a parameter.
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
    #[inline]
    pub(super) fn near_particle(&self, word: &str) -> String {
        match self.particle_code(word) {
            Err(error)
                if error.kind() == ErrorKind::UnknownParticle && error.message().ends_with('?') =>
            {
                format!("; {}", error.message())
            }
            _ => String::new(),
        }
    }
}
