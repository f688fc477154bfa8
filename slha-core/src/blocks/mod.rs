//! Any block by name and any row by key, declared or not.

pub mod block;
pub mod block_mut;
pub mod by_name;
pub mod declarations;
pub mod flavours;
pub mod program;
