//! Collects values from many spectra into one table, for the front ends of the `slha` crate. Only
//! that crate's API is stable.
//!
//! `sources` finds the points, `pipeline` reads them on all cores and keeps their order, and
//! `formats` writes the rows.
//!
//! ```
//! use slha_scan::{Column, Input, Outcome, Scan};
//!
//! let text = "BLOCK MASS\n 25 124\nENDOFPARAMETERPOINT\nBLOCK MASS\n 25 125\n";
//! let (scan, mut masses) = (Scan::new(vec![Column::new("mh", "MASS:25")?]), Vec::new());
//! scan.run([Ok(Input::Stream("text".into(), Box::new(text.as_bytes())))], |outcome| {
//!     match outcome {
//!         Outcome::Row(row) => masses.extend(row.values[0].as_ref().and_then(|mh| mh.as_number())),
//!         Outcome::Invalid(_) => {}
//!         Outcome::Fault(message) => anyhow::bail!(message), // ends the run
//!     }
//!     Ok(())
//! })?;
//! assert_eq!(masses, [124.0, 125.0]);
//! # Ok::<(), anyhow::Error>(())
//! ```

mod archive;
mod formats;
mod job;
#[cfg(feature = "parquet")]
mod parquet;
mod pipeline;
mod rows;
mod scan;
mod sources;
mod tally;

pub use formats::{Format, TableWriter};
pub use rows::{Column, Outcome, Row};
pub use scan::{Joined, Scan};
pub use sources::Input;
pub use tally::{Remark, Tally};
