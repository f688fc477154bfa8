//! Every value of a document under its address.

use hashbrown::{HashMap, HashSet};

use crate::blocks::block::Block;
use crate::schema::defs::{Column, ColumnRole, Type};
use crate::schema::key::{Key, sorted};
use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::sections::{Id, Kind};
use crate::store::{Store, free};
use crate::syntax::columns::{CROSS_SECTION, hashable_qualifiers};
use crate::syntax::entry::Entry;
use crate::syntax::header::{BlockHeader, DecayHeader};
use crate::syntax::line::{LineKind, UNREAD_MARK, classify, is_end_mark};
use crate::syntax::shape::Shape;
use crate::text::scale::SeenScales;
use crate::text::value::Value;
use crate::text::{chars, format};

#[derive(Default)]
pub struct Listing {
    pub items: Vec<Option<(String, Value)>>,
    pub positions: HashMap<String, usize>,
    /// The addresses of numbers that `fmt` or `merge` may drop. They count if both documents have them.
    pub optional: HashSet<String>,
    /// Whether an entry that the other document has under another key is listed under that one.
    takes_peers_keys: bool,
}

fn commas<T: ToString>(parts: &[T]) -> String {
    parts.iter().map(T::to_string).collect::<Vec<_>>().join(",")
}

/// A row that does not have its layout.
fn unread(row: &Row<'_>) -> Value {
    Value::Text(free::normalised(&row.located.entry, 0))
}

/// The scales of each block and process in both documents, so that an address spells each one way.
pub type Scales = HashMap<String, SeenScales>;

impl Listing {
    /// A later value under the same address wins, as in a file.
    fn add(&mut self, address: String, value: Value) {
        let position = *self.positions.entry(address.clone()).or_insert(self.items.len());
        if position == self.items.len() {
            self.items.push(None);
        }
        self.items[position] = Some((address, value));
    }

    pub fn of(
        document: &Document,
        peer: &Document,
        scales: &mut Scales,
        takes_peers_keys: bool,
    ) -> Listing {
        let (mut listing, store) =
            (Listing { takes_peers_keys, ..Listing::default() }, &document.store);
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
            if let Some(header) = DecayHeader::parse(store.header(table.id()).text) {
                listing.add_further_numbers(&name, &header.width, false);
            }
            let mut count = 0;
            for row in table.rows() {
                let Some(daughters) = row.key() else {
                    count += 1;
                    listing.add(format!("{name} (unread row {count})"), unread(&row));
                    continue;
                };
                let address = format!("{name}:{}", commas(&sorted(daughters)));
                if listing.add_further_numbers(&address, &row.located.entry, false) {
                    listing.optional.insert(format!("{address} (further numbers)"));
                }
                if !listing.positions.contains_key(&address) {
                    let br = table.br(daughters).map(Value::Number).or_else(|| row.value());
                    listing.add(address, br.unwrap_or(Value::Text(String::new())));
                }
            }
        }
        let mut results = Vec::new();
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
                let fields = &row.located.entry.fields;
                let program = chars::decode(fields.text(CROSS_SECTION.len()..fields.len()))
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" ");
                results.push((format!("{name}, order {}", order.join(" ")), program, value));
            }
        }
        // The last row of an order is its value, whichever program it is from. Those of other programs
        // go by their names.
        let last_programs: HashMap<_, _> =
            results.iter().map(|(order, program, _)| (order, program)).collect();
        let mut repeats = HashMap::<_, usize>::new();
        for (order, program, value) in &results {
            let by = if last_programs[order] == program {
                String::new()
            } else {
                format!(", by {program}")
            };
            let address = format!("{order}{by})");
            if let Some((_, overridden)) =
                listing.positions.get(&address).and_then(|&at| listing.items[at].clone())
            {
                let count = repeats.entry((order, program)).or_default();
                *count += 1;
                let earlier = format!("{order}{by}, overridden row {count})");
                listing.optional.insert(earlier.clone());
                listing.add(earlier, overridden);
            }
            listing.add(address, value.clone());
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

    /// The numbers after a row's one value: those right after it, or with `all` any among its words.
    /// Returns whether there are any.
    fn add_further_numbers(&mut self, address: &str, entry: &Entry<'_>, all: bool) -> bool {
        let rest = (entry.words..entry.fields.len()).map(|field| entry.fields.real(field));
        let numbers: Vec<_> = rest.take_while(|number| all || number.is_some()).flatten().collect();
        let has_any = !numbers.is_empty();
        if has_any {
            self.add(format!("{address} (further numbers)"), Value::Numbers(numbers));
        }
        has_any
    }

    fn block(&mut self, document: &Document, head: Id, peer: &Document, scales: &mut Scales) {
        let (store, block) = (&document.store, Block::new(document, head));
        let Some(header) = store.block_header(head) else { return };
        let peer_header = BlockHeader::parse(header.fields.line, peer.defs());
        let peer_block = peer_header.and_then(|header| peer.store.find_block_id(&header));
        let has_several =
            |store: &Store, block_id| store.catalog.has_several_scales(&store.sections, block_id);
        let is_by_scale = has_several(store, store.sections[head].block_id)
            || peer_block.is_some_and(|block_id| has_several(&peer.store, block_id));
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
        // Without `@`, a query takes the last scale, so the order of the scales has a meaning.
        let block_id = store.sections[head].block_id;
        if store.catalog.last(block_id) == Some(head)
            && has_several(store, block_id)
            && peer_block.is_some_and(|block_id| has_several(&peer.store, block_id))
        {
            self.add(
                format!("{name}:Q (the last scale)"),
                scale.map_or(Value::Text("none".into()), Value::Number),
            );
        }
        let peer_head = peer_block.filter(|_| self.takes_peers_keys).and_then(|block_id| {
            peer.store.head_at(block_id, block.scale()).or(peer.store.catalog.last(block_id))
        });
        let peers_key = |key: &[i32]| {
            store.def(head)?.shared_key(key)?;
            let theirs = peer.store.find(peer_head?, key).pop()?.entry.key?;
            (*theirs != *key && store.find_exactly(head, &theirs).is_empty()).then_some(theirs)
        };
        let shape = store.shape(head);
        let (mut counts, mut one_entry) = (HashMap::<String, usize>::new(), HashMap::new());
        for row in block.rows() {
            let entry = &row.located.entry;
            let key = row
                .key()
                .filter(|key| !key.is_empty())
                .map(|key| format!(":{}", commas(peers_key(key).as_deref().unwrap_or(key))));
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
                let is_one = || free::is_one_in_each_copy(store.find(head, key));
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
            if let (Shape::Members(declared), Some(key)) = (shape, &entry.key) {
                // Canonical form makes a comment of the words after a declared value.
                let is_private = declared.slot_of(key).is_none() && !declared.def.keyed_by_particle;
                self.add_further_numbers(&address, entry, is_private);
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
            if let Some(value) = value {
                self.add(address.clone(), value);
            }
        }
    }
}
