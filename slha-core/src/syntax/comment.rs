//! The one place that takes a name from a comment: for queries, particles, plots and new schemas.
//!
//! A comment is free text, so each of these is a guess. It never takes over one of the schema's names,
//! and a query that is answered by a part of a comment shows the row. The tests have the cases.

/// How MadGraph starts the comment of a value that several parameters share: `1*MD2, 1*MD3`.
const SHARED: &str = "set of param";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NamePart {
    /// The comment is the name: `MT`.
    Name,
    /// It has a remark in brackets after the name: `aS (at MZ)`, `mu(Q)`.
    WithRemark,
    /// It is the first word of a description: `mt pole mass`.
    FirstWord,
    /// It stands before a colon. For a mass or a width, that is how MadGraph names the particle
    /// of a value that follows from others: `w+ : MW`.
    BeforeColon,
}

/// Whether the value is a function of the name before this text, as in `mA(Q)^2` and `mu / 1000`.
fn is_formula(after: &str) -> bool {
    let is_dash = after.starts_with(" - ");
    let after = after.trim_start();
    let is_power =
        after.strip_prefix('^').is_some_and(|power| !power.starts_with(char::is_alphabetic));
    is_power || after.starts_with(['*', '/', '+', '-']) && !is_dash || after.starts_with("squared")
}

/// The fullest name comes first.
pub fn names(comment: &str) -> Vec<(&str, NamePart)> {
    if let Some(terms) = comment.strip_prefix(SHARED) {
        let terms = terms.split([':', ',', ' ']).filter_map(|term| term.strip_prefix("1*"));
        return terms.map(|name| (name, NamePart::Name)).collect();
    }
    let comment = comment.trim_start_matches(['#', ' ']);
    let end = comment.find(|c: char| c.is_whitespace() || ":=[#;".contains(c));
    let (word, after) = comment.split_at(end.unwrap_or(comment.len()));
    let role = match after.trim_start().chars().next() {
        None => NamePart::Name,
        Some('(' | '[' | '#' | ';') if !word.ends_with(',') => NamePart::WithRemark,
        Some(':') if after.starts_with(char::is_whitespace) => NamePart::BeforeColon,
        _ => NamePart::FirstWord,
    };
    let word = word.trim_end_matches(',');
    if word.is_empty() || is_formula(after) || after.trim_start().starts_with("(squared") {
        return Vec::new();
    }
    let mut names = vec![(word, role)];
    // `mu(Q)` and `g3(Q)^DRbar` are `mu` and `g3` too.
    if let Some((stem, call)) = word.split_once('(')
        && call.split_once(')').is_some_and(|(_, after)| !is_formula(after))
    {
        names.push((stem, role.max(NamePart::WithRemark)));
    }
    names
}

/// The names in the comment of a particle's own block: its own, and perhaps its antiparticle's.
///
/// A second word is a name only if it has the stem of the first, as in `Hm3c Hm3`. Otherwise the
/// comment is a description, whose first word serves as a name unless it `is_declared` for another.
pub fn particle_names(
    comment: &str,
    is_declared: impl Fn(&str) -> bool,
) -> (Option<&str>, Option<&str>) {
    let stem = |word: &'_ str| word.char_indices().last().map_or(0, |(at, _)| at);
    let mut words = comment.split_whitespace();
    match (words.next(), words.next(), words.next()) {
        (first, None, _) => (first, None),
        (Some(a), Some(b), None)
            if a.contains(b) || b.contains(a) || stem(a) > 0 && a[..stem(a)] == b[..stem(b)] =>
        {
            (Some(a), Some(b).filter(|b| !is_declared(b)))
        }
        (first, ..) => (first.filter(|word| !is_declared(word)), None),
    }
}

/// The name that is all of a comment, or all before MadGraph's formula as in `w+ : MW`.
pub fn sole_name(comment: &str) -> Option<&str> {
    names(comment)
        .into_iter()
        .find(|(_, role)| matches!(role, NamePart::Name | NamePart::BeforeColon))
        .map(|(name, _)| name)
}

/// The letters, digits and underscores that a comment starts with, for a block whose schema says
/// that its rows are `named_by_comment`.
pub fn leading_word(comment: &[u8]) -> &[u8] {
    let length =
        comment.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
    &comment[..length]
}

/// A name for a program, from the words that a comment starts with: `cHWtil`, `aS (at MZ)`, `w+ : formula`, `~d_L`, `tan(beta)`.
pub fn identifier(comment: &str) -> Option<String> {
    /// More words than this are a description.
    const MOST_WORDS: usize = 3;

    // SARAH wraps a name in the Fortran that takes its real or imaginary part.
    let wrapped = ["Real(", "Aimag("].iter().find_map(|part| comment.trim().strip_prefix(part));
    let text = without_braces(wrapped.unwrap_or(comment));
    let (start, rest) =
        text.split_at(text.find([':', '(', '=', '[', ',', '#']).unwrap_or(text.len()));
    let mut words: Vec<_> = start.split_whitespace().map(word).collect::<Option<_>>()?;
    if words.is_empty() || words.len() > MOST_WORDS {
        return None;
    }
    if let Some(call) = rest.strip_prefix('(').filter(|_| !start.ends_with(char::is_whitespace)) {
        let (argument, after) = call.split_once(')')?;
        if after.trim_start().starts_with(['^', '*', '/', '+']) || after.starts_with('-') {
            return None;
        }
        // Indices and the block's scale add nothing to the name.
        if !argument.chars().all(|c| c.is_ascii_digit() || " ,Q".contains(c)) {
            words.extend(argument.split_whitespace().map(word).collect::<Option<Vec<_>>>()?);
        }
    }
    Some(words.join("_")).filter(|name| name.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// `N_1_2` for TeX's `N_{1,2}`.
fn without_braces(text: &str) -> String {
    let part = |part: &str| match part.split_once('}') {
        Some((inside, after)) => inside.replace(',', "_") + after,
        None => part.to_owned(),
    };
    text.split('{').map(part).collect()
}

/// None if it has a sign whose loss could change its meaning, as in `1/alpha` or `mH^2`.
fn word(text: &str) -> Option<String> {
    let body = text.trim_end_matches(['+', '-', '\'', '~']);
    let ending = text[body.len()..].replace(['+', '\''], "p").replace('-', "m").replace('~', "bar");
    let body = body.strip_prefix('~').map_or(body.to_owned(), |partner| format!("s{partner}"));
    (!body.is_empty() && body.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
        .then(|| body + &ending)
}

#[cfg(test)]
mod tests {
    use super::NamePart::{BeforeColon, FirstWord, Name, WithRemark};
    use super::*;

    #[test]
    fn the_names_of_a_value() {
        for (comment, expected) in [
            ("MT", &[("MT", Name)][..]),
            ("aS (at MZ)", &[("aS", WithRemark)]),
            ("mB (mass squared)", &[("mB", WithRemark)]),
            ("lam [GeV]", &[("lam", WithRemark)]),
            ("mu(Q)", &[("mu(Q)", Name), ("mu", WithRemark)]),
            ("mt pole mass", &[("mt", FirstWord)]),
            ("mA Squared", &[("mA", FirstWord)]),
            ("w+ : MW", &[("w+", BeforeColon)]),
            ("set of param :1*MD2, 1*MD3", &[("MD2", Name), ("MD3", Name)]),
            ("mA(Q)^2", &[("mA(Q)^2", Name)]),
            ("m0 / 1000", &[]),
            ("mA squared", &[]),
            ("", &[]),
        ] {
            assert_eq!(names(comment), expected, "{comment}");
        }
    }

    #[test]
    fn the_names_of_a_particle() {
        for (comment, expected) in [
            ("y1", (Some("y1"), None)),
            ("Hm3c Hm3", (Some("Hm3c"), Some("Hm3"))),
            ("x1+ x1-", (Some("x1+"), Some("x1-"))),
            ("topp top", (Some("topp"), None)),
            ("dark photon", (Some("dark"), None)),
            ("heavy quark", (Some("heavy"), None)),
            ("top partner", (None, None)),
            ("X Y", (Some("X"), None)),
        ] {
            assert_eq!(particle_names(comment, |word| ["top", "photon"].contains(&word)), expected);
        }
    }

    #[test]
    fn the_names_for_a_plot_a_member_and_a_program() {
        for (comment, sole, leading, in_program) in [
            ("cHWtil", Some("cHWtil"), "cHWtil", Some("cHWtil")),
            ("w+ : MW", Some("w+"), "w", Some("wp")),
            ("~d_L", Some("~d_L"), "", Some("sd_L")),
            ("aS (at MZ)", None, "aS", Some("aS")),
            ("tan(beta)", Some("tan(beta)"), "tan", Some("tan_beta")),
            ("Real(ZN(1,1),dp)", Some("Real(ZN(1,1),dp)"), "Real", Some("ZN")),
            ("mA(Q)^2", Some("mA(Q)^2"), "mA", None),
            ("mass of the new scalar", None, "mass", None),
        ] {
            let found = (sole_name(comment), leading_word(comment.as_bytes()), identifier(comment));
            assert_eq!(
                found,
                (sole, leading.as_bytes(), in_program.map(str::to_owned)),
                "{comment}"
            );
        }
    }
}
