//! Works on several points at a time, without running too far ahead of a slow one.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

use super::finished::Finished;
use crate::points::grid::Point;

/// Bounds the rows that wait for an earlier one.
const MOST_AHEAD: u64 = 1 << 14;

pub trait Receiver {
    fn take(&mut self, point: Finished) -> Result<()>;
    /// The number of the first point that it has not had.
    fn awaited(&self) -> u64;
    /// Called when no point is at hand.
    fn rest(&mut self) -> Result<()>;
}

/// Ends when the points do, at the first error, or soon after `stop` is set. `work` gives `None` if
/// it was stopped.
pub fn run(
    points: impl Iterator<Item = Result<Point>> + Send,
    jobs: usize,
    stop: &AtomicBool,
    work: impl Fn(Point) -> Result<Option<Finished>> + Sync,
    receiver: &mut impl Receiver,
) -> Result<()> {
    let (points, awaited) = (Mutex::new(points), AtomicU64::new(receiver.awaited()));
    let is_stopped = || stop.load(Ordering::Relaxed);
    let next = || {
        let point = points.lock().unwrap_or_else(PoisonError::into_inner).next()?;
        let number = point.as_ref().map_or(0, |point| point.number);
        while number > awaited.load(Ordering::Relaxed) + MOST_AHEAD && !is_stopped() {
            thread::sleep(Duration::from_millis(5));
        }
        (!is_stopped()).then(|| point.and_then(&work).transpose())?
    };
    thread::scope(|scope| {
        let (sender, finished) = mpsc::channel();
        let started = (0..jobs).try_for_each(|_| {
            let sender = sender.clone();
            let job = move || std::iter::from_fn(next).try_for_each(|done| sender.send(done).ok());
            thread::Builder::new().spawn_scoped(scope, job).map(drop)
        });
        drop(sender);
        let outcome = started.context("cannot start that many jobs").and_then(|()| {
            while let Ok(point) = finished.recv() {
                for point in [point].into_iter().chain(finished.try_iter()) {
                    receiver.take(point?)?;
                    awaited.store(receiver.awaited(), Ordering::Relaxed);
                }
                receiver.rest()?;
            }
            Ok(())
        });
        outcome.inspect_err(|_| stop.store(true, Ordering::Relaxed))
    })
}
