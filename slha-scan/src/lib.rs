//! Collects values from many spectra into one table, for the front ends of the `slha` crate. Only
//! that crate's API is stable.
//!
//! `sources` finds the points, `pipeline` reads them on all cores and keeps their order, and
//! `formats` writes the rows. An `expression` works out one value from others: for a table in `derived`,
//! and for a single file in `edits`.
//!
//! ```
//! use slha_scan::{Column, Input, Outcome, Scan};
//!
//! let text = "BLOCK MASS\n 25 124\nENDOFPARAMETERPOINT\nBLOCK MASS\n 25 125\n";
//! let (scan, mut masses) = (Scan::new(vec![Column::new("mh", "MASS:25")?]), Vec::new());
//! scan.run([Ok(Input::Stream("text".into(), Box::new(text.as_bytes())))], |outcome| {
//!     match outcome {
//!         Outcome::Row(row) => masses.extend(row.values[0].as_ref().and_then(|mh| mh.as_number())),
//!         Outcome::Fault(fault) => anyhow::bail!(fault.message), // ends the run
//!         Outcome::Invalid(_) | Outcome::Cut { .. } => {}
//!     }
//!     Ok(())
//! })?;
//! assert_eq!(masses, [124.0, 125.0]);
//! # Ok::<(), anyhow::Error>(())
//! ```
//!
//! A [`Sweep`] makes the spectra too: `points` says which, `sweep` fills a template for each, and
//! `program` runs a generator on it.
//!
//! ```
//! use slha_scan::{Column, Output, Sweep};
//!
//! let mut sweep = Sweep::new("template");
//! sweep.vary = vec!["M=100..200/2".parse()?];
//! sweep.columns = vec![Column::new("mh", "MASS:25")?];
//! let plan = sweep.plan(slha::Slha::parse("BLOCK MASS\n 25 %M%\n")?)?;
//! let output = Output { path: None, resume: false, retry: false };
//! let table = plan.run(output, || Ok(Vec::new()), &false.into(), &mut drop)?;
//! assert_eq!(table, b"point,M,status,mh\n1,100,ok,100\n2,200,ok,200\n");
//! # Ok::<(), anyhow::Error>(())
//! ```

mod archive;
mod derived;
mod edits;
mod expression;
mod formats;
mod job;
mod meter;
#[cfg(feature = "parquet")]
mod parquet;
mod pipeline;
mod points;
mod program;
mod rows;
mod scan;
mod sources;
mod sweep;
mod tally;

pub use edits::{Edit, apply_edits};
pub use expression::definition::Definition;
pub use expression::parsed::Expression;
pub use formats::{Format, TableWriter};
pub use meter::{Extent, Meter};
pub use points::grid::Random;
pub use points::shard::Shard;
pub use points::sheet::Sheet;
pub use points::vary::Vary;
pub use rows::{Column, Fault, Outcome, Row};
pub use scan::{Joined, Scan};
pub use sources::Input;
pub use sweep::options::Sweep;
pub use sweep::plan::Plan;
pub use sweep::report::Event;
pub use sweep::run::Output;
pub use tally::{Remark, Tally};
