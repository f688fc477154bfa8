//! Makes the decay tables of a document say what Python's objects do.

use std::collections::{HashMap, HashSet};

use slha::__private::bindings;
use slha::{DecayTableMut, Result, Slha};

use crate::pyslha::cells::{Cell, rounded};
use crate::pyslha::reading;

pub struct WantedTable<'a> {
    /// The document and the parent that it was read from.
    pub origin: Option<(&'a Slha, i32)>,
    pub parent: i32,
    pub width: Option<Cell>,
    /// `None` if Python never looked at them.
    pub channels: Option<Vec<(f64, Vec<i32>)>>,
}

/// `out` starts as a copy of `source`, or empty.
pub fn rewrite(
    out: &mut Slha,
    source: Option<&Slha>,
    wanted: &[WantedTable<'_>],
    digits: usize,
) -> Result<()> {
    let parents: HashSet<_> = wanted.iter().map(|table| table.parent).collect();
    let gone: Vec<_> = out
        .decays()
        .iter()
        .map(|table| table.parent())
        .filter(|parent| !parents.contains(parent))
        .collect();
    for parent in gone {
        out.decays_mut().remove_table(parent);
    }
    let mut seen = HashSet::new();
    for table in wanted {
        let parent = table.parent;
        let old = table.origin.and_then(|(origin, parent)| origin.decays().table(parent));
        let is_first = seen.insert(parent);
        let is_there = match table.origin {
            Some((origin, old_parent))
                if old_parent == parent
                    && is_first
                    && source.is_some_and(|source| std::ptr::eq(origin, source)) =>
            {
                old.is_some()
            }
            Some((origin, old_parent)) => bindings::copy_table(out, parent, origin, old_parent),
            None => false,
        };
        if !is_there {
            out.decays_mut().new_table(parent, f64::NAN);
        }
        // A number that was read keeps all its digits, wherever it has moved.
        let numbers = old
            .into_iter()
            .flat_map(|old| old.channels().filter_map(|channel| channel.br()).chain(old.width()));
        let read: HashSet<_> = numbers.map(f64::to_bits).collect();
        let round = |value: f64| {
            if read.contains(&value.to_bits()) { value } else { rounded(value, digits) }
        };
        if let Some(Cell::Text(text)) = &table.width {
            out.set(format!("DECAY:{parent}"), text)?;
        }
        let Some(mut edited) = out.decays_mut().table(parent) else { continue };
        let width = table.width.as_ref().map(Cell::number);
        if width != Some(None)
            && width.flatten().filter(|width| !width.is_nan()) != reading::width(edited.as_table())
        {
            edited.set_width(width.flatten().map_or(f64::NAN, round));
        }
        if let Some(channels) = &table.channels {
            set_channels(&mut edited, channels, &round)?;
        }
    }
    Ok(())
}

/// The lines of one final state.
type Lines = Vec<(u64, Vec<i32>)>;

fn by_final_state<'a>(
    channels: impl Iterator<Item = (f64, &'a [i32])>,
) -> HashMap<Vec<i32>, Lines> {
    let mut all = HashMap::<_, Lines>::new();
    for (br, daughters) in channels {
        let bits = if br.is_nan() { f64::NAN } else { br }.to_bits();
        all.entry(sorted(daughters)).or_default().push((bits, daughters.to_vec()));
    }
    all.values_mut().for_each(|lines| lines.sort_unstable());
    all
}

fn sorted(daughters: &[i32]) -> Vec<i32> {
    let mut all = daughters.to_vec();
    all.sort_unstable();
    all
}

fn set_channels(
    table: &mut DecayTableMut<'_>,
    wanted: &[(f64, Vec<i32>)],
    round: &dyn Fn(f64) -> f64,
) -> Result<()> {
    let old = by_final_state(
        table
            .as_table()
            .channels()
            .map(|channel| (channel.br().unwrap_or(f64::NAN), channel.daughters())),
    );
    let new = by_final_state(wanted.iter().map(|(br, daughters)| (*br, &daughters[..])));
    let is_same = |state: &Vec<i32>| old.get(state) == new.get(state);
    let keeps_line = |state: &Vec<i32>| match (
        old.get(state).map(Vec::as_slice),
        new.get(state).map(Vec::as_slice),
    ) {
        (Some([(_, before)]), Some([(_, after)])) => before == after,
        _ => false,
    };
    if old.keys().any(|state| !is_same(state) && !keeps_line(state)) {
        table.retain(|channel| {
            let state = sorted(channel.daughters());
            is_same(&state) || keeps_line(&state)
        });
    }
    for (br, daughters) in wanted {
        match sorted(daughters) {
            state if is_same(&state) => {}
            state if keeps_line(&state) => _ = table.set_br(round(*br), daughters)?,
            _ => _ = table.add_channel(round(*br), daughters)?,
        }
    }
    Ok(())
}
