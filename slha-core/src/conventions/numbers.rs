//! A declared block at one scale, as complex numbers by key.

use num_complex::Complex64;

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::block_index::{BlockIndex, pack};
use crate::schema::conventions::{Address, OtherName, Switch};
use crate::schema::defs::Twin;
use crate::schema::slot;
use crate::store::block_id::BlockId;
use crate::store::body::Line;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::store::twins::OtherHalf;
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::scale::NEAR_SCALE;

#[derive(Clone, Copy)]
pub struct Numbers<'a> {
    point: &'a Document,
    pub index: &'static BlockIndex,
    pub head: Id,
    /// The head with its imaginary parts.
    pub twin: Option<Id>,
    real: &'a [f64],
    imaginary: &'a [f64],
}

impl<'a> Numbers<'a> {
    pub fn at(point: &'a Document, head: Id) -> Option<Numbers<'a>> {
        let Shape::Members(index) = point.store.shape(head) else { return None };
        let twin = match index.def.twin {
            Twin::Imaginary(twin) => beside(point, head, twin),
            Twin::Real(_) | Twin::None => None,
        };
        let imaginary = twin.map_or(&[][..], |twin| point.values_of(twin));
        Some(Numbers { point, index, head, twin, real: point.values_of(head), imaginary })
    }

    /// The block at its last scale.
    pub fn of(point: &'a Document, block: usize) -> Option<Numbers<'a>> {
        Numbers::at(point, point.last_of(block)?)
    }

    /// Another block at this one's scale.
    pub fn beside(&self, block: usize) -> Option<Numbers<'a>> {
        Numbers::at(self.point, beside(self.point, self.head, block)?)
    }

    pub fn header(&self) -> &'static str {
        self.index.def.header
    }

    /// None if both parts are absent, or one is not finite.
    pub fn get(&self, key: &[i32]) -> Option<Complex64> {
        self.in_slot(self.index.plain_slot(pack(key)?)?.slot as usize)
    }

    fn in_slot(&self, at: usize) -> Option<Complex64> {
        let [re, im] = [self.real, self.imaginary].map(|part| slot::get(*part.get(at)?));
        re.or(im)?;
        Some(Complex64::new(re.unwrap_or(0.0), im.unwrap_or(0.0))).filter(|value| value.is_finite())
    }

    /// An element of a matrix, with indices from 0. What is not listed is 0.
    pub fn element(&self, row: usize, column: usize) -> Complex64 {
        self.get(&[row as i32 + 1, column as i32 + 1]).unwrap_or_default()
    }

    /// The entries that have a number, without the scale.
    pub fn entries(&self) -> impl Iterator<Item = (&'static [i32], Complex64)> + use<'a> {
        let numbers = *self;
        let slots = self.index.slots.iter().enumerate();
        let slots = slots.filter(move |&(at, _)| Some(at) != numbers.index.scale_slot);
        slots.filter_map(move |(at, slot)| Some((&slot.key[..], numbers.in_slot(at)?)))
    }

    pub fn is_empty(&self) -> bool {
        self.heads().all(|head| !has_rows(self.point, head))
    }

    fn heads(&self) -> impl Iterator<Item = Id> + use<> {
        [self.head].into_iter().chain(self.twin)
    }

    /// Fails unless [`Numbers::entries`] has all that the block says, so that it can be replaced.
    pub fn require_whole(&self) -> Result<()> {
        let (point, store) = (self.point, &self.point.store);
        if let (Twin::Imaginary(twin), None) = (self.index.def.twin, self.twin)
            && let Some(other) = point.last_of(twin)
            && store.sections[self.head]
                .declared()
                .is_some_and(|block| beside(point, other, block).is_none())
        {
            let message =
                format!("these imaginary parts are at another scale than {}", self.header());
            return Err(refusal(point, other, message));
        }
        for head in self.heads() {
            if decoded_rows(point, head).is_some() {
                continue;
            }
            for row in store.merged_rows(head) {
                let is_declared =
                    row.entry.key.as_ref().is_some_and(|key| self.index.slot_of(key).is_some());
                let cause = match row.entry.number {
                    _ if !is_declared => "is no element of the Accord's matrix",
                    Some(value) if value.is_finite() => continue,
                    _ => "has no finite number",
                };
                let text = chars::quoted(row.entry.fields.text(0..row.entry.fields.len()));
                let message = format!("the row {text} of {} {cause}", self.header());
                return Err(refusal_on(point, row.line.source_line(), message));
            }
        }
        Ok(())
    }

    pub fn refusal(&self, message: String) -> Error {
        refusal(self.point, self.head, message)
    }
}

/// The head of `block` that goes with `head`: at its scale, or the only one of each if one of the two
/// has no scale.
pub fn beside(point: &Document, head: Id, block: usize) -> Option<Id> {
    let store = &point.store;
    let last = point.last_of(block)?;
    let is_only = |id: Id| store.sections[id].earlier.is_none();
    if is_only(head)
        && is_only(last)
        && store.sections[head].scale() == store.sections[last].scale()
    {
        return Some(last);
    }
    match store.other_half(head, block) {
        OtherHalf::At(id) => Some(id),
        OtherHalf::Absent => None,
        OtherHalf::Elsewhere => store.catalog.nearest(
            &store.sections,
            BlockId::declared(block),
            store.sections[head].scale()?,
            NEAR_SCALE,
        ),
    }
}

/// The copies of a declared block, one for each scale.
pub fn heads(point: &Document, block: usize) -> Vec<Id> {
    point.store.catalog.heads(&point.store.sections, BlockId::declared(block))
}

fn row_lines(point: &Document, head: Id) -> impl Iterator<Item = ()> {
    let is_row = |line: Line<'_>| {
        line.text.trim_ascii_start().first().is_some_and(u8::is_ascii_digit)
            || classify(line.text) == LineKind::Row
    };
    let of_section = move |id| {
        let body = point.store.sections[id].body.get();
        let unedited = body.is_none().then(|| point.store.lines(id).skip(1).map(is_row));
        // A new row is known without its text, which would have to spell its number.
        let edited = body.into_iter().flat_map(move |body| {
            (1..body.end())
                .map(move |at| body.laid_out(at).is_some() || body.line(at).is_some_and(is_row))
        });
        unedited.into_iter().flatten().chain(edited)
    };
    point.store.occurrences(head).into_iter().flat_map(of_section).filter(|&found| found).map(drop)
}

pub fn row_count(point: &Document, head: Id) -> usize {
    row_lines(point, head).count()
}

/// The key and number of each row, if the array has a finite one for every row. Counting the rows
/// spares nearly every block a second parse.
pub fn decoded_rows(
    point: &Document,
    head: Id,
) -> Option<impl Iterator<Item = (&'static [i32], f64)>> {
    let Shape::Members(index) = point.store.shape(head) else { return None };
    let slots = index.slots.iter().zip(point.values_of(head)).enumerate();
    let rows = slots
        .filter(|&(at, (_, value))| value.is_finite() && Some(at) != index.scale_slot)
        .map(|(_, (slot, &value))| (&slot.key[..], value));
    (index.mirrors.is_empty() && rows.clone().count() == row_count(point, head)).then_some(rows)
}

pub fn has_rows(point: &Document, head: Id) -> bool {
    row_lines(point, head).next().is_some()
}

/// Whether the document has a declared block, with a row in it.
pub fn has_block(point: &Document, block: usize) -> bool {
    point.last_of(block).is_some_and(|head| has_rows(point, head))
}

/// An entry at its block's last scale.
pub fn value(point: &Document, address: Address) -> Option<f64> {
    Some(Numbers::of(point, address.block)?.get(address.key)?.re)
}

/// The head that has an entry under its other name, and the value there.
pub fn other_value(point: &Document, name: &OtherName) -> Option<(Id, f64)> {
    let head = point.last_labelled(name.header)?;
    Some((head, point.store.find(head, name.key).pop()?.entry.number?))
}

pub fn mass(point: &Document, code: i32) -> Option<f64> {
    Some(Numbers::of(point, point.defs().masses?)?.get(&[code])?.re)
}

/// The blocks that a switch promises and the document lacks.
pub fn missing_for(point: &Document, switch: &Switch) -> Vec<&'static str> {
    let is_on =
        value(point, switch.entry).is_some_and(|value| switch.values.contains(&(value as i32)));
    let missing = switch.needs.iter().filter(|&&block| is_on && !has_block(point, block));
    missing.map(|&block| point.defs().blocks[block].header).collect()
}

/// As a query spells it: `YU:3,3`.
pub fn spelt(header: &str, key: &[i32]) -> String {
    let key: Vec<_> = key.iter().map(i32::to_string).collect();
    if key.is_empty() { header.to_owned() } else { format!("{header}:{}", key.join(",")) }
}

pub fn spelt_address(point: &Document, address: Address) -> String {
    spelt(point.defs().blocks[address.block].header, address.key)
}

/// That a spectrum cannot be converted, because of this section.
pub fn refusal(point: &Document, section: Id, message: String) -> Error {
    refusal_on(point, point.store.header(section).source_line(), message)
}

pub fn refusal_on(point: &Document, line: Option<usize>, message: String) -> Error {
    let error = Error::new(ErrorKind::CannotConvert, message).in_file(point.path());
    error.on_line(line.filter(|&line| line > 0))
}
