//! Puts a document in the place of an event file's SLHA text, and streams the rest through.

use std::io::Read;

use crate::container::identity::digest;
use crate::container::lhe::Header;
use crate::container::markup::{self, MarkedLine};
use crate::container::output::OutputFile;
use crate::container::unpacked::{Unpacked, read_up_to};
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::home::FileState;
use crate::store::source::Source;
use crate::text::lines;

/// How far past the text that was read the end of a header is looked for.
const LONGEST_HEADER: usize = 64 << 20;
const CHUNK: usize = 256 << 10;

/// An event file that has been read past its SLHA text.
pub struct EventFile<'a> {
    stream: Unpacked<'a>,
    start: Vec<u8>,
    header: Header,
}

impl<'a> EventFile<'a> {
    pub fn open(events: impl Read + 'a, source: &Source) -> Result<EventFile<'a>> {
        let (mut stream, mut start) = (Unpacked::text(events)?, Vec::new());
        let limit = LONGEST_HEADER + source.event_file.map_or(0, |origin| origin.end);
        let header = Header::read(&mut stream, &mut start, false, limit)?;
        let no_header =
            || Error::new(ErrorKind::NotSlha, "the events have no header with SLHA text");
        Ok(EventFile { stream, start, header: header.ok_or_else(no_header)? })
    }

    /// Whether its header is that of the document's own event file, as that was last seen.
    pub fn is_origin_of(&self, source: &Source, state: FileState) -> bool {
        source.event_file.is_some_and(|known| known.fingerprint == self.header.origin.fingerprint)
            && self.text_digest() == state.text
    }

    pub fn text_digest(&self) -> u64 {
        digest(&markup::strip(self.header.content()))
    }

    /// The header up to the end of the new `text`. `numbers` has each line's number in `source`,
    /// unless the lines have been laid out anew.
    pub fn header_with(
        &self,
        text: &[u8],
        source: &Source,
        numbers: Option<Vec<usize>>,
    ) -> Result<Vec<u8>> {
        let (header, old) = (&self.header, self.header.content());
        let (mut new, pieces) = (header.decoded[..header.span.start].to_vec(), markup::pieces(old));
        match numbers.filter(|_| !pieces.is_empty() && markup::strip(old) == source.text) {
            Some(numbers) => {
                let positions = numbers.iter().map(|n| n.checked_sub(source.lines_before + 1));
                weave(&mut new, text, positions, &markup::marked_lines(old));
            }
            None => {
                for piece in pieces {
                    new.extend(old[piece].iter().chain(b"\n"));
                }
                new.extend_from_slice(text);
            }
        }
        let ends_line = |text: &[u8]| matches!(text.last(), Some(b'\n' | b'\r'));
        if ends_line(&header.decoded[..header.span.end]) && !ends_line(&new) {
            new.extend_from_slice(source.line_ending());
        }
        let again = Header::find(&[&new, &header.decoded[header.span.end..]].concat(), true);
        let again = again.ok().flatten().map(|again| markup::strip(again.content()));
        if !again.is_some_and(|again| data_lines(&again).eq(data_lines(text))) {
            let message = "the SLHA text would not read back from the event file, since some of it \
                           looks like XML or would fall inside an XML comment";
            return Err(Error::new(ErrorKind::CannotWrite, message));
        }
        Ok(header.encoding.encode(new))
    }

    /// Writes everything after the SLHA text.
    pub fn copy_rest(mut self, out: &mut OutputFile) -> Result<()> {
        self.header.decoded.truncate(self.header.span.end);
        out.put(&self.start[self.header.encoding.encode(self.header.decoded).len()..])?;
        loop {
            self.start.clear();
            let at_end = read_up_to(&mut self.stream, &mut self.start, CHUNK)?;
            out.put(&self.start)?;
            if at_end {
                return Ok(());
            }
        }
    }
}

fn data_lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    lines::lines(text).map(|(line, _)| line.trim_ascii()).filter(|line| !line.is_empty())
}

/// Writes `text` with the markup of the `old` lines, in which each of its lines has a position.
fn weave(
    out: &mut Vec<u8>,
    text: &[u8],
    mut positions: impl Iterator<Item = Option<usize>>,
    old: &[MarkedLine<'_>],
) {
    let markup_alone = |out: &mut Vec<u8>, gone: &[MarkedLine<'_>]| {
        for line in gone.iter().filter(|line| line.text != line.whole) {
            out.extend([&line.before, &line.after, line.ending].concat());
        }
    };
    let mut next = 0;
    for (line, ending) in lines::lines(text) {
        match positions.next().flatten().filter(|at| (next..old.len()).contains(at)) {
            Some(at) => {
                markup_alone(out, &old[next..at]);
                let MarkedLine { whole, text, before, after, .. } = &old[at];
                out.extend(if text == line {
                    whole.to_vec()
                } else {
                    [before, line, after].concat()
                });
                next = at + 1;
            }
            None => out.extend_from_slice(line),
        }
        out.extend_from_slice(ending);
    }
    markup_alone(out, &old[next..]);
}
