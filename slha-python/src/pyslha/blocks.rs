//! Makes the blocks of a document say what Python's objects do.

use std::collections::{HashMap, HashSet};

use slha::__private::bindings;
use slha::{Result, Slha};

use crate::pyslha::cells::{Cells, rounded};
use crate::pyslha::reading::{Named, names};
use crate::pyslha::rows::set_entries;

pub struct WantedBlock<'a> {
    /// The document and the label that it was read from.
    pub origin: Option<(&'a Slha, String)>,
    pub header: Header,
    /// `None` if Python never looked at them.
    pub entries: Option<Vec<(Cells, Cells)>>,
}

/// What `name` and `q` say. pyslha writes a name as it is, so programs put a whole header there.
pub struct Header {
    name: String,
    arguments: String,
    scale: Option<f64>,
    comment: Option<String>,
}

impl Header {
    pub fn new(text: &str, scale: Option<f64>) -> Result<Header> {
        let (text, comment) = text
            .split_once('#')
            .map_or((text, None), |(text, comment)| (text, Some(comment.trim().to_owned())));
        let mut header =
            Header { name: text.trim().to_owned(), arguments: String::new(), scale, comment };
        if header.name.contains(char::is_whitespace) {
            let mut trial = Slha::new();
            let block = trial.add_block(text)?;
            let block = block.as_block();
            (header.name, header.arguments) =
                (block.name().into_owned(), block.arguments().join(" "));
            header.scale = scale.or(block.scale());
        }
        Ok(header)
    }

    fn label(&self) -> String {
        format!("{} {}", self.name, self.arguments).trim_end().to_owned()
    }
}

/// `out` starts as a copy of `source`, or empty.
pub fn rewrite(
    out: &mut Slha,
    source: Option<&Slha>,
    wanted: &[WantedBlock<'_>],
    digits: usize,
) -> Result<()> {
    let present = names(out);
    let positions: HashMap<_, _> =
        present.iter().enumerate().map(|(at, named)| (named.name.as_str(), at)).collect();
    // A block stays where it is unless it has moved in the dict, or takes the name of another.
    let (mut next, mut stays, mut taken) = (0, Vec::new(), HashSet::new());
    for block in wanted {
        let name = block.header.name.to_ascii_uppercase();
        let origin = block
            .origin
            .as_ref()
            .filter(|(origin, _)| source.is_some_and(|source| std::ptr::eq(*origin, source)));
        let position =
            origin.and_then(|(_, label)| positions.get(label.split(' ').next()?).copied());
        let is_free = |&at: &usize| {
            at >= next && (present[at].name == name || !positions.contains_key(name.as_str()))
        };
        stays.push(position.filter(is_free));
        next = stays[stays.len() - 1].map_or(next, |at| at + 1);
        // Another object under an old name takes the old one's place.
        let is_another = position != positions.get(name.as_str()).copied();
        taken.extend(is_another.then(|| block.header.label().to_ascii_uppercase()));
    }
    let staying: HashSet<_> = stays.iter().flatten().collect();
    let leaving = present.iter().enumerate().filter(|(at, _)| !staying.contains(at));
    let (mut replaced, gone): (HashSet<_>, HashSet<_>) =
        leaving.flat_map(|(_, named)| &named.labels).partition(|label| taken.contains(*label));
    for label in gone {
        bindings::remove_alone(out, label);
    }
    for (block, position) in wanted.iter().zip(&stays) {
        if let Some(at) = *position {
            update(out, Some(&present[at]), block, digits)?;
        }
    }
    let mut origins = HashMap::new();
    for (block, _) in wanted.iter().zip(&stays).filter(|(_, position)| position.is_none()) {
        let (mut part, mut named) = (Slha::new(), None);
        if let Some((origin, label)) = &block.origin {
            named = origins
                .entry(std::ptr::from_ref(*origin))
                .or_insert_with(|| names(origin))
                .iter()
                .find(|named| named.shown == *label);
            named
                .iter()
                .flat_map(|named| &named.labels)
                .for_each(|label| bindings::copy_alone(&mut part, origin, label, true));
        }
        update(&mut part, named, block, digits)?;
        names(&part)
            .iter()
            .flat_map(|named| &named.labels)
            .for_each(|label| bindings::copy_alone(out, &part, label, replaced.remove(label)));
    }
    for label in replaced {
        bindings::remove_alone(out, label);
    }
    Ok(())
}

/// `named` is the block as it stands in `out`; none for a new one.
fn update(
    out: &mut Slha,
    named: Option<&Named>,
    block: &WantedBlock<'_>,
    digits: usize,
) -> Result<()> {
    let header = &block.header;
    // The entries come first, since another name may give the rows another layout.
    let label = named.map_or_else(|| header.label(), |named| named.shown.clone());
    let mut added = out.add_block(&label)?;
    if let Some(comment) = &header.comment {
        added.set_comment(Some(comment));
    }
    if let Some(wanted) = &block.entries {
        set_entries(out, &label, wanted, digits)?;
    }
    if out.block(&label).and_then(|found| found.scale()).map(f64::to_bits)
        != header.scale.map(f64::to_bits)
    {
        bindings::rescale(out, &label, header.scale.map(|scale| rounded(scale, digits)));
    }
    let Some(named) = named else { return Ok(()) };
    for old_label in &named.labels {
        if *old_label == label && !header.arguments.is_empty() {
            bindings::rename(out, old_label, &header.name, Some(&header.arguments))?;
        } else if !named.name.eq_ignore_ascii_case(&header.name) {
            bindings::rename(out, old_label, &header.name, None)?;
        }
    }
    Ok(())
}
