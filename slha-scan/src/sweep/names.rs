//! The names under which points are kept.

use anyhow::{Context, Result, bail, ensure};

use super::point::Point;
use crate::points::vary::Variable;

pub const CARD_ENDING: &str = ".slha";

#[derive(Clone, Debug, PartialEq, Eq)]
enum Part {
    Text(String),
    /// By its variable's position.
    Value(usize),
    Number,
}

/// Such as `T5_{MGLU}_{MLSP}`.
#[derive(Clone, Debug)]
pub struct Pattern(Vec<Part>);

impl Default for Pattern {
    fn default() -> Pattern {
        Pattern(vec![Part::Number])
    }
}

impl Pattern {
    pub fn parse(text: &str, variables: &[Variable]) -> Result<Pattern> {
        let mut pieces = text.split('{');
        let mut parts: Vec<_> =
            pieces.next().map(|start| Part::Text(start.to_owned())).into_iter().collect();
        for piece in pieces {
            let (name, after) =
                piece.split_once('}').with_context(|| format!("--name `{text}` lacks a `}}`"))?;
            parts.push(match variables.iter().position(|variable| variable.name == name) {
                Some(position) => Part::Value(position),
                None if name == "point" => Part::Number,
                None => {
                    let names: Vec<_> =
                        variables.iter().map(|variable| variable.name.as_str()).collect();
                    bail!(
                        "--name has `{{{name}}}`, but the only names are point, {}",
                        names.join(", ")
                    );
                }
            });
            parts.push(Part::Text(after.to_owned()));
        }
        Ok(Pattern(parts))
    }

    pub fn is_default(&self) -> bool {
        self.0 == [Part::Number]
    }

    /// A point's number has `digits` digits. Fails unless the name is that of a plain, visible file.
    pub fn name(&self, point: &Point, digits: usize) -> Result<String> {
        /// Most disks allow 255 bytes, and an ending may follow.
        const LONGEST: usize = 200;
        let part = |part: &Part| match part {
            Part::Text(text) => text.clone(),
            Part::Value(position) => point.settings[*position].value().to_string(),
            Part::Number => format!("{:0digits$}", point.number),
        };
        let name: String = self.0.iter().map(part).collect();
        let is_odd =
            |c: char| c.is_control() || matches!(c, '/' | '\\') || cfg!(windows) && c == ':';
        ensure!(
            (1..=LONGEST).contains(&name.len()) && !name.starts_with('.') && !name.contains(is_odd),
            "--name gives point {} the name `{name}`; a name has 1 to {LONGEST} bytes, no slash, and no dot at its start",
            point.number
        );
        Ok(name)
    }
}
