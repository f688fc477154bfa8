//! What a user asks of a sweep.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use crate::expression::definition::Definition;
use crate::expression::parsed::Expression;
use crate::formats::Format;
use crate::points::grid::Random;
use crate::points::shard::Shard;
use crate::points::sheet::Sheet;
use crate::points::vary::Vary;
use crate::rows::Column;

/// Which points to make of a template, what to run on each, and what to collect.
#[derive(Debug)]
#[non_exhaustive]
pub struct Sweep {
    /// The template's name in messages. Each point's card gets its file name.
    pub name: PathBuf,
    /// Listed points. Each is combined with every point of the grid.
    pub sheet: Option<Sheet>,
    /// The axes of a grid, after the template's own `scan:` lists. The last is the fastest.
    pub vary: Vec<Vary>,
    /// Entries that are worked out from the varied values, in this order.
    pub definitions: Vec<Definition>,
    /// Only the points for which all of these are true are done.
    pub cuts: Vec<Expression>,
    /// Draws from the axes instead.
    pub random: Option<Random>,
    /// Which of the points to do.
    pub shard: Shard,
    /// Each is words as a shell would split them, with `{in}` and `{out}`. Without any, a card is its own result.
    pub commands: Vec<String>,
    /// The files that the programs write in their folder. The later override the earlier.
    pub results: Vec<String>,
    /// Files and folders that each point's folder starts with.
    pub copies: Vec<PathBuf>,
    /// For all programs of a point together.
    pub timeout: Option<Duration>,
    /// The folder for each point's files.
    pub keep: Option<PathBuf>,
    /// A point's name in there, with `{NAME}` for a value.
    pub kept_name: Option<String>,
    /// The number of points at a time; by default, one for each core.
    pub jobs: Option<NonZeroUsize>,
    /// What to take from each result.
    pub columns: Vec<Column>,
    /// The columns to store as text in Parquet, by name.
    pub text: Vec<String>,
    /// That of the table.
    pub format: Format,
    /// Makes a doubtful line a fault, and ends the sweep at the first point that fails.
    pub strict: bool,
    /// The most bytes of one result.
    pub max_size: usize,
}

impl Sweep {
    /// A sweep of the template with this name, with the default options.
    pub fn new(name: impl Into<PathBuf>) -> Sweep {
        Sweep {
            name: name.into(),
            sheet: None,
            vary: Vec::new(),
            random: None,
            shard: Shard::default(),
            definitions: Vec::new(),
            cuts: Vec::new(),
            commands: Vec::new(),
            results: Vec::new(),
            copies: Vec::new(),
            kept_name: None,
            timeout: None,
            keep: None,
            jobs: None,
            columns: Vec::new(),
            text: Vec::new(),
            format: Format::Csv,
            strict: false,
            max_size: crate::scan::MAX_SIZE,
        }
    }
}
