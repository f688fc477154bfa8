//! Compares two documents by meaning: order, layout, spelling and comments do not count.

use hashbrown::HashMap;

use crate::document::Document;
use crate::store::catalog::same_scale;
use crate::store::sections::{Id, Kind};
use crate::syntax::columns::qualifiers;
use crate::syntax::entry::{Shape, sorted};
use crate::syntax::line::{LineKind, UNREAD_MARK, classify};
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
    /// paired by scale.
    pub fn diff(&self, other: &Document, tolerance: Tolerance) -> Vec<Difference> {
        let (left, mut right) = (Listing::of(self, other, false), Listing::of(other, self, true));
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

/// A row that does not have its layout, with its numbers in one spelling.
fn unread(row: &Row<'_>) -> Value {
    let fields = row.fields().into_iter().enumerate();
    let spelt = fields.map(|(at, field)| row.real(at).map_or(field.into_owned(), format::shortest));
    Value::Text(spelt.collect::<Vec<_>>().join(" "))
}

impl Listing {
    /// A later value under the same address wins, as in a file.
    fn add(&mut self, address: String, value: Value) {
        let position = *self.positions.entry(address.clone()).or_insert(self.items.len());
        if position == self.items.len() {
            self.items.push(None);
        }
        self.items[position] = Some((address, value));
    }

    /// `follows_peer` makes it spell a scale that both have as `peer` does.
    fn of(document: &Document, peer: &Document, follows_peer: bool) -> Listing {
        let (mut listing, store) = (Listing::default(), &document.store);
        for (id, _) in
            store.sections.iter().filter(|(_, s)| matches!(s.kind, Kind::Block(_)) && !s.superseded)
        {
            listing.block(document, id, peer, follows_peer);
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
            let (energy, codes) =
                (format::shortest(process.energy()), commas(&sorted(process.final_state())));
            let name = format!("XSECTION:{energy}:{codes} (beams {}", commas(&process.beams()));
            for row in process.rows() {
                let order: Vec<_> =
                    (0..6).filter_map(|field| row.real(field).map(format::shortest)).collect();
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
                {
                    let words =
                        chars::decode(text).split_whitespace().collect::<Vec<_>>().join(" ");
                    listing.add(format!("(unread line `{words}`)"), Value::Text("present".into()));
                }
            }
        }
        listing
    }

    fn block(&mut self, document: &Document, head: Id, peer: &Document, follows_peer: bool) {
        let (store, block) = (&document.store, Block::new(document, head));
        let Some(header) = store.block_header(head) else { return };
        let peer_family = peer.store.find_family(&header);
        let has_several = |document: &Document, family| {
            let mut members = document.store.catalog.members(&document.store.sections, family);
            let first = members.next().map(|id| document.store.sections[id].scale());
            members.any(|id| {
                first.is_some_and(|first| !same_scale(first, document.store.sections[id].scale()))
            })
        };
        let is_by_scale = has_several(document, store.sections[head].family)
            || peer_family.is_some_and(|family| has_several(peer, family));
        let peer_head = peer_family
            .filter(|_| follows_peer)
            .and_then(|family| peer.store.head_at(family, block.scale()));
        let scale = peer_head
            .map_or(block.scale(), |id| peer.store.sections[id].scale())
            .filter(|_| is_by_scale);
        let at = scale.map(|scale| format!("@{}", format::shortest(scale))).unwrap_or_default();
        let name = chars::decode(&header.label).replace(' ', ":");
        match block.scale() {
            Some(scale) => self.add(format!("{name}:Q{at}"), Value::Number(scale)),
            None if block.rows().next().is_none() => {
                self.add(name.clone(), Value::Text("(empty)".into()))
            }
            None => {}
        }
        let shape = store.shape(head);
        let mut counts = HashMap::<String, usize>::new();
        for row in block.rows() {
            let entry = &row.located.entry;
            let key =
                row.key().filter(|key| !key.is_empty()).map(|key| format!(":{}", commas(key)));
            let mut address = format!("{name}{}{at}", key.unwrap_or_default());
            let scheme: Vec<_> =
                qualifiers(entry, shape.columns()).into_iter().map(f64::from_bits).collect();
            if scheme.iter().any(|&qualifier| qualifier != 0.0) {
                address += &format!(" (with {})", commas(&scheme));
            }
            // Rows without a key, and those of unknown blocks, may all be data.
            if row.key().is_none() || matches!(shape, Shape::Free) {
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
