//! A field as pyslha types it: by its spelling, whatever its block.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyString, PyTuple};
use slha::__private::bindings;
use smallvec::{SmallVec, smallvec};

use crate::convert::{self, Object};

#[derive(Clone, Debug)]
pub enum Cell {
    Integer(i64),
    Real(f64),
    Text(String),
}

/// A key or a value.
pub type Cells = SmallVec<[Cell; 2]>;

impl Cell {
    pub fn of_field(field: &str) -> Cell {
        if let Ok(integer) = field.parse() {
            return Cell::Integer(integer);
        }
        match bindings::real(field) {
            // Such as an integer with a typographic minus.
            Some(real)
                if !field.is_ascii()
                    && !field.contains(['.', 'e', 'E', 'd', 'D'])
                    && real.is_finite() =>
            {
                Cell::Integer(real as i64)
            }
            Some(real) => Cell::Real(real),
            None => Cell::Text(field.to_owned()),
        }
    }

    pub fn number(&self) -> Option<f64> {
        match *self {
            Cell::Integer(integer) => Some(integer as f64),
            Cell::Real(real) => Some(real),
            Cell::Text(_) => None,
        }
    }

    pub fn integer(&self) -> Option<i32> {
        if let Cell::Integer(integer) = *self { integer.try_into().ok() } else { None }
    }

    /// With a small `e`, which the library takes as typed and does not turn into an integer.
    pub fn spelt(&self, digits: usize) -> String {
        match self {
            Cell::Integer(integer) => integer.to_string(),
            Cell::Real(real) if !real.is_finite() => slha::Value::Number(*real).to_string(),
            Cell::Real(real) => {
                let text = format!("{real:.*e}", digits - 1);
                let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
                format!("{mantissa}e{:+03}", exponent.parse::<i32>().unwrap_or_default())
            }
            Cell::Text(text) => text.clone(),
        }
    }

    fn identity(&self) -> (u8, u64, &str) {
        match self {
            Cell::Integer(integer) => (0, *integer as u64, ""),
            Cell::Real(real) => (1, if real.is_nan() { f64::NAN } else { *real }.to_bits(), ""),
            Cell::Text(text) => (2, 0, text),
        }
    }

    pub fn to_object<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        match self {
            Cell::Integer(integer) => integer.into_bound_py_any(py),
            Cell::Real(real) => real.into_bound_py_any(py),
            Cell::Text(text) => text.into_bound_py_any(py),
        }
    }
}

impl PartialEq for Cell {
    fn eq(&self, other: &Cell) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Cell {}

impl std::hash::Hash for Cell {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

/// None, one cell, or a tuple of several.
pub fn to_object<'py>(py: Python<'py>, cells: &[Cell]) -> PyResult<Object<'py>> {
    match cells {
        [] => Ok(py.None().into_bound(py)),
        [only] => only.to_object(py),
        _ => PyTuple::new(
            py,
            cells.iter().map(|cell| cell.to_object(py)).collect::<PyResult<Vec<_>>>()?,
        )
        .map(Bound::into_any),
    }
}

fn cell(object: &Object<'_>) -> PyResult<Cell> {
    if let Ok(text) = object.cast::<PyString>() {
        return Ok(Cell::Text(text.to_str()?.to_owned()));
    }
    if object.is_instance_of::<PyFloat>() {
        convert::real(object).map(Cell::Real)
    } else {
        object.extract().map(Cell::Integer).or_else(|_| convert::real(object).map(Cell::Real))
    }
}

/// The reverse of [`to_object`], for any sequence and any kind of number.
pub fn of_object(object: &Object<'_>) -> PyResult<Cells> {
    if object.is_none() {
        return Ok(Cells::new());
    }
    let is_single = object.is_instance_of::<PyString>() || object.is_instance_of::<PyFloat>();
    match if is_single { None } else { convert::items(object)? } {
        Some(items) => items.map(|item| cell(&item?)).collect(),
        None => Ok(smallvec![cell(object)?]),
    }
}

/// A real as it is written with so many digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}
