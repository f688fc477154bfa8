//! Many spectra in one input, cut apart at separator lines as they stream past.

use std::collections::VecDeque;
use std::fmt;
use std::io::{self, Read};
use std::ops::Range;

use memchr::memmem;

use crate::container::unpacked::{Unpacked, read_up_to};
use crate::container::{lhe, sniff};
use crate::diagnostic::error::{Error, Result};
use crate::read::input;
use crate::read::reader::Reader;
use crate::read::restart::Splitter;
use crate::store::document::Document;
use crate::store::source::Source;
use crate::store::storage::Schema;
use crate::syntax::line::{LineKind, SEPARATORS, classify};
use crate::text::lines;

const CHUNK: usize = 128 << 10;

/// The spectra of one input, read one at a time in constant memory. [`Reader::points`] makes it.
///
/// Stretches with nothing but comments are no points. After an error in a point, the next call goes
/// on with the following one; after an error of the stream, the input has ended.
///
/// ```
/// let scan = "BLOCK MASS\n 25 124\nENDOFPARAMETERPOINT\nBLOCK MASS\n 25 125\n";
/// let (mut points, mut point) = (slha::Reader::new().points(scan.as_bytes()), slha::Slha::new());
/// while let Some(number) = points.read_next(&mut point).transpose()? {
///     assert_eq!(point.mass().mh0(), Some(123.0 + number as f64));
/// }
/// # Ok::<(), slha::Error>(())
/// ```
pub struct Points<'a> {
    reader: Reader,
    stream: Box<dyn Read + 'a>,
    separators: Vec<String>,
    buffer: Vec<u8>,
    /// The part of the buffer that holds whole lines and has not been handed out.
    ready: Range<usize>,
    /// The separator lines in it.
    cuts: VecDeque<Range<usize>>,
    state: State,
    failure: Option<Error>,
    /// Whether the rest of a point that was too large is being passed over.
    is_skipping: bool,
    lines: usize,
    count: usize,
    text: PointText,
    joined: Option<Joined>,
}

/// The text since the last separator, while it is searched for the start of another spectrum.
struct Joined {
    splitter: Splitter,
    text: Vec<u8>,
    /// Where the next point starts in it, and how many lines of the input are before that.
    start: usize,
    lines_before: usize,
    /// Once the text is complete, whether a separator ended it.
    ending: Option<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unopened,
    Open,
    Ended,
}

/// The text of one point, not yet parsed, so that other threads can do that.
#[derive(Clone, Debug, Default)]
pub struct PointText {
    source: Source,
    number: usize,
    is_whole_input: bool,
}

impl PointText {
    /// Its place in the input, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Whether the input was not cut, so that this is all of it.
    pub fn is_whole_input(&self) -> bool {
        self.is_whole_input
    }

    /// Its size in bytes.
    pub fn size(&self) -> usize {
        self.source.text.len()
    }
}

impl Reader {
    /// Reads a stream of many spectra, which may be gzipped. Each ends at a line that starts with
    /// `ENDOFPARAMETERPOINT` or `ENDOFPARAMETERFILE`. The limits apply to each point.
    pub fn points<'a>(&self, stream: impl Read + 'a) -> Points<'a> {
        Points {
            reader: self.clone(),
            stream: Box::new(stream),
            separators: SEPARATORS.map(str::to_owned).into(),
            buffer: Vec::new(),
            ready: 0..0,
            cuts: VecDeque::new(),
            state: State::Unopened,
            failure: None,
            is_skipping: false,
            lines: 0,
            count: 0,
            text: PointText::default(),
            joined: None,
        }
    }

    /// Replaces a document by a point, reusing its memory. After an error it is clear.
    pub fn reparse_point(&self, document: &mut Document, point: &PointText) -> Result<()> {
        let outcome = self.fill(document, point.source.path(), &mut |source| {
            input::load_bytes(source, &point.source.text, self.max_size)?;
            source.lines_before += point.source.lines_before;
            source.event_file = source.event_file.or(point.source.event_file);
            Ok(())
        });
        outcome.map_err(
            |error| if point.is_whole_input { error } else { error.in_point(point.number) },
        )
    }
}

impl<'a> Points<'a> {
    /// Cuts at lines that start with this text instead.
    #[must_use]
    pub fn separator(mut self, separator: &str) -> Self {
        self.separators = vec![separator.trim().to_owned()];
        self
    }

    /// Also cuts where a spectrum starts again, for files that were joined by `cat`. A spectrum
    /// followed by its decay file stays one point. The schema tells which blocks open a spectrum.
    ///
    /// ```
    /// use slha::{Reader, Slha};
    ///
    /// let joined = "BLOCK MASS\n 25 124\nDECAY 25 0.003\nBLOCK MASS\n 25 125\nDECAY 25 0.004\n";
    /// let (mut points, mut point) = (Reader::new().points(joined.as_bytes()).split::<Slha>(), Slha::new());
    /// assert_eq!(points.read_next(&mut point).transpose()?, Some(1));
    /// assert_eq!(point.decays().width(25), Some(0.003));
    /// # Ok::<(), slha::Error>(())
    /// ```
    #[must_use]
    pub fn split<S: Schema>(mut self) -> Self {
        let splitter = Splitter::new(S::defs(), true);
        self.joined.get_or_insert(Joined {
            splitter,
            text: Vec::new(),
            start: 0,
            lines_before: self.lines,
            ending: None,
        });
        self
    }

    /// Replaces the document by the next point, and gives its number from 1; `None` at the end.
    /// Errors and warnings give lines of the whole input.
    pub fn read_next(&mut self, document: &mut Document) -> Option<Result<usize>> {
        let mut text = std::mem::take(&mut self.text);
        let found = self.next_text(&mut text);
        let parsed =
            found.map(|found| found.and_then(|()| self.reader.reparse_point(document, &text)));
        self.text = text;
        parsed.map(|parsed| parsed.map(|()| self.text.number))
    }

    /// Replaces `text` by that of the next point; `None` at the end.
    pub fn next_text(&mut self, text: &mut PointText) -> Option<Result<()>> {
        self.cut(text).map_err(|error| error.in_file(self.reader.name.as_deref())).transpose()
    }

    fn cut(&mut self, point: &mut PointText) -> Result<Option<()>> {
        let holds_text = |joined: &Joined| joined.start < joined.text.len();
        while self.state != State::Ended
            || !self.ready.is_empty()
            || self.joined.as_ref().is_some_and(holds_text)
        {
            point.source.clear();
            point.source.set_path(self.reader.name.as_deref());
            point.source.lines_before = self.lines;
            (point.number, point.is_whole_input) = (self.count + 1, self.state == State::Unopened);
            if self.state == State::Unopened && self.open(&mut point.source)? {
                return Ok(Some(()));
            }
            let is_cut = match self.joined.take() {
                Some(mut joined) => {
                    let taken = self.take_spectrum(&mut joined, &mut point.source);
                    if taken.is_err() {
                        joined.clear();
                    }
                    self.joined = Some(joined);
                    taken?
                }
                None => self.take_stretch(&mut point.source)?,
            };
            point.is_whole_input &= !is_cut;
            if lines::lines(&point.source.text).any(|(line, _)| classify(line) != LineKind::Empty) {
                self.count += 1;
                return Ok(Some(()));
            }
        }
        Ok(None)
    }

    /// Looks at the start of the input. Returns whether it is an LHE file, which is one point.
    fn open(&mut self, source: &mut Source) -> Result<bool> {
        self.refill()?;
        if sniff::container(&self.buffer).is_some() {
            self.state = State::Ended;
            self.stream = Box::new(Unpacked::text(self.take_stream())?);
            self.refill()?;
        }
        if !lhe::is_event_file(&self.buffer) {
            return Ok(false);
        }
        self.state = State::Ended;
        input::load_stream(source, &mut self.take_stream(), 0, self.reader.max_size).map(|()| true)
    }

    /// The whole input again, from its start.
    fn take_stream(&mut self) -> impl Read + use<'a> {
        self.ready = 0..0;
        self.cuts.clear();
        let rest = std::mem::replace(&mut self.stream, Box::new(io::empty()));
        io::Cursor::new(std::mem::take(&mut self.buffer)).chain(rest)
    }

    /// Moves the text up to the next separator into `source`. Returns whether there was one.
    fn take_stretch(&mut self, source: &mut Source) -> Result<bool> {
        loop {
            let ending = self.take_ready(&mut source.text);
            self.check_size(source.text.len(), ending, source)?;
            match ending {
                Some(is_separated) => return Ok(is_separated),
                None => self.refill_in_point()?,
            }
        }
    }

    /// Like [`Points::take_stretch`], but stops too where a spectrum starts again.
    fn take_spectrum(&mut self, joined: &mut Joined, source: &mut Source) -> Result<bool> {
        if joined.text.is_empty() {
            joined.lines_before = self.lines;
        }
        source.lines_before = joined.lines_before;
        loop {
            let text = &joined.text[joined.start..];
            if let Some(restart) = joined.splitter.find(text, joined.ending.is_some()) {
                source.text.extend_from_slice(&text[..restart.start]);
                joined.start += restart.start;
                joined.lines_before += lines::count_endings(&source.text);
                joined.splitter.reset();
                return Ok(true);
            }
            if let Some(is_separated) = joined.ending {
                source.text.extend_from_slice(text);
                joined.clear();
                return Ok(is_separated);
            }
            // It takes the whole of the next spectrum to know that one has ended.
            self.check_size(text.len().saturating_sub(CHUNK) / 2, None, source)?;
            joined.text.drain(..std::mem::take(&mut joined.start));
            if self.ready.is_empty() && self.state != State::Ended {
                self.refill_in_point()?;
            }
            joined.ending = self.take_ready(&mut joined.text);
        }
    }

    /// Appends the ready text up to a separator. If no more belongs to it, returns whether there
    /// was one.
    fn take_ready(&mut self, text: &mut Vec<u8>) -> Option<bool> {
        let cut = self.cuts.pop_front();
        let Range { start: end, end: next } = cut.clone().unwrap_or(self.ready.end..self.ready.end);
        if !self.is_skipping {
            text.extend_from_slice(&self.buffer[self.ready.start..end]);
        }
        self.lines += lines::count_endings(&self.buffer[self.ready.start..next]);
        self.ready.start = next;
        self.is_skipping &= cut.is_none();
        (cut.is_some() || self.state == State::Ended).then_some(cut.is_some())
    }

    /// A point that is too large is passed over up to the next separator.
    fn check_size(&mut self, size: usize, ending: Option<bool>, source: &Source) -> Result<()> {
        input::check_size(size, self.reader.max_size).map_err(|error| {
            (self.is_skipping, self.count) = (ending.is_none(), self.count + 1);
            error.on_line(source.lines_before + 1).in_point(self.count)
        })
    }

    fn refill_in_point(&mut self) -> Result<()> {
        self.refill().map_err(|error| error.on_line(self.lines + 1).in_point(self.count + 1))
    }

    fn refill(&mut self) -> Result<()> {
        self.buffer.drain(..self.ready.end);
        (self.ready, self.state) = (0..0, State::Ended);
        if let Some(error) = self.failure.take() {
            return Err(error);
        }
        let wanted = self.buffer.len() + CHUNK;
        match read_up_to(&mut self.stream, &mut self.buffer, wanted) {
            Ok(true) => {}
            Ok(false) => self.state = State::Open,
            // The points that arrived whole come first.
            Err(error) => (self.state, self.failure) = (State::Open, Some(error)),
        }
        // A CR at the very end may be half of a CRLF. A line longer than a chunk is no separator.
        let whole_lines = || {
            memchr::memrchr2(b'\n', b'\r', self.buffer.strip_suffix(b"\r").unwrap_or(&self.buffer))
        };
        self.ready.end = match self.state {
            State::Open => whole_lines().map_or(self.buffer.len().saturating_sub(1), |at| at + 1),
            _ => self.buffer.len(),
        };
        let text = &self.buffer[self.ready.clone()];
        for separator in self.separators.iter().filter(|separator| !separator.is_empty()) {
            let found = memmem::find_iter(text, separator);
            self.cuts.extend(found.filter_map(|at| separator_line(text, at..at + separator.len())));
        }
        self.cuts.make_contiguous().sort_by_key(|cut| cut.start);
        Ok(())
    }
}

impl Joined {
    fn clear(&mut self) {
        self.text.clear();
        self.splitter.reset();
        (self.start, self.ending) = (0, None);
    }
}

/// The line around a separator, if that starts the line and ends a word.
fn separator_line(text: &[u8], found: Range<usize>) -> Option<Range<usize>> {
    let indent =
        text[..found.start].iter().rev().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    let start = found.start - indent;
    let starts_line = matches!(text[..start].last(), None | Some(b'\n' | b'\r'));
    let ends_word =
        text.get(found.end).is_none_or(|&byte| byte.is_ascii_whitespace() || byte == b'#');
    (starts_line && ends_word).then(|| start..found.end + lines::first_line(&text[found.end..]).1)
}

/// The text of each point, for [`Reader::reparse_point`] to parse on any thread.
impl Iterator for Points<'_> {
    type Item = Result<PointText>;

    fn next(&mut self) -> Option<Result<PointText>> {
        let mut text = PointText::default();
        Some(self.next_text(&mut text)?.map(|()| text))
    }
}

impl fmt::Debug for Points<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Points")
            .field("separators", &self.separators)
            .field("read", &self.count)
            .finish_non_exhaustive()
    }
}
