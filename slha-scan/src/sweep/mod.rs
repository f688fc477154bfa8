//! A scan whose spectra are made: a template is filled for each point, and programs run on it.
//!
//! `plan` checks everything, and the `template` through `vetting`. `stream` lists the points that are left,
//! with the values that `derivation` adds and without those that it cuts. `pool` hands them to `worker` on
//! several threads, and `run` takes what they finish to the `journal` and the table.

mod copies;
mod derivation;
mod echo;
mod finished;
mod folders;
mod identity;
mod journal;
mod keep;
mod leftovers;
mod names;
pub mod options;
pub mod plan;
mod point;
mod pool;
mod records;
pub mod report;
mod room;
pub mod run;
mod runner;
mod stream;
mod template;
mod verdict;
mod vetting;
mod worker;
