//! From Python's objects, as plain tuples, to a document.

use pyo3::prelude::*;
use slha::__private::bindings::{self, Outcome, Wanted};

use crate::convert::Object;
use crate::cross_sections::order;
use crate::document::Document;
use crate::errors::OrRaise;
use crate::pyslha::blocks::{self, Header, WantedBlock};
use crate::pyslha::cells::{self, rounded};
use crate::pyslha::reading::{self, ResultFields, Source};
use crate::pyslha::tables::{self, WantedTable};

type ReadFrom<'py, T> = Option<(Bound<'py, Source>, T)>;
type BlockFields<'py> =
    (ReadFrom<'py, String>, String, Option<f64>, Option<Vec<(Object<'py>, Object<'py>)>>);
type TableFields<'py> = (ReadFrom<'py, i32>, i32, Object<'py>, Option<Vec<(f64, Vec<i32>)>>);
type ProcessFields<'py> = (Option<Bound<'py, Source>>, [i32; 2], Vec<i32>, Vec<ResultFields>);

/// The Accord's format has nine digits, and a real no more than seventeen.
const DIGITS: (usize, usize) = (9, 17);

fn wanted_block<'a>(
    (origin, name, scale, entries): &'a BlockFields<'_>,
) -> PyResult<WantedBlock<'a>> {
    let entry = |(key, value): &(Object<'_>, Object<'_>)| {
        Ok((cells::of_object(key)?, cells::of_object(value)?))
    };
    Ok(WantedBlock {
        origin: origin.as_ref().map(|(source, label)| (&source.get().point, label.clone())),
        header: Header::new(name, *scale).or_raise()?,
        entries: entries
            .as_ref()
            .map(|entries| entries.iter().map(entry).collect::<PyResult<_>>())
            .transpose()?,
    })
}

fn wanted_table<'a>(
    (origin, parent, width, channels): &'a TableFields<'_>,
) -> PyResult<WantedTable<'a>> {
    let origin = origin.as_ref().map(|(source, parent)| (&source.get().point, *parent));
    Ok(WantedTable {
        origin,
        parent: *parent,
        width: cells::of_object(width)?.pop(),
        channels: channels.clone(),
    })
}

fn wanted_process<'a>((origin, beams, final_state, results): &'a ProcessFields<'_>) -> Wanted<'a> {
    let outcome = |(energy, order_fields, picobarn, program): &ResultFields| Outcome {
        energy: *energy,
        order: order(*order_fields),
        picobarn: *picobarn,
        program: program.clone(),
    };
    let (origin, outcomes) =
        (origin.as_ref().map(|source| &*source.get().point), results.iter().map(outcome).collect());
    Wanted { beams: *beams, final_state: final_state.clone(), outcomes, origin }
}

/// A part that is `None` stays as it is in the source. New reals are rounded already, so the
/// document is to be written with full precision.
#[pyfunction]
pub fn rewrite(
    source: Option<&Source>,
    blocks: Option<Vec<BlockFields<'_>>>,
    decays: Option<Vec<TableFields<'_>>>,
    processes: Option<Vec<ProcessFields<'_>>>,
    without_closed: bool,
    precision: usize,
) -> PyResult<Document> {
    let (source, digits) =
        (source.map(|source| &source.point), precision.clamp(DIGITS.0, DIGITS.1));
    let mut point = source.cloned().unwrap_or_default();
    if let Some(wanted) = &blocks {
        let wanted = wanted.iter().map(wanted_block).collect::<PyResult<Vec<_>>>()?;
        blocks::rewrite(&mut point, source, &wanted, digits).or_raise()?;
    }
    if let Some(wanted) = &decays {
        let wanted = wanted.iter().map(wanted_table).collect::<PyResult<Vec<_>>>()?;
        tables::rewrite(&mut point, source, &wanted, digits).or_raise()?;
    }
    if let Some(wanted) = &processes {
        let wanted: Vec<_> = wanted.iter().map(wanted_process).collect();
        bindings::rewrite_processes(&mut point, &wanted, &|value| rounded(value, digits))
            .or_raise()?;
    }
    if without_closed {
        reading::drop_closed_channels(&mut point);
    }
    Ok(Document::of(point))
}
