//! The one place that tells whether a text stands for a number which is still to come.
//!
//! `marks` finds `%MSQ%` and its kin, `requests` MadGraph's `Auto` and `scan:`, and `expressions` a
//! placeholder amid arithmetic. `guess` sorts any value by those and by its spelling. A comment's words
//! never count. Where the words of a whole block are placeholders is in `store::placeholders`.

mod expressions;
mod guess;
mod marks;
mod requests;

pub use expressions::{Use, is_expression, is_operand, is_unfillable, use_of};
pub use guess::{ValueGuess, guess, is_in_capitals, is_logical, why_no_number};
pub use marks::{Placeholder, all, name, whole};
pub use requests::{is_request, scan_list};

#[cfg(test)]
mod cases;
