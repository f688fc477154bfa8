//! `slha scan`, end to end.

#[path = "../common/mod.rs"]
mod common;

#[cfg(unix)]
mod chains;
mod derived;
#[cfg(target_os = "linux")]
mod disk;
mod points;
#[cfg(unix)]
mod programs;
#[cfg(unix)]
mod resuming;
