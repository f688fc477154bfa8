//! Finds where a spectrum starts again in files that were joined with nothing between them.
//!
//! The text is cut into *pieces* wherever its first header or one of the schema's leading blocks
//! recurs. A piece is a new spectrum if it repeats much of the one before, and is not its decay file.

use std::ops::Range;

use hashbrown::{HashMap, HashSet};

use crate::schema::definitions::Definitions;
use crate::schema::key::Key;
use crate::syntax::header::{BlockHeader, DecayHeader, Label, decay_label};
use crate::syntax::line::{Keyword, LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::lines;
use crate::text::scale::same_scale;

/// No spectrum repeats this many of its blocks and tables by accident.
const MANY_SHARED: usize = 8;

/// Where the first header of the second spectrum starts, if there clearly is one.
pub fn first_in(text: &[u8], defs: &'static Definitions) -> Option<usize> {
    Some(Splitter::new(defs, false).find(text, true)?.header)
}

pub struct Restart {
    /// The start of the new spectrum's comments, and of its first header.
    pub start: usize,
    pub header: usize,
}

#[derive(Clone)]
struct Head {
    keyword: Keyword,
    label: Label,
    scale: Option<f64>,
    declared: Option<usize>,
    /// Where the comments before it start.
    start: usize,
    /// From the header to the last row.
    span: Range<usize>,
}

impl Head {
    fn is_like(&self, other: &Head) -> bool {
        self.label == other.label && same_scale(self.scale, other.scale)
    }

    fn is_process(&self) -> bool {
        self.keyword == Keyword::XSection
    }

    fn is_table(&self) -> bool {
        matches!(self.keyword, Keyword::Decay | Keyword::Decay1L)
    }
}

/// What is known of one or more pieces.
#[derive(Default)]
struct Summary {
    first: Option<Head>,
    labels: HashSet<Label>,
    program: Option<Vec<u8>>,
    has_decays: bool,
    /// Whether it has a block that is not among the leading ones.
    has_results: bool,
}

/// Is given the same text again and again as it grows, and reads each line once.
pub struct Splitter {
    defs: &'static Definitions,
    /// Whether the user has said that there are several spectra.
    is_eager: bool,
    read: usize,
    data_end: usize,
    spectrum: Summary,
    last_piece: Vec<Head>,
    piece: Vec<Head>,
    /// The place in `piece` of its first header that is no cross section.
    first: Option<usize>,
    leading: HashSet<usize>,
    is_past_leading: bool,
}

impl Splitter {
    pub fn new(defs: &'static Definitions, is_eager: bool) -> Splitter {
        Splitter {
            defs,
            is_eager,
            read: 0,
            data_end: 0,
            spectrum: Summary::default(),
            last_piece: Vec::new(),
            piece: Vec::new(),
            first: None,
            leading: HashSet::new(),
            is_past_leading: false,
        }
    }

    /// For another text.
    pub fn reset(&mut self) {
        *self = Splitter::new(self.defs, self.is_eager);
    }

    /// None if more text is needed or, at its end, if it is one spectrum.
    pub fn find(&mut self, text: &[u8], at_end: bool) -> Option<Restart> {
        for (line, ending) in lines::lines(&text[self.read..]) {
            if ending.is_empty() && !at_end {
                return None;
            }
            let span = self.read..self.read + line.len() + ending.len();
            self.read = span.end;
            let kind = match line.trim_ascii_start() {
                [b'0'..=b'9', ..] => LineKind::Row,
                _ => classify(line),
            };
            match self.head(kind, line, span) {
                Some(head) => {
                    let moved = self.opening(&head).map(|at| self.piece.split_off(at));
                    if moved.is_some()
                        && let Some(restart) = self.close_piece(text)
                    {
                        return Some(restart);
                    }
                    moved.into_iter().flatten().chain([head]).for_each(|head| self.push(head));
                }
                None if kind == LineKind::Empty => continue,
                None => {
                    if let Some(last) = self.piece.last_mut() {
                        last.span.end = self.read;
                    }
                }
            }
            self.data_end = self.read;
        }
        at_end.then(|| self.close_piece(text)).flatten()
    }

    fn head(&self, kind: LineKind, line: &[u8], span: Range<usize>) -> Option<Head> {
        let LineKind::Header(keyword) = kind else { return None };
        let (label, scale, declared) = match keyword {
            Keyword::Block => {
                let header = BlockHeader::parse(line, self.defs)?;
                (header.label.clone(), header.scale_value(), header.declared)
            }
            Keyword::XSection => (Label::new(), None, None),
            _ => {
                let header = DecayHeader::parse(line)?;
                (decay_label(keyword, header.tag, header.parent), None, None)
            }
        };
        Some(Head { keyword, label, scale, declared, start: self.data_end, span })
    }

    fn leading_block(&self, head: &Head) -> Option<usize> {
        head.declared.filter(|block| self.defs.leading.contains(block))
    }

    fn has_role(&self, head: &Head, role: &str) -> bool {
        self.defs.role(role).is_some_and(|(block, _)| head.declared == Some(block))
    }

    fn push(&mut self, head: Head) {
        if !head.is_process() {
            self.first.get_or_insert(self.piece.len());
            match self.leading_block(&head) {
                Some(block) => _ = self.leading.insert(block),
                None => self.is_past_leading = true,
            }
        }
        self.piece.push(head);
    }

    /// Where in the piece the next one starts, if this header shows that one has.
    fn opening(&self, head: &Head) -> Option<usize> {
        let first = self.first?;
        let back_over = |end: usize, is_part: &dyn Fn(&Head) -> bool| {
            end - self.piece[first + 1..end].iter().rev().take_while(|head| is_part(head)).count()
        };
        let is_first_again = head.is_like(&self.piece[first])
            || self.is_past_leading
                && self.spectrum.first.as_ref().is_some_and(|first| head.is_like(first));
        let is_leading_again =
            self.leading_block(head).is_some_and(|block| self.leading.contains(&block));
        let start = if is_first_again {
            // The decay program's block comes before its tables, unless the text starts with them.
            let opens = !self.piece[first].is_table();
            back_over(self.piece.len(), &|head| opens && self.has_role(head, "decay_program"))
        } else if is_leading_again && self.is_past_leading {
            back_over(self.piece.len(), &|head| self.leading_block(head).is_some())
        } else if is_leading_again && self.has_role(head, "spectrum_program") {
            self.piece.len()
        } else {
            return None;
        };
        // Where cross sections come before the blocks, as in canonical form, they do so each time.
        Some(if first > 0 { back_over(start, &Head::is_process) } else { start })
    }

    /// Adds the piece to the spectrum, unless it is the start of the next.
    fn close_piece(&mut self, text: &[u8]) -> Option<Restart> {
        let piece = std::mem::take(&mut self.piece);
        let next = self.summary(&piece, text);
        self.leading.clear();
        (self.first, self.is_past_leading) = (None, false);
        if self.spectrum.first.is_some() && self.is_new(&next, &piece, text) {
            return piece
                .first()
                .map(|head| Restart { start: head.start, header: head.span.start });
        }
        let spectrum = &mut self.spectrum;
        spectrum.first = spectrum.first.take().or(next.first);
        spectrum.program = spectrum.program.take().or(next.program);
        spectrum.labels.extend(next.labels);
        spectrum.has_decays |= next.has_decays;
        spectrum.has_results |= next.has_results;
        self.last_piece = piece;
        None
    }

    fn summary(&self, piece: &[Head], text: &[u8]) -> Summary {
        let heads = || piece.iter().filter(|head| !head.is_process());
        let program = self.defs.role("spectrum_program").and_then(|(block, key)| {
            let rows = rows(heads().find(|head| head.declared == Some(block))?, text);
            let mut entries = rows.map(|line| Shape::Info.parse(line));
            let name = entries.find(|entry| entry.key.as_deref() == Some(&[key]))?;
            Some(name.value_text().to_vec())
        });
        Summary {
            first: heads().next().cloned(),
            labels: heads().map(|head| head.label.clone()).collect(),
            program,
            has_decays: heads().any(|head| head.is_table() || self.has_role(head, "decay_program")),
            has_results: heads().any(|head| !head.is_table() && self.leading_block(head).is_none()),
        }
    }

    fn is_new(&self, next: &Summary, piece: &[Head], text: &[u8]) -> bool {
        let (old, Some(first)) = (&self.spectrum, &next.first) else { return false };
        let both = || (numbers(&self.last_piece, text), numbers(piece, text));
        let differ = |(a, b): &(Numbers, Numbers)| {
            b.iter()
                .any(|(key, &new)| a.get(key).is_some_and(|&old| !same_scale(Some(old), Some(new))))
        };
        // A decay program may print the spectrum that it was given.
        if !old.has_decays
            && next.has_decays
            && old.has_results
            && (self.has_role(first, "decay_program") || !differ(&both()))
        {
            return false;
        }
        let shared = next.labels.iter().filter(|label| old.labels.contains(*label)).count();
        let names_program = old.program.is_some() && next.program.is_some();
        let has_first = old.first.as_ref().is_some_and(|first| next.labels.contains(&first.label));
        let shares_results = || {
            piece
                .iter()
                .any(|head| self.leading_block(head).is_none() && old.labels.contains(&head.label))
        };
        if names_program && (old.program == next.program || shares_results()) {
            true
        } else if (old.labels.len(), next.labels.len(), shared) == (1, 1, 1) {
            let both @ (a, b) = &both();
            let has_same_keys = a.len() == b.len() && a.keys().all(|key| b.contains_key(key));
            has_same_keys
                && (self.is_eager || differ(both) && !self.has_role(first, "spectrum_program"))
        } else {
            let is_much =
                shared >= MANY_SHARED || 2 * shared > old.labels.len().min(next.labels.len());
            (has_first || names_program) && shared >= 2 && is_much
        }
    }
}

fn rows<'a>(head: &Head, text: &'a [u8]) -> impl Iterator<Item = &'a [u8]> + use<'a> {
    let lines = lines::lines(&text[head.span.clone()]).map(|(line, _)| line);
    lines.filter(|line| classify(line) == LineKind::Row)
}

type Numbers = HashMap<(Label, Key), f64>;

/// The numbers in a piece's blocks.
fn numbers(piece: &[Head], text: &[u8]) -> Numbers {
    let blocks = piece.iter().filter(|head| head.keyword == Keyword::Block);
    let entries =
        blocks.flat_map(|head| rows(head, text).map(move |line| (head, Shape::Free.parse(line))));
    entries
        .filter_map(|(head, entry)| Some(((head.label.clone(), entry.key?), entry.number?)))
        .collect()
}
