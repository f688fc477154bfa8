//! Why a value that a query did not find may be in the file all the same.

use crate::diagnostic::position::printable;
use crate::query::address::Address;
use crate::query::decay::{Daughters, DecayAddress};
use crate::query::named::Part;
use crate::query::parse::{Form, Query};
use crate::query::resolve::{Purpose, Resolved};
use crate::query::target::{Target, TargetPart};
use crate::query::warnings::why_not_zero;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::strays::UnreadLine;
use crate::store::unread::CROSS_SECTIONS;
use crate::syntax::header::{BlockHeader, decay_label};
use crate::syntax::shape::Shape;
use crate::text::chars;

/// Whether a query's value is unknown and not absent, so that no default may stand for it.
pub fn is_unknown(document: &Document, query: &Query) -> bool {
    let may_be = !document.store.unread.is_empty() || matches!(query.form, Form::Decay(..));
    may_be
        && query
            .resolve(document, Purpose::Value)
            .is_ok_and(|resolved| why_unknown(&resolved, document).is_some())
}

/// The same by its text.
pub fn is_pending(document: &Document, query: &str) -> bool {
    Query::parse(query).is_ok_and(|query| is_unknown(document, &query))
}

pub fn why_unknown(resolved: &Resolved<'_>, document: &Document) -> Option<String> {
    let line = match &resolved.address {
        Address::Entry(target) => of_entry(target, document),
        Address::Process(_) => document.store.unread_of(CROSS_SECTIONS).next(),
        Address::Decay(decay) => return of_decay(decay, resolved, document),
        Address::Row(_) | Address::Placeholder(_) => None,
    };
    line.map(|line| may_be_on(line, document))
}

pub fn may_be_on(line: &UnreadLine, document: &Document) -> String {
    let other_file = line.path.as_deref().filter(|&path| Some(path) != document.path());
    let file = other_file.map(|path| format!(" of {}", printable(&path.to_string_lossy())));
    format!(
        "it may be on line {}{}, which was not read: {}",
        line.number,
        file.unwrap_or_default(),
        chars::quoted(line.text.trim_ascii())
    )
}

/// The line that may be an entry of the block with this name.
pub fn unread_by_key<'a>(
    document: &'a Document,
    name: &str,
    key: &[i32],
) -> Option<&'a UnreadLine> {
    let store = &document.store;
    store.unread.first()?;
    let line = Draft::block_header(&store.source.encode(name));
    let header = BlockHeader::parse(&line.text, document.defs())?;
    let shape = header.declared.map_or(Shape::Free, |block| store.block_shape(block));
    store.unread_entry(&header.label, shape, key)
}

fn of_entry<'a>(target: &Target<'_>, document: &'a Document) -> Option<&'a UnreadLine> {
    let (store, label) = (&document.store, target.label.to_ascii_uppercase());
    let by_key = match target.part {
        TargetPart::Key(ref key) => return unread_by_key(document, &label, key),
        TargetPart::Text(key) => return unread_by_key(document, &label, &[key]),
        TargetPart::Slot(block, slot) if !target.is_scale(document) => {
            return store.unread_slot(block, slot);
        }
        // A scale is in a header, and a block that is there has had its header read.
        TargetPart::Slot(..) | TargetPart::Scale => {
            return store.unread_of(label.as_bytes()).next().filter(|_| target.last.is_none());
        }
        TargetPart::Whole => unread_by_key(document, &label, &[]),
    };
    let name = match &target.named.part {
        Part::Words(words) => words.last()?,
        _ => &target.named.name,
    };
    by_key.or_else(|| store.unread.iter().find(|line| line.mentions(name)))
}

fn of_decay(decay: &DecayAddress, resolved: &Resolved<'_>, document: &Document) -> Option<String> {
    let label = decay_label(decay.keyword, decay.tag.as_bytes(), decay.parent);
    let unread = document.store.unread_of(&label).next().map(|line| may_be_on(line, document));
    match decay.table(document) {
        Some(_) if matches!(decay.daughters, Daughters::None) => None,
        Some(_) => why_not_zero(resolved, document).or(unread),
        None => unread.or_else(|| {
            let other = document.decay_table_for(decay.parent)?;
            Some(format!("this particle's table is `{}`", other.address()))
        }),
    }
}
