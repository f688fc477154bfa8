//! The source with only the edits applied.

use crate::store::Store;
use crate::write::{Writer, layout};

pub fn write(store: &Store, options: &Writer) -> Vec<u8> {
    let ending = store.source.line_ending();
    let mut out = Vec::with_capacity(store.source.text.len() + 1024);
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
    for (id, section) in store.sections.iter() {
        if section.body.get().is_none() {
            copy(&mut out, store.source.slice(&section.span));
        } else {
            for line in store.lines(id) {
                start_line(&mut out);
                let text = options.text_of(line);
                if line.source_line().is_some() {
                    out.extend_from_slice(&text);
                    out.extend_from_slice(line.ending);
                } else {
                    layout::line(&mut out, store, id, line.index, &text);
                    out.extend_from_slice(ending);
                }
            }
        }
        copy(&mut out, store.source.slice(&section.trailer));
    }
    out
}
