//! From comments and keys to names that Rust accepts and that are distinct.

use std::collections::HashMap;

use slha_schema::{Named, Scope, method_name};

/// The methods of a document that a schema may hide, but should not.
pub const DOCUMENT_METHODS: &str = "add_block add_comment_line antiparticle charge3 check comment_lines convert \
    copy_block copy_decay_table cross_sections decay_table_for decay_tables decays_1l decays_tagged \
    declared_block declared_blocks declared_particle diff edit_warnings exists fill fill_from is_from_event_file \
    is_valid known_particle lightest_sparticle particle_code particle_name particles path placeholders pole_mass \
    remove_block retain_comment_lines set_decay_program set_pole_mass set_spectrum_program set_strict \
    source_lines to_bytes to_slha1 to_slha2 to_string unread_lines value_at warning_count write_as \
    write_in_place write_to";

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
    let unique: Vec<_> = wanted.iter().map(|(_, name)| name.filter(&mut sole)).collect();
    let settle = |(sole_name, &(key, name)): (Option<&str>, &(&[i32], Option<&str>))| match (
        sole_name, name,
    ) {
        (Some(sole_name), _) => sole_name.to_owned(),
        (None, Some(name)) if !key.is_empty() => {
            take(scope, Named::Value, None, &format!("{name}_{}", of_key(key)))
        }
        (None, _) => take(scope, Named::Value, None, &plain(key)),
    };
    unique.into_iter().zip(wanted).map(settle).collect()
}
