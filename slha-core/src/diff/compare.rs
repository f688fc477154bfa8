//! The differences between two listings, within a tolerance.

use crate::diff::listing::{Listing, Scales};
use crate::store::document::Document;
use crate::store::storage::{Schema, Storage};
use crate::text::value::Value;

/// How far two numbers may differ and still count as equal. Being within either bound is enough.
/// By default they must be the same; NaN equals NaN.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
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
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MASS\n 25 125\n")?;
    /// let other = slha::Slha::parse("Block mass # the same, but for one digit\n 25 1.251e2\n")?;
    /// assert_eq!(point.diff(&other, slha::Tolerance::new())[0].address, "MASS:25");
    /// assert!(point.diff(&other, slha::Tolerance::new().relative(1e-2)).is_empty());
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn diff(&self, other: &Document, tolerance: Tolerance) -> Vec<Difference> {
        let (converted, scales) = (self.converted(other), &mut Scales::default());
        let other = converted.as_deref().unwrap_or(other);
        let (left, mut right) =
            (Listing::of(self, other, scales, false), Listing::of(other, self, scales, true));
        let (mut differences, mut optional) = (Vec::new(), left.optional);
        optional.extend(right.optional);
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
        differences.retain(|found| {
            found.left.is_some() && found.right.is_some() || !optional.contains(&found.address)
        });
        differences
    }
}

/// Equal in meaning: [`diff`](Document::diff) finds nothing. Comments, spacing and order do not count.
impl PartialEq for Document {
    fn eq(&self, other: &Document) -> bool {
        self.diff(other, Tolerance::new()).is_empty()
    }
}

/// As for a [`Document`]. It lets a schema's type derive `PartialEq`.
impl<S: Schema> PartialEq for Storage<S> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}
