//! Cross sections, as copies.

use pyo3::prelude::*;
use slha::{CrossSection, Order};

use crate::document::{self, Document};
use crate::errors::OrRaise;

/// The scheme, the two orders, the two scale factors and the PDF.
pub type OrderFields = (i32, i32, i32, f64, f64, i32);
type Fields = (Option<f64>, OrderFields, Option<String>);
type ProcessFields = (f64, [i32; 2], Vec<i32>, Vec<Fields>, Option<String>);

pub fn order_fields(Order { scheme, qcd, ew, kappa_f, kappa_r, pdf, .. }: Order) -> OrderFields {
    (scheme, qcd, ew, kappa_f, kappa_r, pdf)
}

pub fn order((scheme, qcd, ew, kappa_f, kappa_r, pdf): OrderFields) -> Order {
    let mut order = Order::new(qcd, ew);
    (order.scheme, order.kappa_f, order.kappa_r, order.pdf) = (scheme, kappa_f, kappa_r, pdf);
    order
}

fn fields(result: CrossSection<'_>) -> Fields {
    (result.picobarn(), order_fields(result.order()), result.program().map(Into::into))
}

#[pyfunction]
pub fn processes(document: &Document) -> Vec<ProcessFields> {
    let process = |process: slha::Process<'_>| {
        let (results, comment) =
            (process.cross_sections().map(fields).collect(), process.comment().map(Into::into));
        (process.energy(), process.beams(), process.final_state().to_vec(), results, comment)
    };
    document.point().cross_sections().iter().map(process).collect()
}

#[pyfunction]
pub fn central_cross_section(
    document: &Document,
    energy: f64,
    final_state: Vec<i32>,
) -> PyResult<Option<Fields>> {
    Ok(document.point().cross_sections().get(energy, final_state).or_raise()?.map(fields))
}

#[pyfunction]
pub fn set_cross_section(
    document: &Bound<'_, Document>,
    process: (f64, [i32; 2], Vec<i32>),
    result: (f64, OrderFields, String),
) -> PyResult<()> {
    let ((energy, beams, final_state), (picobarn, order_fields, program)) = (process, result);
    document::edit(document, |point| {
        point
            .cross_sections_mut()
            .set(energy, beams, final_state, order(order_fields), picobarn, &program)
            .map(drop)
    })
}

#[pyfunction]
pub fn remove_process(
    document: &Bound<'_, Document>,
    energy: f64,
    final_state: Vec<i32>,
) -> PyResult<bool> {
    document::edit(document, |point| Ok(point.cross_sections_mut().remove(energy, final_state)))
}
