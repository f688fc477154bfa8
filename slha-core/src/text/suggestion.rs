//! What a misspelt name was meant to be.

/// The first of the known names that are nearest to an unknown one, if any is near.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    /// Comparing is quadratic, and nobody types a longer name.
    const LONGEST: usize = 80;
    // Any two short names are two edits apart.
    let (mut best, mut fewest) = (None, if name.len() > 4 { 3 } else { name.len().min(2) });
    for &other in
        known.iter().filter(|&&other| other != name && other.len().max(name.len()) <= LONGEST)
    {
        let edits = strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase());
        if edits < fewest {
            (best, fewest) = (Some(other), edits);
        }
    }
    best
}

/// The hint that offers a name.
pub fn did_you_mean(name: &str) -> String {
    format!("did you mean `{name}`?")
}

/// A hint as the end of a message.
pub fn ending(hint: Option<String>) -> String {
    hint.map(|hint| format!("; {hint}")).unwrap_or_default()
}
