//! Finds the value that a spectrum has for one row of a card.

use crate::conventions::numbers::{Numbers, beside, spelt_address};
use crate::conventions::scale::{OwnScale, scale_of};
use crate::schema::conventions::Address;
use crate::schema::defs::Twin;
use crate::schema::key::Key;
use crate::store::block_id::BlockId;
use crate::store::body::{Draft, Line};
use crate::store::document::Document;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::syntax::{columns, members};
use crate::text::placeholder::ValueGuess;
use crate::text::scale::NEAR_SCALE;
use crate::typed::members::Members;

pub struct Found {
    pub value: Draft,
    /// What the user should know of it.
    pub caveat: Option<String>,
}

/// One block of a card, and the spectrum's copy of it.
pub struct Lookup<'a> {
    card: &'a Document,
    head: Id,
    pub spectrum: &'a Document,
    pub own_scale: OwnScale,
    pub source: Option<Id>,
    /// Whether that copy was picked among several.
    pub had_choice: bool,
}

impl<'a> Lookup<'a> {
    pub fn new(
        card: &'a Document,
        head: Id,
        spectrum: &'a Document,
        own_scale: OwnScale,
    ) -> Lookup<'a> {
        let mut lookup =
            Lookup { card, head, spectrum, own_scale, source: None, had_choice: false };
        let Some(block_id) =
            card.store.block_header(head).and_then(|header| spectrum.store.find_block_id(&header))
        else {
            return lookup;
        };
        let store = &spectrum.store;
        let at_cards_scale = scale_of(card, head)
            .and_then(|scale| store.catalog.nearest(&store.sections, block_id, scale, NEAR_SCALE));
        // A card that has a block at several scales means those scales.
        let is_only = !card
            .store
            .catalog
            .has_several_scales(&card.store.sections, card.store.sections[head].block_id);
        lookup.source = at_cards_scale.or_else(|| is_only.then(|| lookup.own_copy(block_id))?);
        lookup.had_choice =
            at_cards_scale.is_none() && store.catalog.has_several_scales(&store.sections, block_id);
        lookup
    }

    /// The scale of an undeclared block may be that of its own particles, however high.
    fn own_copy(&self, block_id: BlockId) -> Option<Id> {
        let store = &self.spectrum.store;
        let copies = store.catalog.heads(&store.sections, block_id);
        match store.def(*copies.first()?) {
            Some(_) => self.own_scale.pick(self.spectrum, &copies),
            None => self.own_scale.nearest(self.spectrum, &copies),
        }
    }

    pub fn find(&self, row: &Located<'_>) -> Option<Found> {
        let key = row.entry.key.as_deref()?;
        // A row without a number, such as NaN, is no reason to look elsewhere.
        if let Some((given, caveat)) =
            self.source.and_then(|source| self.counterpart(source, row, key))
        {
            return self.value_of(&given, row).map(|value| Found { value, caveat });
        }
        let implied =
            self.implied(key).map(|value| Found { value: Draft::real(value), caveat: None });
        implied.or_else(|| self.spelt_otherwise(row, key))
    }

    /// The spectrum's row for one of the card's, and a caveat if it is the last of several.
    fn counterpart(
        &self,
        source: Id,
        row: &Located<'_>,
        key: &[i32],
    ) -> Option<(Located<'a>, Option<String>)> {
        let store = &self.spectrum.store;
        let shape = store.shape(source);
        if let Shape::Members(block) = shape
            && block.def.named_by_comment
        {
            let mut rows =
                self.spectrum.rows_of_slot(source, block, members::slot_of(&row.entry, block)?);
            return Some((rows.pop()?, None));
        }
        let is_alike = |other: &Located<'_>| {
            columns::same_qualifiers(&other.entry, &row.entry, shape.columns())
                && word_key(other) == word_key(row)
        };
        let mut given: Vec<_> = store.find(source, key).into_iter().filter(is_alike).collect();
        if given.len() < 2 {
            return Some((given.pop()?, None));
        }
        // A key that both files repeat equally often stands for as many quantities.
        let in_card: Vec<_> =
            self.card.store.find(self.head, key).into_iter().filter(is_alike).collect();
        match in_card.iter().position(|other| other.place() == row.place()) {
            Some(at) if in_card.len() == given.len() => Some((given.swap_remove(at), None)),
            _ => Some((
                given.pop()?,
                store.repeated_key_warning(source, key).map(|warning| warning.message),
            )),
        }
    }

    /// Text is taken only where the card has text.
    fn value_of(&self, given: &Located<'_>, row: &Located<'_>) -> Option<Draft> {
        let is_usable = match (given.entry.number, self.card.store.shape(self.head)) {
            (_, Shape::Info) => !given.entry.value.is_empty(),
            (Some(_), _) => given
                .entry
                .value
                .clone()
                .all(|field| given.entry.fields.real(field).is_some_and(f64::is_finite)),
            (None, Shape::Free) => {
                row.entry.number.is_none() && given.entry.guess() == Some(ValueGuess::Words)
            }
            (None, _) => false,
        };
        is_usable.then(|| value_draft(self.card, given))
    }

    /// What a matrix says by leaving an element out.
    fn implied(&self, key: &[i32]) -> Option<f64> {
        let (spectrum, Shape::Members(block)) = (self.spectrum, self.card.store.shape(self.head))
        else {
            return None;
        };
        let slot = block.slot_of(&Key::from_slice(key))?;
        if let Twin::Real(real) = block.def.twin {
            let real_head = self.source.and_then(|source| beside(spectrum, source, real));
            let real_head = real_head.or_else(|| self.own_copy(BlockId::declared(real)))?;
            return Members::of_head(spectrum, real, Some(real_head))
                .complex(slot, false)
                .map(|value| value.im)
                .or_else(|| implied_in(spectrum, real_head, slot, key).map(|_| 0.0));
        }
        implied_in(spectrum, self.source?, slot, key)
    }

    /// The same quantity under another name, or one that stands in for it.
    fn spelt_otherwise(&self, row: &Located<'_>, key: &[i32]) -> Option<Found> {
        let (defs, conventions) = (self.card.defs(), &self.card.defs().conventions);
        let block = self.card.store.sections[self.head].declared();
        let is_wanted = |address: Address| Some(address.block) == block && address.key == key;
        let in_block = |head: Option<Id>, key: &[i32]| {
            self.value_of(&self.spectrum.store.find(head?, key).pop()?, row)
        };
        let at = |block: usize, key: &[i32]| in_block(self.own_copy(BlockId::declared(block)), key);

        let renamed = conventions.other_names.iter().find_map(|name| {
            if is_wanted(name.entry) {
                return in_block(self.spectrum.last_labelled(name.header), name.key);
            }
            (self.card.last_labelled(name.header) == Some(self.head) && name.key == key)
                .then(|| at(name.entry.block, name.entry.key))?
        });
        let pole_mass = || {
            defs.particles.iter().find_map(|particle| {
                let ((inputs, slot), masses) = particle.mass_input.zip(defs.masses)?;
                let input_key = &defs.block_index(inputs).slots[slot].key[..];
                match block? {
                    block if block == masses && key == [particle.code] => at(inputs, input_key),
                    block if block == inputs && key == input_key => at(masses, &[particle.code]),
                    _ => None,
                }
            })
        };
        renamed.or_else(pole_mass).map(|value| Found { value, caveat: None }).or_else(|| {
            let stand_in =
                conventions.stand_ins.iter().find(|stand_in| is_wanted(stand_in.entry))?;
            let from = spelt_address(self.card, stand_in.from);
            let caveat = (!stand_in.caveat.is_empty())
                .then(|| format!("it is taken from {from}, which is {}", stand_in.caveat));
            Some(Found { value: at(stand_in.from.block, stand_in.from.key)?, caveat })
        })
    }
}

/// The word that a row has in the place of an index, as in `montecarlo T`.
fn word_key(row: &Located<'_>) -> Option<Vec<u8>> {
    let has_no_index = row.entry.key.as_deref().is_some_and(<[i32]>::is_empty);
    let first = Some(&row.entry.fields).filter(|fields| has_no_index && fields.len() > 1)?;
    first.real(0).is_none().then(|| first.get(0).to_ascii_lowercase())
}

/// Programs leave out diagonal elements that they do not compute, so those are not taken for 0.
fn implied_in(spectrum: &Document, head: Id, slot: usize, key: &[i32]) -> Option<f64> {
    const UNIT_TOLERANCE: f64 = 0.01;
    let matrix = Numbers::at(spectrum, head)?;
    if matrix.index.slots[slot].member.unitary {
        let of_row = matrix.entries().filter(|(other, _)| other.first() == key.first());
        let sum: f64 = of_row.map(|(_, value)| value.norm_sqr()).sum();
        return ((sum - 1.0).abs() < UNIT_TOLERANCE).then_some(0.0);
    }
    let block =
        spectrum.store.sections[head].declared().filter(|_| !matches!(key, [a, b] if a == b))?;
    Members::of_head(spectrum, block, Some(head)).completed(slot)
}

/// A row's value as it is spelt, in the card's encoding.
pub fn value_draft(card: &Document, row: &Located<'_>) -> Draft {
    let unrounded = row.line.unrounded.checked_shr(row.entry.value.start as u32).unwrap_or(0);
    card.adopt(Line { text: row.entry.value_text(), unrounded, ..row.line })
}
