//! Any block by name and any row by key, declared or not.
//!
//! `by_name` finds a block, and gives a `block` to read or a `block_mut` to edit. `declarations` leads
//! to what the schema says of a block or particle. Two kinds of block have a meaning that the library
//! itself needs: `program` writes who made the file and `messages` reads what it reports, and `flavours`
//! reads a sfermion mixing matrix.

pub mod block;
pub mod block_mut;
pub mod by_name;
pub mod declarations;
pub mod flavours;
pub mod messages;
pub mod program;
