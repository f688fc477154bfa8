//! Arithmetic on reals, as Python writes it. It has no loops but those of a list, and runs no code.
//!
//! `tokens` and `parser` turn the text into a `tree`, which calls `functions`; `parsed` holds it. A
//! `formula` is an expression whose names have been looked up, and a `definition` says what is to have its value.
//! `lists` reads the lists of a MadGraph card.

pub mod definition;
pub mod formula;
mod functions;
pub mod lists;
pub mod parsed;
mod parser;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;
