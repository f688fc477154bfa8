//! Values by a query.

use std::ffi::c_int;

use slha::__private::is_pending;
use slha::{Query, Slha, Value, Warning};

use crate::pointers::{Buffer, Out, Text, document};
use crate::status::{self, Fault, Outcome, Status, guard};

pub fn find(point: &Slha, query: &str) -> Outcome<Value> {
    let (text, query) = (query, Query::parse(query)?);
    query.get(point)?.ok_or_else(|| {
        // A ratio that is yet to be computed is not absent, so that no default takes its place.
        let status = if is_pending(point, text) { Status::NotANumber } else { Status::Absent };
        Fault::about(point, status, query.absence(point))
    })
}

pub fn warnings(doc: Option<&Slha>, query: Text) -> Outcome<Vec<Warning>> {
    Ok(Query::parse(query.get("the query")?)?.warnings(document(doc)?))
}

pub fn number(point: &Slha, query: &str) -> Outcome<f64> {
    status::number(point, &|| query.to_owned(), Some(find(point, query)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_query(doc: Option<&Slha>, query: Text, value: Out<f64>) -> c_int {
    guard(|| value.fill(f64::NAN, || number(document(doc)?, query.get("the query")?)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_query_text(
    doc: Option<&Slha>,
    query: Text,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| {
        buffer.fill_text(size, &length, || {
            Ok(find(document(doc)?, query.get("the query")?)?.to_string())
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_query_warning(
    doc: Option<&Slha>,
    query: Text,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    let warning =
        || Ok(warnings(doc, query)?.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"));
    guard(|| buffer.fill_text(size, &length, warning))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_query(doc: Option<&mut Slha>, query: Text, value: f64) -> c_int {
    guard(|| Ok(document(doc)?.set(query.get("the query")?, value)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_query_text(doc: Option<&mut Slha>, query: Text, text: Text) -> c_int {
    guard(|| Ok(document(doc)?.set(query.get("the query")?, text.get("the text")?)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_remove(doc: Option<&mut Slha>, query: Text) -> c_int {
    guard(|| {
        let (point, query) = (document(doc)?, query.get("the query")?);
        point.remove(query)?.then_some(()).ok_or_else(|| Fault::absent(point, query))
    })
}
