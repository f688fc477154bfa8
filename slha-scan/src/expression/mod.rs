//! Arithmetic on reals, as Python writes it. It has no loops but those of a list, and runs no code.
//!
//! `tokens` and `parser` turn the text into a `tree`, which calls `functions`. A `formula` is an
//! expression whose names have been looked up, and a `definition` says what is to have its value.
//! `lists` reads the lists of a MadGraph card.

pub mod definition;
pub mod formula;
mod functions;
pub mod lists;
mod parser;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;

use std::fmt;
use std::str::FromStr;

use anyhow::{Error, Result};
use parser::Parser;
use slha::Query;
use tokens::Brackets;
use tree::Node;

/// A value that an expression needs.
#[derive(Clone, Debug)]
pub enum Operand {
    Name(String),
    Query(Query),
}

impl fmt::Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Operand::Name(name) => f.write_str(name),
            Operand::Query(query) => write!(f, "[{query}]"),
        }
    }
}

/// Such as `abs([MASS:1000022]) + gap`.
#[derive(Clone, Debug)]
pub struct Expression {
    text: String,
    root: Node,
    /// Each once.
    operands: Vec<Operand>,
}

impl Expression {
    pub(crate) fn uses(&self, name: &str) -> bool {
        self.operands.iter().any(|operand| matches!(operand, Operand::Name(used) if used == name))
    }
}

impl FromStr for Expression {
    type Err = Error;

    fn from_str(text: &str) -> Result<Expression> {
        let mut parser = Parser::new(text, Brackets::Query)?;
        let root = parser.expression()?;
        Ok(Expression { text: text.trim().to_owned(), root, operands: parser.finish()? })
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
