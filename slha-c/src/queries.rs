//! Values by a query.

use std::ffi::c_int;

use slha::__private::bindings;
use slha::{Query, Warning};

use crate::answers::{find, number};
use crate::edit::{Edit, Given};
use crate::handle::Doc;
use crate::pointers::{Buffer, Out, Text, document};
use crate::status::{Outcome, guard};

pub fn warnings(doc: Option<&Doc>, query: Text) -> Outcome<Vec<Warning>> {
    Ok(Query::parse(query.get("the query")?)?.warnings(document(doc)?))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_query(doc: Option<&Doc>, query: Text, value: Out<f64>) -> c_int {
    guard(|| value.fill(f64::NAN, || number(document(doc)?, query.get("the query")?)))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_query_text(
    doc: Option<&Doc>,
    query: Text,
    buffer: Buffer<u8>,
    size: usize,
    length: Out<usize>,
) -> c_int {
    guard(|| {
        buffer.fill_text(size, &length, || {
            let point = document(doc)?;
            let (query, value) = find(point, query.get("the query")?)?;
            Ok(bindings::spelt_answer(point, &query, &value))
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_query_warning(
    doc: Option<&Doc>,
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
pub extern "C" fn slha_set_query(doc: Option<&mut Doc>, query: Text, value: f64) -> c_int {
    guard(|| document(doc)?.edit(&Edit::SetQuery(query.get("the query")?, Given::Real(value))))
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_set_query_text(doc: Option<&mut Doc>, query: Text, text: Text) -> c_int {
    guard(|| {
        let (doc, query) = (document(doc)?, query.get("the query")?);
        doc.edit(&Edit::SetQuery(query, Given::Text(text.get("the text")?)))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn slha_remove(doc: Option<&mut Doc>, query: Text) -> c_int {
    guard(|| document(doc)?.edit(&Edit::Remove(query.get("the query")?)))
}
