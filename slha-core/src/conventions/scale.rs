//! Which copy of a running block belongs to the spectrum. SPheno also writes some at the GUT scale.

use crate::conventions::numbers::{heads, mass};
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::listing::roughly;
use crate::text::scale::{NEAR_SCALE, is_within};

/// The scale of the SPA convention, in GeV, for a file that has nothing else to go by.
const USUAL_SCALE: f64 = 1e3;
/// A block this many times above the spectrum's scale and its masses is one of the GUT or the messengers.
const HIGH: f64 = 10.0;

#[derive(Clone, Copy)]
pub struct OwnScale {
    pub scale: f64,
    /// Whether a block gave it, and not just the masses.
    pub is_stated: bool,
    /// What the masses suggest.
    expected: f64,
}

/// FeynHiggs writes `Q= 0` and `Q= -999` for none.
pub fn scale_of(point: &Document, head: Id) -> Option<f64> {
    point.store.sections[head].scale().filter(|&scale| scale > 0.0 && scale.is_finite())
}

/// `at Q = 1140`, or `without a scale`.
pub fn spelt_scale(point: &Document, head: Id) -> String {
    scale_of(point, head)
        .map_or("without a scale".to_owned(), |scale| format!("at Q = {}", roughly(scale, 5)))
}

impl OwnScale {
    pub fn of(point: &Document) -> OwnScale {
        let conventions = &point.defs().conventions;
        let logarithms =
            conventions.scale_particles.iter().map(|&code| Some(mass(point, code)?.abs().ln()));
        let mean = logarithms
            .sum::<Option<f64>>()
            .map(|sum| (sum / conventions.scale_particles.len() as f64).exp());
        let expected = mean.filter(|&mean| mean > 0.0).unwrap_or(USUAL_SCALE);
        let near = OwnScale { scale: expected, is_stated: false, expected };
        let stated = conventions.scale_blocks.iter().find_map(|&block| {
            let mut copies = heads(point, block);
            copies.retain(|&head| scale_of(point, head).is_some());
            scale_of(point, near.nearest(point, &copies)?)
        });
        stated.map_or(near, |scale| OwnScale { scale, is_stated: true, expected })
    }

    /// The nearest of a block's copies. One without a scale gives way only to one at this scale.
    pub fn nearest(self, point: &Document, copies: &[Id]) -> Option<Id> {
        const WITHOUT_SCALE: f64 = 0.01;
        let distance = |head: Id| {
            scale_of(point, head).map_or(WITHOUT_SCALE, |scale| (scale / self.scale).ln().abs())
        };
        copies.iter().rev().copied().min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }

    /// Whether a copy is known to be at another scale than this.
    pub fn is_missed_by(self, point: &Document, head: Id) -> bool {
        self.is_stated
            && scale_of(point, head).is_some_and(|scale| !is_within(NEAR_SCALE, scale, self.scale))
    }

    /// The nearest copy, unless even that is at a high scale.
    pub fn pick(self, point: &Document, copies: &[Id]) -> Option<Id> {
        let is_high = |head| {
            scale_of(point, head).is_some_and(|scale| scale > HIGH * self.scale.max(self.expected))
        };
        self.nearest(point, copies).filter(|&head| !(self.is_stated && is_high(head)))
    }
}
