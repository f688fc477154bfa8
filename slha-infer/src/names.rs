//! From comments and keys to names that Rust accepts and that are distinct.

use std::collections::HashMap;

use slha_schema::{Named, Scope, method_name};

/// More words than this are a description.
const MOST_WORDS: usize = 3;

/// The methods of a document that a schema may hide, but should not.
pub const DOCUMENT_METHODS: &str = "add_block add_comment_line antiparticle charge3 check comment_lines \
    convert copy_block copy_decay_table cross_sections decay_table_for decay_tables decays_1l decays_tagged \
    declared_block declared_blocks declared_particle diff edit_warnings exists is_from_event_file \
    is_valid known_particle lightest_sparticle particle_code particle_name particles path placeholders \
    pole_mass remove_block \
    retain_comment_lines set_decay_program set_pole_mass set_spectrum_program source_lines to_bytes \
    to_string unread_lines value_at warning_count write_as write_in_place write_to";

/// The name that a comment starts with: `cHWtil`, `aS (at MZ)`, `w+ : formula`, `~d_L`, `tan(beta)`.
pub fn from_comment(comment: &str) -> Option<String> {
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

/// A key as the end of a name: `1_2`, or `m5` for -5.
pub fn of_key(key: &[i32]) -> String {
    key.iter().map(|part| part.to_string().replace('-', "m")).collect::<Vec<_>>().join("_")
}

pub fn plain(key: &[i32]) -> String {
    if key.is_empty() { "value".to_owned() } else { format!("key{}", of_key(key)) }
}

/// An element's name without its indices: `RNN` for `RNN1x2`, and `N` for `N_12`.
pub fn stem<'a>(name: &'a str, key: &[i32]) -> &'a str {
    let spelt = |joint| key.iter().map(i32::to_string).collect::<Vec<_>>().join(joint);
    let stem = ["x", "_", ""].into_iter().find_map(|joint| name.strip_suffix(&spelt(joint)));
    stem.map_or(name, |stem| stem.trim_end_matches('_'))
}

/// Any text as a name, for a block whose name in files is not one.
pub fn legal(text: &str) -> String {
    let name = text.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if name.starts_with(|c: char| c.is_ascii_alphabetic()) { name } else { format!("Block{name}") }
}

/// The first of `wanted`, `other`, `other_2`, ... that is free.
pub fn take(scope: &mut Scope, what: Named, wanted: Option<&str>, other: &str) -> String {
    let numbered = (2..).map(|number| format!("{other}_{number}"));
    let mut names = wanted.into_iter().chain([other]).map(str::to_owned).chain(numbered);
    // A matrix brings a Flat view.
    let is_taken = |name: &String| {
        scope.try_take(name, what)
            && (what != Named::Array || scope.try_take(&format!("{name}Flat"), what))
    };
    names.find(is_taken).unwrap_or_default()
}

/// A name for each key. Where several want one name, each gets its key added, so that none can be
/// taken for another.
pub fn take_all(scope: &mut Scope, wanted: &[(&[i32], Option<&str>)]) -> Vec<String> {
    let mut counts = HashMap::<_, usize>::new();
    wanted
        .iter()
        .filter_map(|(_, name)| *name)
        .for_each(|name| *counts.entry(method_name(name)).or_default() += 1);
    let mut sole =
        |name: &&str| counts[&method_name(name)] == 1 && scope.try_take(name, Named::Value);
    let own: Vec<_> = wanted.iter().map(|(_, name)| name.filter(&mut sole)).collect();
    let settle = |(own, &(key, name)): (Option<&str>, &(&[i32], Option<&str>))| match (own, name) {
        (Some(own), _) => own.to_owned(),
        (None, Some(name)) if !key.is_empty() => {
            take(scope, Named::Value, None, &format!("{name}_{}", of_key(key)))
        }
        (None, _) => take(scope, Named::Value, None, &plain(key)),
    };
    own.into_iter().zip(wanted).map(settle).collect()
}
