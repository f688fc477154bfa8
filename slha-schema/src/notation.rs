//! The small notations inside strings: `1..3`, `MSf(s,t,g)` and `Mf(2)`.

use std::ops::Range;

use crate::error::{Error, Location, suggestion};
use crate::model::Axis;

/// The most values that one file declares. A document clears its whole array for each read.
pub const MAX_SLOTS: usize = 32_768;
/// The largest index. Each value of an index costs one trait implementation at compile time.
pub const MAX_INDEX: usize = 1024;

/// An inclusive range `a..b`, or a single number.
pub fn inclusive_range(text: &str, at: &Location) -> Result<Range<i64>, Error> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let (Ok(first), Ok(last)) = (first.trim().parse::<i32>(), last.trim().parse::<i32>()) else {
        return Err(at.error(format!("`{text}` is not a range; write one as \"1..3\"")));
    };
    if first > last {
        return Err(at.error(format!("the range {text} is empty; put its smaller end first")));
    }
    Ok(first.into()..i64::from(last) + 1)
}

pub fn index_range(text: &str, at: &Location) -> Result<Range<usize>, Error> {
    let range = inclusive_range(text, at)?;
    if range.start < 0 || range.end > MAX_INDEX as i64 + 1 {
        return Err(at.error(format!(
            "the range {text} is too large: an index lies within 0..{MAX_INDEX}; \
             declare a block with `columns` for sparse data"
        )));
    }
    Ok(range.start as usize..range.end as usize)
}

/// Splits `Name(a,b)` into the name and its arguments.
pub fn call<'a>(text: &'a str, at: &Location) -> Result<(&'a str, Vec<&'a str>), Error> {
    let Some((name, rest)) = text.split_once('(') else { return Ok((text.trim(), Vec::new())) };
    let arguments = rest.trim_end().strip_suffix(')');
    let arguments = arguments.ok_or_else(|| at.error(format!("`{text}` lacks its closing `)`")))?;
    Ok((name.trim(), arguments.split(',').map(str::trim).collect()))
}

/// A symbol from `[indices]`, or a range written in place.
pub fn axis(text: &str, indices: &[(String, Axis)], at: &Location) -> Result<Axis, Error> {
    if let Some((_, axis)) = indices.iter().find(|(symbol, _)| symbol == text) {
        return Ok(axis.clone());
    }
    if !text.contains("..") {
        let hint = suggestion(text, indices.iter().map(|(symbol, _)| symbol.as_str()));
        return Err(at.error(format!(
            "the index `{text}` is neither in [indices] nor a range such as 1..3{hint}"
        )));
    }
    let range = index_range(text, at)?;
    let name = format!("From{}To{}", range.start, range.end - 1);
    Ok(Axis { name, range, meaning: String::new(), flat: false })
}

/// A key or a list of indices as a file has it.
pub fn spaced<T: ToString>(key: &[T]) -> String {
    key.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
}
