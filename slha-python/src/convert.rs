//! Values between Python and the library.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyComplex, PyFloat, PyIterator, PyString, PyTuple};
use slha::{NewValue, Row, Value};

pub type Object<'py> = Bound<'py, PyAny>;

pub fn value(py: Python<'_>, value: Option<Value>) -> PyResult<Object<'_>> {
    match value {
        Some(Value::Number(number)) => number.into_bound_py_any(py),
        Some(Value::Numbers(numbers)) => PyTuple::new(py, numbers).map(Bound::into_any),
        other => other.map(|text| text.to_string()).into_bound_py_any(py),
    }
}

/// NumPy would give up an imaginary part with only a warning.
pub fn real(object: &Object<'_>) -> PyResult<f64> {
    if let Ok(float) = object.cast::<PyFloat>() {
        return Ok(float.value());
    }
    let kind = object.getattr_opt("dtype")?.map(|dtype| dtype.getattr("kind")).transpose()?;
    if object.is_instance_of::<PyComplex>()
        || kind.is_some_and(|kind| kind.eq("c").unwrap_or(false))
    {
        Err(PyTypeError::new_err("a complex number needs a member whose name ends in `_complex`"))
    } else {
        object.extract()
    }
}

/// Those of a sequence. A mapping would give its keys, and a set has no order.
pub fn items<'py>(object: &Object<'py>) -> PyResult<Option<Bound<'py, PyIterator>>> {
    let Some(items) = object.try_iter().ok().filter(|_| !object.is_instance_of::<PyBytes>()) else {
        return Ok(None);
    };
    // A pandas series has keys, but gives its values.
    if object.hasattr("isdisjoint")? || object.hasattr("keys")? && !object.hasattr("dtype")? {
        let kind = object.get_type().name()?;
        return Err(PyTypeError::new_err(format!(
            "a value is a number, a sequence or text, not a {kind}; a block's `update` takes many entries"
        )));
    }
    Ok(Some(items))
}

/// A number, several numbers, or text.
pub fn new_value(object: &Object<'_>) -> PyResult<NewValue> {
    if let Ok(text) = object.cast::<PyString>() {
        return Ok(text.to_str()?.into());
    }
    if !object.is_instance_of::<PyFloat>() {
        if let Ok(integer) = object.extract::<i32>() {
            return Ok(integer.into());
        }
        if let Some(items) = items(object)? {
            return Ok(items.map(|item| real(&item?)).collect::<PyResult<Vec<_>>>()?.into());
        }
    }
    real(object).map(NewValue::from)
}

/// The fields of `slha.Row`.
pub fn row<'py>(py: Python<'py>, row: &Row<'_>) -> PyResult<Object<'py>> {
    let key = row.key().map(|key| PyTuple::new(py, key)).transpose()?;
    (key, value(py, row.value())?, row.comment(), PyTuple::new(py, row.fields())?, row.line())
        .into_bound_py_any(py)
}
