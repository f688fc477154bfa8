//! Bytes, lines, fields and numbers: the layer that knows nothing of sections.
//!
//! `lines`, `fields` and `number` take text apart, on `chars` that may be in any encoding, and `cursor`
//! is their shortcut for plain lines. `format` writes a number as the Accord does, and `spelling` so
//! that other programs read it rightly. `value` is a number or a text at run time, and `placeholder`
//! a text that stands for a number. `scale`, `order` and `suggestion` are small tools for the floors above.

pub mod chars;
pub mod cursor;
pub mod fields;
pub mod format;
pub mod lines;
pub mod listing;
pub mod number;
pub mod order;
pub mod placeholder;
pub mod scale;
pub mod spelling;
pub mod suggestion;
pub mod value;
