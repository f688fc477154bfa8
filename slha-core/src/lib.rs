//! The reader, writer, views and decay arena of the `slha` crate, which is the one to depend on.
//!
//! Nothing here names a block: it all runs on tables that `slha-derive` generates from a schema.
//! Modules import downwards in this list:
//!
//! - `view`, `query`, `diff`, `declared`, `serde_support`
//! - `untyped`, `decays`, `cross_sections`: the sections of a document
//! - `read`, `write`, `edit`
//! - `document`, `store`: the array, the text and the arena
//! - `syntax`: what a line means
//! - `tables`, `index`, `text`

mod container;
mod cross_sections;
mod decays;
pub mod declared;
mod diff;
mod document;
mod edit;
mod error;
mod index;
mod query;
mod read;
mod reread;
mod schema;
#[cfg(feature = "serde")]
mod serde_support;
mod slot;
mod store;
mod syntax;
mod tables;
mod text;
mod untyped;
mod value;
mod view;
mod warning;
mod write;

pub use container::output::OutputFile;
pub use container::unpacked::Unpacked;
pub use cross_sections::{CrossSection, CrossSections, CrossSectionsMut, Order, Process};
pub use decays::{Channel, DecayTable, DecayTableMut, Decays, DecaysMut};
pub use diff::{Difference, Tolerance};
pub use document::Document;
pub use error::{Error, ErrorKind, Result};
pub use num_complex::Complex64;
pub use query::Query;
pub use read::{PointText, Points, Reader};
pub use schema::{FromSlha, Schema, Storage};
pub use untyped::{Block, BlockMut, Row};
pub use value::{NewValue, Value};
pub use warning::{Warning, WarningKind};
pub use write::Writer;

/// The types behind the generated accessors.
pub mod views {
    pub use crate::view::{
        Array, ArrayMut, Axes, Axis, BlockView, Element, FlatAxis, Has, Length, Members, Rows,
    };
}

/// For generated code only.
#[doc(hidden)]
pub mod __private {
    pub use crate::schema::{Missing, Required, Values};
    #[cfg(feature = "serde")]
    pub use crate::serde_support::{deserialize, serde};
    pub use crate::tables::*;

    pub use crate::__impl_serde as impl_serde;

    /// What generated views name, under one short path.
    pub mod generated {
        pub use crate::view::MembersMut;
        pub use crate::views::*;
        pub use crate::{Complex64, Result, Row};
    }
}

/// Implements `Serialize` and `Deserialize` for a schema's type, if the feature is on.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_serde {
    ($document:ty) => {};
}
