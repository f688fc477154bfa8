//! Lists and sizes in a message.

use std::borrow::Borrow;

use crate::text::format;

/// `a, b and c`
pub fn and(items: &[impl Borrow<str>]) -> String {
    joined(items, " and ")
}

/// `a, b or c`
pub fn or(items: &[impl Borrow<str>]) -> String {
    joined(items, " or ")
}

fn joined(items: &[impl Borrow<str>], word: &str) -> String {
    match items.split_last() {
        None => String::new(),
        Some((last, [])) => last.borrow().to_owned(),
        Some((last, others)) => others.join(", ") + word + last.borrow(),
    }
}

/// A number with so many significant digits at most.
pub fn roughly(value: f64, digits: usize) -> String {
    let decimals = digits - 1;
    format::shortest(format!("{value:.decimals$e}").parse().unwrap_or(value))
}
