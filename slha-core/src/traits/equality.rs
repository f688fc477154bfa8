//! `==` on views, which may be of different documents.

use crate::blocks::block::Block;
use crate::decays::table::{Channel, DecayTable};
use crate::schema::key::sorted;
use crate::store::row::Row;
use crate::typed::array::Array;
use crate::typed::axes::Axes;
use crate::typed::element::Element;

/// The same ratio to the same daughters, in any order.
impl PartialEq for Channel<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.br() == other.br() && sorted(self.daughters()) == sorted(other.daughters())
    }
}

/// The same parent, width and channels, in any order.
impl PartialEq for DecayTable<'_> {
    fn eq(&self, other: &Self) -> bool {
        let channels = |table: &Self| {
            let mut all: Vec<_> =
                table.channels().map(|c| (sorted(c.daughters()), c.br())).collect();
            all.sort_by(|a, b| {
                a.0.cmp(&b.0).then(a.1.unwrap_or(0.0).total_cmp(&b.1.unwrap_or(0.0)))
            });
            all
        };
        let header = |table: &Self| (table.parent(), table.width(), table.placeholder());
        header(self) == header(other) && channels(self) == channels(other)
    }
}

/// The same fields, with numbers in any spelling. Comments do not count.
impl PartialEq for Row<'_> {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (self.fields(), other.fields());
        let is_same = |at: usize| {
            a[at] == b[at] || self.real(at).is_some_and(|real| other.real(at) == Some(real))
        };
        a.len() == b.len() && (0..a.len()).all(is_same)
    }
}

/// The same name and scale, and equal rows in the same order.
impl PartialEq for Block<'_> {
    fn eq(&self, other: &Self) -> bool {
        let header = |block: &Self| {
            (block.name().to_uppercase(), block.arguments().join(" ").to_uppercase(), block.scale())
        };
        header(self) == header(other) && self.rows().eq(other.rows())
    }
}

/// The same elements, with the same ones unset.
impl<A: Axes, T: Element> PartialEq for Array<'_, A, T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().map(|(_, value)| value).eq(other.iter().map(|(_, value)| value))
    }
}
