//! Another program. `command` reads its command line, in which `scripts` tells the user's files.
//! `process` runs it once, and `family` ends it with all that it started.

pub mod command;
#[cfg_attr(not(unix), path = "alone.rs")]
mod family;
pub mod process;
#[cfg(unix)]
mod procfs;
mod scripts;
