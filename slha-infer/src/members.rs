//! The members of a block whose rows are a key and a value.

use std::collections::HashMap;

use slha_schema::{
    Block, Keys, MAX_ELEMENTS, MAX_INDEX, MAX_RANK, Member, Message, Named, Scope, Type,
};

use crate::cards::{Field, SeenRow};
use crate::entries::{Entries, Entry};
use crate::names;
use crate::toml::{Table, quoted};

/// Names the members of one block.
pub struct MemberNamer<'a> {
    pub scope: Scope,
    /// The Accord's block of the same name.
    pub known: Option<&'a Block>,
    pub declared: Vec<Table>,
    pub slots: usize,
    /// Whether the block has imaginary parts, which no switch has.
    pub is_complex: bool,
}

impl<'a> MemberNamer<'a> {
    pub fn new(known: Option<&'a Block>) -> MemberNamer<'a> {
        MemberNamer {
            scope: Scope::new(Named::Value),
            known,
            declared: Vec::new(),
            slots: 0,
            is_complex: false,
        }
    }

    fn known_members(&self) -> HashMap<Vec<i32>, &'a Member> {
        let members = self.known.into_iter().flat_map(|block| &block.members);
        members
            .flat_map(|member| member.row_keys().into_iter().map(move |key| (key, member)))
            .collect()
    }

    /// Leaves the entries that the Accord's block lacks, and keeps clear of its names.
    pub fn extend_known(&mut self, entries: &mut Entries<'_>) {
        let known = self.known_members();
        entries.retain(|key, _| !known.contains_key(key));
        for member in self.known.into_iter().flat_map(|block| &block.members) {
            self.scope.try_take(&member.name, Named::Value);
            self.scope.try_take(&format!("{}_complex", member.name), Named::Value);
        }
    }

    /// Declares the members of the Accord's block as it does, in place of their entries.
    pub fn copy_known(&mut self, entries: &mut Entries<'_>) {
        self.extend_known(entries);
        for member in self.known.into_iter().flat_map(|block| &block.members) {
            let [key] = &member.row_keys()[..] else { continue };
            let message = match member.message {
                Message::None => "",
                Message::Warning => "warning",
                Message::Error => "error",
            };
            let table = keyed(key, &member.name)
                .with_if(member.ty == Type::Integer, "type", quoted("int"))
                .with_if(matches!(member.keys, Keys::Repeated(_)), "repeat", true)
                .with_if(matches!(member.keys, Keys::Joined(_)), "join", true)
                .with_text("message", message)
                .with_text("meaning", member.meaning.as_deref().unwrap_or_default());
            self.declared.push(table);
        }
    }

    /// Takes the entries of each matrix or tensor out, and declares it.
    pub fn add_matrices(&mut self, entries: &mut Entries<'_>, block_name: &str) {
        for rank in 2..=MAX_RANK {
            let keys: Vec<_> = entries.keys().filter(|key| key.len() == rank).collect();
            let Some(ranges) = dense_ranges(&keys) else { continue };
            let elements: Entries<'_> =
                entries.extract_if(.., |key, _| key.len() == rank).collect();
            self.add_matrix(&elements, &ranges, block_name);
        }
    }

    /// An element whose name is not the matrix's with its indices gets that name as an alias.
    fn add_matrix(&mut self, elements: &Entries<'_>, ranges: &[(i32, i32)], block_name: &str) {
        let named: Vec<_> =
            elements.iter().filter_map(|(key, entry)| Some((key, entry.name()?))).collect();
        let mut stems = named.iter().map(|(key, name)| names::stem(name, key));
        let stem = stems.next().filter(|first| stems.all(|other| other == *first));
        // The one element that a block lists may have a name of its own, as `Yt` does.
        let has_indices = |key: &Vec<i32>| elements[key].meaning("").contains(&indices_of(key));
        let stem =
            stem.filter(|stem| named.len() > 1 || *stem != named[0].1 || has_indices(named[0].0));
        let name = names::take(&mut self.scope, Named::Array, stem, block_name);
        let indices: Vec<_> =
            ranges.iter().map(|(first, last)| format!("{first}..{last}")).collect();
        let size = size_of_ranges(ranges);
        let table = Table::default().with_text("name", &format!("{name}({})", indices.join(",")));
        self.declared.push(table.with_if(elements.len() < size, "required", false));
        self.slots += size;

        let wanted: Vec<_> = named
            .iter()
            .filter(|_| stem.is_none())
            .map(|(key, name)| (&key[..], Some(name.as_str())))
            .collect();
        for ((key, _), alias) in wanted.iter().zip(names::take_all(&mut self.scope, &wanted)) {
            let target = name.clone() + &indices_of(key);
            self.declared
                .push(Table::default().with_text("name", &alias).with_text("alias", &target));
        }
    }

    /// The particle whose pole mass the Accord has under a key, unless a comment says otherwise.
    fn pole_mass(&self, known: &Member, key: &[i32], entry: &Entry<'_>) -> Option<i32> {
        let slot = known.slot + known.row_keys().iter().position(|other| other == key)?;
        let mass = self
            .known?
            .members
            .iter()
            .find(|member| member.slot == slot && member.pole_mass_of.is_some())?;
        let agrees = |(row, _): &(&SeenRow, Field)| {
            let letters = row.comment.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
            letters.is_empty()
                || letters.starts_with(&mass.name.to_lowercase())
                || letters.contains("pole")
        };
        mass.pole_mass_of.filter(|_| entry.0.iter().all(agrees))
    }

    /// Declares a member for each entry.
    pub fn add_each(&mut self, entries: &Entries<'_>, is_text: bool) {
        let (known, new_names): (_, Vec<_>) =
            (self.known_members(), entries.values().map(Entry::name).collect());
        let wanted: Vec<_> =
            entries.keys().zip(&new_names).map(|(key, name)| (&key[..], name.as_deref())).collect();
        let has_masses = self.known.is_some_and(|block| block.keyed_by_particle);
        for ((key, entry), name) in entries.iter().zip(names::take_all(&mut self.scope, &wanted)) {
            let known = known.get(key).copied();
            // Elsewhere a number's repeat overrides it.
            let list = known.filter(|member| !is_text && matches!(member.keys, Keys::Repeated(_)));
            let count = list.map(|member| member.count().max(entry.repeats()).min(MAX_INDEX));
            let indices = count.map(|count| format!("(1..{count})")).unwrap_or_default();
            let is_switch = !is_text
                && !has_masses
                && !self.is_complex
                && !key.is_empty()
                && entry.is_switch(known);
            let particle =
                known.filter(|_| !is_switch).and_then(|known| self.pole_mass(known, key, entry));
            let table = keyed(key, &format!("{name}{indices}"))
                .with_if(is_switch, "type", quoted("int"))
                .with_if(count.is_some() || is_text && entry.repeats() > 1, "repeat", true)
                .with_if(particle.is_some(), "pole_mass_of", particle.unwrap_or_default())
                .with_text("meaning", &entry.meaning(&name));
            self.declared.push(table);
            self.slots += count.unwrap_or(1);
        }
    }
}

fn keyed(key: &[i32], name: &str) -> Table {
    let table = match key {
        [] => Table::default(),
        [only] => Table::default().with("key", only),
        _ => Table::default().with("key", format_args!("{key:?}")),
    };
    table.with_text("name", name)
}

fn indices_of(key: &[i32]) -> String {
    format!("({})", names::of_key(key).replace('_', ","))
}

fn size_of_ranges(ranges: &[(i32, i32)]) -> usize {
    ranges.iter().map(|(first, last)| (last - first + 1) as usize).product()
}

/// The first and last of each index, if the keys are those of a matrix, even a sparse one.
fn dense_ranges(keys: &[&Vec<i32>]) -> Option<Vec<(i32, i32)>> {
    /// Four indices of generations.
    const ALWAYS_DENSE: usize = 81;
    let range = |index: usize| {
        let values = || keys.iter().map(|key| key[index]);
        let (first, last) = (values().min()?.min(1), values().max()?);
        (first >= 0 && last <= MAX_INDEX as i32).then_some((first, last))
    };
    let ranges: Vec<_> = (0..keys.first()?.len()).map(range).collect::<Option<_>>()?;
    let limit = (keys.len() * 8).clamp(ALWAYS_DENSE, MAX_ELEMENTS);
    // Where elements are left out, the last rows or columns may be among them.
    let widest = ranges.iter().map(|&(_, last)| last).max()?;
    let square: Vec<_> = ranges.iter().map(|&(first, _)| (first, widest)).collect();
    let is_sparse = keys.len() < size_of_ranges(&ranges);
    is_sparse
        .then_some(square)
        .into_iter()
        .chain([ranges])
        .find(|ranges| size_of_ranges(ranges) <= limit)
}
