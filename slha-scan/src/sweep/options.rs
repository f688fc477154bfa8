//! What a user asks of a sweep.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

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
    /// Draws from the axes instead.
    pub random: Option<Random>,
    /// Which of the points to do.
    pub shard: Shard,
    /// Words as a shell would split them, with `{in}` and `{out}`. Without it, a card is its own result.
    pub command: Option<String>,
    /// The file that the program writes in its folder.
    pub result: Option<String>,
    /// For each run of the program.
    pub timeout: Option<Duration>,
    /// The folder for each point's files.
    pub keep: Option<PathBuf>,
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
            command: None,
            result: None,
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
