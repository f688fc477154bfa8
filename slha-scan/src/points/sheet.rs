//! Points from a file whose header is queries.

use std::io::Read;

use anyhow::{Context, Result, bail, ensure};
use sha2::{Digest, Sha256};

use super::decimal::DecimalMark;
use super::setting::Setting;
use super::sheet_text::{Line, Text};
use super::vary::Variable;

/// A file of points that has been read through, and found to be sound.
#[derive(Debug)]
pub struct Sheet {
    pub(crate) name: String,
    text: Text,
    mark: DecimalMark,
    /// The cell of each variable.
    cells: Vec<usize>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) rows: u64,
    /// What was taken in a way that the user may not expect.
    pub(crate) notes: Vec<String>,
    /// The first cell that can be read in two ways. No new sweep starts with one, but a journal may be from
    /// a release that took it, and its sweep goes on as it began.
    pub(crate) ambiguity: Option<String>,
    pub(crate) digest: Sha256,
}

impl Sheet {
    /// Reads all of a stream. `name` is for messages.
    pub fn read(name: &str, stream: impl Read) -> Result<Sheet> {
        let mut digest = Sha256::new();
        let text = Text::copy(stream, &mut digest).with_context(|| name.to_owned())?;
        let mut sheet = Sheet {
            name: name.to_owned(),
            mark: DecimalMark::new(text.layout.delimiter, text.layout.is_point_usual),
            text,
            cells: Vec::new(),
            variables: Vec::new(),
            rows: 0,
            notes: Vec::new(),
            ambiguity: None,
            digest,
        };
        let mut lines = sheet.text.lines()?;
        let (line, header) = lines.next().with_context(|| format!("{name}: it is empty"))??;
        sheet.take_header(&header).with_context(|| format!("{name}:{line}"))?;
        for row in lines {
            let (line, cells) = row?;
            sheet.take_row(line, &cells).with_context(|| format!("{name}:{line}"))?;
        }
        ensure!(sheet.rows > 0, "{name}: it has no point below its header on line {line}");
        sheet.check_values().map(|()| sheet)
    }

    fn take_header(&mut self, header: &[String]) -> Result<()> {
        for (cell, text) in header.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
            ensure!(
                !Setting::parse(text).is_ok_and(|setting| setting.number.is_some()),
                "the header must be queries, but `{text}` is a number; put their line first, as \
                 NumPy's `savetxt` does with `header=`; a query with a comma needs quotes, as in \"NMIX:1,2\""
            );
            self.variables.push(Variable::parse(text).context("the header must be queries")?);
            self.cells.push(cell);
        }
        Ok(())
    }

    fn take_row(&mut self, line: u64, cells: &[String]) -> Result<()> {
        let is_stray = |&(at, cell): &(usize, &String)| {
            !cell.is_empty() && self.cells.binary_search(&at).is_err()
        };
        // pandas and R number the rows in a first column without a heading.
        let is_index = |&(at, cell): &(usize, &String)| at == 0 && cell.parse::<u64>().is_ok();
        let mut strays = cells.iter().enumerate().filter(is_stray).peekable();
        if strays.next_if(is_index).is_some() && self.notes.is_empty() {
            self.notes
                .push(format!("{}: the first column has no heading, and is left out", self.name));
        }
        if let Some((at, cell)) = strays.next() {
            let hint = match self.text.layout.delimiter {
                b',' => "; if commas are decimal marks here, start the file with the line `sep=;`",
                _ => "",
            };
            bail!("`{cell}` in column {} has no query above it in the header{hint}", at + 1);
        }
        self.rows += 1;
        let mut values = self.cells.iter().filter_map(|&at| Some((at, cells.get(at)?)));
        values.try_for_each(|(column, cell)| self.mark.learn(cell, line, column))
    }

    /// A pass of its own, since the last cell may be the one that shows the decimal mark.
    fn check_values(&mut self) -> Result<()> {
        for row in self.text.lines()?.skip(1) {
            let row = row?;
            let settings = self.settings(&row)?;
            for ((variable, setting), &at) in
                self.variables.iter_mut().zip(settings).zip(&self.cells)
            {
                variable.has_words |= setting.number.is_none();
                if self.ambiguity.is_none()
                    && let Some(cause) = self.mark.ambiguity(&row.1[at], at)
                {
                    self.ambiguity =
                        Some(format!("{}:{}: column {}: {cause}", self.name, row.0, variable.name));
                }
            }
        }
        Ok(())
    }

    fn settings(&self, (line, cells): &Line) -> Result<Vec<Setting>> {
        let setting = |(variable, &at): (&Variable, &usize)| {
            Setting::parse(&self.mark.plain(cells.get(at).map_or("", String::as_str)))
                .map(Setting::shortened)
                .with_context(|| format!("{}:{line}: column {}", self.name, variable.name))
        };
        self.variables.iter().zip(&self.cells).map(setting).collect()
    }

    pub(crate) fn rows(&self) -> Result<Rows<'_>> {
        Ok(Rows { sheet: self, lines: Box::new(self.text.lines()?.skip(1)) })
    }
}

pub struct Rows<'a> {
    sheet: &'a Sheet,
    lines: Box<dyn Iterator<Item = Result<Line>> + Send>,
}

impl Rows<'_> {
    /// The line and values of the next row but so many.
    pub fn after(&mut self, skipped: u64) -> Result<Option<(u64, Vec<Setting>)>> {
        let line = self.lines.nth(usize::try_from(skipped)?).transpose()?;
        line.map(|line| Ok((line.0, self.sheet.settings(&line)?))).transpose()
    }
}
