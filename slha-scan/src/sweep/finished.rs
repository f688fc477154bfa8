//! What became of the points, and their way back into order.

use std::collections::BTreeMap;

use anyhow::Result;
use slha::Value;

use crate::rows::Row;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Ok,
    /// Its generator says so, in SPINFO 4.
    Invalid,
    Failed,
    Timeout,
}

impl Status {
    pub const ALL: [Status; 4] = [Status::Ok, Status::Invalid, Status::Failed, Status::Timeout];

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

/// Holds the points that finished before an earlier one.
pub struct Order {
    /// The number of the first point that has not finished.
    pub next: u64,
    pub early: BTreeMap<u64, Finished>,
}

impl Order {
    pub fn from(next: u64) -> Order {
        Order { next, early: BTreeMap::new() }
    }

    pub fn has(&self, number: u64) -> bool {
        number < self.next || self.early.contains_key(&number)
    }

    /// Gives `emit` each point whose turn has now come.
    pub fn push(
        &mut self,
        point: Finished,
        emit: &mut dyn FnMut(&Finished) -> Result<()>,
    ) -> Result<()> {
        self.early.insert(point.number, point);
        while let Some(point) = self.early.remove(&self.next) {
            self.next += 1;
            emit(&point)?;
        }
        Ok(())
    }
}
