//! One document, and what concerns the whole of it.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::prelude::*;
use slha::__private::bindings::{self, Snapshot, label};
use slha::{ErrorKind, Query, Slha, Writer};

use crate::convert::{self, Object};
use crate::errors::{self, OrRaise, WarningFields};

/// Parts of a pickle.
pub type Lines = Vec<(usize, Vec<u8>)>;
pub type Home = (OsString, u64, u64);
type Pickled = (Vec<u8>, Lines, Option<OsString>, bool, Option<Home>, Option<(u64, usize)>);

/// A reader holds no lock, since Python may switch threads in the middle of any call. It has the
/// version that it began with, and an edit during that time works on a copy.
#[pyclass(frozen, module = "slha._native")]
#[derive(Default)]
pub struct Document(Mutex<Arc<Slha>>);

impl Document {
    pub fn of(point: Slha) -> Document {
        Document(Mutex::new(Arc::new(point)))
    }

    pub fn point(&self) -> Arc<Slha> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// `change` must not call Python.
    pub fn change<T>(&self, change: impl FnOnce(&mut Slha) -> T) -> T {
        change(Arc::make_mut(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner)))
    }
}

/// Changes a document, and then warns of what the change may not have meant.
pub fn edit<T>(
    document: &Bound<'_, Document>,
    change: impl FnOnce(&mut Slha) -> slha::Result<T>,
) -> PyResult<T> {
    let (outcome, mut warnings) =
        document.get().change(|point| bindings::edit(point, change)).or_raise()?;
    // Python joins the notes into one warning.
    warnings.retain(|warning| !warning.kind().is_note());
    errors::warn(document.py(), &warnings, warnings.len()).map(|()| outcome)
}

/// Changes a document by another, which may be the same one.
fn edit_from<T>(
    document: &Bound<'_, Document>,
    other: &Bound<'_, Document>,
    change: impl FnOnce(&mut Slha, &Slha) -> T,
) -> PyResult<T> {
    let other = other.get().point();
    edit(document, move |point| Ok(change(point, &other)))
}

fn writer(canonical: bool, full_precision: bool) -> Writer {
    Writer::new().canonical(canonical).full_precision(full_precision)
}

#[pymethods]
impl Document {
    #[new]
    fn new() -> Document {
        Document::default()
    }

    fn copy(&self) -> Document {
        Document::of(Slha::clone(&self.point()))
    }

    fn equals(&self, other: &Document) -> bool {
        *self.point() == *other.point()
    }

    fn path(&self) -> Option<OsString> {
        self.point().path().map(|path| path.as_os_str().to_owned())
    }

    fn is_from_event_file(&self) -> bool {
        self.point().is_from_event_file()
    }

    fn warnings(&self) -> Vec<WarningFields> {
        self.point().warnings().iter().map(errors::fields).collect()
    }

    fn warn(slf: &Bound<'_, Self>) -> PyResult<()> {
        let point = slf.get().point();
        errors::warn(slf.py(), point.warnings(), point.warning_count())
    }

    /// A whole block gives `...`, for Python to put its view there. Its name wins over any other meaning,
    /// except that a block such as ALPHA stands for its one value.
    fn get<'py>(&self, py: Python<'py>, query: &str) -> PyResult<Object<'py>> {
        let point = &*self.point();
        let is_one_value =
            |block: &slha::Block<'_>| block.row([]).is_some() && block.rows().nth(1).is_none();
        let name = query.split('@').next().filter(|_| !query.contains(':'));
        if name.and_then(|name| point.block(name)).is_some_and(|block| !is_one_value(&block)) {
            return Ok(py.Ellipsis().into_bound(py));
        }
        let answer =
            Query::parse(query).and_then(|parsed| Ok((parsed.get(point)?, parsed.warnings(point))));
        match answer {
            Err(error) if error.kind() == ErrorKind::BadQuery && point.block(query).is_some() => {
                Ok(py.Ellipsis().into_bound(py))
            }
            answer => {
                let (value, warnings) = answer.or_raise()?;
                errors::warn(py, &warnings, warnings.len())?;
                convert::value(py, value)
            }
        }
    }

    fn parameters<'py>(&self, py: Python<'py>) -> PyResult<Vec<(String, Object<'py>)>> {
        let all = bindings::parameters(&self.point()).into_iter();
        all.map(|(name, value)| Ok((name, convert::value(py, Some(value))?))).collect()
    }

    fn set_strict(&self, strict: bool) {
        self.change(|point| point.set_strict(strict));
    }

    /// Before a write: a strict document fails on any warning, and others tell of wrong ratios.
    fn check_writable(slf: &Bound<'_, Self>) -> PyResult<()> {
        let warnings: Vec<_> = {
            let point = &slf.get().point();
            point.check_writable().or_raise()?;
            point
                .edit_warnings()
                .iter()
                .filter(|warning| bindings::is_about_ratios(warning))
                .cloned()
                .collect()
        };
        errors::warn(slf.py(), &warnings, warnings.len())
    }

    fn absence(&self, query: &str) -> PyResult<String> {
        Ok(Query::parse(query).or_raise()?.absence(&self.point()))
    }

    fn set(slf: &Bound<'_, Self>, query: &str, value: &Object<'_>) -> PyResult<()> {
        let value = convert::new_value(value)?;
        edit(slf, |point| point.set(query, value))
    }

    fn remove(slf: &Bound<'_, Self>, query: &str) -> PyResult<bool> {
        edit(slf, |point| point.remove(query))
    }

    /// The name and arguments of each block at each of its scales, with that scale.
    fn blocks(&self) -> Vec<(String, Option<f64>)> {
        self.point().blocks().map(|block| (label(&block), block.scale())).collect()
    }

    /// The same of one block, whose name may go on with a scale.
    fn find_block(&self, name: &str) -> Option<(String, Option<f64>)> {
        self.point().block(name).map(|block| (label(&block), block.scale()))
    }

    fn add_block(slf: &Bound<'_, Self>, name: &str) -> PyResult<()> {
        edit(slf, |point| point.add_block(name).map(drop))
    }

    fn remove_block(slf: &Bound<'_, Self>, name: &str) -> PyResult<bool> {
        edit(slf, |point| Ok(point.remove_block(name)))
    }

    /// The keyword, tag and parent of each table that counts.
    fn tables(&self) -> Vec<(bool, String, i32)> {
        let point = self.point();
        let tables = point.decay_tables().filter(|table| !table.is_replaced());
        tables
            .map(|table| {
                (
                    table.keyword() != "DECAY",
                    table.tag().unwrap_or_default().to_owned(),
                    table.parent(),
                )
            })
            .collect()
    }

    fn placeholders(&self) -> Vec<String> {
        self.point().placeholders()
    }

    fn comment_lines(&self) -> Vec<String> {
        self.point().comment_lines().collect()
    }

    fn add_comment_line(&self, text: &str) {
        self.change(|point| point.add_comment_line(text));
    }

    fn unread_lines(&self) -> Vec<(usize, String)> {
        self.point().unread_lines().collect()
    }

    fn set_program(
        slf: &Bound<'_, Self>,
        for_decays: bool,
        name: &str,
        version: &str,
    ) -> PyResult<()> {
        edit(slf, |point| {
            if for_decays {
                point.set_decay_program(name, version)
            } else {
                point.set_spectrum_program(name, version)
            }
        })
    }

    fn particles(&self) -> Vec<i32> {
        self.point().particles()
    }

    fn particle_name(&self, code: i32) -> String {
        self.point().particle_name(code)
    }

    fn particle_code(slf: &Bound<'_, Self>, name: &str, in_decays: bool) -> PyResult<i32> {
        let (code, warning) =
            bindings::particle_code(&slf.get().point(), name, in_decays).or_raise()?;
        errors::warn(slf.py(), warning.as_slice(), warning.iter().len()).map(|()| code)
    }

    fn antiparticle(&self, code: i32) -> Option<i32> {
        self.point().antiparticle(code)
    }

    fn charge3(&self, code: i32) -> Option<i32> {
        self.point().charge3(code)
    }

    fn lightest_sparticle(&self) -> Option<i32> {
        self.point().lightest_sparticle()
    }

    fn pole_mass(&self, code: i32) -> Option<f64> {
        self.point().pole_mass(code)
    }

    fn set_pole_mass(slf: &Bound<'_, Self>, code: i32, mass: &Object<'_>) -> PyResult<()> {
        let mass = convert::real(mass)?;
        edit(slf, |point| point.set_pole_mass(code, mass))
    }

    fn overlay(slf: &Bound<'_, Self>, other: &Bound<'_, Document>) -> PyResult<()> {
        edit_from(slf, other, |point, other| point.overlay(other))
    }

    fn convert(&self, py: Python<'_>, to_slha2: bool) -> PyResult<Document> {
        let old = self.point();
        let point = if to_slha2 { old.to_slha2() } else { old.to_slha1() }.or_raise()?;
        let said = point.edit_warnings().iter().filter(|warning| !warning.kind().is_note());
        let said: Vec<_> =
            said.filter(|warning| !old.edit_warnings().contains(warning)).cloned().collect();
        errors::warn(py, &said, said.len()).map(|()| Document::of(point))
    }

    fn fill(
        slf: &Bound<'_, Self>,
        spectra: Vec<Bound<'_, Document>>,
        allow: Vec<String>,
    ) -> PyResult<Vec<String>> {
        let spectra: Vec<_> = spectra.iter().map(|spectrum| spectrum.get().point()).collect();
        let spectra: Vec<&slha::Document> = spectra.iter().map(|spectrum| &***spectrum).collect();
        let allow: Vec<&str> = allow.iter().map(String::as_str).collect();
        edit(slf, |card| card.fill_from(&spectra, &allow))
    }

    fn notes(&self) -> Vec<String> {
        let point = self.point();
        let notes = point.edit_warnings().iter().filter(|warning| warning.kind().is_note());
        notes.map(|note| note.message().to_owned()).collect()
    }

    fn copy_block(
        slf: &Bound<'_, Self>,
        other: &Bound<'_, Document>,
        name: &str,
    ) -> PyResult<bool> {
        edit_from(slf, other, |point, other| point.copy_block(other, name))
    }

    fn copy_decay_table(
        slf: &Bound<'_, Self>,
        other: &Bound<'_, Document>,
        parent: i32,
    ) -> PyResult<bool> {
        edit_from(slf, other, |point, other| point.copy_decay_table(other, parent))
    }

    fn text(&self, canonical: bool, full_precision: bool) -> String {
        writer(canonical, full_precision).to_string(&self.point())
    }

    fn data(&self, canonical: bool, full_precision: bool) -> Vec<u8> {
        writer(canonical, full_precision).to_bytes(&self.point())
    }

    /// Without a path, in place.
    fn write(
        &self,
        py: Python<'_>,
        path: Option<PathBuf>,
        canonical: bool,
        full_precision: bool,
    ) -> PyResult<()> {
        let (writer, point) = (writer(canonical, full_precision), self.point());
        py.detach(|| {
            path.map_or_else(|| writer.write_in_place(&point), |path| writer.write(&point, path))
        })
        .or_raise()
    }

    /// Of what other programs would misread in the output.
    fn warn_of_output(
        &self,
        py: Python<'_>,
        canonical: bool,
        full_precision: bool,
    ) -> PyResult<()> {
        let warnings = writer(canonical, full_precision).warnings(&self.point());
        errors::warn(py, &warnings, warnings.len())
    }

    fn json(&self, py: Python<'_>) -> PyResult<String> {
        serde_json::to_string_pretty(&*self.point())
            .map_err(|cause| errors::raised(py, "SlhaError", (cause.to_string(),)))
    }

    /// The arguments of `restore`.
    fn snapshot(&self) -> Pickled {
        let Snapshot { file, exact_lines, is_strict, home, events } = Snapshot::of(&self.point());
        let home = home.map(|(path, stamp, text)| (path.into_os_string(), stamp, text));
        (file, exact_lines, self.path(), is_strict, home, events)
    }
}
