//! Finds the SLHA text in the header of a Les Houches event file.

use std::io::Read;
use std::ops::Range;

use memchr::memmem;

use crate::container::encoding::Encoding;
use crate::container::identity::digest;
use crate::container::markup::{self, CDATA_END, CDATA_START};
use crate::container::unpacked::read_up_to;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::text::fields::Fields;
use crate::text::lines;
use crate::text::number::starts_with_word;

/// The lines around the card in a banner from before MadGraph had `<slha>`.
const CARD_START: &str = "Begin param_card.dat";
const CARD_END: &str = "End param_card.dat";

/// The start of an event file.
pub struct Header {
    pub encoding: Encoding,
    pub decoded: Vec<u8>,
    /// The SLHA text in it, with any markup amid that.
    pub span: Range<usize>,
    pub origin: EventFileRef,
}

/// What a document remembers of its event file.
#[derive(Clone, Copy, Debug)]
pub struct EventFileRef {
    /// Of the bytes before the SLHA text, to know the file again.
    pub fingerprint: u64,
    /// Where the text ends.
    pub end: usize,
    /// The line of a second `<slha>`.
    pub second: Option<usize>,
}

/// Whether the first line that is no comment starts with an XML tag.
pub fn may_be_markup(start: &[u8]) -> bool {
    let starts_with_tag =
        |text: &[u8]| lines::lines(text).find_map(|(line, _)| is_tag_line(line)) == Some(true);
    match Encoding::detect(start) {
        encoding if encoding.is_utf16() => {
            starts_with_tag(&encoding.decode_start(&start[..start.len().min(4096)]).0)
        }
        _ => starts_with_tag(start),
    }
}

/// None for a blank line or a comment.
fn is_tag_line(line: &[u8]) -> Option<bool> {
    let first = Some(line)
        .filter(|line| !line.starts_with(b"#"))
        .map(|line| Fields::split_first(line).get(0));
    Some(matches!(
        first.filter(|field| !field.is_empty())?,
        [b'<', b'?' | b'!' | b'a'..=b'z' | b'A'..=b'Z', ..]
    ))
}

/// SLHA text with a mark before its leading tags, if with them a reader would take it for an event
/// file and cut it down again.
pub fn disarmed(text: Vec<u8>, mark: &str) -> Vec<u8> {
    if !may_be_markup(&text) || matches!(Header::find(&text, true), Ok(None)) {
        return text;
    }
    let (mut marked, mut is_leading) = (Vec::new(), true);
    for (line, ending) in lines::lines(&text) {
        is_leading &= is_tag_line(line) != Some(false);
        let mark = if is_leading && is_tag_line(line).is_some() { mark } else { "" };
        marked.extend([mark.as_bytes(), line, ending].concat());
    }
    marked
}

/// Whether the start of a file shows it to be an event file or the header of one.
pub fn is_event_file(start: &[u8]) -> bool {
    let (text, _) = Encoding::detect(start).decode_start(start);
    let is_known =
        |at| ["<LesHouchesEvents", "<header", "<slha"].iter().any(|t| is_tag(&text[at..], t));
    let has_card = || marker_line(&text, CARD_START).is_some();
    may_be_markup(start) && (memchr::memchr_iter(b'<', &text).any(is_known) || has_card())
}

fn is_tag(text: &[u8], tag: &str) -> bool {
    starts_with_word(text, tag)
        && text.get(tag.len()).is_some_and(|&next| next == b'>' || next.is_ascii_whitespace())
}

impl Header {
    /// Adds to `bytes` from the stream until they hold the header. None if the input ends and is no
    /// event file, or if `bytes` pass the limit first.
    pub fn read(
        stream: &mut dyn Read,
        bytes: &mut Vec<u8>,
        mut at_end: bool,
        limit: usize,
    ) -> Result<Option<Header>> {
        loop {
            if bytes.len() > limit {
                let header = Header::find(bytes, true).ok().flatten();
                return Ok(header.filter(|header| header.span.end <= limit));
            }
            if let found @ Some(_) = Header::find(bytes, at_end)? {
                return Ok(found);
            }
            if at_end {
                return Ok(None);
            }
            // Doubling keeps the repeated search linear.
            at_end = read_up_to(stream, bytes, (2 * bytes.len()).max(1 << 16).min(limit + 1))?;
        }
    }

    pub fn find(bytes: &[u8], at_end: bool) -> Result<Option<Header>> {
        let encoding = Encoding::detect(bytes);
        let decoded = encoding.decode_start(bytes).0;
        let Some((span, second)) = locate(&decoded, at_end)? else { return Ok(None) };
        let origin = EventFileRef {
            fingerprint: digest(&decoded[..span.start]),
            end: span.end,
            second: second.map(|at| line_of(&decoded, at)),
        };
        Ok(Some(Header { encoding, decoded, span, origin }))
    }

    pub fn content(&self) -> &[u8] {
        &self.decoded[self.span.clone()]
    }

    pub fn lines_before(&self) -> usize {
        line_of(&self.decoded, self.span.start) - 1
    }
}

fn line_of(file: &[u8], at: usize) -> usize {
    1 + lines::count_endings(&file[..at])
}

/// The SLHA text, and where a second `<slha>` starts. None if more input is needed or, at its end,
/// if this is no LHE file.
fn locate(file: &[u8], at_end: bool) -> Result<Option<(Range<usize>, Option<usize>)>> {
    let not_slha =
        |message: &str, at| Err(Error::new(ErrorKind::NotSlha, message).on_line(line_of(file, at)));
    let mut tags = Tags::search(file, true);
    let header_end = tags.header_end;
    if header_end.is_none() && !at_end {
        return Ok(None);
    }
    if tags.start.is_none() {
        tags = Tags::search(&file[..header_end.unwrap_or(file.len())], false);
    }
    if let Some(start) = tags.start {
        let Some(end) = tags.end else {
            return not_slha("<slha> is never closed; the file is cut short", start);
        };
        let inner = markup::inner(&file[start..end]);
        return Ok(Some((start + inner.start..start + inner.end, tags.second)));
    }
    let header = &file[..header_end.unwrap_or(file.len())];
    let Some(Range { end: start, .. }) = marker_line(header, CARD_START) else {
        return header_end
            .map_or(Ok(None), |at| not_slha("this LHE header has no <slha> section", at));
    };
    match marker_line(&header[start..], CARD_END) {
        Some(end) => Ok(Some((start..start + end.start, None))),
        None => not_slha("the card in this banner never ends; the file is cut short", start),
    }
}

/// The first comment line that starts with these words.
fn marker_line(text: &[u8], words: &str) -> Option<Range<usize>> {
    let mut end = 0;
    lines::lines(text).find_map(|(line, ending)| {
        let start = end;
        end += line.len() + ending.len();
        let comment = line.trim_ascii_start().strip_prefix(b"#")?;
        starts_with_word(comment.trim_ascii_start(), words).then_some(start..end)
    })
}

/// Where the content of the first `<slha>` starts and ends, and what follows it.
#[derive(Default)]
struct Tags {
    start: Option<usize>,
    end: Option<usize>,
    second: Option<usize>,
    header_end: Option<usize>,
}

impl Tags {
    /// The other cards in a header are CDATA, and may quote any tag.
    fn search(file: &[u8], skips_cdata: bool) -> Tags {
        let (mut tags, mut at) = (Tags::default(), 0);
        while let Some(found) = memchr::memchr(b'<', &file[at..]) {
            at += found;
            let rest = &file[at..];
            let up_to = |end: &[u8]| memmem::find(rest, end).unwrap_or(rest.len() - 1);
            if tags.start.is_some() && tags.end.is_none() {
                tags.end = is_tag(rest, "</slha").then_some(at);
            } else if rest.starts_with(b"<!--") {
                at += up_to(b"-->");
            } else if skips_cdata && rest.starts_with(CDATA_START) {
                at += up_to(CDATA_END);
            } else if is_tag(rest, "<slha") && tags.start.is_some() {
                tags.second.get_or_insert(at);
            } else if is_tag(rest, "<slha") {
                at += up_to(b">");
                tags.start = Some(at + 1);
            } else if ["</header", "<init", "<event"].iter().any(|tag| is_tag(rest, tag)) {
                tags.header_end = Some(at);
                break;
            }
            at += 1;
        }
        tags
    }
}
