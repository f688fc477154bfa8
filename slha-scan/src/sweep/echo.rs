//! Generators repeat their input in their result. One that repeats a varied entry with another value
//! has read another card, or has let another entry override that one.

use slha::{Block, Slha};

/// Programs may print as few as six digits.
const TOLERANCE: f64 = 1e-5;

/// The rows that differ from card to card, each by its block's place in the card and its key.
#[derive(Debug, Default)]
pub struct VariedRows(Vec<(usize, Vec<i32>)>);

fn same_block<'a>(point: &'a Slha, model: Block<'_>) -> Option<Block<'a>> {
    let is_same = |block: &Block<'_>| {
        block.name().eq_ignore_ascii_case(&model.name())
            && block.scale() == model.scale()
            && block.arguments() == model.arguments()
    };
    point.blocks().find(is_same)
}

impl VariedRows {
    /// `probe` is the template with odd numbers filled in.
    pub fn between(template: &Slha, probe: &Slha) -> VariedRows {
        let mut rows = Vec::new();
        for (place, block) in probe.blocks().enumerate() {
            let before = |key| same_block(template, block)?.number(key);
            let keys = block.rows().filter_map(|row| row.key().map(<[i32]>::to_vec));
            let varied = keys.filter(|key| {
                block
                    .number(key)
                    .is_some_and(|now| now.is_finite() && Some(now) != before(key.clone()))
            });
            rows.extend(varied.map(|key| (place, key)));
        }
        VariedRows(rows)
    }

    /// The first such row that a result has with another value than its card.
    pub fn contradiction(&self, card: &Slha, result: &Slha) -> Option<String> {
        self.0.iter().find_map(|(place, key)| {
            let block = card.blocks().nth(*place)?;
            let (given, repeated) = (block.number(key)?, same_block(result, block)?.number(key)?);
            ((given - repeated).abs() > TOLERANCE * given.abs().max(repeated.abs())).then(|| {
                let [given, repeated] = [given, repeated].map(slha::Value::Number);
                format!(
                    "{} is {given} in the card, but {repeated} in the result; another entry may override it, or the \
                     program may have read another card",
                    block.address(key).to_ascii_uppercase()
                )
            })
        })
    }
}
