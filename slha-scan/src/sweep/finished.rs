//! What became of the points, and their way back into order.

use std::collections::BTreeMap;
use std::ops::Range;

use anyhow::Result;
use slha::Value;

use super::point::Item;
use crate::rows::Row;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Ok,
    /// Its generator says so, in SPINFO 4 or DCINFO 4.
    Invalid,
    Failed,
    Timeout,
}

impl Status {
    pub const ALL: [Status; 4] = [Status::Ok, Status::Invalid, Status::Failed, Status::Timeout];

    pub fn is_failure(self) -> bool {
        matches!(self, Status::Failed | Status::Timeout)
    }

    pub fn name(self) -> &'static str {
        match self {
            Status::Ok => "ok",
            Status::Invalid => "invalid",
            Status::Failed => "failed",
            Status::Timeout => "timeout",
        }
    }
}

#[derive(Debug)]
pub struct Finished {
    /// From 1.
    pub number: u64,
    pub varied: Vec<Value>,
    pub status: Status,
    /// Why it is not `Ok`, or what was amiss though it is.
    pub remark: Option<String>,
    pub row: Row,
}

impl Finished {
    /// Those of its row in the table, after its number.
    pub fn cells(&self) -> Vec<Option<Value>> {
        let status = Value::Text(self.status.name().to_owned());
        let leading = self.varied.iter().cloned().chain([status]).map(Some);
        leading.chain(self.row.values.iter().cloned()).collect()
    }
}

pub type Done = Item<Finished>;

impl Done {
    pub fn numbers(&self) -> Range<u64> {
        match self {
            Item::Point(point) => point.number..point.number + 1,
            Item::Cut(numbers) => numbers.clone(),
        }
    }
}

/// Holds what finished before something earlier.
pub struct Order {
    /// The first place that has not been filled.
    pub next: u64,
    /// By its first place, with the one after its last.
    early: BTreeMap<u64, (u64, Done)>,
}

impl Order {
    pub fn from(next: u64) -> Order {
        Order { next, early: BTreeMap::new() }
    }

    /// Gives `emit` all whose turn has now come.
    pub fn push(
        &mut self,
        places: Range<u64>,
        done: Done,
        emit: &mut dyn FnMut(&Done) -> Result<()>,
    ) -> Result<()> {
        self.early.insert(places.start, (places.end, done));
        while let Some((end, done)) = self.early.remove(&self.next) {
            self.next = end;
            emit(&done)?;
        }
        Ok(())
    }
}

/// A set of numbers, which is small if it has few gaps.
#[derive(Default)]
pub struct Stretches(BTreeMap<u64, u64>);

impl Stretches {
    /// Adds them unless it has one of them. Returns whether it did.
    pub fn insert(&mut self, Range { mut start, end }: Range<u64>) -> bool {
        match self.0.range(..end).next_back() {
            Some((_, &until)) if until > start => return false,
            Some((&from, &until)) if until == start => start = from,
            _ => {}
        }
        let end = self.0.remove(&end).unwrap_or(end);
        self.0.insert(start, end);
        true
    }

    pub fn has(&self, number: u64) -> bool {
        self.0.range(..=number).next_back().is_some_and(|(_, &until)| until > number)
    }

    /// Those of `all` that it lacks, in rising order. Some of the stretches are empty.
    pub fn gaps(&self, all: Range<u64>) -> impl Iterator<Item = Range<u64>> {
        let (starts, ends) = (self.0.values().copied(), self.0.keys().copied());
        [all.start]
            .into_iter()
            .chain(starts)
            .zip(ends.chain([all.end]))
            .map(|(start, end)| start..end)
    }
}
