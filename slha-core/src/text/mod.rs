//! Bytes, lines, fields and numbers: the layer that knows nothing of sections.

pub mod chars;
pub mod cursor;
pub mod fields;
pub mod format;
pub mod lines;
pub mod number;
pub mod order;
pub mod placeholder;
pub mod scale;
pub mod spelling;
pub mod suggestion;
pub mod value;
