//! The source with only the edits applied.

use crate::container::lhe;
use crate::store::Store;
use crate::store::body::UNKNOWN_LINES;
use crate::store::sections::Id;
use crate::syntax::line::{LineKind, UNREAD_MARK, classify};
use crate::text::lines;
use crate::write::rounding::text_of;
use crate::write::{layout, pending};

pub fn write(store: &Store, full_precision: bool) -> Vec<u8> {
    let ending = store.source.line_ending();
    let mut out = Vec::with_capacity(store.size_hint());
    // The source's last line may lack its ending, which it needs once something follows.
    let start_line = |out: &mut Vec<u8>| {
        if !matches!(out.last(), None | Some(b'\n' | b'\r')) {
            out.extend_from_slice(ending);
        }
    };
    let copy = |out: &mut Vec<u8>, text: &[u8]| {
        if !text.is_empty() {
            start_line(out);
            out.extend_from_slice(text);
        }
    };
    // Where the last line with a comment of ours starts.
    let mut generated_comment = None;
    for (id, section) in store.sections.iter() {
        let needs_mark = lacks_name(store, id)
            && generated_comment.take().is_some_and(|start: usize| has_last_comment(&out[start..]));
        if section.body.get().is_none() && !needs_mark {
            copy(&mut out, store.source.slice(&section.span));
        } else {
            let body = store.body(id);
            let mut laid_out = pending::section(store, id, body, full_precision);
            for index in (0..body.end()).filter(|&index| body.has_line(index)) {
                start_line(&mut out);
                let start = out.len();
                if laid_out.line(&mut out, index) {
                    out.extend_from_slice(ending);
                    generated_comment = Some(start);
                    continue;
                }
                let Some(line) = body.line(index) else { continue };
                let text = text_of(line, full_precision);
                if line.source_line().is_some() {
                    out.extend_from_slice(&text);
                    if needs_mark && line.index == 0 {
                        out.extend_from_slice(b" #");
                    }
                    out.extend_from_slice(line.ending);
                } else if line.keeps_layout {
                    out.extend_from_slice(&text);
                    out.extend_from_slice(ending);
                } else {
                    layout::line(&mut out, store, id, line.index, &text);
                    out.extend_from_slice(ending);
                }
                if line.has_new_comment && has_data_and_comment(&out[start..]) {
                    generated_comment = Some(start);
                }
            }
        }
        copy(&mut out, store.source.slice(&section.trailer));
    }
    lhe::disarmed(out, UNREAD_MARK)
}

/// Whether this is a particle's block with no `#` in its header. Pythia 8 then names the particle
/// after the last comment that it saw beside data, which must not be one of ours.
fn lacks_name(store: &Store, id: Id) -> bool {
    let section = &store.sections[id];
    section.declared().is_some_and(|block| store.defs.blocks[block].per_particle)
        && !store.header(id).text.contains(&b'#')
}

fn has_data_and_comment(line: &[u8]) -> bool {
    line.contains(&b'#') && classify(line) != LineKind::Empty
}

/// Whether the first line's comment is the last that stands beside data.
fn has_last_comment(text: &[u8]) -> bool {
    !lines::lines(text).skip(1).any(|(line, _)| has_data_and_comment(line))
}

/// For each line that [`write`] gives, its line in the source, or 0.
pub fn source_line_numbers(store: &Store) -> Vec<usize> {
    let starts = lines::lines(&store.source.text).scan(0, |end, (text, ending)| {
        Some(std::mem::replace(end, *end + text.len() + ending.len()))
    });
    let (starts, mut numbers): (Vec<usize>, _) = (starts.collect(), Vec::new());
    for (id, section) in store.sections.iter() {
        numbers.extend(
            store.lines(id).map(|line| if line.number < UNKNOWN_LINES { line.number } else { 0 }),
        );
        let before = starts.partition_point(|&start| start < section.trailer.start as usize);
        numbers.extend((store.source.lines_before + before + 1..).take(store.trailer(id).count()));
    }
    numbers
}
