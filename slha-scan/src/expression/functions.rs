//! Python's functions and divisions. They give NaN where Python raises an error, and come from `libm`,
//! so that a card has the same digits on every machine.

use anyhow::{Result, bail};

use super::tree::{Binary, Node, Unary};

const OF_ONE: [(&str, Unary); 22] = [
    ("abs", f64::abs),
    ("sqrt", f64::sqrt),
    ("exp", libm::exp),
    ("log", |x| logarithm(libm::log, x)),
    ("log10", |x| logarithm(libm::log10, x)),
    ("log2", |x| logarithm(libm::log2, x)),
    ("sin", libm::sin),
    ("cos", libm::cos),
    ("tan", libm::tan),
    ("asin", libm::asin),
    ("acos", libm::acos),
    ("atan", libm::atan),
    ("sinh", libm::sinh),
    ("cosh", libm::cosh),
    ("tanh", libm::tanh),
    ("degrees", f64::to_degrees),
    ("radians", f64::to_radians),
    ("floor", f64::floor),
    ("ceil", f64::ceil),
    ("round", f64::round_ties_even),
    ("int", f64::trunc),
    ("float", |x| x),
];
const OF_TWO: [(&str, Binary); 5] = [
    ("log", |x, base| divide(logarithm(libm::log, x), logarithm(libm::log, base))),
    ("round", round),
    ("pow", power),
    ("atan2", libm::atan2),
    ("copysign", f64::copysign),
];
const OF_TWO_OR_MORE: [(&str, Binary); 3] =
    [("min", f64::min), ("max", f64::max), ("hypot", libm::hypot)];

fn find<T: Copy>(functions: &[(&str, T)], name: &str) -> Option<T> {
    functions.iter().find(|(known, _)| *known == name).map(|&(_, function)| function)
}

pub fn call(name: &str, arguments: Vec<Node>) -> Result<Node> {
    let (count, mut arguments) = (arguments.len(), arguments.into_iter());
    let (of_one, of_two, of_more) =
        (find(&OF_ONE, name), find(&OF_TWO, name), find(&OF_TWO_OR_MORE, name));
    match (arguments.next(), count, of_one, of_more.or(of_two.filter(|_| count == 2))) {
        (Some(only), 1, Some(function), _) => Ok(Node::Unary(function, Box::new(only))),
        (Some(first), 2.., _, Some(function)) => Ok(Node::Fold(
            Box::new(first),
            arguments.map(|argument| (function, argument)).collect(),
        )),
        _ if of_one.is_some() || of_two.or(of_more).is_some() => {
            bail!("`{name}` cannot take {count} argument(s)")
        }
        _ => {
            let others = OF_TWO.iter().chain(&OF_TWO_OR_MORE).map(|(name, _)| *name);
            let mut names: Vec<_> = OF_ONE.iter().map(|(name, _)| *name).chain(others).collect();
            names.sort_unstable();
            names.dedup();
            bail!("there is no function `{name}`; there are {}", names.join(", "))
        }
    }
}

fn logarithm(function: Unary, x: f64) -> f64 {
    if x > 0.0 { function(x) } else { f64::NAN }
}

pub fn divide(a: f64, b: f64) -> f64 {
    if b == 0.0 { f64::NAN } else { a / b }
}

/// It has the sign of `b`.
pub fn modulo(a: f64, b: f64) -> f64 {
    let rest = a % b;
    if rest != 0.0 && (rest < 0.0) != (b < 0.0) { rest + b } else { rest.copysign(b) }
}

/// It goes with [`modulo`], so `1 // 0.1` is 9.
pub fn floor_divide(a: f64, b: f64) -> f64 {
    ((a - modulo(a, b)) / b).round()
}

pub fn power(base: f64, exponent: f64) -> f64 {
    if base == 0.0 && exponent < 0.0 { f64::NAN } else { libm::pow(base, exponent) }
}

fn round(x: f64, decimals: f64) -> f64 {
    /// No number has a digit further from the decimal point.
    const MOST_DECIMALS: f64 = 1100.0;
    match decimals {
        _ if decimals.fract() != 0.0 => f64::NAN,
        0.0.. => format!("{x:.0$}", decimals.min(MOST_DECIMALS) as usize).parse().unwrap_or(x),
        _ => {
            let unit = libm::pow(10.0, -decimals);
            (x / unit).round_ties_even() * unit
        }
    }
}
