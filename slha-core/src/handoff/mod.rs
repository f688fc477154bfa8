//! One program's spectrum as the next one's input: `to_slha1`, `to_slha2` and `fill`.
//!
//! `conversions` lists the steps of each conversion. They are ordinary edits of a copy, through `work`,
//! so every other byte stays, and a refusal leaves nothing half done.
//!
//! | Step | File |
//! |---|---|
//! | What cannot be converted at all | `refusals` |
//! | Copies of a block at other scales | `scales` |
//! | The sfermions' mixing, and then their codes | `sfermions`; `renumbering`, `relabel` |
//! | Soft masses and trilinear couplings | `soft_terms` |
//! | Imaginary parts | `phases` |
//! | What the next program needs besides | `completeness`, `misread` |
//!
//! `fill` takes a spectrum through those of the steps that a card calls for, and then copies by key.

mod completeness;
mod conversions;
mod fill;
mod misread;
mod phases;
mod refusals;
mod relabel;
mod renumbering;
mod scales;
mod sfermions;
mod soft_terms;
mod work;
