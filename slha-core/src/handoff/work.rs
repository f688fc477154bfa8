//! A document that is being converted: the edits that the steps share, and the record of them.

use num_complex::Complex64;

use crate::conventions::numbers::{beside, heads};
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::WarningKind;
use crate::schema::defs::Twin;
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::header::BlockHeader;
use crate::text::{format, listing, number};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Digits {
    /// The number was in the file, and keeps every digit.
    Copied,
    /// Like any real that is set, it is written with the Accord's nine.
    Computed,
}

pub struct Work<'a> {
    pub point: &'a mut Document,
    /// Blocks and entries, as queries spell them.
    added: Vec<String>,
    dropped: Vec<String>,
    largest_imaginary: f64,
    /// The last block that was added, after the one that it was made from.
    last_added: Option<(Id, Id)>,
}

/// Drops what an earlier conversion or fill said, since the next one speaks anew.
pub fn forget_last_handoff(point: &mut Document) {
    point
        .store
        .edit_warnings
        .retain(|old| !old.kind.is_note() && old.kind != WarningKind::NextProgram);
}

fn record(list: &mut Vec<String>, name: &str) {
    if !list.iter().any(|known| known == name) {
        list.push(name.to_owned());
    }
}

impl<'a> Work<'a> {
    pub fn new(point: &'a mut Document) -> Work<'a> {
        Work {
            point,
            added: Vec::new(),
            dropped: Vec::new(),
            largest_imaginary: 0.0,
            last_added: None,
        }
    }

    pub fn header(&self, block: usize) -> &'static str {
        self.point.defs().blocks[block].header
    }

    /// Says what was done to the document as a whole.
    pub fn note(&mut self, message: String) {
        self.warn(WarningKind::Converted, None, message);
    }

    pub fn warn(&mut self, kind: WarningKind, section: Option<Id>, message: String) {
        self.point.store.warn_of(kind, section, message);
    }

    pub fn record_dropped(&mut self, name: &str) {
        record(&mut self.dropped, name);
    }

    pub fn record_added(&mut self, name: &str) {
        record(&mut self.added, name);
    }

    pub fn record_imaginary(&mut self, dropped: f64) {
        self.largest_imaginary = self.largest_imaginary.max(dropped);
    }

    pub fn note_imaginary(&mut self) {
        /// Less is beyond the Accord's nine digits.
        const ROUNDING: f64 = 1e-8;
        if self.largest_imaginary > ROUNDING {
            self.note(format!(
                "dropped imaginary parts of at most {}",
                listing::roughly(self.largest_imaginary, 2)
            ));
        }
    }

    pub fn note_blocks(&mut self) {
        for (verb, names) in [
            ("added", std::mem::take(&mut self.added)),
            ("dropped", std::mem::take(&mut self.dropped)),
        ] {
            if !names.is_empty() {
                self.note(format!("{verb} {}", listing::and(&names)));
            }
        }
    }

    /// The copy of a block at the scale of `model`. A new one goes after that.
    pub fn block_beside(&mut self, block: usize, model: Id) -> Id {
        beside(self.point, model, block).unwrap_or_else(|| {
            let neighbour = self
                .last_added
                .filter(|&(earlier, _)| earlier == model)
                .map_or(model, |(_, added)| added);
            let added = self.add_block(block, self.point.store.sections[model].scale(), neighbour);
            self.last_added = Some((model, added));
            added
        })
    }

    fn add_block(&mut self, block: usize, scale: Option<f64>, neighbour: Id) -> Id {
        let header = self.header(block);
        self.record_added(header);
        let mut line = Draft::block_header(header.as_bytes());
        if let Some(scale) = scale
            && let Some(parsed) = BlockHeader::parse(&line.text, self.point.defs())
        {
            line = line.clone().with_scale(&parsed, Some(&Draft::real(scale)));
        }
        self.point
            .ensure_block_after(&line, neighbour)
            .unwrap_or_else(|| self.point.ensure_declared(block))
    }

    /// A block with no rows and no imaginary parts: the file's own in its place, or else a new one
    /// after `neighbour`, with the scale of that.
    pub fn empty_block(&mut self, block: usize, neighbour: Id) -> Id {
        let Some(old) = self.point.last_of(block) else {
            return self.block_beside(block, neighbour);
        };
        let store = &self.point.store;
        let (header, block_id) = (store.header(old).to_draft(), store.sections[old].block_id);
        if let Twin::Imaginary(twin) = self.point.defs().blocks[block].twin
            && let Some(twin) = self.point.last_of(twin)
        {
            self.point.remove_all_scales(twin);
        }
        self.last_added = None;
        self.point.leave_shell(block_id, None, Some(&header));
        let head = self.point.ensure_declared(block);
        self.point.store.body_mut(head).unique_keys.is_complete = true;
        head
    }

    /// An imaginary part goes to the block's twin, which is added if need be.
    pub fn set(&mut self, head: Id, key: &[i32], value: Complex64, digits: Digits) -> Result<()> {
        self.set_real(head, key, value.re, digits)?;
        match self.point.store.def(head).map(|def| def.twin) {
            Some(Twin::Imaginary(twin)) if value.im != 0.0 => {
                let twin = self.block_beside(twin, head);
                self.set_real(twin, key, value.im, digits)
            }
            _ => Ok(()),
        }
    }

    pub fn set_real(&mut self, head: Id, key: &[i32], value: f64, digits: Digits) -> Result<()> {
        // Adding 0 turns the -0 of a product into 0.
        let value = value + 0.0;
        let is_long = digits == Digits::Copied
            && value != 0.0
            && number::real(&format::rounded(value)) != Some(value);
        if !is_long && self.point.set_plain(head, key, value) {
            return Ok(());
        }
        let draft = Draft::real(value);
        let draft = Draft { unrounded: if is_long { 0 } else { draft.unrounded }, ..draft };
        self.point.set_entry(head, key, &draft, Access::Typed)
    }

    /// Drops a block at all its scales, with its imaginary parts.
    pub fn drop_block(&mut self, block: usize) {
        let def = &self.point.defs().blocks[block];
        if let Some(head) = self.point.last_of(block) {
            for copy in heads(self.point, block) {
                self.drop_comments_on(copy, def.header);
            }
            self.drop_named(head, def.header);
        }
        if let Twin::Imaginary(twin) = def.twin {
            self.drop_block(twin);
        }
    }

    /// Drops the block that `any` is a section of.
    pub fn drop_named(&mut self, any: Id, header: &str) {
        self.record_dropped(header);
        self.point.remove_all_scales(any);
        self.last_added = None;
    }

    /// Drops the comment lines that announce a block, such as `## INFORMATION FOR USQMIX`.
    fn drop_comments_on(&mut self, section: Id, header: &str) {
        let store = &mut self.point.store;
        let Some(before) = store.sections[section].previous() else { return };
        let names_it = |text: &[u8]| {
            text.split(|byte| !byte.is_ascii_alphanumeric()).any(|word| word == header.as_bytes())
        };
        let of_preamble =
            (before == Id::PREAMBLE).then(|| store.lines(before).map(|line| line.text));
        if store.trailer(before).chain(of_preamble.into_iter().flatten()).any(names_it) {
            store.retain_comment_lines(before, &mut |comment| !names_it(comment.as_bytes()));
        }
    }
}
