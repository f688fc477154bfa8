//! Rows with a declared layout, in which the value may come first or in the middle.

use smallvec::SmallVec;

use crate::schema::defs::{Column, ColumnRole, Type};
use crate::schema::key::Key;
use crate::syntax::entry::{Entry, Fault};
use crate::text::fields::Fields;
use crate::text::number;
use crate::text::placeholder;
use crate::text::scale::{SAME_SCALE, SeenScales, is_within};

const fn column(name: &'static str, role: ColumnRole, ty: Type) -> Column {
    Column { name, role, ty, digits: 1, any_order: false, unit: "", meaning: "", place: "" }
}

/// The row under an `XSECTION` header, up to the program's name and version.
pub const CROSS_SECTION: &[Column] = &[
    column("scheme", ColumnRole::Key, Type::Integer),
    column("QCD order", ColumnRole::Key, Type::Integer),
    column("EW order", ColumnRole::Key, Type::Integer),
    column("kappaF", ColumnRole::Qualifier, Type::Real),
    column("kappaR", ColumnRole::Qualifier, Type::Real),
    column("PDF", ColumnRole::Qualifier, Type::Integer),
    column("cross section", ColumnRole::Value, Type::Real),
];

pub fn parse<'a>(fields: Fields<'a>, layout: &[Column]) -> Entry<'a> {
    let entry = parse_columns(fields, layout);
    // With several values before a qualifier, a wrong count likely means that one is left out.
    if let Some(Fault::Count { field, .. }) = entry.fault
        && entry.value.len() > 1
        && entry.value.end < field
    {
        return Entry::unreadable(entry.fields, field);
    }
    // One number too many means another layout, in which the value may be any of them.
    let next = entry.fields.get(entry.words);
    if entry.key.is_some() && (number::is_number_fragment(next) || number::real(next).is_some()) {
        Entry::unreadable(entry.fields, entry.words)
    } else {
        entry
    }
}

pub fn parse_cross_section(fields: Fields<'_>) -> Entry<'_> {
    let entry = parse_columns(fields, CROSS_SECTION);
    let (fields, next) = (&entry.fields, CROSS_SECTION.len());
    // A lone number after the value is a version. Anything more is the 2017 draft's layout.
    let is_other_layout = fields.real(next).is_some()
        && (fields.integer(next - 1).is_some() || fields.real(next + 1).is_some());
    if entry.key.is_some() && is_other_layout {
        Entry::unreadable(entry.fields, next)
    } else {
        entry
    }
}

fn parse_columns<'a>(fields: Fields<'a>, layout: &[Column]) -> Entry<'a> {
    let (mut key, mut value, mut fault) = (Key::new(), 0..0, None);
    let (mut numeric, mut words) = (true, layout.len().min(fields.len()));
    for (at, column) in layout.iter().enumerate() {
        let is_number = match column.ty {
            Type::Integer => fields.whole(at).is_some(),
            _ => fields.real(at).is_some(),
        };
        match (column.role, fields.integer(at)) {
            (ColumnRole::Key, Some(part)) => key.push(part),
            (ColumnRole::Qualifier, _) if is_number || at >= fields.len() => {}
            (ColumnRole::Value, _) if at < fields.len() => {
                value = if value.is_empty() { at } else { value.start }..at + 1;
                numeric &= is_number;
                if !is_number && !placeholder::is_request(fields.get(at)) {
                    fault = fault.or(Some(Fault::NotANumber(at)));
                }
            }
            (ColumnRole::Counted, Some(stated)) => {
                let codes: Key = (at + 1..).map_while(|index| fields.integer(index)).collect();
                fault = fault.or(Fault::of_count(at, stated, codes.len()));
                words += codes.len();
                key.extend(codes);
            }
            _ => return Entry::unreadable(fields, at),
        }
    }
    let number = fields.real(value.start).filter(|_| numeric);
    Entry { fields, key: Some(key), value, number, words, fault }
}

/// A row's qualifiers, each with its type. One that the row leaves out is 0.
pub fn qualifiers<'a>(
    entry: &'a Entry<'_>,
    layout: &'a [Column],
) -> impl Iterator<Item = (Type, f64)> {
    let columns = layout.iter().enumerate().filter(|(_, c)| c.role == ColumnRole::Qualifier);
    columns.map(|(at, column)| (column.ty, entry.fields.real(at).unwrap_or_default()))
}

/// Whether two rows with one key are one entry. A real qualifier is a scale.
pub fn same_qualifiers(a: &Entry<'_>, b: &Entry<'_>, layout: &[Column]) -> bool {
    qualifiers(a, layout)
        .zip(qualifiers(b, layout))
        .all(|((ty, a), (_, b))| is_within(if ty == Type::Real { SAME_SCALE } else { 0.0 }, a, b))
}

/// The bits of a row's qualifiers, which are equal for those that are the same.
pub type Qualifiers = SmallVec<[u64; 4]>;

pub fn hashable_qualifiers(
    entry: &Entry<'_>,
    layout: &[Column],
    seen: &mut SeenScales,
) -> Qualifiers {
    let bits =
        |(ty, value)| if ty == Type::Real { seen.first_like(value) } else { value + 0.0 }.to_bits();
    qualifiers(entry, layout).map(bits).collect()
}
