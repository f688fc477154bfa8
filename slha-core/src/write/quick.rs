//! Shortcuts for plain lines of the source. They write exactly what `layout` would.

use crate::schema::block_index::pack;
use crate::schema::defs::{ColumnRole, Type};
use crate::store::body::Line;
use crate::syntax::plain::{self, Codes, Header};
use crate::syntax::shape::Shape;
use crate::syntax::widths::{CODE, INDEX, INTEGER, REAL, push_integer, push_number, push_right};
use crate::text::cursor::Cursor;
use crate::text::format;
use crate::text::spelling::KEPT_CHARACTERS;
use crate::write::layout::push_plain;

/// Writes a line with its ending, or nothing. `from_line` is the source from its start on.
pub fn line(out: &mut Vec<u8>, shape: Shape, line: Line<'_>, from_line: &[u8]) -> bool {
    let start = out.len();
    let written = Cursor::new(from_line).and_then(|mut cursor| {
        let cursor = &mut cursor;
        match shape {
            _ if cursor.is_at_end() => None,
            _ if line.index == 0 => header(out, cursor),
            Shape::Channel => channel(out, cursor),
            Shape::Free | Shape::Members(_) => entry(out, cursor, shape),
            Shape::Columns(_) | Shape::CrossSection => columns(out, cursor, shape),
            Shape::Info => None,
        }?;
        comment(out, line.text.get(cursor.column()..)?, shape)
    });
    match written {
        Some(()) => out.push(b'\n'),
        None => out.truncate(start),
    }
    written.is_some()
}

/// Only cross sections go without a comment; for other lines `layout` makes one up.
#[inline(always)]
fn comment(out: &mut Vec<u8>, rest: &[u8], shape: Shape) -> Option<()> {
    if rest.is_empty() {
        return matches!(shape, Shape::CrossSection).then_some(());
    }
    out.extend_from_slice(b"   ");
    let start = out.len();
    push_plain(out, rest);
    (rest[0] == b'#' && out.len() > start + 1).then_some(())
}

/// Declines a long number, whose spelling may depend on the source's.
#[inline(always)]
fn real(out: &mut Vec<u8>, gap: usize, value: f64) -> Option<()> {
    let digits = format::exact(value);
    (digits.len() <= KEPT_CHARACTERS).then(|| push_number(out, gap, REAL, &digits))
}

fn header(out: &mut Vec<u8>, cursor: &mut Cursor<'_>) -> Option<()> {
    match plain::header(cursor)? {
        Header::Block { name, scale, .. } => {
            out.extend_from_slice(b"BLOCK ");
            out.extend_from_slice(name);
            if let Some(scale) = scale {
                out.extend_from_slice(b" Q=");
                real(out, 0, scale)?;
            }
        }
        Header::Decay { parent, width } => {
            out.extend_from_slice(b"DECAY");
            push_integer(out, 1, CODE, parent);
            real(out, 3, width)?;
        }
        Header::Process { energy, beams, final_state } => {
            out.extend_from_slice(b"XSECTION");
            real(out, 1, energy)?;
            let codes = final_state.as_slice();
            beams
                .iter()
                .chain(&[codes.len() as i32])
                .chain(codes)
                .for_each(|&code| push_integer(out, 1, 0, code));
        }
    }
    Some(())
}

fn channel(out: &mut Vec<u8>, cursor: &mut Cursor<'_>) -> Option<()> {
    let mut daughters = Codes::default();
    real(out, 3, plain::channel(cursor, &mut daughters)?)?;
    push_integer(out, 3, INDEX, daughters.as_slice().len() as i32);
    out.extend_from_slice(b"  ");
    daughters.as_slice().iter().for_each(|&code| push_integer(out, 1, CODE, code));
    Some(())
}

/// One or two keys, and a real with an exponent, which is written alike whatever its declared type.
fn entry(out: &mut Vec<u8>, cursor: &mut Cursor<'_>, shape: Shape) -> Option<()> {
    let (first, second) =
        (cursor.spelt(Cursor::small_integer)?, cursor.spelt(Cursor::small_integer));
    let value = cursor.accord_real()?;
    let key = &[first.1, second.map_or(0, |second| second.1)][..1 + usize::from(second.is_some())];
    let mut width = if second.is_some() { INDEX } else { INTEGER };
    if let Shape::Members(block) = shape {
        let is_integer = block.plain_slot(pack(key)?).is_some_and(|slot| slot.is_integer);
        if block.plain_key_length != Some(key.len()) || is_integer {
            return None;
        }
        if block.def.keyed_by_particle && second.is_none() {
            width = CODE;
        }
    }
    [first].into_iter().chain(second).for_each(|(spelt, _)| push_right(out, 1, width, spelt));
    real(out, 3, value)?;
    Some(())
}

fn columns(out: &mut Vec<u8>, cursor: &mut Cursor<'_>, shape: Shape) -> Option<()> {
    for column in shape.columns() {
        match (column.role, column.ty) {
            (ColumnRole::Counted, _) => return None,
            (ColumnRole::Value, Type::Real) => real(out, 3, cursor.real()?)?,
            (ColumnRole::Key, _) | (ColumnRole::Qualifier, Type::Real) => {
                push_right(out, 1, INTEGER, cursor.spelt(Cursor::small_integer)?.0);
            }
            _ => push_integer(out, 1, INTEGER, cursor.small_integer()?),
        }
    }
    if matches!(shape, Shape::CrossSection)
        && !cursor.is_at_end()
        && plain::is_program_or_end(cursor)
    {
        let (program, _) = cursor.spelt(|cursor| cursor.word().map(|_| cursor.word()))?;
        out.extend_from_slice(b"   ");
        push_plain(out, program);
    }
    Some(())
}
