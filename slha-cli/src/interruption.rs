//! Turns Ctrl-C and its kin into a request to stop, so that a scan can end its programs first.

use std::io;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};

#[derive(Default)]
pub struct Interruption {
    pub stop: AtomicBool,
    #[cfg_attr(not(unix), expect(dead_code))]
    signal: OnceLock<i32>,
}

/// A bit for each signal that this process was told to ignore, as by `nohup` or a script's `&`. A handler
/// would undo that choice. `None` where the system does not tell.
#[cfg(unix)]
fn ignored_signals() -> Option<u128> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(mask.trim(), 16).ok()
}

#[cfg(unix)]
impl Interruption {
    pub fn watch() -> io::Result<Arc<Interruption>> {
        use std::io::IsTerminal;

        use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
        /// More than ending the programs takes. The scan may be stuck on a pipe that nobody reads.
        const PATIENCE: std::time::Duration = std::time::Duration::from_secs(10);

        let ignored = ignored_signals();
        let is_watched = |signal: &i32| match ignored {
            Some(mask) => mask >> (signal - 1) & 1 == 0,
            // Away from a terminal, the others are the likely ones to be ignored.
            None => [SIGINT, SIGQUIT, SIGTERM].contains(signal) || io::stderr().is_terminal(),
        };
        // Batch systems warn of the end with the last three.
        let all = [SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGUSR1, SIGUSR2, SIGXCPU];
        let mut signals = signal_hook::iterator::Signals::new(all.into_iter().filter(is_watched))?;
        let shared = Arc::new(Interruption::default());
        let listener = shared.clone();
        std::thread::Builder::new().spawn(move || {
            if let Some(signal) = signals.forever().next() {
                _ = listener.signal.set(signal);
                listener.stop.store(true, std::sync::atomic::Ordering::Relaxed);
                std::thread::sleep(PATIENCE);
                listener.pass_on();
            }
        })?;
        Ok(shared)
    }

    /// Dies of the signal if there was one, which tells a shell to end its loop too.
    pub fn pass_on(&self) {
        if let Some(&signal) = self.signal.get() {
            _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    }
}

/// There, the console sends Ctrl-C to the programs too.
#[cfg(not(unix))]
impl Interruption {
    pub fn watch() -> io::Result<Arc<Interruption>> {
        Ok(Arc::default())
    }

    pub fn pass_on(&self) {}
}
