//! A parsed expression, and its value.
//!
//! `None` is an absent value, and NaN one that does not exist, such as that of 1/0. Each passes through
//! every operator, so that neither is ever taken for true, false or 0.

use std::fmt;

use slha::Query;

pub type Unary = fn(f64) -> f64;
pub type Binary = fn(f64, f64) -> f64;
pub type Comparison = fn(&f64, &f64) -> bool;

#[derive(Clone, Debug)]
pub enum Node {
    Number(f64),
    /// By its position among the expression's.
    Operand(usize),
    Unary(Unary, Box<Node>),
    /// `a - b + c`
    Fold(Box<Node>, Vec<(Binary, Node)>),
    /// `a < b <= c`
    Comparisons(Box<Node>, Vec<(Comparison, Node)>),
    And(Box<[Node; 2]>),
    Or(Box<[Node; 2]>),
    /// The condition, and the values if it is true and if not.
    Choice(Box<[Node; 3]>),
}

impl Node {
    pub fn value(&self, operand: &impl Fn(usize) -> Option<f64>) -> Option<f64> {
        Some(match self {
            Node::Number(number) => *number,
            Node::Operand(position) => operand(*position)?,
            Node::Unary(function, argument) => match argument.value(operand)? {
                value if value.is_nan() => value,
                value => function(value),
            },
            Node::Fold(first, others) => {
                others.iter().try_fold(first.value(operand)?, |left, (function, right)| {
                    let right = right.value(operand)?;
                    Some(if left.is_nan() || right.is_nan() {
                        f64::NAN
                    } else {
                        function(left, right)
                    })
                })?
            }
            Node::Comparisons(first, others) => {
                let mut left = first.value(operand)?;
                for (holds, right) in others {
                    let right = right.value(operand)?;
                    if left.is_nan() || right.is_nan() {
                        return Some(f64::NAN);
                    }
                    if !holds(&left, &right) {
                        return Some(0.0);
                    }
                    left = right;
                }
                1.0
            }
            Node::And(sides) => match sides[0].value(operand)? {
                left if left == 0.0 || left.is_nan() => left,
                _ => sides[1].value(operand)?,
            },
            Node::Or(sides) => match sides[0].value(operand)? {
                0.0 => sides[1].value(operand)?,
                left => left,
            },
            Node::Choice(parts) => match parts[0].value(operand)? {
                0.0 => parts[2].value(operand)?,
                condition if condition.is_nan() => condition,
                _ => parts[1].value(operand)?,
            },
        })
    }
}

/// A value that an expression needs.
#[derive(Clone, Debug)]
pub enum Operand {
    Name(String),
    Query(Box<Query>),
}

impl fmt::Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Operand::Name(name) => f.write_str(name),
            Operand::Query(query) => write!(f, "[{query}]"),
        }
    }
}
