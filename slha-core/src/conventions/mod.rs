//! What a spectrum says in SLHA1's convention and in SLHA2's. Nothing here changes a document.
//!
//! `numbers` reads a declared block with its imaginary parts, and `scale` finds the copy at the
//! spectrum's own scale. `sector` reads the mixing of one kind of sfermion from either convention, and
//! `flavours` finds which of its states has which flavour. `conflicts`, `numbering` and `unitarity` find the
//! files that contradict themselves, for `check`, `merge` and the conversions in `handoff`.
//!
//! The schema's `[conventions]` and `[flavours]` name the blocks.

pub mod conflicts;
pub mod flavours;
pub mod numbering;
pub mod numbers;
pub mod scale;
pub mod sector;
pub mod unitarity;
