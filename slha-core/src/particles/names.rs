//! From a particle's code to its name, and back.

use crate::blocks::block::Block;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::document::Document;
use crate::text::{chars, number, suggestion};

/// Shorter names differ by case alone: `h0` and `H0`, `hh` and `HH`.
const SHORTEST_IN_ANY_CASE: usize = 3;

impl Document {
    /// A particle's name, with `anti-` for a negative code: that of the
    /// [`known_particle`](Self::known_particle), or else from its QNUMBERS comment, or else the code.
    pub fn particle_name(&self, code: i32) -> String {
        let declared = self.known_particle(code).map(|particle| particle.name().to_owned());
        let commented = || {
            let head = self.particle_block(self.defs().role("charge3")?.0, code.checked_abs()?)?;
            let comment = Block::new(self, head).comment()?;
            comment.split_whitespace().next().map(str::to_owned)
        };
        match declared.or_else(commented) {
            Some(name) if code < 0 && self.antiparticle(code) != Some(code) => {
                format!("anti-{name}")
            }
            Some(name) => name,
            None => code.to_string(),
        }
    }

    /// The code of a particle, by the schema's name for it or that in its QNUMBERS comment.
    ///
    /// `-top` and `anti-top` are the antiparticle, and so are MadGraph's `x1-` for `x1+` and `xd~`
    /// for `xd`. Case counts only where names differ by it, and in the schema's of two letters.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK QNUMBERS 55 # y1\n 4 0\n")?;
    /// assert_eq!([point.particle_code("Y1")?, point.particle_code("-top")?], [55, -6]);
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::UnknownParticle`], or [`ErrorKind::Ambiguous`] if two particles have the name.
    #[inline]
    pub fn particle_code(&self, name: &str) -> Result<i32> {
        let opposite = |code: i32| self.antiparticle(code).unwrap_or(code.saturating_neg());
        let own = self.own_particle_names();
        let conjugated = name.strip_prefix('-').or_else(|| name.strip_prefix("anti-"));
        let plain = conjugated.unwrap_or(name);
        let mut codes = self.codes_named(&own, plain);
        if codes.is_empty() {
            let signs = [("~", ""), ("+", "-"), ("-", "+")];
            for (ending, other) in signs {
                let Some(stem) = plain.strip_suffix(ending) else { continue };
                codes.extend(
                    self.codes_named(&own, &format!("{stem}{other}")).into_iter().map(opposite),
                );
            }
        }
        // `W-` and `tau+`
        if let (true, Some(stem)) = (codes.is_empty(), plain.strip_suffix(['+', '-'])) {
            let sign = if plain.ends_with('+') { 1 } else { -1 };
            let signed = |code: i32| {
                Some(code * sign * self.charge3(code)?.signum()).filter(|&code| code != 0)
            };
            codes.extend(
                self.codes_named(&own, stem)
                    .into_iter()
                    .filter(|&code| code != i32::MIN)
                    .filter_map(signed),
            );
        }
        let quoted = chars::quoted(name.as_bytes());
        let (kind, message) = match codes[..] {
            [code] => return Ok(if conjugated.is_some() { opposite(code) } else { code }),
            [a, b, ..] => (
                ErrorKind::Ambiguous,
                format!("{quoted} could be particle {a} or {b}; give its code"),
            ),
            [] => {
                let declared = self.defs().particles.iter().map(|particle| particle.name);
                let known: Vec<_> =
                    own.iter().map(|(name, _)| name.as_str()).chain(declared).collect();
                let hint = suggestion::nearest(plain, &known);
                (ErrorKind::UnknownParticle, format!("no particle is called {quoted}{hint}"))
            }
        };
        Err(Error::new(kind, message).in_file(self.path()))
    }

    #[inline]
    fn codes_named(&self, own: &[(String, i32)], name: &str) -> Vec<i32> {
        let (mut codes, mut declared) = (Vec::new(), None);
        for any_case in [false, true] {
            let fits = |known: &str| known == name || any_case && known.eq_ignore_ascii_case(name);
            for &(_, code) in own.iter().filter(|(known, _)| fits(known)) {
                if !codes.contains(&code) {
                    codes.push(code);
                }
            }
            if !any_case || name.len() >= SHORTEST_IN_ANY_CASE {
                declared = self.defs().particles.iter().rfind(|particle| fits(particle.name));
            }
            // A model may have given the schema's code to another particle.
            declared = declared.filter(|particle| self.known_particle(particle.code).is_some());
            if !codes.is_empty() || declared.is_some() {
                break;
            }
        }
        // The file's name for a particle hides the schema's for one that the file lacks.
        let is_rival = |code: &i32| {
            codes.is_empty() || !codes.contains(code) && self.particles().contains(code)
        };
        let declared = declared.map(|particle| particle.code).filter(is_rival);
        codes.extend(declared);
        codes
    }

    /// The comment of a particle's own block has its name, and may have its antiparticle's too.
    #[inline]
    fn own_particle_names(&self) -> Vec<(String, i32)> {
        let mut names = Vec::new();
        let Some((block, _)) = self.defs().role("charge3") else { return names };
        for own in
            self.blocks().filter(|own| self.store.sections[own.id()].declared() == Some(block))
        {
            let code = own.arguments().first().and_then(|code| number::integer(code.as_bytes()));
            let (Some(code), Some(comment)) = (code, own.comment()) else { continue };
            let mut words = comment.split_whitespace().map(str::to_owned);
            names.extend(words.next().map(|name| (name, code)));
            if let (Some(name), None, Some(other)) =
                (words.next(), words.next(), self.antiparticle(code))
            {
                names.push((name, other));
            }
        }
        names
    }
}
