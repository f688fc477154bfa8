//! Getting, setting and removing what an address in integers stands for.

use crate::blocks::block::Block;
use crate::decays::edit::{DecaysMut, check_width};
use crate::decays::series::Series;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::edit::rows::{draft_later_row, draft_row};
use crate::query::parse::{Form, Named};
use crate::query::target::{Target, TargetPart};
use crate::schema::defs::Origin;
use crate::schema::slot;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::columns::same_qualifiers;
use crate::syntax::header::BlockHeader;
use crate::syntax::shape::Shape;
use crate::text::value::{Given, Value};
use crate::text::{chars, number};

/// A query whose names have been looked up.
pub struct Keyed<'a> {
    pub text: &'a str,
    pub form: &'a Form,
}

impl Keyed<'_> {
    #[inline]
    pub fn get(&self, document: &Document) -> Result<Option<Value>> {
        match self.form {
            Form::Named(named) => {
                let target = named.resolve(document, self.text)?;
                let head = named.head(document, &target)?;
                let value =
                    head.map(|head| self.get_part(document, head, &target.part)).transpose()?;
                match (value.flatten().or_else(|| self.get_as_undeclared(document, named)), head) {
                    (None, Some(head)) if matches!(target.part, TargetPart::Whole) => {
                        self.refuse_whole_block(document, head).map(|()| None)
                    }
                    (value, _) => Ok(value),
                }
            }
            Form::Decay { keyword, tag, parent, daughters } => {
                let id = Series { keyword: *keyword, tag }.find(document, *parent);
                let Some((id, table)) =
                    id.and_then(|id| Some((id, DecayTable::new(document, id)?)))
                else {
                    return Ok(None);
                };
                let Some(daughters) = daughters else {
                    return Ok(table
                        .width()
                        .map(Value::Number)
                        .or_else(|| table.placeholder().map(Value::Text)));
                };
                Ok(table.br(daughters).map(Value::Number).or_else(|| {
                    let rows = document.store.find_in(id, daughters);
                    rows.iter()
                        .rfind(|row| row.entry.number.is_none())?
                        .entry
                        .to_value(Shape::Channel)
                }))
            }
            Form::CrossSection { energy, final_state } => Ok(document
                .cross_sections()
                .get(*energy, final_state)?
                .and_then(|found| found.row().value())),
        }
    }

    /// A block that is there must not pass for absent.
    #[inline]
    fn refuse_whole_block(&self, document: &Document, head: Id) -> Result<()> {
        let block = Block::new(document, head);
        let key = block
            .rows()
            .find_map(|row| row.key().filter(|key| !key.is_empty()).map(<[i32]>::to_vec));
        let hint = match (key, document.store.shape(head)) {
            (Some(key), _) => format!("give a key, as in `{}`", block.address(&key)),
            (None, Shape::Members(declared)) if declared.has_keys_of(0) => return Ok(()),
            (None, _) => "it has no entries".to_owned(),
        };
        let message = format!("`{}` is a whole block, not a value; {hint}", self.text);
        Err(Error::new(ErrorKind::BadQuery, message).in_file(document.path()))
    }

    /// The answer from before a user declared the block, for a query that now finds nothing.
    #[inline]
    fn get_as_undeclared(&self, document: &Document, named: &Named) -> Option<Value> {
        named.declared(document).filter(|def| def.origin == Origin::Own)?;
        let target = named.undeclared_block(document)?;
        let head = named.near_head(document, &target)?;
        match &target.part {
            TargetPart::Key(key) => document.store.undeclared_value(head, key),
            TargetPart::Whole => document.store.undeclared_value(head, &[]),
            part => self.get_part(document, head, part).ok()?,
        }
    }

    #[inline]
    fn get_part(&self, document: &Document, head: Id, part: &TargetPart) -> Result<Option<Value>> {
        let store = &document.store;
        let scale = || {
            let header = store.block_header(head)?;
            let scale = header.scale.filter(|scale| !scale.span.is_empty())?;
            let text =
                || Value::Text(chars::decode(&header.fields.line[scale.span.clone()]).into_owned());
            Some(scale.value.map_or_else(text, Value::Number))
        };
        let key = match *part {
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
        check_unambiguous(document, head, key, &|| self.text.to_owned())?;
        Ok(Block::new(document, head).get(key))
    }

    #[inline]
    pub fn set(&self, document: &mut Document, value: &Given) -> Result<()> {
        if let (Form::Named(named), &Given::Real(real)) = (self.form, value)
            && let target @ Target { part: TargetPart::Key(key), .. } =
                &named.resolve(document, self.text)?
            && named
                .near_head(document, target)
                .is_some_and(|head| document.set_plain(head, key, real))
        {
            return Ok(());
        }
        let value = Draft::given(value, &document.store.source)?;
        match self.form {
            Form::Named(named) => self.set_named(document, named, &value),
            Form::Decay { keyword, tag, parent, daughters } => {
                let series = Series { keyword: *keyword, tag };
                let exists = series.find(document, *parent).is_some();
                let decays = DecaysMut::new(document, series);
                let no_table = || {
                    Error::bad_edit(format!(
                        "particle {parent} has no decay table; set its width first"
                    ))
                };
                if let Some(daughters) = daughters {
                    return decays
                        .table(*parent)
                        .ok_or_else(no_table)?
                        .replace_br(&value, daughters);
                }
                check_width(&value)?;
                let mut table = match exists {
                    true => decays.table(*parent).ok_or_else(no_table)?,
                    false => decays.new_table(*parent, 0.0),
                };
                table.replace_width(&value);
                Ok(())
            }
            Form::CrossSection { energy, final_state } => {
                let absent = || {
                    Error::bad_edit(format!(
                        "`{}` is absent, and a query cannot give a new one its beams and order",
                        self.text
                    ))
                };
                let found =
                    document.cross_sections().get(*energy, final_state)?.ok_or_else(absent)?;
                let (row, key) = (&found.row().located, found.row().key_from(0));
                let repeats = document.store.repeats_of_result(row.section, &row.entry).into_iter();
                let drafts = repeats.map(|row| {
                    Ok((row.place(), draft_row(Shape::CrossSection, Some(&row), key, &value)?))
                });
                let drafts: Vec<_> = drafts.collect::<Result<_>>()?;
                drop(found);
                for ((id, index), draft) in drafts {
                    document.store.replace_line(id, index, &draft);
                }
                Ok(())
            }
        }
    }

    #[inline]
    fn set_named(&self, document: &mut Document, named: &Named, value: &Draft) -> Result<()> {
        let target = named.resolve(document, self.text)?;
        let not_a_block = || Error::bad_edit(format!("`{}` is not a block's name", target.name));
        let name = match target.last {
            Some(last) => document.name_of(last),
            None => document.store.source.encode(&target.name).into_owned(),
        };
        let header = Draft::block_header(&name);
        let declared =
            BlockHeader::parse(&header.text, document.defs()).ok_or_else(not_a_block)?.declared;
        let shape = declared.map_or(Shape::Free, |block| document.store.block_shape(block));
        let is_later = declared
            .is_some_and(|block| document.defs().blocks[block].origin == Origin::Later)
            && matches!(target.part, TargetPart::Key(_) | TargetPart::Whole);
        let key = match (&target.part, shape) {
            (TargetPart::Key(key), _) => Some(&key[..]),
            (TargetPart::Text(key), _) => Some(std::slice::from_ref(key)),
            (TargetPart::Whole, _) => Some(&[][..]),
            (&TargetPart::Slot(_, slot), Shape::Members(block))
                if block.scale_slot != Some(slot) =>
            {
                Some(&block.slots[slot].key[..])
            }
            _ => None,
        };
        // A refused value must not leave a new, empty block behind.
        let (scale, head) = (number::real(&value.text), named.near_head(document, &target));
        match key {
            Some(_) if head.is_some() => {}
            Some(key) if is_later => drop(draft_later_row(shape, key, value)?),
            Some(key) => drop(draft_row(shape, None, key, value)?),
            None if scale.is_none() => return Err(Error::bad_edit("a scale must be a number")),
            None => {}
        }
        let head = match head {
            Some(head) => head,
            None => document.ensure_scale(&name, named.scale).ok_or_else(not_a_block)?,
        };
        match (key, &target.part) {
            (None, _) => _ = document.set_scale(head, Some(value)),
            (Some(_), &TargetPart::Slot(_, slot)) => {
                document.set_slot(head, slot, Some(value));
            }
            (Some(key), TargetPart::Text(_)) => document.set_entry(head, key, value)?,
            (Some(key), _) => {
                check_unambiguous(document, head, key, &|| self.text.to_owned())?;
                document.set_by_key(head, key, value)?;
            }
        }
        Ok(())
    }

    #[inline]
    pub fn remove(&self, document: &mut Document) -> Result<bool> {
        match self.form {
            Form::Named(named) => {
                let target = named.resolve(document, self.text)?;
                let Some(head) = named.near_head(document, &target) else { return Ok(false) };
                match target.part {
                    TargetPart::Key(key) => {
                        let was_there = document.remove_by_key(head, &key);
                        if was_there {
                            document.store.warn_of_imaginary_part(head, &key);
                        }
                        return Ok(was_there);
                    }
                    TargetPart::Text(key) => return Ok(document.remove_entry(head, &[key])),
                    TargetPart::Whole => document.remove_with_twin(head, named.scale.is_none()),
                    ref part if self.get_part(document, head, part)?.is_none() => return Ok(false),
                    TargetPart::Scale => _ = document.set_scale(head, None),
                    TargetPart::Slot(_, slot) => _ = document.set_slot(head, slot, None),
                }
                Ok(true)
            }
            Form::Decay { keyword, tag, parent, daughters } => {
                let decays = DecaysMut::new(document, Series { keyword: *keyword, tag });
                Ok(match daughters {
                    Some(daughters) => decays
                        .table(*parent)
                        .is_some_and(|mut table| table.remove_channel(daughters)),
                    None => decays.remove_table(*parent),
                })
            }
            Form::CrossSection { energy, final_state } => {
                Ok(document.cross_sections_mut().remove(*energy, final_state))
            }
        }
    }
}

/// Fails if rows in different schemes share the key. `query` names it for the message.
#[inline]
pub fn check_unambiguous(
    document: &Document,
    head: Id,
    key: &[i32],
    query: &dyn Fn() -> String,
) -> Result<()> {
    let Shape::Columns(layout) = document.store.shape(head) else { return Ok(()) };
    let (Shape::Columns(_), rows) = document.store.find_by_key(head, key) else {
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
