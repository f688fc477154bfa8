//! The declared members of a block or group, by their positions in the schema.

use numpy::PyArray1;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyIndexError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use slha::__private::bindings::{self, At, element};
use slha::__private::generated::MembersMut;
use slha::__private::{ColumnRole, Member, Twin, Type};
use slha::views::{Members, Rows};
use slha::{Complex64, Row, Schema, Slha};

use crate::convert::{self, Object};
use crate::document::{self, Document};
use crate::errors::OrRaise;
use crate::schema::VIEWS;

#[pyclass(frozen, module = "slha._native")]
pub struct View {
    document: Py<Document>,
    view: &'static bindings::View,
    at: At,
}

/// A member's position, whether it is taken as complex, and whether implied values count.
type Choice = (usize, bool, bool);

enum Number {
    Real(f64),
    Integer(i32),
    Complex(Complex64),
}

fn integer(object: &Object<'_>) -> PyResult<i32> {
    let value = convert::real(object)?;
    let whole = Some(value as i32).filter(|&whole| f64::from(whole) == value);
    whole.ok_or_else(|| PyValueError::new_err(format!("{object} is not an integer of 32 bits")))
}

fn number(member: &Member, is_complex: bool, object: &Object<'_>) -> PyResult<Option<Number>> {
    Ok(Some(match member.ty {
        _ if object.is_none() => return Ok(None),
        _ if is_complex => Number::Complex(object.extract()?),
        Type::Integer => Number::Integer(integer(object)?),
        _ => Number::Real(convert::real(object)?),
    }))
}

fn store(members: &mut MembersMut<'_>, slot: usize, is_complex: bool, number: Option<Number>) {
    match number {
        Some(Number::Real(real)) => members.set(slot, Some(real)),
        Some(Number::Integer(integer)) => members.set(slot, Some(integer)),
        Some(Number::Complex(complex)) => members.set(slot, Some(complex)),
        None if is_complex => members.set::<Complex64>(slot, None),
        None => members.set::<f64>(slot, None),
    }
}

impl View {
    fn member(&self, position: usize) -> PyResult<&'static Member> {
        self.view
            .members
            .get(position)
            .ok_or_else(|| PyIndexError::new_err("there is no such member"))
    }

    fn numeric(&self, position: usize) -> PyResult<&'static Member> {
        Some(self.member(position)?)
            .filter(|member| member.ty != Type::Text)
            .ok_or_else(|| PyValueError::new_err("the member is text"))
    }

    fn text_key(&self, position: usize) -> PyResult<i32> {
        bindings::text_key(self.member(position)?)
            .ok_or_else(|| PyValueError::new_err("the member is no text"))
    }

    fn read<T>(&self, look: impl FnOnce(Members<'_>) -> T) -> PyResult<T> {
        self.view.read(&self.document.get().point(), self.at).map(look).or_raise()
    }

    fn edit<T>(
        &self,
        py: Python<'_>,
        change: impl FnOnce(MembersMut<'_>) -> slha::Result<T>,
    ) -> PyResult<T> {
        document::edit(self.document.bind(py), |point| change(self.view.edit(point, self.at)?))
    }

    fn element<'py>(
        &self,
        py: Python<'py>,
        members: &Members<'_>,
        choice: Choice,
        slot: usize,
    ) -> PyResult<Object<'py>> {
        match (choice, self.member(choice.0)?.ty) {
            ((_, true, completed), _) => {
                element::<Complex64>(members, slot, completed).into_bound_py_any(py)
            }
            ((_, _, completed), Type::Integer) => {
                element::<i32>(members, slot, completed).into_bound_py_any(py)
            }
            ((_, _, completed), _) => {
                element::<f64>(members, slot, completed).into_bound_py_any(py)
            }
        }
    }

    fn with_rows<T>(
        &self,
        look: impl for<'a> FnOnce(Rows<'a, Row<'a>>) -> PyResult<T>,
    ) -> PyResult<T> {
        let point = self.document.get().point();
        let last = Rows::new(&point, self.view.block, |row| row);
        look(self.at.scale.map_or(Ok(last), |scale| last.at_scale(scale)).or_raise()?)
    }

    fn cells<'py>(&self, py: Python<'py>, row: &Row<'_>) -> PyResult<Vec<Object<'py>>> {
        let columns = self.view.def.columns;
        let keys = columns.iter().filter(|column| column.role == ColumnRole::Key).count();
        let cell =
            |(field, column): (usize, &slha::__private::Column)| match (column.role, column.ty) {
                (ColumnRole::Counted, _) => {
                    PyTuple::new(py, row.key_from(keys)).map(Bound::into_any)
                }
                (ColumnRole::Key, _) | (_, Type::Integer) => {
                    row.integer(field).into_bound_py_any(py)
                }
                _ => row.real(field).into_bound_py_any(py),
            };
        columns.iter().enumerate().map(cell).collect()
    }
}

#[pymethods]
impl View {
    #[new]
    fn new(
        document: Py<Document>,
        view: usize,
        scale: Option<f64>,
        particle: Option<i32>,
    ) -> PyResult<View> {
        let view =
            VIEWS.get(view).ok_or_else(|| PyIndexError::new_err("there is no such block"))?;
        Ok(View { document, view, at: At { scale, particle } })
    }

    /// The name and arguments of its block, whether or not that is there.
    fn label(&self) -> String {
        let header = self.view.def.header;
        self.at.particle.map_or(header.to_owned(), |code| format!("{header} {code}"))
    }

    fn exists(&self) -> PyResult<bool> {
        self.read(|members| members.exists())
    }

    fn missing(&self) -> PyResult<Vec<String>> {
        self.read(|members| members.missing())
    }

    /// The codes of the particles that have this block.
    fn particles(&self) -> Vec<i32> {
        let point = self.document.get().point();
        Members::of_each_particle(&point, self.view.block).map(|(code, _)| code).collect()
    }

    fn found_scale(&self) -> PyResult<Option<f64>> {
        Ok(self
            .view
            .untyped(&self.document.get().point(), self.at)
            .or_raise()?
            .and_then(|block| block.scale()))
    }

    fn add_scale(&self, py: Python<'_>, scale: f64) -> PyResult<()> {
        self.edit(py, |members| Ok(_ = members.add_scale(scale)))
    }

    fn get<'py>(
        &self,
        py: Python<'py>,
        choice: Choice,
        indices: Vec<i64>,
    ) -> PyResult<Object<'py>> {
        let slot = self.view.slot(self.numeric(choice.0)?, &indices).or_raise()?;
        self.read(|members| self.element(py, &members, choice, slot))?
    }

    /// With the first index fastest.
    fn elements<'py>(&self, py: Python<'py>, choice: Choice) -> PyResult<Vec<Object<'py>>> {
        let slots = bindings::slots(self.numeric(choice.0)?);
        self.read(|members| slots.map(|slot| self.element(py, &members, choice, slot)).collect())?
    }

    /// Whether any element has an imaginary part that is not 0, or not known.
    fn has_imaginary(&self, position: usize) -> PyResult<bool> {
        let member = self.numeric(position)?;
        let is_complex = |members: Members<'_>| {
            bindings::slots(member).any(|slot| match element::<Complex64>(&members, slot, false) {
                Some(value) => value.im != 0.0,
                None => element::<f64>(&members, slot, false).is_some(),
            })
        };
        let is_real_part = !matches!(self.view.def.twin, Twin::Real(_));
        Ok(is_real_part && self.view.is_complex(member) && self.read(is_complex)?)
    }

    /// Like `elements`, with NaN for what is unset.
    fn array<'py>(&self, py: Python<'py>, choice: Choice) -> PyResult<Object<'py>> {
        let (position, is_complex, completed) = choice;
        // The numpy crate would panic without it.
        py.import("numpy")?;
        let slots = bindings::slots(self.numeric(position)?);
        self.read(|members| {
            if is_complex {
                let unset = Complex64::new(f64::NAN, f64::NAN);
                PyArray1::from_iter(
                    py,
                    slots.map(|slot| element(&members, slot, completed).unwrap_or(unset)),
                )
                .into_any()
            } else {
                PyArray1::from_iter(
                    py,
                    slots.map(|slot| element(&members, slot, completed).unwrap_or(f64::NAN)),
                )
                .into_any()
            }
        })
    }

    fn set(&self, choice: Choice, indices: Vec<i64>, value: &Object<'_>) -> PyResult<()> {
        let (position, is_complex, _) = choice;
        let member = self.numeric(position)?;
        let (slot, number) =
            (self.view.slot(member, &indices).or_raise()?, number(member, is_complex, value)?);
        self.edit(value.py(), |mut members| {
            store(&mut members, slot, is_complex, number);
            Ok(())
        })
    }

    /// In the order of `elements`; `...` leaves one as it is. Sets all or none.
    fn set_elements(
        &self,
        py: Python<'_>,
        choice: Choice,
        values: Vec<Object<'_>>,
    ) -> PyResult<()> {
        let (position, is_complex, _) = choice;
        let member = self.numeric(position)?;
        let changed =
            bindings::slots(member).zip(values).filter(|(_, value)| !value.is(py.Ellipsis()));
        let numbers = changed.map(|(slot, value)| Ok((slot, number(member, is_complex, &value)?)));
        let mut numbers = numbers.collect::<PyResult<Vec<_>>>()?;
        numbers.sort_by_key(|&(slot, _)| self.view.row_order(Slha::defs(), slot));
        self.edit(py, |mut members| {
            for (slot, number) in numbers {
                store(&mut members, slot, is_complex, number);
            }
            Ok(())
        })
    }

    fn text(&self, position: usize) -> PyResult<Option<String>> {
        let key = self.text_key(position)?;
        self.read(|members| members.member_text(key))
    }

    fn texts(&self, position: usize) -> PyResult<Vec<String>> {
        let key = self.text_key(position)?;
        self.read(|members| members.member_texts(key))
    }

    /// Sets all or none.
    fn set_texts(&self, py: Python<'_>, position: usize, texts: Vec<String>) -> PyResult<()> {
        let key = self.text_key(position)?;
        let set = |mut members: MembersMut<'_>| {
            match texts.first() {
                Some(first) => members.set_text(key, first)?,
                None => _ = members.remove(&[key]),
            }
            texts.iter().skip(1).try_for_each(|text| members.add_text(key, text))
        };
        set(self.view.edit(&mut slha::Slha::new(), At::default()).or_raise()?).or_raise()?;
        self.edit(py, set)
    }

    fn rows<'py>(&self, py: Python<'py>) -> PyResult<Vec<Vec<Object<'py>>>> {
        self.with_rows(|rows| rows.iter().map(|row| self.cells(py, &row)).collect())
    }

    fn row<'py>(&self, py: Python<'py>, key: Vec<i32>) -> PyResult<Option<Vec<Object<'py>>>> {
        self.with_rows(|rows| rows.get(key).map(|row| self.cells(py, &row)).transpose())
    }

    fn complex_row(&self, key: Vec<i32>) -> PyResult<Option<Complex64>> {
        self.with_rows(|rows| Ok(rows.complex(key)))
    }

    fn set_row(&self, py: Python<'_>, cells: Vec<Object<'_>>) -> PyResult<()> {
        let (columns, mut numbers, mut counted) = (self.view.def.columns, Vec::new(), Vec::new());
        if cells.len() != columns.len() || cells.is_empty() {
            return Err(PyValueError::new_err(format!(
                "a row of {} has {} columns",
                self.label(),
                columns.len()
            )));
        }
        for (column, cell) in columns.iter().zip(&cells) {
            match (column.role, column.ty) {
                (ColumnRole::Counted, _) => counted = cell.extract()?,
                (ColumnRole::Key, _) | (_, Type::Integer) => numbers.push(integer(cell)?.into()),
                _ => numbers.push(convert::real(cell)?),
            }
        }
        self.edit(py, |mut members| {
            members.set_row(&numbers, &counted);
            Ok(())
        })
    }

    fn remove_row(&self, py: Python<'_>, key: Vec<i32>) -> PyResult<bool> {
        self.edit(py, |mut members| Ok(members.remove(&key)))
    }
}
