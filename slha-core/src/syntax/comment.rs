//! The names that a row's comment gives to its value.

/// How MadGraph starts the comment of a value that several parameters share: `1*MD2, 1*MD3`.
const SHARED: &str = "set of param";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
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
#[inline]
fn is_formula(after: &str) -> bool {
    let is_dash = after.starts_with(" - ");
    let after = after.trim_start();
    let is_power =
        after.strip_prefix('^').is_some_and(|power| !power.starts_with(char::is_alphabetic));
    is_power || after.starts_with(['*', '/', '+', '-']) && !is_dash || after.starts_with("squared")
}

/// The fullest name comes first.
#[inline]
pub fn names(comment: &str) -> Vec<(&str, Role)> {
    if let Some(terms) = comment.strip_prefix(SHARED) {
        let terms = terms.split([':', ',', ' ']).filter_map(|term| term.strip_prefix("1*"));
        return terms.map(|name| (name, Role::Name)).collect();
    }
    let comment = comment.trim_start_matches(['#', ' ']);
    let end = comment.find(|c: char| c.is_whitespace() || ":=[#;".contains(c));
    let (word, after) = comment.split_at(end.unwrap_or(comment.len()));
    let role = match after.trim_start().chars().next() {
        None => Role::Name,
        Some('(' | '[' | '#' | ';') if !word.ends_with(',') => Role::WithRemark,
        Some(':') if after.starts_with(char::is_whitespace) => Role::BeforeColon,
        _ => Role::FirstWord,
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
        names.push((stem, role.max(Role::WithRemark)));
    }
    names
}
