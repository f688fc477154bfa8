//! Queries: text such as `MASS:gluino` that stands for one value.
//!
//! A query has two forms. `parse` reads the text into a `Query`, which knows no document. `resolve`
//! then finds its `Address` in one document, once for each get, set or removal. `precedence` lists
//! which meaning wins where a name has several.
//!
//! | Step | Files |
//! |---|---|
//! | Reading the text | `parse`, `named` (a name and its keys), `suffix` (`:abs`, `:ctau`, `:code`) |
//! | Finding the address | `resolve`, `precedence`, `members` (`Mass_Mh0`), `target` (its block), `parameters` (names in comments) |
//! | Using it | `apply` and `address`, which hand over to `entry`, `decay`, `process`, `row` or `template`; `spelling` |
//! | Telling the user | `guards` (about an edit), `warnings` (about an answer), `unknown` (about none), `explain`, `hints` |
//!
//! A new suffix needs code in `suffix` alone, and a line in the tables of `Query` and `slha get --help`.
//! A new kind of address needs a file, a case in `address`, and a way there from `resolve`.

mod address;
mod apply;
mod decay;
pub mod entry;
pub mod explain;
pub mod guards;
mod hints;
mod members;
mod named;
mod parameters;
pub mod parse;
mod precedence;
mod process;
mod resolve;
mod row;
#[cfg(feature = "__bindings")]
pub mod spelling;
mod suffix;
mod target;
mod template;
pub mod unknown;
pub mod warnings;
