//! The order of sections and comments in canonical output.

use crate::store::Store;
use crate::store::body::Line;
use crate::store::sections::{Id, Kind, Section};
use crate::syntax::line::{LineKind, classify};
use crate::write::rounding::text_of;
use crate::write::{layout, pending};

/// Cross sections come first, since Pythia 8 files their rows under whatever block or table
/// precedes them. Then the schema's leading blocks, the other blocks, and the decays.
fn rank(store: &Store, section: &Section) -> Option<usize> {
    let leading = store.defs.leading;
    let position = |block| leading.iter().position(|&other| other == block);
    match section.kind {
        Kind::Loose => None,
        Kind::CrossSection => Some(1),
        Kind::Block(declared) => Some(2 + declared.and_then(position).unwrap_or(leading.len())),
        Kind::Decay(_) => Some(3 + leading.len()),
    }
}

pub fn write(store: &Store, full_precision: bool) -> Vec<u8> {
    // Loose text stays behind the section that it follows.
    let ranked = store.sections.iter().scan(0, |last, (id, section)| {
        *last = rank(store, section).unwrap_or(*last);
        Some((*last, id))
    });
    let mut order: Vec<(usize, Id)> = ranked.collect();
    order.sort_by_key(|&(rank, _)| rank);

    let mut output =
        Output { store, text: Vec::with_capacity(store.size_hint() * 5 / 4), held: Vec::new() };
    // Comments above a header are the trailer of the section before, but they move with the header.
    for (_, id) in order {
        let section = &store.sections[id];
        if let Some(previous) = section.previous() {
            output.trailer(previous);
        }
        output.section(id, full_precision);
    }
    output.trailer(store.sections.last());
    output.text.append(&mut output.held);
    output.text
}

struct Output<'a> {
    store: &'a Store,
    text: Vec<u8>,
    /// Blocks that must have no comment lines. They wait here while their comments go first.
    held: Vec<u8>,
}

impl Output<'_> {
    /// The comments after a section, which are written before the one that followed it.
    fn trailer(&mut self, id: Id) {
        for line in self.store.trailer(id) {
            layout::comment_line(&mut self.text, line);
            self.text.push(b'\n');
        }
    }

    fn section(&mut self, id: Id, full_precision: bool) {
        let section = &self.store.sections[id];
        let is_held =
            section.declared().is_some_and(|block| !self.store.defs.blocks[block].comment_lines);
        if !is_held && !matches!(section.kind, Kind::Loose) {
            self.text.append(&mut self.held);
        }
        let Some(body) = section.body.get() else {
            for line in self.store.lines(id) {
                self.line(id, line, is_held, full_precision);
            }
            return;
        };
        let mut laid_out = pending::section(self.store, id, body, full_precision);
        for index in 0..body.end() {
            let out = if is_held { &mut self.held } else { &mut self.text };
            if laid_out.line(out, index) {
                out.push(b'\n');
            } else if let Some(line) = body.line(index) {
                self.line(id, line, is_held, full_precision);
            }
        }
    }

    fn line(&mut self, id: Id, line: Line<'_>, is_held: bool, full_precision: bool) {
        let out = if is_held && classify(line.text) != LineKind::Empty {
            &mut self.held
        } else {
            &mut self.text
        };
        layout::line(out, self.store, id, line.index, &text_of(line, full_precision));
        out.push(b'\n');
    }
}
