//! Checks on blocks: the generator's messages, NaN, and unitarity.

use num_complex::Complex64;

use crate::blocks::block::Block;
use crate::check::checker::Checker;
use crate::check::finding::{NAN, NOT_UNITARY, PROGRAM_ERROR, PROGRAM_WARNING};
use crate::schema::defs::{Message, Twin};
use crate::store::row::Row;
use crate::store::twins::OtherHalf;
use crate::text::value::Value;

/// Cards are typed with three digits, and SLHA1 drops the small phases of a CKM matrix.
const UNITARITY_TOLERANCE: f64 = 1e-2;
/// Comparing all pairs of rows is cubic, and no model has more states of one kind.
const LARGEST_MATRIX: i32 = 64;

#[inline]
fn non_finite(row: &Row<'_>) -> Option<f64> {
    let numbers = match row.value()? {
        Value::Number(number) => vec![number],
        Value::Numbers(numbers) => numbers,
        _ => return None,
    };
    numbers.into_iter().find(|number| !number.is_finite())
}

impl Checker<'_> {
    #[inline]
    pub(super) fn blocks(&mut self) {
        let point = self.point;
        for block in point.blocks() {
            if let Some(scale) = block.scale().filter(|scale| !scale.is_finite()) {
                self.report(NAN, block.line(), format!("the scale of {} is {scale}", block.name()));
            }
            // Among results and labels, NaN is how a program says that something does not apply.
            let is_remark = || {
                !block.is_declared()
                    && point.store.numbers(block.id()).is_none_or(|numbers| numbers.has_labels)
            };
            self.finite(&mut block.rows(), &block.name(), &is_remark);
            if block.is_declared() {
                self.messages(block);
                self.unitarity(block);
            }
        }
        let rows = &mut point.cross_sections().iter().flat_map(|process| process.rows());
        self.finite(rows, "XSECTION", &|| false);
    }

    #[inline]
    fn finite(
        &mut self,
        rows: &mut dyn Iterator<Item = Row<'_>>,
        section: &str,
        is_remark: &dyn Fn() -> bool,
    ) {
        let (numbers, lines): (Vec<_>, Vec<_>) =
            rows.filter_map(|row| Some((non_finite(&row)?, row.line()))).unzip();
        if let Some(number) = numbers.first() {
            self.report_all(
                NAN.harmless_if(is_remark()),
                &lines,
                format!("a value in {section} is {number}"),
            );
        }
    }

    #[inline]
    fn messages(&mut self, block: Block<'_>) -> Option<()> {
        let def = self.point.store.def(block.id())?;
        for member in def.members {
            let (rule, what) = match member.message {
                Message::None => continue,
                Message::Warning => (PROGRAM_WARNING, "warns"),
                Message::Error => (PROGRAM_ERROR, "rejects the point"),
            };
            let key = [member.text_key()?];
            for row in block.rows().filter(|row| row.key() == Some(&key)) {
                let message = row.value().map(|text| text.to_string()).unwrap_or_default();
                self.report(
                    rule,
                    row.line(),
                    format!("the program in {} {what}: {message}", def.header),
                );
            }
        }
        Some(())
    }

    /// Takes the matrix at the size that the file gives it, since extended models reuse the names.
    #[inline]
    fn unitarity(&mut self, block: Block<'_>) -> Option<()> {
        let declared =
            self.point.declared_block(&block.name()).filter(|declared| declared.is_unitary())?;
        let store = &self.point.store;
        let imaginary = match store.def(block.id())?.twin {
            Twin::Imaginary(twin) => match store.other_half(block.id(), twin) {
                OtherHalf::At(head) => Some(Block::new(self.point, head)),
                OtherHalf::Absent => None,
                OtherHalf::Elsewhere => return None,
            },
            _ => None,
        };
        let mut rows = Vec::<Vec<Complex64>>::new();
        for (part, is_real) in
            [(block, true)].into_iter().chain(imaginary.map(|twin| (twin, false)))
        {
            for row in part.rows() {
                let &[i @ 1..=LARGEST_MATRIX, j @ 1..=LARGEST_MATRIX] = row.key()? else {
                    return None;
                };
                let (i, j) = (i as usize, j as usize);
                rows.resize(rows.len().max(i), Vec::new());
                let elements = &mut rows[i - 1];
                elements.resize(elements.len().max(j), Complex64::ZERO);
                let (element, value) = (&mut elements[j - 1], row.value()?.as_number()?);
                *(if is_real { &mut element.re } else { &mut element.im }) =
                    Some(value).filter(|v| v.is_finite())?;
            }
        }
        let is_zero = |row: &[Complex64]| row.iter().all(|&element| element == Complex64::ZERO);
        let listed = || (1..).zip(&rows).filter(|(_, row)| !is_zero(row));
        let pairs = listed().flat_map(|first| {
            listed().filter(move |second| second.0 >= first.0).map(move |second| (first, second))
        });
        let deviations = pairs.map(|((i, first), (k, second))| {
            let product: Complex64 = first.iter().zip(second).map(|(a, b)| a * b.conj()).sum();
            ((product - f64::from(i == k)).norm(), i, k, product.norm())
        });
        let worst = deviations.max_by(|a, b| a.0.total_cmp(&b.0));
        let worst = worst.filter(|worst| worst.0 > UNITARITY_TOLERANCE);
        let fault = match worst {
            Some((_, i, k, size)) if i == k => {
                format!("the squares in row {i} sum to {size:.4}, not 1")
            }
            Some((_, i, k, size)) => {
                format!("the product of rows {i} and {k} has the size {size:.4}, not 0")
            }
            None => {
                let row = 1 + rows.iter().position(|row| !row.is_empty() && is_zero(row))?;
                format!("row {row} is all 0, as for a state that a simplified model leaves out")
            }
        };
        let message = format!("{} is not unitary: {fault}", declared.name());
        self.report(NOT_UNITARY.harmless_if(worst.is_none()), block.line(), message);
        Some(())
    }
}
