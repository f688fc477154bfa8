//! Any block, by its name and scale.

use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use slha::__private::bindings::{
    ImaginaryParts, declared_shape, imaginary_parts, label, repeated_key_warning,
};
use slha::{BlockMut, Slha};

use crate::convert::{self, Object};
use crate::document::{self, Document};
use crate::errors::{self, OrRaise};

#[pyclass(frozen, module = "slha._native")]
pub struct Block {
    document: Py<Document>,
    label: String,
    /// `None` for the last, and NaN for the occurrence that has no scale.
    scale: Option<f64>,
}

impl Block {
    fn find<'a>(&self, point: &'a Slha) -> PyResult<slha::Block<'a>> {
        let last = point.block(&self.label);
        let found = match self.scale {
            None => last,
            Some(scale) if scale.is_nan() => {
                point.blocks().find(|block| block.scale().is_none() && label(block) == self.label)
            }
            // The nearest scale may be another block's, once this one is gone.
            Some(scale) => last
                .and_then(|last| last.at_scale(scale).ok())
                .filter(|block| block.scale() == Some(scale)),
        };
        found.ok_or_else(|| {
            PyKeyError::new_err(format!(
                "the block {} is no longer in its document, or not at this scale",
                self.label
            ))
        })
    }

    fn read<T>(&self, look: impl FnOnce(slha::Block<'_>) -> PyResult<T>) -> PyResult<T> {
        look(self.find(&self.document.get().point())?)
    }

    fn edit<T>(
        &self,
        py: Python<'_>,
        change: impl FnOnce(BlockMut<'_>) -> slha::Result<T>,
    ) -> PyResult<T> {
        let scale = self.read(|block| Ok(block.scale()))?;
        document::edit(self.document.bind(py), |point| {
            let last = point.add_block(&self.label)?;
            let is_last = last.as_block().scale().map(f64::to_bits) == scale.map(f64::to_bits);
            change(if is_last { last } else { last.at_scale(scale.unwrap_or(f64::NAN))? })
        })
    }
}

#[pymethods]
impl Block {
    #[new]
    fn new(document: Py<Document>, label: String, scale: Option<f64>) -> Block {
        Block { document, label, scale }
    }

    fn scale(&self) -> PyResult<Option<f64>> {
        self.read(|block| Ok(block.scale()))
    }

    fn scales(&self) -> PyResult<Vec<f64>> {
        self.read(|block| Ok(block.scales()))
    }

    fn nearest_scale(&self, scale: f64) -> PyResult<Option<f64>> {
        self.read(|block| Ok(block.at_scale(scale).or_raise()?.scale()))
    }

    /// Returns the scale of the block that is there afterwards.
    fn add_scale(&self, py: Python<'_>, scale: f64) -> PyResult<Option<f64>> {
        self.edit(py, |block| Ok(block.add_scale(scale).as_block().scale()))
    }

    fn set_scale(&self, py: Python<'_>, scale: Option<f64>) -> PyResult<Option<f64>> {
        self.edit(py, |mut block| Ok(block.set_scale(scale).as_block().scale()))
    }

    fn comment(&self) -> PyResult<Option<String>> {
        self.read(|block| Ok(block.comment().map(Into::into)))
    }

    fn comment_lines(&self) -> PyResult<Vec<String>> {
        self.read(|block| Ok(block.comment_lines().collect()))
    }

    fn line(&self) -> PyResult<Option<usize>> {
        self.read(|block| Ok(block.line()))
    }

    fn declared_shape(&self) -> PyResult<Option<[i32; 2]>> {
        let point = self.document.get().point();
        Ok(declared_shape(&point, self.find(&point)?))
    }

    /// Whether they are known, and the label and scale of their block if there is one.
    fn imaginary_parts(&self) -> PyResult<(bool, Option<(String, f64)>)> {
        let point = self.document.get().point();
        Ok(match imaginary_parts(&point, self.find(&point)?) {
            ImaginaryParts::Absent => (true, None),
            ImaginaryParts::In(twin) => {
                (true, Some((label(&twin), twin.scale().unwrap_or(f64::NAN))))
            }
            ImaginaryParts::AtOtherScales => (false, None),
        })
    }

    /// Of the rows that have a value, with repeats.
    fn keys<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        self.read(|block| {
            let has_value = |key: &Vec<i32>| block.get(key).is_some();
            let keys = block.rows().filter_map(|row| Some(row.key()?.to_vec())).filter(has_value);
            keys.map(|key| PyTuple::new(py, key)).collect()
        })
    }

    fn rows<'py>(&self, py: Python<'py>) -> PyResult<Vec<Object<'py>>> {
        self.read(|block| block.rows().map(|row| convert::row(py, &row)).collect())
    }

    fn get<'py>(&self, py: Python<'py>, key: Vec<i32>, warns: bool) -> PyResult<Object<'py>> {
        let (value, warning) = {
            let point = &self.document.get().point();
            let block = self.find(point)?;
            (block.get(&key), repeated_key_warning(point, block, &key).filter(|_| warns))
        };
        errors::warn(py, warning.as_slice(), warning.iter().len())?;
        convert::value(py, value)
    }

    fn set(&self, key: Vec<i32>, value: &Object<'_>) -> PyResult<()> {
        let new = convert::new_value(value)?;
        self.edit(value.py(), |mut block| block.set(key, new).map(drop))
    }

    fn remove(&self, py: Python<'_>, key: Vec<i32>) -> PyResult<bool> {
        self.edit(py, |mut block| Ok(block.remove(key)))
    }

    fn add_row(&self, py: Python<'_>, fields: &str, comment: Option<&str>) -> PyResult<()> {
        self.edit(py, |mut block| block.push_row(fields, comment).map(drop))
    }

    /// One flag for each row.
    fn retain(&self, py: Python<'_>, keep: Vec<bool>) -> PyResult<()> {
        let mut keep = keep.into_iter();
        self.edit(py, |mut block| Ok(_ = block.retain_rows(|_| keep.next().unwrap_or(true))))
    }

    fn set_comment(&self, py: Python<'_>, comment: Option<&str>) -> PyResult<()> {
        self.edit(py, |mut block| Ok(_ = block.set_comment(comment)))
    }

    fn set_row_comment(
        &self,
        py: Python<'_>,
        key: Vec<i32>,
        comment: Option<&str>,
    ) -> PyResult<bool> {
        self.edit(py, |mut block| Ok(block.set_row_comment(key, comment)))
    }

    fn add_comment_line(&self, py: Python<'_>, text: &str) -> PyResult<()> {
        self.edit(py, |mut block| Ok(_ = block.add_comment_line(text)))
    }

    fn delete(&self, py: Python<'_>) -> PyResult<()> {
        self.edit(py, |block| {
            block.delete();
            Ok(())
        })
    }
}
