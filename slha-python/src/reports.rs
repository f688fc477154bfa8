//! What is said about a whole document: findings, differences, a summary and a picture.

use std::path::PathBuf;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use slha::{Finding, Tolerance};
use slha_plot::{Format, Plot};

use crate::convert::{self, Object};
use crate::document::Document;

type FindingFields =
    (&'static str, String, String, Option<usize>, Option<usize>, Option<String>, Vec<usize>);

#[pyfunction]
pub fn check(document: &Document) -> Vec<FindingFields> {
    let fields = |Finding { code, severity, line, column, text, message, other_lines, .. }| {
        (code, severity.to_string(), message, line, column, text, other_lines)
    };
    document.point().check().into_iter().map(fields).collect()
}

#[pyfunction]
pub fn diff<'py>(
    py: Python<'py>,
    left: &Document,
    right: &Document,
    relative: f64,
    absolute: f64,
) -> PyResult<Vec<(String, Object<'py>, Object<'py>)>> {
    let differences =
        left.point().diff(&right.point(), Tolerance::new().relative(relative).absolute(absolute));
    differences
        .into_iter()
        .map(|change| {
            Ok((
                change.address,
                convert::value(py, change.left)?,
                convert::value(py, change.right)?,
            ))
        })
        .collect()
}

/// The rows of each table, whether it has a heading, its columns of numbers, and how many rows it omits.
type SheetFields = (Vec<Vec<String>>, bool, &'static [usize], usize);

#[pyfunction]
pub fn summary(document: &Document) -> Vec<SheetFields> {
    let sheets = slha_plot::summary::overview(&document.point(), false).into_iter();
    sheets.map(|sheet| (sheet.rows, sheet.has_heading, sheet.numbers, sheet.omitted)).collect()
}

#[pyclass(frozen, module = "slha._native")]
pub struct Picture {
    picture: slha_plot::Picture,
    /// On the particles that it leaves out.
    #[pyo3(get)]
    remarks: Vec<String>,
}

#[pymethods]
impl Picture {
    #[new]
    fn new(document: &Document, min_br: f64, max_mass: Option<f64>) -> Picture {
        let point = document.point();
        let picture = Plot { min_br, max_mass }.draw(&point);
        let remarks = picture
            .warnings(&point)
            .into_iter()
            .chain(picture.notes(&point))
            .chain(picture.note())
            .collect();
        Picture { picture, remarks }
    }

    /// In the format of a file with this name; `None` if there is no mass to plot.
    fn data(&self, name: PathBuf) -> PyResult<Option<Vec<u8>>> {
        Ok(self.picture.to_bytes(Format::of(&name).map_err(PyValueError::new_err)?))
    }
}
