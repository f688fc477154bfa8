//! Finds the member that a name such as `Mass_Mh0` or `mass.mh0` stands for, or was meant to.

use crate::query::named::{Named, Part};
use crate::schema::declared_by::Resemblance;
use crate::schema::definitions::{Definitions, Prefix};
use crate::schema::defs::Member;
use crate::text::number;

/// A name, cut at a `_` or `.` after the name of a block or group.
struct Split<'a> {
    prefix: Prefix,
    start: &'a str,
    is_dotted: bool,
    rest: &'a str,
}

fn splits<'a>(defs: &'static Definitions, name: &'a str) -> impl Iterator<Item = Split<'a>> {
    name.match_indices(['_', '.']).flat_map(move |(at, joint)| {
        let (start, rest) = (&name[..at], &name[at + 1..]);
        let prefixes = defs.index().by_prefix.get(&start.to_ascii_uppercase());
        prefixes.into_iter().flatten().map(move |&prefix| Split {
            prefix,
            start,
            is_dotted: joint == ".",
            rest,
        })
    })
}

/// What the Accord gained later takes no name from the rest.
pub fn find_member(defs: &'static Definitions, name: &str) -> Option<(Prefix, &'static Member)> {
    let candidates = splits(defs, name).flat_map(|Split { prefix, start, is_dotted, rest }| {
        let fits = move |member: &&Member| {
            member.name == rest || is_dotted && member.name.to_ascii_lowercase() == rest
        };
        prefix.members.iter().filter(fits).map(move |member| {
            let rank = (
                member.declared_by.keeps_undeclared_meaning(),
                start.len(),
                member.declared_by,
                member.name != rest,
            );
            (rank, (prefix, member))
        })
    });
    candidates.min_by_key(|&(rank, _)| rank).map(|(_, found)| found)
}

/// Why a name is more likely a member's gone wrong than an absent block's. A new declaration has
/// to be a closer fit for that, since the name was an absent block's before.
pub fn misspelt_member(defs: &'static Definitions, named: &Named) -> Option<String> {
    let Split { prefix, start, is_dotted, rest } = splits(defs, &named.name)
        .min_by_key(|split| split.prefix.declared_by.keeps_undeclared_meaning())?;
    let distance =
        |member: &Member| strsim::osa_distance(&member.name.to_lowercase(), &rest.to_lowercase());
    let nearest = prefix
        .members
        .iter()
        .min_by_key(|member| (distance(member), strsim::osa_distance(member.name, rest)))?;
    if is_dotted && number::integer(rest.as_bytes()).is_some() {
        return Some(format!("a key follows a colon, as in `{start}:{rest}`"));
    }
    let key_length = if let Part::Key(key) = &named.part { Some(key.len()) } else { None };
    let is_near = |member: &Member| {
        distance(member) <= 1
            && member.declared_by.claims_near_name(key_length == Some(member.dimensions.len()))
    };
    let has_lower_case = start.contains(|c: char| c.is_ascii_lowercase());
    let is_meant = prefix.declared_by.claims_name(&Resemblance {
        is_dotted,
        has_lower_case,
        has_members_spelling: is_dotted || has_lower_case && start == prefix.name,
        is_similar: distance(nearest) * 3 <= rest.len(),
        has_no_key: key_length == Some(0),
    });
    (is_meant || prefix.members.iter().any(is_near)).then(|| {
        let joint = if is_dotted { '.' } else { '_' };
        format!(
            "`{start}` has no value called `{rest}`; did you mean `{start}{joint}{}`?",
            nearest.name
        )
    })
}
