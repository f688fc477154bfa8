//! Points from a CSV file whose header is queries.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use anyhow::{Context, Result, bail, ensure};
use encoding_rs_io::DecodeReaderBytes;
use sha2::{Digest, Sha256};
use slha::Unpacked;

use super::decimal::DecimalMark;
use super::setting::Setting;
use super::vary::Variable;

/// No row of numbers is longer, and a file that is no text must not fill the memory.
const LONGEST_LINE: usize = 1 << 20;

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
    pub(crate) digest: Sha256,
}

/// A nameless copy in UTF-8, so that memory stays flat and a pipe or a later edit does no harm.
#[derive(Debug)]
struct Text {
    file: File,
    delimiter: u8,
}

/// A line's number and its cells, without the empty ones at its end.
type Line = (u64, Vec<String>);

/// Calls `visit` with each line, whatever ends it.
fn each_line(stream: impl Read, mut visit: impl FnMut(&str) -> Result<()>) -> Result<()> {
    let (mut line, mut previous) = (Vec::new(), 0);
    for byte in BufReader::new(DecodeReaderBytes::new(stream)).bytes().chain([Ok(b'\n')]) {
        let byte = byte?;
        match (std::mem::replace(&mut previous, byte), byte) {
            (b'\r', b'\n') => {}
            (_, b'\r' | b'\n') => {
                match std::str::from_utf8(&line) {
                    Ok(text) => visit(text)?,
                    Err(_) => visit(&line.iter().copied().map(char::from).collect::<String>())?,
                }
                line.clear();
            }
            _ if byte == 0 || line.len() > LONGEST_LINE => {
                bail!("this is no CSV file; save it as CSV in UTF-8")
            }
            _ => line.push(byte),
        }
    }
    Ok(())
}

/// A comma comes last, since a query may have one.
fn delimiter_of(header: &str) -> u8 {
    let unquoted: String = header.split('"').step_by(2).collect();
    b"\t;|".iter().copied().find(|&mark| unquoted.contains(char::from(mark))).unwrap_or(b',')
}

/// People type `a, "b"`, in which the quotes would otherwise be part of the cell.
fn without_blanks_before_quotes(line: &str) -> String {
    line.split('"').map(|part| part.trim_end_matches(' ')).collect::<Vec<_>>().join("\"")
}

impl Text {
    /// Comments and Excel's `sep=` become empty lines, so that the others keep their numbers.
    fn copy(stream: impl Read, digest: &mut Sha256) -> Result<Text> {
        let file = tempfile::tempfile().context("cannot make a temporary file")?;
        let (mut copy, mut delimiter) = (BufWriter::new(file), None);
        each_line(Unpacked::new(stream)?, |typed| {
            let bare = typed.trim_matches([' ', '"', '\u{feff}']);
            let line = &without_blanks_before_quotes(typed);
            let kept = match (bare.as_bytes(), delimiter) {
                // Below the header, `#N/A` is a cell.
                ([], _) | ([b'#', ..], None) | ([b'#'] | [b'#', b' ', ..], _) => "",
                (&[b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', named], None) => {
                    delimiter = Some(named);
                    ""
                }
                (_, None) => {
                    delimiter = Some(delimiter_of(line));
                    line
                }
                _ => line,
            };
            digest.update(typed);
            digest.update("\n");
            writeln!(copy, "{kept}").context("cannot write a temporary file")
        })?;
        let file = copy.into_inner().map_err(io::IntoInnerError::into_error)?;
        Ok(Text { file, delimiter: delimiter.unwrap_or(b',') })
    }

    /// The lines that are not empty. Only one such pass can be under way.
    fn lines(&self) -> Result<impl Iterator<Item = Result<Line>> + Send + use<>> {
        let mut file = self.file.try_clone()?;
        file.rewind()?;
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(self.delimiter).has_headers(false).flexible(true);
        let (mut reader, mut record) = (builder.from_reader(file), csv::StringRecord::new());
        Ok(std::iter::from_fn(move || {
            loop {
                match reader.read_record(&mut record) {
                    Ok(true) => {}
                    ended => return ended.err().map(|error| Err(error.into())),
                }
                let mut cells: Vec<_> = record.iter().map(|cell| cell.trim().to_owned()).collect();
                while cells.pop_if(|last| last.is_empty()).is_some() {}
                if !cells.is_empty() {
                    return Some(Ok((reader.position().line() - 1, cells)));
                }
            }
        }))
    }
}

impl Sheet {
    /// Reads all of a stream. `name` is for messages.
    pub fn read(name: &str, stream: impl Read) -> Result<Sheet> {
        let mut digest = Sha256::new();
        let text = Text::copy(stream, &mut digest).with_context(|| name.to_owned())?;
        let mut sheet = Sheet {
            name: name.to_owned(),
            mark: DecimalMark::new(text.delimiter),
            text,
            cells: Vec::new(),
            variables: Vec::new(),
            rows: 0,
            notes: Vec::new(),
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
                "the header must be queries, but `{text}` is a number; a header has no `#`, \
                 and a query with a comma needs quotes, as in \"NMIX:1,2\""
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
            let hint = match self.text.delimiter {
                b',' => "; if commas are decimal marks here, start the file with the line `sep=;`",
                _ => "",
            };
            bail!("`{cell}` in column {} has no query above it in the header{hint}", at + 1);
        }
        self.rows += 1;
        let mut values = self.cells.iter().filter_map(|&at| cells.get(at));
        values.try_for_each(|cell| self.mark.learn(cell, line))
    }

    /// A pass of its own, since the last cell may be the one that shows the decimal mark.
    fn check_values(&mut self) -> Result<()> {
        let mut note = None;
        for row in self.text.lines()?.skip(1) {
            let row = row?;
            let settings = self.settings(&row)?;
            for ((variable, setting), &at) in
                self.variables.iter_mut().zip(settings).zip(&self.cells)
            {
                variable.has_words |= setting.number.is_none();
                if note.is_none()
                    && let Some(ground) = self.mark.why_ambiguous(&row.1[at])
                {
                    note = Some(format!(
                        "{}:{}: `{}` is taken as {}, {ground}",
                        self.name, row.0, row.1[at], setting.text
                    ));
                }
            }
        }
        self.notes.extend(note);
        Ok(())
    }

    fn settings(&self, (line, cells): &Line) -> Result<Vec<Setting>> {
        let setting = |(variable, &at): (&Variable, &usize)| {
            let plain = self.mark.plain(cells.get(at).map_or("", String::as_str));
            plain
                .and_then(|plain| Setting::parse(&plain))
                .with_context(|| format!("{}:{line}: column {}", self.name, variable.name))
        };
        self.variables.iter().zip(&self.cells).map(setting).collect()
    }

    /// Each row's line and values, after some rows.
    pub(crate) fn rows_after(
        &self,
        skipped: u64,
    ) -> Result<impl Iterator<Item = Result<(u64, Vec<Setting>)>> + Send> {
        let lines = self.text.lines()?.skip(usize::try_from(skipped)? + 1);
        Ok(lines.map(|line| line.and_then(|line| Ok((line.0, self.settings(&line)?)))))
    }
}
