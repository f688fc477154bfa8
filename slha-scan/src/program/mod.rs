//! Another program. `command` reads its command line, in which `scripts` tells the user's files.
//! `process` runs it once, and `tree` ends it with all that it started.

pub mod command;
pub mod process;
#[cfg(unix)]
mod procfs;
pub mod scripts;
#[cfg_attr(not(unix), path = "alone.rs")]
mod tree;
