//! What a sweep hands to its workers.

use std::ops::Range;

use crate::points::setting::Setting;

pub struct Point {
    /// From 1.
    pub number: u64,
    pub settings: Vec<Setting>,
    /// Why it can have no card.
    pub fault: Option<String>,
}

/// A point, or the numbers of a stretch that is cut.
pub enum Item<P> {
    Point(P),
    Cut(Range<u64>),
}
