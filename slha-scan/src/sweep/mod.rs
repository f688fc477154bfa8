//! A scan whose spectra are made: a template is filled for each point, and a program run on it.
//!
//! `plan` checks everything, `pool` hands the points to `worker` on several threads, and `run` takes
//! what they finish to the `journal` and the table.

mod finished;
mod folders;
mod journal;
mod leftovers;
pub mod options;
pub mod plan;
mod pool;
pub mod report;
mod room;
pub mod run;
mod runner;
mod template;
mod verdict;
mod worker;
