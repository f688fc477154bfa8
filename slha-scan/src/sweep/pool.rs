//! Works on several points at a time, without running too far ahead of a slow one.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

use super::finished::{Done, Finished, Order};
use super::point::{Item, Point};
use super::stream::Stream;

/// Bounds the rows that wait for an earlier one.
const MOST_AHEAD: u64 = 1 << 14;

pub trait Receiver {
    /// Called as soon as it has finished.
    fn take(&mut self, done: &Done) -> Result<()>;
    /// Called once all before it have finished too.
    fn take_in_order(&mut self, done: &Done) -> Result<()>;
    /// Called when no point is at hand.
    fn rest(&mut self) -> Result<()>;
}

/// Ends when the points do, at the first error, or soon after `stop` is set. `work` gives `None` if
/// it was stopped.
pub fn run(
    points: Stream<'_>,
    jobs: usize,
    stop: &AtomicBool,
    work: impl Fn(Point) -> Result<Option<Finished>> + Sync,
    receiver: &mut impl Receiver,
) -> Result<()> {
    let (points, awaited) = (Mutex::new((0..).zip(points)), AtomicU64::new(0));
    let is_stopped = || stop.load(Ordering::Relaxed);
    let next = || {
        let (turn, item) = points.lock().unwrap_or_else(PoisonError::into_inner).next()?;
        while turn > awaited.load(Ordering::Relaxed) + MOST_AHEAD && !is_stopped() {
            thread::sleep(Duration::from_millis(5));
        }
        let finish = |item| match item {
            Item::Point(point) => Ok(work(point)?.map(Item::Point)),
            Item::Cut(numbers) => Ok(Some(Item::Cut(numbers))),
        };
        Some((turn, (!is_stopped()).then(|| item.and_then(finish).transpose())??))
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
            let mut order = Order::from(0);
            while let Ok(first) = finished.recv() {
                for (turn, done) in [first].into_iter().chain(finished.try_iter()) {
                    let done = done?;
                    receiver.take(&done)?;
                    order.push(turn..turn + 1, done, &mut |done| receiver.take_in_order(done))?;
                    awaited.store(order.next, Ordering::Relaxed);
                }
                receiver.rest()?;
            }
            Ok(())
        });
        outcome.inspect_err(|_| stop.store(true, Ordering::Relaxed))
    })
}
