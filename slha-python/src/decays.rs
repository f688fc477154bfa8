//! Decay tables, by their keyword, tag and parent.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use slha::__private::bindings;
use slha::{DecayTable, DecayTableMut};

use crate::convert::{self, Object};
use crate::document::{self, Document};
use crate::errors::{self, OrRaise};

#[pyclass(frozen, module = "slha._native")]
pub struct Tables {
    document: Py<Document>,
    is_one_loop: bool,
    tag: String,
}

impl Tables {
    fn series(&self) -> bindings::Tables<'_> {
        bindings::Tables { is_one_loop: self.is_one_loop, tag: &self.tag }
    }
}

#[pymethods]
impl Tables {
    #[new]
    fn new(document: Py<Document>, is_one_loop: bool, tag: String) -> Tables {
        Tables { document, is_one_loop, tag }
    }

    fn parents(&self) -> Vec<i32> {
        let point = self.document.get().point();
        self.series().read(&point).iter().map(|table| table.parent()).collect()
    }

    fn table(slf: &Bound<'_, Self>, parent: i32) -> Option<Table> {
        let tables = slf.get();
        let exists = tables.series().read(&tables.document.get().point()).table(parent).is_some();
        exists.then(|| Table { tables: slf.clone().unbind(), parent })
    }

    fn new_table(&self, py: Python<'_>, parent: i32, width: f64) -> PyResult<()> {
        document::edit(self.document.bind(py), |point| {
            Ok(_ = self.series().edit(point)?.new_table(parent, width))
        })
    }

    fn remove(&self, py: Python<'_>, parent: i32) -> PyResult<bool> {
        document::edit(self.document.bind(py), |point| {
            Ok(self.series().edit(point)?.remove_table(parent))
        })
    }

    #[expect(clippy::type_complexity, reason = "a named pair would say no more")]
    fn channels_of(&self, code: i32) -> PyResult<Option<Vec<(Vec<i32>, Option<f64>)>>> {
        self.series().read(&self.document.get().point()).channels_of(code).or_raise()
    }
}

#[pyclass(frozen, module = "slha._native")]
pub struct Table {
    tables: Py<Tables>,
    parent: i32,
}

impl Table {
    fn gone(&self) -> PyErr {
        PyKeyError::new_err(format!(
            "the decay table of {} is no longer in its document",
            self.parent
        ))
    }

    fn read<T>(&self, look: impl FnOnce(DecayTable<'_>) -> T) -> PyResult<T> {
        let tables = self.tables.get();
        tables
            .series()
            .read(&tables.document.get().point())
            .table(self.parent)
            .map(look)
            .ok_or_else(|| self.gone())
    }

    fn edit<T>(
        &self,
        py: Python<'_>,
        change: impl FnOnce(DecayTableMut<'_>) -> slha::Result<T>,
    ) -> PyResult<T> {
        let tables = self.tables.get();
        let (found, mut warnings) = tables
            .document
            .get()
            .change(|point| {
                bindings::edit(point, |point| {
                    tables.series().edit(point)?.table(self.parent).map(change).transpose()
                })
            })
            .or_raise()?;
        // These methods come in series, as `prune` and `normalise` do, so a wrong sum is told on writing.
        warnings.retain(|warning| !bindings::is_about_ratios(warning));
        errors::warn(py, &warnings, warnings.len())?;
        found.ok_or_else(|| self.gone())
    }
}

#[pymethods]
impl Table {
    fn address(&self) -> PyResult<String> {
        self.read(|table| table.address())
    }

    fn width(&self) -> PyResult<Option<f64>> {
        self.read(|table| table.width())
    }

    fn placeholder(&self) -> PyResult<Option<String>> {
        self.read(|table| table.placeholder())
    }

    fn lifetime_seconds(&self) -> PyResult<Option<f64>> {
        self.read(|table| table.lifetime_seconds())
    }

    fn ctau_metres(&self) -> PyResult<Option<f64>> {
        self.read(|table| table.ctau_metres())
    }

    fn br(&self, daughters: Vec<i32>) -> PyResult<Option<f64>> {
        self.read(|table| table.br(daughters))
    }

    fn br_sum(&self) -> PyResult<Option<f64>> {
        self.read(|table| table.br_sum())
    }

    fn comment(&self) -> PyResult<Option<String>> {
        self.read(|table| table.comment().map(Into::into))
    }

    /// The fields of each `slha.Channel`.
    fn channels<'py>(&self, py: Python<'py>) -> PyResult<Vec<Object<'py>>> {
        let fields = |channel: slha::Channel<'_>| {
            (
                PyTuple::new(py, channel.daughters())?,
                channel.br(),
                channel.partial_width(),
                channel.comment(),
            )
                .into_bound_py_any(py)
        };
        self.read(|table| table.channels().map(fields).collect())?
    }

    fn set_width(&self, width: &Object<'_>) -> PyResult<()> {
        let value = convert::real(width)?;
        self.edit(width.py(), |mut table| Ok(_ = table.set_width(value)))
    }

    fn add_channel(&self, br: &Object<'_>, daughters: Vec<i32>) -> PyResult<()> {
        let value = convert::real(br)?;
        self.edit(br.py(), |mut table| table.add_channel(value, daughters).map(drop))
    }

    fn set_br(&self, br: &Object<'_>, daughters: Vec<i32>) -> PyResult<()> {
        let value = convert::real(br)?;
        self.edit(br.py(), |mut table| table.set_br(value, daughters).map(drop))
    }

    fn remove_channel(&self, py: Python<'_>, daughters: Vec<i32>) -> PyResult<bool> {
        self.edit(py, |mut table| Ok(table.remove_channel(daughters)))
    }

    /// One flag for each channel.
    fn retain(&self, py: Python<'_>, keep: Vec<bool>) -> PyResult<()> {
        let mut keep = keep.into_iter();
        self.edit(py, |mut table| Ok(_ = table.retain(|_| keep.next().unwrap_or(true))))
    }

    fn prune(&self, py: Python<'_>, threshold: f64) -> PyResult<()> {
        self.edit(py, |mut table| Ok(_ = table.prune(threshold)))
    }

    fn normalise(&self, py: Python<'_>) -> PyResult<()> {
        self.edit(py, |mut table| table.normalise().map(drop))
    }

    fn sort(&self, py: Python<'_>) -> PyResult<()> {
        self.edit(py, |mut table| Ok(_ = table.sort()))
    }

    fn set_comment(&self, py: Python<'_>, comment: Option<&str>) -> PyResult<()> {
        self.edit(py, |mut table| Ok(_ = table.set_comment(comment)))
    }

    fn set_channel_comment(
        &self,
        py: Python<'_>,
        daughters: Vec<i32>,
        comment: Option<&str>,
    ) -> PyResult<bool> {
        self.edit(py, |mut table| Ok(table.set_channel_comment(daughters, comment)))
    }
}
