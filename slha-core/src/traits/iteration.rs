//! `for item in view`, with or without a `&`.

use crate::blocks::block::Block;
use crate::cross_sections::lookup::CrossSections;
use crate::cross_sections::process::{CrossSection, Process};
use crate::decays::table::{Channel, DecayTable};
use crate::decays::tables::Decays;
use crate::store::row::Row;
use crate::typed::array::Array;
use crate::typed::axes::Axes;
use crate::typed::element::Element;
use crate::typed::rows::Rows;

macro_rules! iterate {
    ([$($generics:tt)*] $view:ty, $method:ident -> $item:ty) => {
        iterate!(@ [$($generics)*] $view, $method -> $item);
        iterate!(@ [$($generics)*] &$view, $method -> $item);
    };
    (@ [$($generics:tt)*] $view:ty, $method:ident -> $item:ty) => {
        impl<$($generics)*> IntoIterator for $view {
            type Item = $item;
            type IntoIter = std::vec::IntoIter<$item>;

            #[doc = concat!("What `", stringify!($method), "()` gives.")]
            fn into_iter(self) -> Self::IntoIter {
                self.$method().collect::<Vec<_>>().into_iter()
            }
        }
    };
}

iterate!(['a] Block<'a>, rows -> Row<'a>);
iterate!(['a, R] Rows<'a, R>, iter -> R);
iterate!([A: Axes, T: Element] Array<'_, A, T>, iter -> (A::Indices, Option<T>));
iterate!(['a] Decays<'a>, iter -> DecayTable<'a>);
iterate!(['a] DecayTable<'a>, channels -> Channel<'a>);
iterate!(['a] CrossSections<'a>, iter -> Process<'a>);
iterate!(['a] Process<'a>, cross_sections -> CrossSection<'a>);
