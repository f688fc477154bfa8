//! What a misspelt name was meant to be.

/// The end of a message about an unknown name: the first of the nearest known ones, if any is near.
#[inline]
pub fn nearest(name: &str, known: &[&str]) -> String {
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
    best.map(|other| format!("; did you mean `{other}`?")).unwrap_or_default()
}
