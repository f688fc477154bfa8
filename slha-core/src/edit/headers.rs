//! Changing a block's scale or arguments, which changes what it is merged with.

use crate::diagnostic::error::{Error, Result};
use crate::schema::defs::Twin;
use crate::store::block_id::BlockId;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::syntax::header::BlockHeader;
use crate::text::fields::Fields;
use crate::text::{chars, number};

impl Draft {
    /// The header of a new block. The name may include arguments and a scale.
    pub fn block_header(name: &[u8]) -> Draft {
        Draft::from_text(&[b"BLOCK ", name].concat())
    }

    /// This header, parsed as `header`, with another scale or none.
    pub(crate) fn with_scale(self, header: &BlockHeader<'_>, scale: Option<&Draft>) -> Draft {
        let fields = &header.fields;
        match (&header.scale, scale) {
            (Some(old), Some(new)) => self.spliced(old.span.clone(), old.field..old.field + 1, new),
            (Some(old), None) => {
                let span = fields.span(0..old.words.start).end..fields.span(old.words.clone()).end;
                self.spliced(span, old.words.clone(), &Draft::default())
            }
            (None, Some(new)) => {
                let mut draft = self;
                let end = fields.span(0..fields.len()).end;
                draft.text.splice(end..end, *b" Q= ?");
                draft.spliced(end + 4..end + 5, fields.len() + 1..fields.len() + 2, new)
            }
            (None, None) => self,
        }
    }
}

impl Document {
    /// The same block at another scale, added if it is not there.
    pub(crate) fn ensure_scale(&mut self, name: &[u8], scale: Option<f64>) -> Option<Id> {
        let line = Draft::block_header(name);
        let Some(scale) = scale.map(Draft::real) else { return self.ensure_block(&line) };
        let header = BlockHeader::parse(&line.text, self.defs())?;
        let store = &self.store;
        let last = store.find_block_id(&header).and_then(|block_id| store.catalog.last(block_id));
        let without_scale = last.filter(|&id| {
            store.sections[id].scale().is_none() && store.merged_rows(id).next().is_some()
        });
        let head = self.ensure_block(&line.clone().with_scale(&header, Some(&scale)))?;
        // Accessors show the last block, so the new one hides what was set before it had a scale.
        if let Some(hidden) = without_scale.filter(|_| self.store.sections[head].earlier == last) {
            self.store.warn_of_other_scale(hidden, head);
        }
        Some(head)
    }

    /// The last head of a declared block, added if there is none.
    pub(crate) fn ensure_declared(&mut self, block: usize) -> Id {
        let header = self.defs().blocks[block].header;
        let head = self.last_of(block).or_else(|| self.ensure_scale(header.as_bytes(), None));
        head.expect("the schema's validation makes every block's name a legal header")
    }

    /// A block's name and arguments as its header spells them.
    pub(crate) fn name_of(&self, id: Id) -> Vec<u8> {
        let Some(header) = self.store.block_header(id) else { return Vec::new() };
        let words = [1].into_iter().chain(header.arguments()).map(|index| header.fields.get(index));
        words.collect::<Vec<_>>().join(&b' ')
    }

    /// Moves a block, and its imaginary parts with it. Returns the head that it has afterwards.
    pub(crate) fn set_scale(&mut self, head: Id, scale: Option<&Draft>) -> Id {
        let (store, scale) = (&self.store, scale.map(|scale| scale.clone().with_safe_numbers()));
        let twin = match store.def(head).map(|def| def.twin) {
            Some(Twin::Imaginary(twin)) => {
                store.head_at(BlockId::declared(twin), store.sections[head].scale())
            }
            _ => None,
        };
        let value = scale.as_ref().and_then(|scale| number::real(&scale.text));
        let mut moved = head;
        for id in twin.into_iter().chain([head]) {
            if let Some(other) = self.store.head_at(self.store.sections[id].block_id, value)
                && other != id
            {
                self.store.warn_of_merging(id, other);
            }
            moved = self.change_headers(id, |line, header| line.with_scale(header, scale.as_ref()));
        }
        moved
    }

    /// Returns the head that the block has afterwards.
    pub(crate) fn set_arguments(&mut self, head: Id, arguments: &str) -> Result<Id> {
        let arguments = match arguments.trim() {
            "" => Draft::default(),
            _ => Draft::user_text(arguments, &self.store.source)?,
        };
        let name = Fields::split(self.store.header(head).text).get(1);
        let trial = Draft::block_header(&[name, b" ", &arguments.text].concat());
        let trial = BlockHeader::parse(&trial.text, self.defs());
        if trial.is_none_or(|trial| trial.scale.is_some() || trial.fields.comment_start.is_some()) {
            let quoted = chars::quoted(&arguments.text);
            return Err(Error::bad_edit(format!("{quoted} would be read as a scale or a comment")));
        }
        Ok(self.change_headers(head, |line, header| {
            let fields = &header.fields;
            let scale = header.scale.as_ref().map(|scale| {
                let number = Draft {
                    text: fields.line[scale.span.clone()].to_vec(),
                    unrounded: line.unrounded.min(1),
                };
                [Draft::from_text(b"Q="), number]
            });
            let parts = [Draft::from_text(fields.get(1)), arguments.clone()].into_iter();
            let parts =
                parts.chain(scale.into_iter().flatten()).filter(|part| !part.text.is_empty());
            line.spliced(fields.span(1..fields.len()), 1..fields.len(), &Draft::joined(parts))
        }))
    }

    pub(crate) fn change_headers(
        &mut self,
        head: Id,
        change: impl Fn(Draft, &BlockHeader<'_>) -> Draft,
    ) -> Id {
        let mut keeps_label = true;
        for id in self.store.occurrences(head) {
            let line = self.store.header(id);
            let Some(old) = self.store.block_header(id) else { continue };
            let draft = change(line.to_draft(), &old);
            let Some(new) = BlockHeader::parse(&draft.text, self.defs()) else { continue };
            keeps_label &= new.label == old.label;
            drop(old);
            self.store.replace_line(id, 0, &draft);
            self.store.sections[id].set_scale(new.scale_value());
        }
        let store = &mut self.store;
        if keeps_label {
            let block_id = store.sections[head].block_id;
            store.catalog.link(&mut store.sections, block_id);
            if let Some(block) = store.sections[head].declared() {
                self.reload(block);
            }
        } else {
            self.refile(head);
        }
        self.head_of(head)
    }

    /// Puts sections whose label has changed under their new label in the catalog, in the file's order.
    fn refile(&mut self, head: Id) {
        let store = &mut self.store;
        let mut affected = vec![(store.sections[head].block_id, store.sections[head].declared())];
        for id in store.occurrences(head) {
            let line = store.header(id).to_draft();
            let Some(header) = BlockHeader::parse(&line.text, store.defs) else { continue };
            let block_id = store.block_id(&header);
            if !affected.contains(&(block_id, header.declared)) {
                affected.push((block_id, header.declared));
            }
            store.sections[id].kind = Kind::Block(header.declared);
            store.sections[id].block_id = block_id;
            store.body_mut(id).forget_layout();
        }
        for &(block_id, _) in &affected {
            store.catalog.remove(&mut store.sections, block_id, |_| true);
        }
        let blocks = store.sections.iter().filter(|(_, s)| matches!(s.kind, Kind::Block(_)));
        let moved = blocks
            .map(|(id, s)| (id, s.block_id))
            .filter(|(_, block_id)| affected.iter().any(|(other, _)| other == block_id));
        for (id, block_id) in moved.collect::<Vec<_>>() {
            store.catalog.add(&mut store.sections, id, block_id);
        }
        for (block_id, declared) in affected {
            self.store.catalog.link(&mut self.store.sections, block_id);
            if let Some(block) = declared {
                self.reload(block);
            }
        }
    }

    /// The head that a section is merged under.
    pub(crate) fn head_of(&self, id: Id) -> Id {
        let store = &self.store;
        if !store.sections[id].superseded {
            return id;
        }
        let heads = store.catalog.heads(&store.sections, store.sections[id].block_id);
        heads.into_iter().find(|&head| store.occurrences(head).contains(&id)).unwrap_or(id)
    }
}
