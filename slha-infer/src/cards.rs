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
            _ if slha::__private::placeholder::is_request(text.as_bytes()) => Field::Placeholder,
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
    /// Whether the cards have its imaginary parts, whose rows are then among its own.
    pub is_complex: bool,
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
    pair_imaginary_parts(seen, |name| {
        extends && accord.blocks.iter().any(|known| known.header == name)
    })
}

/// Moves the rows of each block `IMX` into `X`, if both are of keys and numbers and `X` is to be
/// declared here.
fn pair_imaginary_parts(
    mut seen: Vec<SeenBlock>,
    is_declared: impl Fn(&str) -> bool,
) -> Vec<SeenBlock> {
    let has_numbers = |block: &SeenBlock| {
        block.form == Form::Plain && block.rows.iter().all(|row| row.entry().is_some())
    };
    let candidates = seen.iter().enumerate().filter(|(_, block)| has_numbers(block));
    let positions: HashMap<_, _> =
        candidates.map(|(at, block)| (block.name.to_ascii_uppercase(), at)).collect();
    let pair = |(name, &imaginary): (&String, &usize)| {
        let real =
            name.strip_prefix("IM").filter(|&real| !is_declared(real) && !is_declared(name))?;
        // In a chain such as IMIMX, IMX is taken.
        let is_taken =
            real.strip_prefix("IM").is_some_and(|shorter| positions.contains_key(shorter));
        Some((
            imaginary,
            *positions.get(real).filter(|&&at| !is_taken && !seen[at].rows.is_empty())?,
        ))
    };
    let pairs: HashMap<usize, usize> = positions.iter().filter_map(pair).collect();
    for (&imaginary, &real) in &pairs {
        let (rows, has_scale) =
            (std::mem::take(&mut seen[imaginary].rows), seen[imaginary].has_scale);
        let block = &mut seen[real];
        // Their comments, such as `Im(x)`, would only disagree with the names of the real parts.
        block.rows.extend(rows.into_iter().map(|row| SeenRow { comment: String::new(), ..row }));
        (block.is_complex, block.has_scale) = (true, block.has_scale || has_scale);
    }
    seen.into_iter()
        .enumerate()
        .filter(|(at, _)| !pairs.contains_key(at))
        .map(|(_, block)| block)
        .collect()
}
