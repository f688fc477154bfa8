//! A query's answer, or the fault that says why it has none.

use slha::__private::is_unknown;
use slha::{Query, Slha, Value};

use crate::status::{self, Fault, Outcome, Status};

pub fn find(point: &Slha, query: &str) -> Outcome<(Query, Value)> {
    let query = Query::parse(query)?;
    match query.get(point)? {
        Some(value) => Ok((query, value)),
        // It is not absent, so that no default takes its place.
        None if is_unknown(point, &query) => {
            Err(Fault::about(point, Status::NotANumber, query.absence(point)))
        }
        None => Err(Fault::absent_as(point, || query.absence(point))),
    }
}

pub fn number(point: &Slha, query: &str) -> Outcome<f64> {
    status::number(point, &|| query.to_owned(), find(point, query)?.1)
}
