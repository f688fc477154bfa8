//! Compares two documents by meaning: order, layout, spelling and comments do not count.

use hashbrown::HashMap;

use crate::document::Document;
use crate::store::sections::{Id, Kind};
use crate::store::{Store, free};
use crate::syntax::columns::{CROSS_SECTION, hashable_qualifiers};
use crate::syntax::entry::{Key, Shape, sorted};
use crate::syntax::header::BlockHeader;
use crate::syntax::line::{LineKind, UNREAD_MARK, classify, is_end_mark};
use crate::tables::{Column, ColumnRole, Type};
use crate::text::scale::SeenScales;
use crate::text::{chars, format};
use crate::untyped::{Block, Row};
use crate::value::Value;

/// How far two numbers may differ and still count as equal. Being within either bound is enough.
/// By default they must be the same; NaN equals NaN.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tolerance {
    relative: f64,
    absolute: f64,
}

impl Tolerance {
    /// No tolerance.
    pub fn new() -> Tolerance {
        Tolerance::default()
    }

    /// Allows this fraction of the larger number.
    #[must_use]
    pub fn relative(self, relative: f64) -> Tolerance {
        Tolerance { relative, ..self }
    }

    /// Allows this difference.
    #[must_use]
    pub fn absolute(self, absolute: f64) -> Tolerance {
        Tolerance { absolute, ..self }
    }

    fn accepts(self, a: &Value, b: &Value) -> bool {
        let is_close = |(&a, &b): (&f64, &f64)| {
            let (gap, allowed) =
                ((a - b).abs(), self.absolute.max(self.relative * a.abs().max(b.abs())));
            a == b || a.is_nan() && b.is_nan() || gap.is_finite() && gap <= allowed
        };
        match (a, b) {
            (Value::Number(a), Value::Number(b)) => is_close((a, b)),
            (Value::Numbers(a), Value::Numbers(b)) => {
                a.len() == b.len() && a.iter().zip(b).all(is_close)
            }
            (Value::Text(a), Value::Text(b)) => a.split_whitespace().eq(b.split_whitespace()),
            _ => false,
        }
    }
}

/// A value that two documents disagree on, or that only one of them has.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Difference {
    /// A query for it. Where no query picks it out alone, a remark in brackets follows.
    pub address: String,
    /// The value in the first document.
    pub left: Option<Value>,
    /// The value in the second.
    pub right: Option<Value>,
}

impl Document {
    /// The differences from `other` in meaning: in this document's order, then what only `other` has.
    ///
    /// A block with one scale in each document is compared whatever its scales. With more, they are
    /// paired by scale. A document of another schema is read as this one's.
    pub fn diff(&self, other: &Document, tolerance: Tolerance) -> Vec<Difference> {
        let (converted, scales) = (self.converted(other), &mut Scales::default());
        let other = converted.as_deref().unwrap_or(other);
        let (left, mut right) =
            (Listing::of(self, other, scales), Listing::of(other, self, scales));
        let mut differences = Vec::new();
        for (address, left) in left.items.into_iter().flatten() {
            let position = right.positions.get(&address);
            let right = position.and_then(|&at| right.items[at].take()).map(|(_, value)| value);
            if !right.as_ref().is_some_and(|right| tolerance.accepts(&left, right)) {
                differences.push(Difference { address, left: Some(left), right });
            }
        }
        let only_right = right.items.into_iter().flatten();
        differences.extend(only_right.map(|(address, value)| Difference {
            address,
            left: None,
            right: Some(value),
        }));
        differences
    }
}

/// Every value of a document under its address.
#[derive(Default)]
struct Listing {
    items: Vec<Option<(String, Value)>>,
    positions: HashMap<String, usize>,
}

fn commas<T: ToString>(parts: &[T]) -> String {
    parts.iter().map(T::to_string).collect::<Vec<_>>().join(",")
}

/// A row that does not have its layout.
fn unread(row: &Row<'_>) -> Value {
    Value::Text(free::normalised(&row.located.entry, 0))
}

/// The scales of each block and process in both documents, so that an address spells each one way.
type Scales = HashMap<String, SeenScales>;

impl Listing {
    /// A later value under the same address wins, as in a file.
    fn add(&mut self, address: String, value: Value) {
        let position = *self.positions.entry(address.clone()).or_insert(self.items.len());
        if position == self.items.len() {
            self.items.push(None);
        }
        self.items[position] = Some((address, value));
    }

    fn of(document: &Document, peer: &Document, scales: &mut Scales) -> Listing {
        let (mut listing, store) = (Listing::default(), &document.store);
        for (id, _) in
            store.sections.iter().filter(|(_, s)| matches!(s.kind, Kind::Block(_)) && !s.superseded)
        {
            listing.block(document, id, peer, scales);
        }
        for table in document.decay_tables().filter(|table| !table.is_replaced()) {
            let tag = table.tag().map(|tag| format!(":{}", tag.to_uppercase())).unwrap_or_default();
            let name = format!("{}{tag}:{}", table.keyword(), table.parent());
            let width = table
                .width()
                .map_or(Value::Text(table.placeholder().unwrap_or_default()), Value::Number);
            listing.add(name.clone(), width);
            let mut count = 0;
            for row in table.rows() {
                let Some(daughters) = row.key() else {
                    count += 1;
                    listing.add(format!("{name} (unread row {count})"), unread(&row));
                    continue;
                };
                let address = format!("{name}:{}", commas(&sorted(daughters)));
                if !listing.positions.contains_key(&address) {
                    let br = table.br(daughters).map(Value::Number).or_else(|| row.value());
                    listing.add(address, br.unwrap_or(Value::Text(String::new())));
                }
            }
        }
        for process in document.cross_sections().iter() {
            let codes = commas(&sorted(process.final_state()));
            let scales = scales.entry_ref(&codes).or_default();
            let energy = format::shortest(scales.first_like(process.energy()));
            let name = format!("XSECTION:{energy}:{codes} (beams {}", commas(&process.beams()));
            for row in process.rows() {
                let number = |(field, column): (usize, &Column)| {
                    let value = row.real(field)?;
                    Some(format::shortest(if column.ty == Type::Real {
                        scales.first_like(value)
                    } else {
                        value
                    }))
                };
                let order =
                    CROSS_SECTION.iter().take_while(|column| column.role != ColumnRole::Value);
                let order: Vec<_> = order.enumerate().filter_map(number).collect();
                let value = row.value().unwrap_or_else(|| unread(&row));
                listing.add(format!("{name}, order {})", order.join(" ")), value);
            }
        }
        // Canonical form turns loose lines into marked comments, and they stay what they are.
        for (id, section) in store.sections.iter() {
            for line in store.lines(id).map(|line| line.text).chain(store.trailer(id)) {
                let is_loose =
                    matches!(section.kind, Kind::Loose) && classify(line) != LineKind::Empty;
                if let Some(text) =
                    line.strip_prefix(UNREAD_MARK.as_bytes()).or(is_loose.then_some(line))
                    && !is_end_mark(text)
                {
                    let words =
                        chars::decode(text).split_whitespace().collect::<Vec<_>>().join(" ");
                    listing.add(format!("(unread line `{words}`)"), Value::Text("present".into()));
                }
            }
        }
        listing
    }

    fn block(&mut self, document: &Document, head: Id, peer: &Document, scales: &mut Scales) {
        let (store, block) = (&document.store, Block::new(document, head));
        let Some(header) = store.block_header(head) else { return };
        let peer_header = BlockHeader::parse(header.fields.line, peer.tables());
        let peer_family = peer_header.and_then(|header| peer.store.find_family(&header));
        let has_several =
            |store: &Store, family| store.catalog.has_several_scales(&store.sections, family);
        let is_by_scale = has_several(store, store.sections[head].family)
            || peer_family.is_some_and(|family| has_several(&peer.store, family));
        let name = chars::decode(&header.label).replace(' ', ":");
        let scales = scales.entry_ref(&name).or_default();
        let scale = block.scale().filter(|_| is_by_scale).map(|scale| scales.first_like(scale));
        let at = scale.map(|scale| format!("@{}", format::shortest(scale))).unwrap_or_default();
        match block.scale() {
            Some(scale) => self.add(format!("{name}:Q{at}"), Value::Number(scale)),
            None if block.rows().next().is_none() => {
                self.add(name.clone(), Value::Text("(empty)".into()))
            }
            None => {}
        }
        let shape = store.shape(head);
        let (mut counts, mut one_entry) = (HashMap::<String, usize>::new(), HashMap::new());
        for row in block.rows() {
            let entry = &row.located.entry;
            let key =
                row.key().filter(|key| !key.is_empty()).map(|key| format!(":{}", commas(key)));
            let mut address = format!("{name}{}{at}", key.unwrap_or_default());
            let scheme: Vec<_> = hashable_qualifiers(entry, shape.columns(), scales)
                .into_iter()
                .map(f64::from_bits)
                .collect();
            if scheme.iter().any(|&qualifier| qualifier != 0.0) {
                address += &format!(" (with {})", commas(&scheme));
            }
            // Rows without a key, and those of unknown blocks, may all be data.
            let mut is_overridden = |key: &[i32]| {
                let is_one = || free::is_one_in_each_copy(&store.find(head, key));
                store.sections[head].merged.is_some()
                    && *one_entry.entry(Key::from_slice(key)).or_insert_with(is_one)
            };
            if row.key().is_none_or(|key| matches!(shape, Shape::Free) && !is_overridden(key)) {
                let count = counts.entry_ref(&address).or_default();
                *count += 1;
                if *count > 1 || row.key().is_none() {
                    address += &format!(" (row {count})");
                }
            }
            let value = match (row.key(), shape) {
                (None, _) => Some(unread(&row)),
                // The look-up has covered all the repeats of this key.
                (_, Shape::Info | Shape::Members(_)) if self.positions.contains_key(&address) => {
                    continue;
                }
                (Some(key), Shape::Info | Shape::Members(_)) => block.get(key),
                _ => row.value(),
            };
            if matches!(shape, Shape::Free) && entry.words < entry.fields.len() {
                let words = entry.fields.text(entry.words..entry.fields.len());
                self.add(
                    format!("{address} (words)"),
                    Value::Text(chars::decode(words).into_owned()),
                );
            }
            value.into_iter().for_each(|value| self.add(address.clone(), value));
        }
    }
}
