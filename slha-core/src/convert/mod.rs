//! A document in another schema.

use crate::read::reader::Reader;
use crate::schema::definitions::Definitions;
use crate::store::Store;
use crate::store::body::{Draft, Line};
use crate::store::catalog::Catalog;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::store::storage::Schema;
use crate::syntax::header::BlockHeader;
use crate::text::fields::Fields;
use crate::write::{layout, rounding};

impl Document {
    /// The same document with the accessors of another schema. It writes the same bytes, and keeps
    /// every digit, comment and line number. The lines that were read get that schema's warnings.
    ///
    /// ```
    /// #[derive(slha::Schema)]
    /// #[slha(file = "../examples/thdm.toml")]
    /// struct Thdm(slha::Storage<Thdm>);
    ///
    /// let point = slha::Slha::parse("BLOCK MINPAR\n 3 5.0\n")?;
    /// assert_eq!(point.convert::<Thdm>().minpar().tanbeta(), Some(5.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn convert<S: Schema>(&self) -> S {
        let mut converted = S::default();
        Document::take_over(&mut converted, self);
        converted
    }

    /// `other` in this document's schema, if it has another.
    pub(crate) fn converted(&self, other: &Document) -> Option<Box<Document>> {
        (!std::ptr::eq(self.defs(), other.defs())).then(|| {
            let mut converted = (self.blank)();
            converted.take_over(other);
            converted
        })
    }

    /// Becomes what `other` is, in this document's schema.
    pub(crate) fn take_over(&mut self, other: &Document) {
        if std::ptr::eq(self.defs(), other.defs()) {
            return self.assign(other);
        }
        let mut store = other.store.clone();
        fix_layout(&mut store);
        refile(&mut store, self.defs());
        // Whether a text can be read at all does not depend on the schema.
        if Reader::without_limits().reread_source(self, &other.store.source).is_ok() {
            let read = store.warnings.len() - store.overlaid_warnings;
            store.warnings.splice(..read, self.store.warnings.drain(..));
            store.omitted_warnings = store.omitted_warnings.max(self.store.omitted_warnings);
            store.strays = self.store.strays.take();
            store.unread.append(&mut self.store.unread);
            store.has_rows_without_numbers = self.store.has_rows_without_numbers;
        }
        self.store = store;
        (0..self.defs().blocks.len()).for_each(|block| self.reload(block));
    }
}

/// Gives new lines the columns and comments that their schema would write.
fn fix_layout(store: &mut Store) {
    let edited = store.sections.iter().filter(|(_, section)| section.body.get().is_some());
    let lines = edited.flat_map(|(id, _)| store.lines(id).map(move |line| (id, line)));
    let new = lines.filter(|(_, line)| line.source_line().is_none() && !line.keeps_layout);
    let drafts = new.filter_map(|(id, line)| Some((id, line.index, laid_out(store, id, line)?)));
    for (id, index, draft) in drafts.collect::<Vec<_>>() {
        store.body_mut(id).fix_layout(index, &draft);
    }
}

/// A line as it is written, but with all its digits; none if the layout moves them to other fields.
fn laid_out(store: &Store, id: Id, line: Line<'_>) -> Option<Draft> {
    let mut written = Vec::new();
    layout::line(&mut written, store, id, line.index, &rounding::text_of(line, false));
    // A header's layout drops words around its scale, as in `AT Q= 91 GeV`.
    if line.index == 0
        && line.unrounded != 0
        && let Some(exact) =
            BlockHeader::parse(line.text, store.defs).and_then(|unrounded| unrounded.scale)
    {
        let scale = Draft { text: line.text[exact.span].to_vec(), unrounded: 1 };
        let header = BlockHeader::parse(&written, store.defs)?;
        return Some(Draft::from_text(&written).with_scale(&header, Some(&scale)));
    }
    let (exact, rounded, mut text) =
        (Fields::split(line.text), Fields::split(&written), written.clone());
    if line.unrounded != 0 && exact.len() != rounded.len() {
        return None;
    }
    for field in (0..32).rev().filter(|field| line.unrounded >> field & 1 == 1) {
        text.splice(rounded.span(field..field + 1), exact.get(field).iter().copied());
    }
    Some(Draft { text, unrounded: line.unrounded })
}

/// Finds out anew what each header declares, and which sections belong together.
fn refile(store: &mut Store, defs: &'static Definitions) {
    (store.defs, store.catalog) = (defs, Catalog::new(defs.blocks.len()));
    let mut block_ids = Vec::new();
    for id in store.sections.iter().map(|(id, _)| id).collect::<Vec<_>>() {
        let block_id = match store.sections[id].kind {
            Kind::Block(_) => {
                let line = store.header(id).to_draft();
                let Some(header) = BlockHeader::parse(&line.text, defs) else { continue };
                let section = &mut store.sections[id];
                section.kind = Kind::Block(header.declared);
                section.set_scale(header.scale_value());
                if let Some(body) = section.body.get_mut() {
                    body.forget_layout();
                }
                store.block_id(&header)
            }
            _ => match store.label(id) {
                Some(label) => store.catalog.find_or_add(&label),
                None => continue,
            },
        };
        store.catalog.add(&mut store.sections, id, block_id);
        block_ids.extend(store.sections[id].earlier.is_none().then_some(block_id));
    }
    for block_id in block_ids {
        store.catalog.link(&mut store.sections, block_id);
    }
}
