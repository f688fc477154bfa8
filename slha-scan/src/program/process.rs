//! Runs a program until it ends, its time is up or the scan is stopped.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{PoisonError, RwLock};
use std::thread;
use std::time::{Duration, Instant};

use super::tree::ProcessTree;

/// The longest wait between looks at the clock and at the request to stop.
const TICK: Duration = Duration::from_millis(20);
/// For a program to tidy up, and for its helpers to finish writing.
const GRACE: Duration = Duration::from_secs(1);
/// A batch system signals all processes of a job, and ours may be the last. A program that handles
/// the signal looks like any that fails, and those get just a tick, since they may be many.
const SIGNAL_DELAY: Duration = Duration::from_millis(250);

/// A longer wait between two looks at the clock means that the whole job was suspended.
const LONGEST_TICK: Duration = Duration::from_millis(500);

/// A new process holds all our open files for a moment, and a program that is open for writing
/// cannot run. So none starts while a program is copied.
static STARTING: RwLock<()> = RwLock::new(());

pub fn while_none_starts<T>(job: impl FnOnce() -> T) -> T {
    let _alone = STARTING.write().unwrap_or_else(PoisonError::into_inner);
    job()
}

pub enum Ending {
    /// With whether it left processes running, which were ended.
    Exited(ExitStatus, bool),
    TimedOut,
    /// The system halted it for touching the terminal, as `stty` and a password prompt do.
    WantedTerminal,
    /// Nothing that it wrote can be trusted.
    Stopped,
}

/// Whether it came true in time.
fn within(limit: Duration, mut is_true: impl FnMut() -> bool) -> bool {
    let start = Instant::now();
    while !is_true() {
        if start.elapsed() > limit {
            return false;
        }
        thread::sleep(short_nap(start));
    }
    true
}

/// Costs at most a tenth of the time since the start.
fn short_nap(start: Instant) -> Duration {
    (start.elapsed() / 10).clamp(Duration::from_micros(100), TICK)
}

/// Returns as soon as the child ends, where the system can tell of that.
fn napper(_child: &Child, start: Instant) -> impl Fn() + use<> {
    #[cfg(target_os = "linux")]
    let handle = {
        use rustix::process::{Pid, PidfdFlags, pidfd_open};
        pidfd_open(Pid::from_child(_child), PidfdFlags::empty())
    };
    move || {
        #[cfg(target_os = "linux")]
        if let Ok(handle) = &handle {
            use rustix::event::{PollFd, PollFlags, Timespec, poll};
            let tick = Timespec { tv_sec: 0, tv_nsec: TICK.subsec_nanos().into() };
            if poll(&mut [PollFd::new(handle, PollFlags::IN)], Some(&tick)).is_ok() {
                return;
            }
        }
        thread::sleep(short_nap(start));
    }
}

fn end(child: &mut Child, tree: &mut ProcessTree) {
    tree.ask_to_end();
    if !within(GRACE, || !matches!(child.try_wait(), Ok(None)) && tree.has_ended()) {
        tree.kill();
        _ = child.kill();
        // A process that hangs in the kernel, as on a lost network disk, cannot be waited for.
        within(GRACE, || !matches!(child.try_wait(), Ok(None)));
    }
}

/// `mark` is this run's alone, on the whole machine. The time that it runs is taken from `time_left`.
pub fn run(
    mut command: Command,
    mark: &str,
    time_left: &mut Option<Duration>,
    stop: &AtomicBool,
) -> io::Result<Ending> {
    let is_stopped = || stop.load(Ordering::Relaxed);
    let starting = STARTING.read().unwrap_or_else(PoisonError::into_inner);
    let (mut child, mut tree) = ProcessTree::start(&mut command, mark)?;
    drop(starting);
    // It holds the files of the standard streams open.
    drop(command);
    let mut last_look = Instant::now();
    let nap = napper(&child, last_look);
    let status = loop {
        nap();
        let tick = std::mem::replace(&mut last_look, Instant::now()).elapsed().min(LONGEST_TICK);
        *time_left = time_left.map(|left| left.saturating_sub(tick));
        let ending = match child.try_wait() {
            Ok(Some(status)) => break status,
            Ok(None) if is_stopped() => Ok(Ending::Stopped),
            Ok(None) if *time_left == Some(Duration::ZERO) => Ok(Ending::TimedOut),
            Ok(None) if tree.waits_for_terminal() => Ok(Ending::WantedTerminal),
            Ok(None) => continue,
            Err(error) => Err(error),
        };
        end(&mut child, &mut tree);
        return ending;
    };
    let has_left_some = tree.may_have_members() && !within(GRACE, || tree.has_ended());
    if has_left_some {
        end(&mut child, &mut tree);
    }
    // A shell passes on a child's signal as 128 and its number.
    let is_signalled = status.code().is_none_or(|code| (129..=143).contains(&code));
    let delay = if is_signalled { SIGNAL_DELAY } else { TICK };
    Ok(if is_stopped() || !status.success() && within(delay, is_stopped) {
        Ending::Stopped
    } else {
        Ending::Exited(status, has_left_some)
    })
}
