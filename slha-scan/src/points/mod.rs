//! The points of a sweep. `vary`, `madgraph` and `sheet` read what is to be varied, and `grid`
//! combines it. An `axis` is a list, a `range` or a `stride`.

pub mod axis;
pub mod decimal;
pub mod grid;
pub mod madgraph;
pub mod range;
pub mod setting;
pub mod shard;
pub mod sheet;
mod sheet_text;
pub mod stride;
pub mod texts;
pub mod vary;
