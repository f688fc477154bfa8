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

/// The hint that offers several names, each of which is in backticks already.
pub fn did_you_mean_one_of(offers: &[String]) -> Option<String> {
    const MOST_LISTED: usize = 6;
    Some(match offers {
        [] => return None,
        [only] => format!("did you mean {only}?"),
        _ if offers.len() > MOST_LISTED => {
            format!("did you mean {} or another of that kind?", offers[..MOST_LISTED].join(", "))
        }
        [others @ .., last] => format!("did you mean {} or {last}?", others.join(", ")),
    })
}

/// A hint as the end of a message.
pub fn ending(hint: Option<String>) -> String {
    hint.map(|hint| format!("; {hint}")).unwrap_or_default()
}
