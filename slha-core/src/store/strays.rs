//! Lines that we do not read as an entry, though another program may: those under a broken header,
//! those cut off from their section by a stray word, and those under `BLOCK MASS spectrum`.

use std::path::Path;
use std::sync::Arc;

use hashbrown::{HashMap, HashSet};

use crate::schema::key::Key;
use crate::syntax::header::Label;

#[derive(Clone, Debug, Default)]
pub struct Strays {
    /// The number and text of each line. A width has no key.
    pub lines: HashMap<(Label, Key), (usize, Vec<u8>)>,
    pub with_rows: HashSet<Label>,
}

/// A stray line, or a row without its section's layout.
#[derive(Clone, Debug)]
pub struct UnreadLine {
    /// The label of the section that it was meant for.
    pub owner: Label,
    /// An overlay brings the lines of other files.
    pub path: Option<Arc<Path>>,
    pub number: usize,
    pub text: Vec<u8>,
}
