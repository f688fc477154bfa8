//! An expression whose names and queries have been given their places among a point's values.

use std::f64::consts::PI;
use std::fmt;

use anyhow::{Result, bail};
use slha::Query;

use super::parsed::Expression;
use super::tree::Operand;

#[derive(Clone, Copy, Debug)]
enum Input {
    Place(usize),
    Constant(f64),
}

#[derive(Clone, Debug)]
pub struct Formula {
    expression: Expression,
    /// One for each operand.
    inputs: Vec<Input>,
}

impl Formula {
    /// The nth of the `names` has the nth place, and a later one hides an earlier.
    pub fn new(
        expression: &Expression,
        names: &[&str],
        mut place_of: impl FnMut(&Query) -> Result<usize>,
    ) -> Result<Formula> {
        let input = |operand: &Operand| match operand {
            Operand::Query(query) => place_of(query).map(Input::Place),
            Operand::Name(name) => match names.iter().rposition(|known| known == name) {
                Some(place) => Ok(Input::Place(place)),
                None if name == "pi" => Ok(Input::Constant(PI)),
                None => {
                    let known = if names.is_empty() {
                        String::new()
                    } else {
                        format!(" (those so far are {})", names.join(", "))
                    };
                    bail!(
                        "in `{expression}`, no value has the name `{name}`{known}; for a value of the file, write [{name}]"
                    )
                }
            },
        };
        let inputs = expression.operands.iter().map(input).collect::<Result<_>>()?;
        Ok(Formula { expression: expression.clone(), inputs })
    }

    pub fn places(&self) -> impl Iterator<Item = usize> {
        self.inputs
            .iter()
            .filter_map(|input| if let Input::Place(place) = *input { Some(place) } else { None })
    }

    /// `None` if it needs an absent value, and NaN if it has none.
    pub fn value(&self, at: &impl Fn(usize) -> Option<f64>) -> Option<f64> {
        self.expression.root.value(&|operand| match self.inputs[operand] {
            Input::Place(place) => at(place),
            Input::Constant(constant) => Some(constant),
        })
    }

    /// Its value if that is a finite number, or else the cause.
    pub fn finite(&self, at: &impl Fn(usize) -> Option<f64>) -> Result<f64, String> {
        self.value(at).filter(|value| value.is_finite()).ok_or_else(|| self.why_no_number(at))
    }

    /// Whether it is true, or else why that cannot be told.
    pub fn holds(&self, at: &impl Fn(usize) -> Option<f64>) -> Result<bool, String> {
        let value = self.value(at).filter(|value| !value.is_nan());
        value.map(|value| value != 0.0).ok_or_else(|| self.why_no_number(at))
    }

    fn why_no_number(&self, at: &impl Fn(usize) -> Option<f64>) -> String {
        let is_absent =
            |input: &Input| matches!(*input, Input::Place(place) if at(place).is_none());
        match self.inputs.iter().position(is_absent).filter(|_| self.value(at).is_none()) {
            Some(absent) => format!(
                "`{self}` needs {}, which is absent or not one number",
                self.expression.operands[absent]
            ),
            None => format!("`{self}` is not a finite number"),
        }
    }
}

/// Whether all are true. One that is false decides, even if another cannot be told.
pub fn all_hold(cuts: &[Formula], at: &impl Fn(usize) -> Option<f64>) -> Result<bool, String> {
    let mut outcome = Ok(true);
    for cut in cuts {
        match cut.holds(at) {
            Ok(false) => return Ok(false),
            other => outcome = outcome.and(other),
        }
    }
    outcome
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.expression.fmt(f)
    }
}
