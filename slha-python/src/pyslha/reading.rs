//! The parts of a document that was read, each made when Python first asks for it.

use std::collections::HashMap;
use std::io::Read;
use std::path::PathBuf;

use pyo3::prelude::*;
use slha::__private::bindings::{self, Outcome, label};
use slha::{Slha, Unpacked};

use crate::convert::Object;
use crate::cross_sections::{OrderFields, order_fields};
use crate::document::Document;
use crate::pyslha::cells::{self, Cell};
use crate::pyslha::entries::{Entry, entries};

#[pyclass(frozen, module = "slha._native")]
pub struct Source {
    pub point: Slha,
}

/// What pyslha calls one block: all those with one name.
pub struct Named {
    pub name: String,
    pub labels: Vec<String>,
    /// The label of the one that Python sees: that without arguments, or else the last.
    pub shown: String,
}

/// In the order of first appearance.
pub fn names(point: &Slha) -> Vec<Named> {
    let (mut all, mut positions) = (Vec::<Named>::new(), HashMap::new());
    for label in point.blocks().map(|block| label(&block)) {
        let name = label.split(' ').next().unwrap_or_default().to_owned();
        let position = *positions.entry(name.clone()).or_insert(all.len());
        if position == all.len() {
            all.push(Named { name, labels: Vec::new(), shown: String::new() });
        }
        let named = &mut all[position];
        if named.shown != named.name {
            named.shown.clone_from(&label);
        }
        if named.labels.last() != Some(&label) {
            named.labels.push(label);
        }
    }
    all
}

/// A width that is no number is `None`.
pub fn width(table: slha::DecayTable<'_>) -> Option<f64> {
    table.width().filter(|width| !width.is_nan())
}

pub fn drop_closed_channels(point: &mut Slha) {
    let has_closed =
        |table: &slha::DecayTable<'_>| table.channels().any(|channel| channel.br() == Some(0.0));
    let parents: Vec<_> =
        point.decays().iter().filter(has_closed).map(|table| table.parent()).collect();
    for parent in parents {
        if let Some(mut table) = point.decays_mut().table(parent) {
            table.retain(|channel| channel.br() != Some(0.0));
        }
    }
}

/// The energy, order, value and program.
pub type ResultFields = (f64, OrderFields, f64, String);
/// The key, the value, and the position of its row's entry.
type Aliases<'py> = Vec<(Object<'py>, Object<'py>, usize)>;

#[pymethods]
impl Source {
    /// Takes what the document has, and leaves it empty.
    #[new]
    fn new(document: &Document, ignored: Vec<String>, without_closed: bool) -> Source {
        let mut point = document.change(std::mem::take);
        if !ignored.is_empty() {
            let named = names(&point)
                .into_iter()
                .filter(|named| ignored.iter().any(|name| name.eq_ignore_ascii_case(&named.name)));
            named
                .flat_map(|named| named.labels)
                .for_each(|label| bindings::remove_alone(&mut point, &label));
        }
        if without_closed {
            drop_closed_channels(&mut point);
        }
        Source { point }
    }

    fn document(&self) -> Document {
        Document::of(self.point.clone())
    }

    fn has_masses(&self) -> bool {
        self.point.mass().untyped().is_some()
    }

    /// The name, label and scale of each.
    fn blocks(&self) -> Vec<(String, String, Option<f64>)> {
        let fields = |Named { name, shown, .. }| {
            let scale = self.point.block(&shown).and_then(|block| block.scale());
            (name, shown, scale)
        };
        names(&self.point).into_iter().map(fields).collect()
    }

    /// The keys, the values, and the aliases.
    fn entries<'py>(
        &self,
        py: Python<'py>,
        label: &str,
    ) -> PyResult<(Vec<Object<'py>>, Vec<Object<'py>>, Aliases<'py>)> {
        let all = self.point.block(label).map(entries).unwrap_or_default();
        let pair = |key: &[Cell], value: &[Cell]| {
            Ok((cells::to_object(py, key)?, cells::to_object(py, value)?))
        };
        let (keys, values) = all
            .listed
            .iter()
            .map(|entry| pair(&entry.key, &entry.value))
            .collect::<PyResult<_>>()?;
        let alias = |alias: &Entry| {
            let (key, value) = pair(&alias.key, &alias.value)?;
            Ok((key, value, all.listed.partition_point(|entry| entry.row < alias.row)))
        };
        Ok((keys, values, all.aliases.iter().map(alias).collect::<PyResult<_>>()?))
    }

    /// The code, mass and width of each table, and then the code and mass of each other particle.
    #[expect(clippy::type_complexity, reason = "Python unpacks these at once")]
    fn particles(&self) -> (Vec<(i32, Option<f64>, Option<f64>)>, Vec<(i32, Option<f64>)>) {
        let rows = self.point.mass().untyped().into_iter().flat_map(|block| block.rows());
        let listed: Vec<_> = rows
            .filter_map(|row| {
                Some((<[i32; 1]>::try_from(row.key()?).ok()?[0], row.value()?.as_number()))
            })
            .collect();
        let mut masses: HashMap<_, _> = listed.iter().copied().collect();
        let tables =
            self.point.decays().iter().map(|table| {
                (table.parent(), masses.remove(&table.parent()).flatten(), width(table))
            });
        (
            tables.collect(),
            listed.iter().filter_map(|(code, _)| masses.remove_entry(code)).collect(),
        )
    }

    /// The largest ratio first. A placeholder is NaN.
    fn channels(&self, parent: i32) -> Vec<(f64, &[i32])> {
        let channels =
            self.point.decays().table(parent).into_iter().flat_map(|table| table.channels());
        let mut all: Vec<_> = channels
            .map(|channel| (channel.br().unwrap_or(f64::NAN), channel.daughters()))
            .collect();
        let size = |br: f64| if br.is_nan() { f64::NEG_INFINITY } else { br + 0.0 };
        all.sort_by(|a, b| size(b.0).total_cmp(&size(a.0)));
        all
    }

    /// The beams, final state and results of each header.
    fn processes(&self) -> Vec<([i32; 2], Vec<i32>, Vec<ResultFields>)> {
        let fields = |process: slha::Process<'_>| {
            let outcomes =
                process.cross_sections().map(|result| Outcome::of(process.energy(), &result));
            let results = outcomes.map(|result| {
                (result.energy, order_fields(result.order), result.picobarn, result.program)
            });
            (process.beams(), process.final_state().to_vec(), results.collect())
        };
        self.point.cross_sections().iter().map(fields).collect()
    }
}

/// An integer, a real, or else the text itself.
#[pyfunction]
pub fn typed_field<'py>(py: Python<'py>, text: &str) -> PyResult<Object<'py>> {
    Cell::of_field(text).to_object(py)
}

/// Whether a file or else these bytes, which may be gzipped, start as an LHE file does.
#[pyfunction]
pub fn is_event_file(path: Option<PathBuf>, data: &[u8]) -> bool {
    let starts = |stream: &mut dyn Read| {
        let mut start = Vec::new();
        _ = Unpacked::new(stream).map(|stream| stream.take(1 << 16).read_to_end(&mut start));
        String::from_utf8_lossy(&start).contains("<LesHouchesEvents")
    };
    match path {
        Some(path) => {
            path.is_file() && std::fs::File::open(path).is_ok_and(|mut file| starts(&mut file))
        }
        None => starts(&mut { data }),
    }
}
