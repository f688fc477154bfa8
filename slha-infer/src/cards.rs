//! What the cards have under each block's name, over all their scales.

use std::collections::HashMap;

use slha::{Block, Row, Slha};
use slha_schema::{Schema, Twin};

/// One field of a row, as it is spelt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Integer(i32),
    /// With whether it is a whole number.
    Real(bool),
    /// Such as `Auto` or `scan:[1, 2]`.
    Placeholder,
    Word,
}

#[derive(Debug)]
pub struct SeenRow {
    pub fields: Vec<Field>,
    pub comment: String,
    /// The same for the rows under one header.
    pub section: usize,
    /// Whether it has the layout that the Accord gives the block, if any.
    pub fits_accord: bool,
}

impl SeenRow {
    fn new(row: &Row<'_>, section: usize) -> SeenRow {
        let field = |(at, text): (usize, &str)| match (text.parse(), row.real(at)) {
            (Ok(integer), _) => Field::Integer(integer),
            (_, Some(_)) => Field::Real(row.integer(at).is_some()),
            _ if slha::__private::is_placeholder(text.as_bytes()) => Field::Placeholder,
            _ => Field::Word,
        };
        let fields = row.fields().iter().map(AsRef::as_ref).enumerate().map(field).collect();
        let comment = row.comment().unwrap_or_default().into_owned();
        SeenRow { fields, comment, section, fits_accord: row.key().is_some() }
    }

    pub fn leading_integers(&self) -> Vec<i32> {
        let integer =
            |field: &Field| if let Field::Integer(integer) = *field { Some(integer) } else { None };
        self.fields.iter().map_while(integer).collect()
    }

    /// The key and the value, if the row is no more than those and perhaps some words.
    pub fn entry(&self) -> Option<(Vec<i32>, Field)> {
        let mut key = self.leading_integers();
        match self.fields[key.len()..] {
            [] => key.pop().map(|value| (key, Field::Integer(value))),
            [value @ Field::Placeholder, ..]
            | [value @ Field::Real(_)]
            | [value @ Field::Real(_), Field::Word, ..] => Some((key, value)),
            _ => None,
        }
    }
}

#[derive(Debug, Default)]
pub struct SeenBlock {
    /// As the first card spells it.
    pub name: String,
    pub comment: String,
    pub has_scale: bool,
    pub form: Form,
    pub rows: Vec<SeenRow>,
}

/// What a header has besides its name and scale.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Form {
    #[default]
    Plain,
    Particle,
    Words(String),
}

impl Form {
    fn of(block: &Block<'_>) -> Form {
        match &block.arguments()[..] {
            [] => Form::Plain,
            [code] if code.parse::<i32>().is_ok() && block.scale().is_none() => Form::Particle,
            words => Form::Words(words.join(" ")),
        }
    }
}

/// In the order of the cards. An extension has the imaginary parts of the Accord's blocks among
/// their real parts, since it declares both at once.
pub fn blocks(cards: &[Slha], accord: &Schema, extends: bool) -> Vec<SeenBlock> {
    let (mut seen, mut positions) = (Vec::<SeenBlock>::new(), HashMap::new());
    let all = cards.iter().flat_map(|card| card.blocks()).flat_map(|block| block.occurrences());
    for (section, block) in all.enumerate() {
        let (mut name, form) = (block.name().into_owned(), Form::of(&block));
        let known = accord.blocks.iter().find(|known| known.header.eq_ignore_ascii_case(&name));
        if let Some(Twin::Real(real)) =
            known.filter(|_| extends && form == Form::Plain).map(|known| known.twin)
        {
            name.clone_from(&accord.blocks[real].header);
        }
        let position =
            *positions.entry((name.to_ascii_uppercase(), form.clone())).or_insert(seen.len());
        if position == seen.len() {
            let comment =
                block.comment().filter(|_| form == Form::Plain).unwrap_or_default().into_owned();
            seen.push(SeenBlock { name, comment, form, ..SeenBlock::default() });
        }
        seen[position].has_scale |= block.scale().is_some();
        seen[position].rows.extend(block.rows().map(|row| SeenRow::new(&row, section)));
    }
    seen
}
