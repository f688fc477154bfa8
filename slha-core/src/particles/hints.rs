//! Which particles may have been meant by a word that names none. These only word a message.

use crate::schema::defs::Particle;
use crate::store::document::Document;
use crate::text::suggestion::{did_you_mean, did_you_mean_one_of};

impl Document {
    /// For a word such as `stop` or `higgs`, which is several particles. Each is offered after
    /// `prefix`, and those that the file lacks are left out unless it lacks them all.
    pub(crate) fn offer_kind(&self, word: &str, prefix: &str) -> Option<String> {
        let all = self.defs().particles;
        let mut kind: Vec<_> = all.iter().filter(|particle| is_numbered(particle, word)).collect();
        if kind.is_empty() {
            kind.extend(all.iter().filter(|particle| is_in_family(particle, word)));
        }
        if kind.is_empty() {
            return None;
        }
        offer(&self.only_listed(kind.iter().copied()), prefix).or_else(|| offer(&kind, prefix))
    }

    /// For a symbol such as `mh`, `m_gluino` or `mstop`, the queries for the masses that it may be.
    pub(crate) fn offer_masses(&self, symbol: &str, prefix: &str) -> Option<String> {
        let word = symbol.strip_prefix(['m', 'M'])?.trim_start_matches('_');
        if word.is_empty() {
            return None;
        }
        if self.particle_code(word).is_ok_and(|code| self.pole_mass(code).is_some()) {
            return Some(did_you_mean(&format!("{prefix}{word}")));
        }
        let starts_so = |particle: &&Particle| {
            particle.name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        offer(&self.only_listed(self.defs().particles.iter().filter(starts_so)), prefix)
            .or_else(|| self.offer_kind(word, prefix))
    }

    /// Those that have a mass or a decay table here.
    fn only_listed<'p>(&self, particles: impl Iterator<Item = &'p Particle>) -> Vec<&'p Particle> {
        let listed = self.particles();
        particles.filter(|particle| listed.contains(&particle.code)).collect()
    }
}

fn offer(particles: &[&Particle], prefix: &str) -> Option<String> {
    let spelt = |Particle { name, meaning, .. }: &Particle| match *meaning {
        "" => format!("`{prefix}{name}`"),
        meaning => format!("`{prefix}{name}` ({meaning})"),
    };
    did_you_mean_one_of(&particles.iter().copied().map(spelt).collect::<Vec<_>>())
}

/// `stop1` is a `stop`, and one of the `stops`. `h0` is no `h`, nor `H3` an `H`.
fn is_numbered(particle: &Particle, word: &str) -> bool {
    const SHORTEST_KIND: usize = 3;
    let stem = particle.name.strip_suffix(|c: char| c.is_ascii_digit());
    stem.is_some_and(|stem| stem.len() >= SHORTEST_KIND && is_same_noun(stem, word))
}

/// `higgs` stands for the `Higgs bosons`, and `squark` for the `squarks`.
fn is_in_family(particle: &Particle, word: &str) -> bool {
    particle.family_name.split_whitespace().next().is_some_and(|noun| is_same_noun(noun, word))
}

fn is_same_noun(a: &str, b: &str) -> bool {
    let singular = |noun: &str| noun.to_lowercase().trim_end_matches('s').to_owned();
    singular(a) == singular(b)
}
