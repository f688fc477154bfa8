//! A value as the file spells it. As a number, the version `4.10` would be `4.1`.

use crate::blocks::block::Block;
use crate::query::address::Address;
use crate::query::decay::Daughters;
use crate::query::parse::Query;
use crate::query::resolve::Purpose;
use crate::query::target::{Target, TargetPart};
use crate::store::document::Document;
use crate::syntax::entry::Entry;
use crate::syntax::header::DecayHeader;
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::value::Value;

/// The row's own text if it has this value. What is computed, such as a sum, has no spelling.
pub fn spelt(row: Option<(Entry<'_>, Shape)>, value: &Value) -> String {
    let is_source = |(entry, shape): &(Entry<'_>, Shape)| {
        !matches!(value, Value::Text(_)) && entry.to_value(*shape).as_ref() == Some(value)
    };
    row.filter(is_source).map_or_else(
        || value.to_string(),
        |(entry, _)| chars::decode(entry.value_text()).into_owned(),
    )
}

/// The spelling of the `value` that a query gave.
pub fn spelt_answer(document: &Document, query: &Query, value: &Value) -> String {
    let resolved = query.resolve(document, Purpose::Value).ok();
    let address = resolved.filter(|resolved| resolved.suffix.is_none()).map(|found| found.address);
    if let Some(Address::Entry(target)) = &address
        && let Some(scale) = spelt_scale(target, document)
    {
        return scale;
    }
    spelt(address.and_then(|address| row_of(&address, document)), value)
}

fn spelt_scale(target: &Target<'_>, document: &Document) -> Option<String> {
    let head = target.near_head(document).filter(|_| target.is_scale(document))?;
    let header = document.store.block_header(head)?;
    Some(chars::decode(&header.fields.line[header.scale?.span]).into_owned())
}

fn row_of<'a>(address: &Address<'_>, document: &'a Document) -> Option<(Entry<'a>, Shape)> {
    let store = &document.store;
    match address {
        Address::Entry(target) => {
            let head = target.near_head(document)?;
            if let TargetPart::Slot(block, slot) = target.part {
                let row =
                    document.rows_of_slot(head, document.defs().block_index(block), slot).pop()?;
                return Some((row.entry, store.shape(head)));
            }
            Block::new(document, head).row(target.key()?).map(|row| (row.located.entry, row.shape))
        }
        Address::Row(row) => row.entry(document),
        Address::Decay(decay) => {
            let id = decay.table(document)?.id();
            let entry = match &decay.daughters {
                Daughters::None => DecayHeader::parse(store.header(id).text)?.width,
                Daughters::Exact(daughters) => store.find_in(id, daughters).pop()?.entry,
                Daughters::Pattern(_) => return None,
            };
            Some((entry, Shape::Channel))
        }
        Address::Process(process) => {
            let found =
                document.cross_sections().get(process.energy, &process.final_state).ok()??;
            Some((found.row().located.entry.clone(), Shape::CrossSection))
        }
        Address::Placeholder(_) => None,
    }
}
