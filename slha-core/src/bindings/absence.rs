//! Tells that a value which was not found is simply absent. A query would tell too, at many times the
//! cost of the look-up. Where these say no, it has to: the value may be a placeholder, or unread.

use crate::diagnostic::error::Result;
use crate::edit::rows::draft_new_row;
use crate::query::unknown::{may_be_on, unread_by_key};
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::syntax::header::BlockHeader;
use crate::typed::members::Members;

/// Of a slot that has no value.
pub fn is_member_absent(members: &Members<'_>, slot: usize) -> bool {
    let ((block, slot), document) = (members.narrow(slot), members.document);
    let (store, index) = (&document.store, document.defs().block_index(block.block));
    let has_no_row = |head| {
        let is_plain = !store.is_edited && !store.has_rows_without_numbers;
        index.scale_slot != Some(slot)
            && (is_plain || document.rows_of_slot(head, index, index.owner(slot)).is_empty())
    };
    store.unread.is_empty() && block.stored(slot).is_none() && block.head().is_none_or(has_no_row)
}

/// Of a width or a ratio that has no value.
pub fn is_decay_absent(document: &Document, parent: i32) -> bool {
    document.store.unread.is_empty()
        && match document.decays().table(parent) {
            Some(table) => {
                table.width().is_some() && table.channels().all(|channel| channel.br().is_some())
            }
            None => document.decay_table_for(parent).is_none(),
        }
}

/// Why an entry of any block, which was not found, is unknown and not absent.
pub fn why_entry_is_unknown(document: &Document, block: &str, key: &[i32]) -> Option<String> {
    unread_by_key(document, block, key).map(|line| may_be_on(line, document))
}

/// Fails if a declared block cannot have this key.
pub fn check_key(document: &Document, block: &str, key: &[i32]) -> Result<()> {
    let (store, line) = (&document.store, Draft::block_header(block.as_bytes()));
    let declared =
        BlockHeader::parse(&line.text, document.defs()).and_then(|header| header.declared);
    let Some(block) = declared else { return Ok(()) };
    let def = &document.defs().blocks[block];
    if def.columns.is_empty() && document.defs().block_index(block).has_keys_of(key.len()) {
        return Ok(());
    }
    let as_undeclared = store.reads_as_undeclared(declared, Access::ByKey);
    draft_new_row(store.block_shape(block), key, &Draft::integer(0), as_undeclared).map(drop)
}
