//! One line of a journal.

use std::ops::Range;

use serde_json::{Value as Json, json};
use slha::Value;

use super::finished::{Done, Finished, Status};
use super::point::Item;
use crate::rows::Row;

const CUT: &str = "cut";

/// Text is a string. Numbers are an array of strings, since JSON has no NaN.
fn encode(value: &Value) -> Json {
    match value {
        Value::Number(_) | Value::Numbers(_) => value.to_string().split(' ').collect(),
        other => other.to_string().into(),
    }
}

fn decode(json: &Json) -> Option<Value> {
    if let Some(text) = json.as_str() {
        return Some(Value::Text(text.to_owned()));
    }
    let numbers = json.as_array()?.iter().map(|number| number.as_str()?.parse().ok());
    let numbers: Vec<f64> = numbers.collect::<Option<_>>()?;
    Some(if let [number] = numbers[..] { Value::Number(number) } else { Value::Numbers(numbers) })
}

pub fn to_json(done: &Done) -> Json {
    let point = match done {
        Item::Point(point) => point,
        Item::Cut(Range { start, end }) => return json!([CUT, start, end - 1]),
    };
    let varied: Vec<_> = point.varied.iter().map(encode).collect();
    let values: Vec<_> = point.row.values.iter().map(|value| value.as_ref().map(encode)).collect();
    json!([point.number, point.status.name(), varied, values, point.remark])
}

/// `None` if it is damaged.
pub fn parse(line: &[u8]) -> Option<Done> {
    if let Ok((CUT, first, last)) = serde_json::from_slice::<(&str, u64, u64)>(line) {
        return (first <= last).then_some(Item::Cut(first..last.checked_add(1)?));
    }
    let (number, status, varied, values, remark): (u64, String, Vec<_>, Vec<Option<_>>, _) =
        serde_json::from_slice(line).ok()?;
    let value =
        |json: &Option<Json>| json.as_ref().map_or(Some(None), |cell| decode(cell).map(Some));
    Some(Item::Point(Finished {
        number: Some(number).filter(|&number| number < u64::MAX)?,
        varied: varied.iter().map(decode).collect::<Option<_>>()?,
        status: Status::ALL.into_iter().find(|known| known.name() == status)?,
        remark,
        row: Row::of(values.iter().map(value).collect::<Option<_>>()?),
    }))
}
