//! A document in a few small tables, for a terminal or a notebook.
//!
//! `facts`, `particles` and `parameters` each fill a `sheet`, with numbers spelt by `cells`.

mod cells;
mod facts;
mod parameters;
mod particles;
mod sheet;

use slha::Slha;

pub use particles::particle;
pub use sheet::Sheet;

/// With the facts, a screen of 50 lines.
const MOST_ROWS: usize = 40;
/// An input file has nothing else to show, and its model's own inputs often come last.
const MOST_INPUTS: usize = 200;

/// Where a document comes from, and its particles. A card, which no spectrum program wrote, has its
/// parameters too. With `all`, nothing is left out.
pub fn overview(point: &Slha, all: bool) -> Vec<Sheet> {
    let most = if all { usize::MAX } else { MOST_ROWS };
    let mut sheets = vec![facts::facts(point)];
    sheets.extend(particles::spectrum(point, most));
    if all || sheets.len() == 1 || point.spinfo().name().is_none() {
        let most = if sheets.len() == 1 { most.max(MOST_INPUTS) } else { most };
        sheets.extend(parameters::parameters(point, most));
    }
    sheets
}
