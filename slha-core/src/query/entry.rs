//! Getting, setting and removing a block's entry, its scale, or the block itself.

use crate::blocks::block::Block;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::edit::rows::draft_new_row;
use crate::query::target::{Target, TargetPart};
use crate::schema::slot;
use crate::store::body::Draft;
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::columns::same_qualifiers;
use crate::syntax::header::BlockHeader;
use crate::syntax::shape::Shape;
use crate::text::value::{Given, Value};
use crate::text::{chars, number};

impl Target<'_> {
    pub fn get(&self, document: &Document, query: &str) -> Result<Option<Value>> {
        let head = self.head(document)?;
        let value = head.map(|head| self.get_at(document, head, query)).transpose()?.flatten();
        match (value.or_else(|| self.get_as_undeclared(document, query)), head) {
            (None, Some(head)) if matches!(self.part, TargetPart::Whole) => {
                refuse_whole_block(document, head, query).map(|()| None)
            }
            (value, _) => Ok(value),
        }
    }

    /// The answer from before a user declared the block, for a query that now finds nothing.
    fn get_as_undeclared(&self, document: &Document, query: &str) -> Option<Value> {
        self.named.declared(document).filter(|def| def.declared_by.falls_back_to_undeclared())?;
        let target = Target::undeclared(&self.named, document)?;
        let head = target.near_head(document)?;
        match target.key() {
            Some(key) => document.store.undeclared_value(head, key),
            None => target.get_at(document, head, query).ok()?,
        }
    }

    fn get_at(&self, document: &Document, head: Id, query: &str) -> Result<Option<Value>> {
        let store = &document.store;
        let scale = || {
            let header = store.block_header(head)?;
            let scale = header.scale.filter(|scale| !scale.span.is_empty())?;
            let text =
                || Value::Text(chars::decode(&header.fields.line[scale.span.clone()]).into_owned());
            Some(scale.value.map_or_else(text, Value::Number))
        };
        let key = match self.part {
            TargetPart::Key(ref key) => &key[..],
            TargetPart::Whole => &[],
            TargetPart::Scale => return Ok(scale()),
            TargetPart::Text(key) => return Ok(Block::new(document, head).declared_value(&[key])),
            TargetPart::Slot(block, slot) => {
                let block = document.defs().block_index(block);
                return Ok(match slot::get(document.values_of(head)[slot]) {
                    Some(number) => Some(Value::Number(number)),
                    None if block.scale_slot == Some(slot) => scale(),
                    None => {
                        let rows = document.rows_of_slot(head, block, slot);
                        rows.last().and_then(|row| row.entry.to_value(Shape::Members(block)))
                    }
                });
            }
        };
        check_unambiguous(document, head, key, &|| query.to_owned())?;
        Ok(Block::new(document, head).get(key))
    }

    pub fn set(&self, document: &mut Document, value: &Given, query: &str) -> Result<()> {
        let head = self.near_head(document);
        if let (Some(head), TargetPart::Key(key), &Given::Real(real)) = (head, &self.part, value)
            && document.set_plain(head, key, real)
        {
            return Ok(());
        }
        let value = Draft::given(value, &document.store.source)?;
        let not_a_block = || Error::bad_edit(format!("`{}` is not a block's name", self.label));
        let label = match self.last {
            Some(last) => document.name_of(last),
            None => document.store.source.encode(&self.label).into_owned(),
        };
        let header = Draft::block_header(&label);
        let declared =
            BlockHeader::parse(&header.text, document.defs()).ok_or_else(not_a_block)?.declared;
        let shape = declared.map_or(Shape::Free, |block| document.store.block_shape(block));
        // None for the scale.
        let row = match (&self.part, shape) {
            (TargetPart::Text(key), _) => Some((std::slice::from_ref(key), Access::Typed)),
            (&TargetPart::Slot(_, slot), Shape::Members(block))
                if block.scale_slot != Some(slot) =>
            {
                Some((&block.slots[slot].key[..], Access::Typed))
            }
            _ => self.key().map(|key| (key, Access::ByKey)),
        };

        // A refused value must not leave a new, empty block behind.
        match row {
            Some((key, access)) if head.is_none() => {
                draft_new_row(
                    shape,
                    key,
                    &value,
                    document.store.reads_as_undeclared(declared, access),
                )?;
            }
            None if number::real(&value.text).is_none() => {
                return Err(Error::bad_edit("a scale must be a number"));
            }
            _ => {}
        }
        let head = head
            .or_else(|| document.ensure_scale(&label, self.named.scale))
            .ok_or_else(not_a_block)?;
        match (row, &self.part) {
            (None, _) => _ = document.set_scale(head, Some(&value)),
            (Some(_), &TargetPart::Slot(_, slot)) => {
                _ = document.set_slot(head, slot, Some(&value))
            }
            (Some((key, access)), _) => {
                check_unambiguous(document, head, key, &|| query.to_owned())?;
                document.set_entry(head, key, &value, access)?;
            }
        }
        Ok(())
    }

    pub fn remove(&self, document: &mut Document, query: &str) -> Result<bool> {
        let Some(head) = self.near_head(document) else { return Ok(false) };
        match self.part {
            TargetPart::Key(ref key) => {
                let was_there = document.remove_entry(head, key, Access::ByKey);
                if was_there {
                    document.store.warn_of_imaginary_part(head, key);
                }
                return Ok(was_there);
            }
            TargetPart::Text(key) => return Ok(document.remove_entry(head, &[key], Access::Typed)),
            TargetPart::Whole => document.remove_with_twin(head, self.named.scale.is_none()),
            _ if self.get_at(document, head, query)?.is_none() => return Ok(false),
            TargetPart::Scale => _ = document.set_scale(head, None),
            TargetPart::Slot(_, slot) => _ = document.set_slot(head, slot, None),
        }
        Ok(true)
    }
}

/// A block that is there must not pass for absent.
fn refuse_whole_block(document: &Document, head: Id, query: &str) -> Result<()> {
    let block = Block::new(document, head);
    let key =
        block.rows().find_map(|row| row.key().filter(|key| !key.is_empty()).map(<[i32]>::to_vec));
    let hint = match (key, document.store.shape(head)) {
        (Some(key), _) => format!("give a key, as in `{}`", block.address(&key)),
        (None, Shape::Members(declared)) if declared.has_keys_of(0) => return Ok(()),
        (None, _) => "it has no entries".to_owned(),
    };
    let message = format!("`{query}` is a whole block, not a value; {hint}");
    Err(Error::new(ErrorKind::BadQuery, message).in_file(document.path()))
}

/// Fails if rows in different schemes share the key. `query` names it for the message.
pub fn check_unambiguous(
    document: &Document,
    head: Id,
    key: &[i32],
    query: &dyn Fn() -> String,
) -> Result<()> {
    let Shape::Columns(layout) = document.store.shape(head) else { return Ok(()) };
    let (Shape::Columns(_), rows) = document.store.find_entry(head, key, Access::ByKey) else {
        return Ok(());
    };
    let differ = rows.array_windows().find(|[a, b]| !same_qualifiers(&a.entry, &b.entry, layout));
    differ.map_or(Ok(()), |[a, b]| {
        let [a, b] = [a, b].map(|row| chars::quoted(row.line.text.trim_ascii()));
        let message =
            format!("`{}` could be the row {a} or {b}; pick one among the block's rows", query());
        Err(Error::new(ErrorKind::Ambiguous, message).in_file(document.path()))
    })
}
