//! The lines and cells of a file of points, however it was saved.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use anyhow::{Context, Result, bail};
use encoding_rs_io::DecodeReaderBytes;
use sha2::{Digest, Sha256};
use slha::Unpacked;

use super::setting::real;

/// No row of numbers is longer, and a file that is no text must not fill the memory.
const LONGEST_LINE: usize = 1 << 20;
/// What a spreadsheet may put around a comment or an empty line.
const PADDING: [char; 3] = [' ', '"', '\u{feff}'];

/// A nameless copy in UTF-8, so that memory stays flat and a pipe or a later edit does no harm.
#[derive(Debug)]
pub struct Text {
    file: File,
    pub layout: Layout,
}

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub delimiter: u8,
    /// Whether blanks part the cells of the original. The copy has tabs.
    has_blanks: bool,
    /// Whether commas part its cells, or it has a form that programs write and spreadsheets do not.
    pub is_point_usual: bool,
}

/// A line's number and its cells, without the empty ones at its end.
pub type Line = (u64, Vec<String>);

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

fn is_comment(line: &str) -> bool {
    line.trim_start_matches(PADDING).starts_with('#')
}

fn is_row_of_numbers(line: &str) -> bool {
    line.split(char::from(delimiter_of(line)))
        .flat_map(str::split_whitespace)
        .all(|cell| real(cell).is_some())
}

fn headings(comment: &str) -> Vec<&str> {
    let words = comment.split([' ', '\t', '\u{feff}', '"', '#', ',', ';', '|']);
    words.filter(|word| !word.is_empty()).collect()
}

/// Whether a comment names other columns than the commented `header`, as where two files are joined.
fn is_other_header(comment: &str, header: &str) -> bool {
    let (old, new) = (headings(header), headings(comment));
    let is_query = |word: &&str| old.contains(word) || word.trim_end_matches(':').contains(':');
    new.len() == old.len()
        && new != old
        && new.iter().any(is_query)
        && !is_row_of_numbers(&new.join(" "))
}

/// The lines up to the first row of values, which decide how all are read.
#[derive(Default)]
struct Opening {
    lines: Vec<String>,
    /// As Excel's `sep=` gives it.
    named_delimiter: Option<u8>,
    /// Their places among the lines.
    header: Option<usize>,
    last_comment: Option<usize>,
}

impl Opening {
    /// Comments and `sep=` become empty lines, so that the others keep their numbers.
    fn push(&mut self, line: &str) {
        let (at, mut kept) = (self.lines.len(), line);
        match line.trim_matches(PADDING).as_bytes() {
            [] => kept = "",
            _ if self.header.is_some() => {}
            [b'#', ..] => self.last_comment = Some(at),
            &[b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', named] => {
                (self.named_delimiter, kept) = (Some(named), "")
            }
            _ => self.header = Some(at),
        }
        self.lines.push(kept.to_owned());
    }

    /// NumPy's `savetxt` writes its header as a comment.
    fn commented_header(&self) -> Option<usize> {
        self.last_comment
            .filter(|_| self.header.is_some_and(|at| is_row_of_numbers(&self.lines[at])))
    }

    fn has_row(&self) -> bool {
        let is_row = |(at, line): (usize, &String)| {
            !line.is_empty() && (self.header < Some(at) || self.commented_header().is_some())
        };
        self.header.is_some() && self.lines.iter().enumerate().next_back().is_some_and(is_row)
    }

    /// Also gives the lines as the copy has them.
    fn finish(mut self) -> (Layout, Vec<String>) {
        let commented = self.commented_header();
        let Some(at) = commented.or(self.header) else {
            return (
                Layout { delimiter: b',', has_blanks: false, is_point_usual: false },
                Vec::new(),
            );
        };
        let mut header = self.lines[at].trim_start_matches(['#', ' ', '\u{feff}']).to_owned();
        let row = self.lines.pop().unwrap_or_default();
        let words = |line: &str| line.split_whitespace().count();
        if commented.is_some() && words(&header) != words(&row) && !row.contains([',', ';']) {
            header = header.replace(',', " ");
        }
        let has_blanks = self.named_delimiter.is_none()
            && !row.contains(['\t', ';', '|', ','])
            && words(&row) == words(&header)
            && (words(&row) > 1 || commented.is_some());
        let shown = if has_blanks {
            b'\t'
        } else {
            delimiter_of(if commented.is_some() { &row } else { &header })
        };
        let delimiter = self.named_delimiter.unwrap_or(shown);
        // A single column shows no delimiter.
        let has_commas =
            delimiter == b',' && (self.named_delimiter.is_some() || header.contains(','));
        let layout = Layout {
            delimiter,
            has_blanks,
            is_point_usual: has_commas || has_blanks || commented.is_some(),
        };
        self.lines.push(layout.in_copy(&row));
        self.lines[..at].iter_mut().filter(|line| is_comment(line)).for_each(String::clear);
        let delimiter = char::from(layout.delimiter);
        self.lines[at] = if has_blanks || commented.is_some() && !header.contains(delimiter) {
            header.split_whitespace().collect::<Vec<_>>().join(&delimiter.to_string())
        } else {
            header
        };
        (layout, self.lines)
    }
}

impl Layout {
    fn in_copy(self, row: &str) -> String {
        if self.has_blanks {
            row.split_whitespace().collect::<Vec<_>>().join("\t")
        } else {
            row.to_owned()
        }
    }
}

impl Text {
    pub fn copy(stream: impl Read, digest: &mut Sha256) -> Result<Text> {
        let file = tempfile::tempfile().context("cannot make a temporary file")?;
        let (mut copy, mut opening, mut layout) =
            (BufWriter::new(file), Opening::default(), None::<Layout>);
        let mut write = |lines: &[String]| {
            lines
                .iter()
                .try_for_each(|line| writeln!(copy, "{line}"))
                .context("cannot write a temporary file")
        };
        let (mut commented_header, mut line_number) = (None::<String>, 0_u64);
        each_line(Unpacked::new(stream)?, |typed| {
            line_number += 1;
            digest.update(typed);
            digest.update("\n");
            // Below the header, `#N/A` is a cell.
            let is_left_out =
                matches!(typed.trim_matches(PADDING).as_bytes(), [] | [b'#'] | [b'#', b' ', ..]);
            let is_below_header = layout.is_some() || opening.header.is_some();
            let line = if is_left_out && is_below_header {
                String::new()
            } else {
                without_blanks_before_quotes(typed)
            };
            if is_left_out
                && commented_header.as_ref().is_some_and(|old| is_other_header(typed, old))
            {
                bail!(
                    "line {line_number} is a second header, with other columns; scan each part by itself"
                );
            }
            if let Some(layout) = layout {
                return write(&[layout.in_copy(&line)]);
            }
            opening.push(&line);
            if opening.has_row() {
                commented_header = opening.commented_header().map(|at| opening.lines[at].clone());
                let (found, lines) = std::mem::take(&mut opening).finish();
                layout = Some(found);
                write(&lines)?;
            }
            Ok(())
        })?;
        let (last_resort, lines) = opening.finish();
        write(&lines)?;
        let file = copy.into_inner().map_err(io::IntoInnerError::into_error)?;
        Ok(Text { file, layout: layout.unwrap_or(last_resort) })
    }

    /// The lines that are not empty. Only one such pass can be under way.
    pub fn lines(&self) -> Result<impl Iterator<Item = Result<Line>> + Send + use<>> {
        let mut file = self.file.try_clone()?;
        file.rewind()?;
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(self.layout.delimiter).has_headers(false).flexible(true);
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
