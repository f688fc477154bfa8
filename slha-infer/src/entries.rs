//! The rows of a block by key, and what they say of the member that would hold them.

use std::collections::{BTreeMap, HashSet};

use slha::__private::comment;
use slha_schema::{Block, MAX_RANK, Member, Type};

use crate::cards::{Field, SeenRow};

/// An integer of more digits is more likely a mass or a scale without its point.
const LARGEST_SWITCH: u32 = 99;

/// The rows of one key, each with its value.
#[derive(Default)]
pub struct Entry<'a>(pub Vec<(&'a SeenRow, Field)>);

pub type Entries<'a> = BTreeMap<Vec<i32>, Entry<'a>>;

/// The rows that a member can hold, by key. In a block that the Accord has, a word in place of a
/// value marks a template, as in `25 MASS_OF_H`.
pub fn numbers<'a>(rows: &'a [SeenRow], known: Option<&Block>) -> Entries<'a> {
    let lengths = key_lengths(known);
    let template = |row: &SeenRow| {
        let key = row.leading_integers();
        (lengths.contains(&key.len()) && row.fields.get(key.len()) == Some(&Field::Word))
            .then_some((key, Field::Placeholder))
    };
    let read = |row: &SeenRow| {
        row.entry().or_else(|| template(row)).filter(|(key, _)| key.len() <= MAX_RANK)
    };
    let mut entries = entries(rows, read);
    // A member would take the first number of a longer row for its value.
    for row in rows.iter().filter(|row| read(row).is_none()) {
        let key = row.leading_integers();
        if !lengths.contains(&key.len())
            && matches!(row.fields.get(key.len()), Some(Field::Real(_)))
        {
            entries.remove(&key);
        }
    }
    entries
}

pub fn key_lengths(known: Option<&Block>) -> HashSet<usize> {
    let members = known.into_iter().flat_map(|block| &block.members);
    members.flat_map(Member::row_keys).map(|key| key.len()).collect()
}

/// The same in a block of text.
pub fn texts(rows: &[SeenRow]) -> Entries<'_> {
    entries(rows, |row| Some((vec![*row.leading_integers().first()?], Field::Word)))
}

fn entries(rows: &[SeenRow], read: impl Fn(&SeenRow) -> Option<(Vec<i32>, Field)>) -> Entries<'_> {
    let mut entries = Entries::new();
    for (row, (key, value)) in rows.iter().filter_map(|row| Some((row, read(row)?))) {
        entries.entry(key).or_default().0.push((row, value));
    }
    entries
}

impl Entry<'_> {
    pub fn rows(&self) -> usize {
        self.0.len()
    }

    /// None where cards disagree, since they may mean different things.
    pub fn name(&self) -> Option<String> {
        let mut names = self.0.iter().filter_map(|(row, _)| comment::identifier(&row.comment));
        names.next().filter(|first| names.all(|other| other.eq_ignore_ascii_case(first)))
    }

    /// The distinct comments, unless they say no more than the name.
    pub fn meaning(&self, name: &str) -> String {
        const MOST: usize = 3;
        let mut comments = Vec::new();
        for comment in self.0.iter().map(|(row, _)| row.comment.trim()) {
            if !comment.is_empty()
                && comment != name
                && !comments.contains(&comment)
                && comments.len() < MOST
            {
                comments.push(comment);
            }
        }
        comments.join("; ")
    }

    /// The most rows under one header.
    pub fn repeats(&self) -> usize {
        self.0.chunk_by(|a, b| a.0.section == b.0.section).map(<[_]>::len).max().unwrap_or(0)
    }

    /// The Accord knows whether `4 1` is a switch or a real without its point.
    pub fn is_switch(&self, known: Option<&Member>) -> bool {
        let mut values = self.0.iter().map(|&(_, value)| value);
        match known {
            Some(member) => {
                member.ty == Type::Integer && values.all(|value| value != Field::Real(false))
            }
            None => values.all(
                |value| matches!(value, Field::Integer(n) if n.unsigned_abs() <= LARGEST_SWITCH),
            ),
        }
    }
}
