//! An expression with its text.

use std::fmt;
use std::str::FromStr;

use anyhow::{Error, Result};

use super::parser::Parser;
use super::tokens::Brackets;
use super::tree::{Node, Operand};

/// Such as `abs([MASS:1000022]) + gap`.
#[derive(Clone, Debug)]
pub struct Expression {
    text: String,
    pub(super) root: Node,
    /// Each once.
    pub(super) operands: Vec<Operand>,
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
