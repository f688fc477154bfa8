//! One table of text.

/// Rows of cells, which a front end aligns and escapes.
#[derive(Clone, Debug)]
pub struct Sheet {
    /// A row may lack its last cells.
    pub rows: Vec<Vec<String>>,
    /// Whether the first row names the columns.
    pub has_heading: bool,
    /// The columns that hold numbers.
    pub numbers: &'static [usize],
    /// How many rows are left out.
    pub omitted: usize,
}

impl Sheet {
    /// A label and a text in each row that has one.
    pub(super) fn of_facts<'a>(
        facts: impl IntoIterator<Item = (&'a str, Option<String>)>,
    ) -> Sheet {
        let rows =
            facts.into_iter().filter_map(|(label, fact)| Some(vec![label.to_owned(), fact?]));
        Sheet { rows: rows.collect(), has_heading: false, numbers: &[], omitted: 0 }
    }

    pub(super) fn with_heading(heading: &[&str], numbers: &'static [usize]) -> Sheet {
        let rows = vec![heading.iter().map(|&cell| cell.to_owned()).collect()];
        Sheet { rows, has_heading: true, numbers, omitted: 0 }
    }
}
