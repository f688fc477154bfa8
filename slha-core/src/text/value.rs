//! Values whose type is known only at run time.

use std::fmt;

use crate::text::format;

/// What an entry holds.
///
/// It prints as the `slha` command does: numbers in their shortest exact form, separated by blanks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// One number. Integers are numbers too.
    Number(f64),
    /// Several numbers on one row.
    Numbers(Vec<f64>),
    /// A message, a placeholder such as `Auto`, or anything else that is no number.
    Text(String),
}

impl Value {
    /// The number, if this is exactly one.
    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Value::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The text, if this is no number.
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Number(number) => f.pad(&format::shortest(*number)),
            Value::Numbers(numbers) => {
                let numbers: Vec<_> =
                    numbers.iter().map(|&number| format::shortest(number)).collect();
                f.pad(&numbers.join(" "))
            }
            Value::Text(text) => f.pad(text),
        }
    }
}

/// What an untyped setter takes. Pass an `f64`, an `i32`, several `f64`, text or a [`Value`].
///
/// Reals are written in the Accord's format and integers as integers. Text is written as it is,
/// so `"1.234567890123"` sets a number and keeps every digit.
#[derive(Clone, Debug)]
pub struct NewValue(pub(crate) Given);

#[derive(Clone, Debug)]
pub(crate) enum Given {
    Real(f64),
    Reals(Vec<f64>),
    Integer(i32),
    Text(String),
}

macro_rules! new_value_from {
    ($($ty:ty => $variant:ident),*) => {$(
        impl From<$ty> for NewValue {
            fn from(value: $ty) -> NewValue {
                NewValue(Given::$variant(value.into()))
            }
        }
    )*};
}

new_value_from!(f64 => Real, i32 => Integer, &[f64] => Reals, Vec<f64> => Reals);
new_value_from!(&str => Text, String => Text, &String => Text);

impl<const N: usize> From<[f64; N]> for NewValue {
    fn from(values: [f64; N]) -> NewValue {
        NewValue(Given::Reals(values.into()))
    }
}

impl From<Value> for NewValue {
    fn from(value: Value) -> NewValue {
        match value {
            Value::Number(number) => number.into(),
            Value::Numbers(numbers) => numbers.into(),
            Value::Text(text) => text.into(),
        }
    }
}
